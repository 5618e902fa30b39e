import { execFileSync } from 'node:child_process';
import { WITHOUT_MAVEN, WITHOUT_ORACLE } from './environment.mjs';

/** Tests of the command and the protocol run the bundles, so those must be current. */
export default function setup() {
  execFileSync(process.execPath, ['scripts/build.mjs'], { stdio: 'inherit' });
  Object.assign(process.env, WITHOUT_ORACLE, WITHOUT_MAVEN);
  // Node would read these certificates at each of many hundred starts, and nothing uses them.
  delete process.env.NODE_EXTRA_CA_CERTS;
}
