import { joinPath } from '../../workspace/files/paths';
import { readFilteredXml } from '../../workspace/maven/filtering';
import { findIn } from '../../workspace/maven/resources';
import { defineQuery } from '../../workspace/query';
import { applicationAt } from './application';
import { skinCatalog, type SkinCatalog } from './catalog';
import { type Declared, RENDER_KITS, type SkinDefinition } from './definition';
import { runsOnAdf } from './oracle/assumptions';
import { declaredIn } from './skins-xml';

export const CONFIG_XML = 'trinidad-config.xml';

/** What trinidad-config.xml asks for. */
interface SkinSelection {
  /** `<skin-family>` as written; undefined where the default applies. */
  family: Required<Declared> | undefined;
  version: Required<Declared> | undefined;
  /** Whether EL decides at run time. */
  isDynamic: boolean;
  /** The family, or those that its expression spells out as results. */
  families: Declared[];
  /** The desktop skins that these lead to, as far as they can be seen. */
  ids: string[];
}

export function isExpression(text: string): boolean {
  return /[#$]\{/.test(text);
}

/**
 * The string literals that are results of the expression, as opposed to operands of its conditions.
 */
function resultsOf(text: string, { path, start }: Required<Declared>['location']): Declared[] {
  if (!/^[#$]\{[^{}]*\}$/.test(text)) return [];
  // Other uses of a literal: after an operator, in a call or an index, or before an operator.
  return [...text.matchAll(/(?:[{?:][\s(]*)?(["'])([^"']*)\1(?=([\s)]*[:}])?)/dg)].flatMap(
    (match) => {
      const [from, to] = match.indices?.[2] ?? [0, 0];
      const isResult = /^[{?:]/.test(match[0]) && match[3] !== undefined && to > from;
      return isResult
        ? { text: match[2] ?? '', location: { path, start: start + from, end: start + to } }
        : [];
    },
  );
}

export function membersOf({ declared, builtIn }: SkinCatalog, family: string): SkinDefinition[] {
  return [...declared, ...builtIn].filter(
    (skin) => skin.family.text.toLowerCase() === family.toLowerCase(),
  );
}

/** The version asked for, else the default one, else the last that no other extends. */
function choose(skins: SkinDefinition[], version: string): SkinDefinition | undefined {
  const parents = new Set(skins.map(({ parent }) => parent?.text));
  return (
    skins.find((skin) => version !== '' && skin.version === version) ??
    skins.find((skin) => skin.isDefaultVersion) ??
    skins.findLast(({ id }) => !parents.has(id.text)) ??
    skins.at(-1)
  );
}

/** Undefined if the family has no skin for the render kit. Trinidad then takes the simple one. */
export function skinFor(
  catalog: SkinCatalog,
  family: string,
  version: string,
  renderKit: string,
): SkinDefinition | undefined {
  const members = membersOf(catalog, family).filter((skin) => skin.renderKit === renderKit);
  return catalog.release.hasSkinVersions ? choose(members, version) : members[0];
}

export function desktopSkinOf(
  catalog: SkinCatalog,
  family: string,
  version: string,
): SkinDefinition | undefined {
  return skinFor(catalog, family, version, RENDER_KITS.desktop);
}

export const skinSelection = defineQuery((workspace, webRoot: string): SkinSelection => {
  const name = `WEB-INF/${CONFIG_XML}`;
  const { webPlaces, oracle } = applicationAt(workspace, webRoot);
  const packaged = findIn(workspace, webPlaces, name);
  const config = readFilteredXml(workspace, packaged ?? joinPath(webRoot, name));
  const family = config && declaredIn(config.file, config.root, 'skin-family');
  const version = config && declaredIn(config.file, config.root, 'skin-version');
  const catalog = skinCatalog(workspace, webRoot);
  // ADF Faces has a default of its own, which is not known here.
  const byDefault = runsOnAdf(oracle, catalog.declared)
    ? []
    : [{ text: catalog.release.defaultFamily }];
  let families: Declared[] = family ? [family] : byDefault;
  if (family && isExpression(family.text))
    families = resultsOf(
      config.file.text.slice(family.location.start, family.location.end),
      family.location,
    );
  const ids = families.flatMap(
    ({ text }) => desktopSkinOf(catalog, text, version?.text ?? '')?.id.text ?? [],
  );
  const isDynamic = [family, version].some((value) => isExpression(value?.text ?? ''));
  return { family, version, isDynamic, families, ids: [...new Set(ids)] };
});
