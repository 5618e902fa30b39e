import { existsSync } from 'node:fs';
import { join } from 'node:path';

declare const PACKAGE_VERSION: string | undefined;

export const VERSION = typeof PACKAGE_VERSION === 'string' ? PACKAGE_VERSION : 'unbuilt';

/** A file that ships with the package, such as a page of the docs. */
export function packageFile(relativePath: string): string {
  const isBundled = existsSync(join(__dirname, 'cli.js'));
  return join(__dirname, isBundled ? '..' : '../../..', relativePath);
}
