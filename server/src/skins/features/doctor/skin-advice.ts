// Why pages may not get the skin that the project declares, and what we cannot see of it.
import { listed } from '../../../workspace/analysis/wording';
import { HOW_TO_SUPPLY } from '../../../workspace/class-path';
import { groupBy } from '../../../workspace/collections';
import { nameOf } from '../../../workspace/files/paths';
import type { InputError } from '../../../workspace/input-error';
import type { Workspace } from '../../../workspace/workspace';
import { DEFAULT_REQUEST } from '../../engine/agents/request';
import { isReadByAdf } from '../../project/adf';
import {
  describeBlindSpot,
  describeMissing,
  type MissingPart,
  whereSkinMayHide,
} from '../../project/blind-spots';
import { isOracleSkin } from '../../project/built-in-skins';
import { skinCatalog } from '../../project/catalog';
import { skinChain } from '../../project/chain';
import { RENDER_KITS } from '../../project/definition';
import { ownSkinsOf } from '../../project/discovery';
import type { SkinDocument } from '../../project/document';
import { CONFIG_XML, membersOf, skinSelection } from '../../project/selection';
import { sheetCatalog } from '../../variants/sheet-catalog';
import { placeText } from '../editor/place';
import { type Advice, notApplied } from './advice';
import { slipBehind } from './slips';

const MOST_FAMILIES = 4;

export function faultAdvice({ path, reason }: InputError): Advice {
  return notApplied('fault', `${nameOf(path)}: ${reason}.`);
}

export function registrationAdvice(workspace: Workspace, application: string): Advice[] {
  const { damage, declared, additions } = skinCatalog(workspace, application);
  const voided = [...declared, ...additions].flatMap(({ voidedBy }) => voidedBy ?? []);
  return [...new Set([...damage, ...voided])].map(faultAdvice);
}

export function selectionAdvice(workspace: Workspace, application: string): Advice[] {
  const catalog = skinCatalog(workspace, application);
  const { family, families, isDynamic, ids } = skinSelection(workspace, application);
  const own = ownSkinsOf(workspace, application).flatMap((id) => catalog.byId.get(id) ?? []);
  const desktop = own.filter(({ renderKit }) => renderKit === RENDER_KITS.desktop);
  const names = [...new Set(desktop.map((skin) => skin.family.text))].filter(Boolean);
  const write = `Set <skin-family> in WEB-INF/${CONFIG_XML} to`;
  const remedy =
    names.length > 0 ? ` ${write} ${listed(names.slice(0, MOST_FAMILIES), 'or')}.` : '';

  const unknown = families.filter(({ text }) => membersOf(catalog, text).length === 0);
  const unknownAdvice = unknown.flatMap(({ text }): Advice | [] => {
    const meant = catalog.byId.get(text)?.family.text;
    if (meant)
      return notApplied(
        'id-as-family',
        `"${text}" is a skin's id, not its family. ${write} ${meant}.`,
      );
    const spot = whereSkinMayHide(workspace, application, text);
    if (isOracleSkin(text)) return [];
    if (spot && own.length === 0 && spot.kind !== 'libraries') {
      const message =
        `No skin that was found has the family "${text}". It may ${describeBlindSpot(spot)}. ` +
        `Add its jar or folder to ${HOW_TO_SUPPLY}.`;
      return { topic: 'incomplete', code: 'unseen-family', message };
    }
    const cause = spot
      ? `No skin that was found has the family "${text}". Unless a library has one,`
      : `No skin has the family "${text}", so`;
    return notApplied('unknown-family', `${cause} pages get the plain "simple" skin.${remedy}`);
  });
  if (unknownAdvice.length > 0 || isDynamic || own.length === 0) return unknownAdvice;

  const used = ids.flatMap((id) => skinChain(workspace, application, id).skins);
  if (own.some((skin) => used.includes(skin))) return [];
  if (family && unknown.length === 0 && ids.length === 0) {
    const cause = `The family ${family.text} has no skin for desktop browsers.`;
    return [notApplied('no-desktop-skin', `${cause} Use the render kit ${RENDER_KITS.desktop}.`)];
  }
  if (names.length === 0) return [];
  const cause = family
    ? `${CONFIG_XML} selects ${family.text}, which is not one of this application's own skins.`
    : 'No skin is selected, so pages get the default one.';
  return [notApplied('not-selected', cause + remedy)];
}

/** A rule on which the engine throws whatever the browser is. */
function failureAdvice(workspace: Workspace, { application, id }: SkinDocument): Advice[] {
  const { failure } = sheetCatalog(workspace, application, id).sheetFor(DEFAULT_REQUEST);
  const [place] = failure?.locations ?? [];
  if (!failure || !place) return [];
  const message =
    `Trinidad fails to make a style sheet of ${id}: ${failure.reason} ` +
    `(${placeText(workspace, place)}).`;
  const caution = isReadByAdf(workspace, place.path) ? ' Oracle ADF may differ.' : '';
  return [notApplied('fails', message + caution)];
}

/** `isUsed` is false for a skin that no page gets anyway. */
export function documentAdvice(
  workspace: Workspace,
  document: SkinDocument,
  isUsed: boolean,
): Advice[] {
  const { failure, chain, files, missing, runtime } = document;
  const advice: Advice[] = [];
  if (failure) advice.push(faultAdvice(failure));
  for (const warning of isUsed ? chain.warnings : []) advice.push(notApplied('skipped', warning));
  for (const { parsed, entry } of isUsed ? files : []) {
    if (!parsed.fatal) continue;
    const message =
      `Trinidad discards all of ${entry.name}, because ${parsed.fatal.fatalReason}. ` +
      `Check ${nameOf(parsed.path)}.`;
    advice.push(notApplied('discarded', message));
  }
  if (isUsed && !failure) advice.push(...failureAdvice(workspace, document));
  const unseen: MissingPart[] = [];
  for (const part of missing) {
    const slip = isUsed ? slipBehind(workspace, chain, part) : undefined;
    if (slip) advice.push(notApplied('skipped', slip));
    else unseen.push(part);
  }
  for (const [kind, parts] of groupBy(unseen, (part) => part.kind)) {
    const code = kind === 'parent' && isOracleSkin(parts[0].name) ? 'oracle' : kind;
    // Files that are missing for one reason need that reason once.
    const message = describeMissing(kind === 'built-in' ? parts : parts.slice(0, 1));
    advice.push({ topic: 'incomplete', code: `unseen-${code}`, message });
  }
  const { foreignSkins, release } = runtime;
  if (foreignSkins) {
    const message =
      `${foreignSkins.source} has the built-in skins of Trinidad ${foreignSkins.version}, not ` +
      `of ${release.name}, so names can be wrong. Put the right trinidad-impl on the class path.`;
    advice.push({ topic: 'incomplete', code: 'foreign-skins', message });
  }
  return advice;
}
