import type { FileChange, TextEdit } from '../../../../workspace/analysis/change';
import type { CursorRequest, Refusal } from '../../../../workspace/analysis/features';
import type { Location, Span } from '../../../../workspace/files/text-file';
import type { Workspace } from '../../../../workspace/workspace';
import { isIcon } from '../../../engine/parsing/selectors';
import type { ClassUse } from '../../../project/pages/file-uses';
import { usesOfClass } from '../../../project/pages/uses';
import { mentionsIn } from '../names';
import { type Scope, scopeOf } from '../navigation/scope';
import { placeText } from '../place';
import { applicationsIn, classScope, skinsAt } from './class-scope';
import { readOnlyObstacle, unseenClash, unseenObstacle, useObstacle } from './obstacles';
import { mentions, type Name, nameAt, parseNewName, placesIn, spelling } from './target';

interface Plan {
  name: Name;
  span: Span;
  scope: Scope;
  places: Location[];
}

function usesOf(workspace: Workspace, { kind, text }: Name, { skins }: Scope): ClassUse[] {
  return kind === 'class' ? usesOfClass(workspace, applicationsIn(skins), text) : [];
}

function planRename(request: CursorRequest): Plan | Refusal | undefined {
  const { workspace, file } = request;
  const found = nameAt(request);
  if (!found) return undefined;
  const { name } = found;
  const skins = skinsAt(workspace, file.path);
  const scope =
    name.kind === 'class'
      ? classScope(workspace, name, skins)
      : scopeOf(workspace, skins, mentions(name));
  if (scope.mentions.length === 0)
    return { refusal: `${spelling(name)} cannot be renamed: no skin has a rule for it.` };
  const uses = usesOf(workspace, name, scope);
  const refusal =
    readOnlyObstacle(workspace, name, scope, file.path) ??
    useObstacle(workspace, name, scope, uses) ??
    unseenObstacle(workspace, name, scope);
  if (refusal) return { refusal };
  const inSkins = scope.mentions.flatMap((mention) => placesIn(workspace, mention, name));
  const inPages = uses.filter(({ kind }) => kind === 'attribute');
  return { ...found, scope, places: [...inSkins, ...inPages] };
}

export function prepareRename(
  request: CursorRequest,
): { span: Span; placeholder: string } | Refusal | undefined {
  const plan = planRename(request);
  return plan && 'name' in plan ? { span: plan.span, placeholder: plan.name.text } : plan;
}

function clash(workspace: Workspace, { name, scope }: Plan, newName: Name): string | undefined {
  if (isIcon(spelling(name)) !== isIcon(spelling(newName)))
    return (
      'Trinidad tells icons by their names, ' +
      `and would take only one of ${spelling(name)} and ${spelling(newName)} for an icon.`
    );
  const taken =
    scope.files.flatMap((path) => mentionsIn(workspace, path)).find(mentions(newName)) ??
    usesOf(workspace, newName, scope).find(({ kind }) => kind === 'attribute');
  return taken
    ? `${spelling(newName)} is already used in ${placeText(workspace, taken)}.`
    : unseenClash(workspace, newName, scope);
}

function changesFor(places: readonly Location[], text: string): FileChange[] {
  const byFile = new Map<string, Map<number, TextEdit>>();
  for (const { path, start, end } of places)
    byFile.set(
      path,
      (byFile.get(path) ?? new Map<number, TextEdit>()).set(start, { start, end, text }),
    );
  return [...byFile].map(([path, edits]) => ({ kind: 'edit', path, edits: [...edits.values()] }));
}

export function rename(
  request: CursorRequest,
  input: string,
): { changes: FileChange[] } | Refusal | undefined {
  const plan = planRename(request);
  if (!plan || 'refusal' in plan) return plan;
  const newName = parseNewName(plan.name.kind, input);
  if (!newName) return { refusal: `"${input}" is not a valid ${plan.name.kind} name.` };
  if (newName.text === plan.name.text) return { changes: [] };
  const refusal = clash(request.workspace, plan, newName);
  return refusal ? { refusal } : { changes: changesFor(plan.places, newName.text) };
}
