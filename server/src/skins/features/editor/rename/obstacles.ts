import type { Workspace } from '../../../../workspace/workspace';
import { describeMissing, type MissingPart } from '../../../project/blind-spots';
import { isFrameworkName, isOracleSkin } from '../../../project/built-in-skins';
import { skinChain } from '../../../project/chain';
import { hasPreprocessorSource } from '../../../project/files';
import type { ClassUse } from '../../../project/pages/file-uses';
import type { Scope } from '../navigation/scope';
import { isBuiltInFile, whyReadOnly } from '../ownership';
import { placeText } from '../place';
import { type Name, spelling } from './target';

function whyNotSource(workspace: Workspace, path: string, from: string): string | undefined {
  if (isBuiltInFile(workspace, path) && !isBuiltInFile(workspace, from))
    return 'is part of Trinidad';
  return hasPreprocessorSource(workspace, path)
    ? 'is compiled from a Sass or Less file of its name'
    : undefined;
}

/** Why not every mention can be edited. `from` is the file in which the rename was asked for. */
export function readOnlyObstacle(
  workspace: Workspace,
  name: Name,
  scope: Scope,
  from: string,
): string | undefined {
  const application = scope.skins[0]?.application ?? from;
  for (const mention of scope.mentions) {
    const reason =
      whyReadOnly(workspace, application, mention.path) ??
      whyNotSource(workspace, mention.path, from);
    if (reason)
      return (
        `${spelling(name)} cannot be renamed: it is used in ${placeText(workspace, mention)}, ` +
        `which ${reason}.`
      );
  }
  return undefined;
}

/** Why a use outside the skins would be left with the old name. */
export function useObstacle(
  workspace: Workspace,
  name: Name,
  { skins }: Scope,
  uses: readonly ClassUse[],
): string | undefined {
  for (const use of uses.filter(({ kind }) => kind !== 'possible')) {
    const place = (): string => placeText(workspace, use);
    if (use.kind === 'built')
      return `${spelling(name)} may be put together at run time in ${place()}.`;
    if (use.kind === 'code')
      return `${spelling(name)} also seems to be used in ${place()}, which is not part of a skin.`;
    const reason = whyReadOnly(workspace, skins[0]?.application ?? use.path, use.path);
    if (reason)
      return `${spelling(name)} cannot be renamed: it is used in ${place()}, which ${reason}.`;
  }
  return undefined;
}

function missingFrom(workspace: Workspace, { skins }: Scope): MissingPart[] {
  const parts = skins.flatMap(
    ({ application, id }) => skinChain(workspace, application, id).missing,
  );
  return [...new Map(parts.map((part) => [part.name, part])).values()];
}

function isFramework({ kind, name }: MissingPart): boolean {
  return kind === 'built-in' || kind === 'registration' || isOracleSkin(name);
}

/** Why a name may be the framework's, as a clause. Undefined if it is plainly the skin's own. */
function frameworkSign({ kind, text }: Name, { mentions }: Scope): string | undefined {
  if (!mentions.some(({ selector }) => selector)) return 'it has no rule here';
  if (kind === 'selector') return 'the framework decides which components and elements there are';
  if (isFrameworkName(text)) return "it is spelt like the framework's names";
  return kind === 'alias' && !mentions.some(({ use }) => use)
    ? 'nothing here refers to it, as is usual for an override'
    : undefined;
}

/**
 * Why a part of the skin that cannot be seen may know the name. Only the frameworks' naming is
 * predictable.
 */
export function unseenObstacle(workspace: Workspace, name: Name, scope: Scope): string | undefined {
  const sign = frameworkSign(name, scope);
  const missing = missingFrom(workspace, scope).filter(
    (part) => sign !== undefined || !isFramework(part),
  );
  if (missing.length === 0) return undefined;
  return (
    `${spelling(name)} may belong to a part of the skin that cannot be ` +
    `seen${sign ? `: ${sign}` : ''}. ${describeMissing(missing)}`
  );
}

export function unseenClash(workspace: Workspace, newName: Name, scope: Scope): string | undefined {
  const missing = isFrameworkName(newName.text) ? missingFrom(workspace, scope) : [];
  if (missing.length === 0) return undefined;
  return (
    `${spelling(newName)} looks like a name of the parent skin, and may be taken. ` +
    `${describeMissing(missing)}`
  );
}
