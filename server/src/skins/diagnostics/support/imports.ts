import type { AtRule } from '../../parsing/syntax';
import { skinChain } from '../../registry/chain';
import { importedPath, withImports } from '../../registry/imports';
import type { Token } from '../../text/source';
import type { SkinSheet } from '../subject';

interface FollowedImport {
  atRule: AtRule;
  target: Token;
  /** Where the file would be; undefined for a URL. */
  path: string | undefined;
}

/** The imports that the engine acts on. */
export function followedImports({ workspace, file, sheet, skin }: SkinSheet): FollowedImport[] {
  return sheet.atRules.flatMap((atRule) => {
    const { target, isIgnored, body } = atRule;
    if (!target || isIgnored || body) return [];
    const sheets = skinChain(workspace, skin.application, skin.id).sheets.flatMap(({ path }) => path ?? []);
    const registered = sheets.findLast((path) => withImports(workspace, path).includes(file.path)) ?? file.path;
    return { atRule, target, path: importedPath(target.text, file.path, registered) };
  });
}

/** The engine takes a media list, or a space inside `url( )`, for part of the file name. */
export function isGarbledImport({ text }: Token): boolean {
  return /["']|\)\s|^\s|\s$/.test(text);
}
