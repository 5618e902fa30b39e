import { execFileSync } from 'node:child_process';

/** Tests of the command and the protocol run the bundles, so those must be current. */
export default function setup() {
  execFileSync(process.execPath, ['scripts/build.mjs'], { stdio: 'inherit' });
}
