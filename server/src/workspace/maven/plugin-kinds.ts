import type { Plugin } from './plugins';

/* Plugins are not run, so what one may do to the web files is told by its name. */

const KINDS = {
  /** It runs the project's own scripts, which may write anything. */
  script: /frontend|grunt|gulp|wro4j/,
  ant: /antrun/,
  preprocessor: /sass|\bless/,
  minifier: /minif|compressor|closure-stylesheets/,
  replacer: /replacer/,
  /** It makes or fetches images and fonts. */
  assets: /sprite|download|webjar/,
};

export function isOfKind({ artifactId }: Plugin, ...kinds: (keyof typeof KINDS)[]): boolean {
  return kinds.some((kind) => KINDS[kind].test(artifactId));
}
