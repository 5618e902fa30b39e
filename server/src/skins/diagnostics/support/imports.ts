import type { AtRule } from '../../parsing/syntax';
import { sheetHolding } from '../../registry/files';
import { importedPath } from '../../registry/imports';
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
    return { atRule, target, path: importedPath(target.text, file.path, sheetHolding(workspace, skin, file.path)?.path) };
  });
}

/** The engine takes a media list, or a space inside `url( )`, for part of the file name. */
export function isGarbledImport({ text }: Token): boolean {
  return /["']|\)\s|^\s|\s$/.test(text);
}
