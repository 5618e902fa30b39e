import type { Action } from '../../../../workspace/analysis/change';
import { HOW_TO_SUPPLY } from '../../../../workspace/class-path';
import type { Span, TextFile } from '../../../../workspace/files/text-file';
import { spanOf } from '../../../../workspace/text/spans';
import { addSibling } from '../../../../workspace/xml/edit';
import type { XmlElement } from '../../../../workspace/xml/read';
import { type BlindSpot, whereSkinMayHide } from '../../../project/blind-spots';
import { isOracleSkin, ORACLE_PARENTS } from '../../../project/built-in-skins';
import type { Declared } from '../../../project/definition';
import { skinElements } from '../../../project/skins-xml';
import type { SkinSetup } from '../subject';
import { fix } from './fixes';
import { closest, didYouMean, evidentSlip, tolerance } from './spelling';

export function spanOfValue({ location }: Declared): Span {
  return spanOf(location ?? { start: 0, end: 0 });
}

/** The `<skin>` elements of a well-formed trinidad-skins.xml. */
export function skinTagsOf({ kind, root }: SkinSetup): XmlElement[] {
  return kind === 'skins' ? skinElements(root).filter(({ name }) => name === 'skin') : [];
}

export function addElementAfter(
  file: TextFile,
  sibling: XmlElement,
  name: string,
  value: string,
): Action {
  return fix(`Add <${name}>${value}</${name}>`, file, addSibling(file, sibling, [name, value]));
}

/** Maven's resource filtering puts the real value in. */
export function isPlaceholder(value: string): boolean {
  return value.includes('${');
}

/** What to make of a skin id or family that the application's catalog lacks. */
export type Verdict =
  | { isMistake: true; suggestion: string | undefined; isCertain: boolean }
  | { isMistake: false; spot: BlindSpot };

/**
 * `meant` is a reading of the name that makes it a mistake whatever else may exist, such as a
 * family in place of an id.
 */
export function judgeName(
  { workspace, application }: SkinSetup,
  name: string,
  known: readonly string[],
  meant?: string,
): Verdict {
  const spot = name === '' ? undefined : whereSkinMayHide(workspace, application, name);
  if (!spot) return { isMistake: true, isCertain: true, suggestion: meant ?? closest(name, known) };
  const suggestion =
    meant ??
    (isOracleSkin(name)
      ? undefined
      : evidentSlip(name, known, tolerance(name.replace(/\.\w+$/, ''))));
  // With no sign of any other library, a wrong name is by far the likelier cause.
  return suggestion !== undefined || spot.kind === 'libraries'
    ? { isMistake: true, isCertain: false, suggestion }
    : { isMistake: false, spot };
}

/** For `<extends>` and `<skin-id>`. `except` is the skin that the name stands in. */
export function judgeSkinId(setup: SkinSetup, id: string, except?: string): Verdict | undefined {
  const { byId } = setup.catalog;
  if (byId.has(id) || isPlaceholder(id)) return undefined;
  // Each of Oracle's ids ends in its render kit, so this is a family or half an id.
  if (isOracleSkin(id) && !/\.[a-z]+$/.test(id))
    return {
      isMistake: true,
      isCertain: true,
      suggestion: /-v\d/.test(id) ? `${id}.desktop` : undefined,
    };
  const inOtherCase = ORACLE_PARENTS.find((known) => known.toLowerCase() === id.toLowerCase());
  if (inOtherCase && inOtherCase !== id)
    return { isMistake: true, isCertain: false, suggestion: inOtherCase };
  const others = [...byId.values()].filter(
    (skin) => skin.id.text !== except && skin.parent?.text !== (except ?? ''),
  );
  const ofOracle = isOracleSkin(id) ? undefined : evidentSlip(id, ORACLE_PARENTS, 1);
  const ofFamily = others.find(({ family }) => family.text === id);
  return judgeName(
    setup,
    id,
    others.map((skin) => skin.id.text),
    ofFamily?.id.text ?? ofOracle,
  );
}

export function absence({ isCertain }: Verdict & { isMistake: true }): string {
  return isCertain ? 'No skin' : 'No skin that was found';
}

export function adviceOn({ isCertain, suggestion }: Verdict & { isMistake: true }): string {
  return (
    didYouMean(suggestion) ||
    (isCertain ? '' : ` If a library declares it, add that to ${HOW_TO_SUPPLY}.`)
  );
}
