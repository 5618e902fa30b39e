import type { FileRequest } from '../../../../workspace/analysis/features';
import { lines, link } from '../../../../workspace/analysis/markdown';
import { counted, few } from '../../../../workspace/analysis/wording';
import { distinctBy, groupBy } from '../../../../workspace/collections';
import type { ResolvedRule } from '../../../engine/merging/resolved';
import { cssSelectors } from '../../../engine/output/selectors';
import { unquoted } from '../../../engine/output/urls';
import type { Selector, StyleRule } from '../../../engine/parsing/syntax';
import { conditionsAt } from '../../../engine/parsing/written-conditions';
import { longSelector } from '../../../project/long-selector';
import { shortLabel } from '../../../variants/condition-wording';
import { canOverride, overrideCommand } from '../commands/override-targets';
import { assumedRequestFor } from '../effective/assumed-request';
import { compressionOf } from '../effective/classes';
import {
  originOf,
  propertiesOf,
  type SkinRules,
  styleOf,
  valueAsWritten,
} from '../effective/style';
import { type Subject, type Variation, variationsOf } from '../effective/variations';
import { isAlias, isSpoiltByMark, type Mention } from '../names';
import { fileBehindUrl } from '../navigation/urls';
import { declarationLines, MOST_ROWS } from './declarations';
import { thumbnail } from './images';
import { routesText } from './provenance';
import { assumptionText, code, conditionsText, placeLink, variationsText } from './wording';

const MOST_REMOVED = 8;
const BRIEF_WIDTH = 16;

function title(
  { workspace }: FileRequest,
  { document, byKey }: SkinRules,
  key: string,
  isIcon: boolean,
): string {
  if (isIcon) return `${code(key)} is an icon. The server draws it, and it stays out of the CSS.`;
  const misreadAs = byKey.get(key)?.findLast((selector) => selector.misreadAs)?.misreadAs;
  if (misreadAs)
    return `Trinidad ${document.release.name} writes ${code(key)} as ${code(misreadAs)}.`;
  if (isAlias(key)) return `${code(key)} is an alias. It reaches the CSS only through references.`;
  const css = longSelector(key, document.release);
  const compression = compressionOf(workspace, document.application, document.id);
  const short =
    compression &&
    cssSelectors(key, compression.namespaces, compression.classes, document.release).at(-1);
  const isNumbered = short !== undefined && short !== css && !/\.(?![\w-])/.test(short);
  return `${code(key)} ${css === key ? 'keeps its name in the CSS' : `becomes ${code(css)}`}${isNumbered ? `, compressed ${code(short)}` : ''}`;
}

function iconPicture(
  request: FileRequest,
  { document }: SkinRules,
  style: ResolvedRule | undefined,
): string | undefined {
  const content = style?.properties.get('content');
  const url = content && /^url\((.*)\)$/.exec(valueAsWritten(request.workspace, content))?.[1];
  const entry =
    content &&
    document.files.find(({ parsed }) => parsed.path === originOf(content).declaration.path)?.entry;
  const path =
    url &&
    entry &&
    fileBehindUrl(request.workspace, document.application, entry.name, unquoted(url.trim()));
  return path && thumbnail(request, path);
}

function variationsInBrief(variations: readonly Variation[]): string {
  const labels = variations.map(({ selector }) => {
    const { direction, cssAtRule, ...conditions } = conditionsAt(selector);
    return [shortLabel(conditions), direction, cssAtRule].filter(Boolean).join(' + ');
  });
  return labels.join().length <= BRIEF_WIDTH
    ? labels.map(code).join(', ')
    : counted(variations.length, 'condition');
}

/** It also tells of the variations, which may lie out of sight. */
function ruleHeading(
  { document }: SkinRules,
  style: ResolvedRule,
  variations: readonly Variation[],
): string {
  const values = counted(propertiesOf(style).length, 'value');
  const changes =
    variations.length > 0 ? ` · changes with ${variationsInBrief(variations)}, see below` : '';
  const scope =
    document.missing.length > 0 ? ' in the files that were found' : ', aliases and parents merged';
  return `**Effective style** · ${values}${scope}${changes}`;
}

function inhibitedLines(request: FileRequest, style: ResolvedRule): string[] {
  const present = new Set(propertiesOf(style).map(({ name }) => name));
  const gone = distinctBy(style.inhibited.toReversed(), ({ property }) => property.name).filter(
    ({ property }) => !present.has(property.name),
  );
  return [...groupBy(gone.reverse(), ({ by }) => by)].map(([by, entries]) => {
    const names = few(entries, MOST_REMOVED, ({ property }) => code(property.name));
    return `Inhibited at ${placeLink(request, by)}: ${names.join(', ')}`;
  });
}

function emptyText({ byKey, document }: SkinRules, key: string, hasVariations: boolean): string {
  const where = document.missing.length > 0 ? ' in the files that can be seen' : '';
  if (!byKey.has(key)) return `It has no rule${where}.`;
  return hasVariations
    ? `It has no declarations${where}, except under these conditions.`
    : `It has no declarations${where}.`;
}

function ignoredText({ inForce, release }: StyleRule): string {
  const dropped = inForce.find(({ kind }) => release.droppedAtRules.some((each) => each === kind));
  const cause = dropped
    ? `Trinidad ${release.name} does not know ${code(dropped.keyword.text)}`
    : 'Trinidad does not read this part of the file';
  return `${cause}, so this rule is left out.`;
}

/** Where a selector stands in a skin file. */
type Written = Pick<Mention, 'selector' | 'rule'>;

/**
 * The paragraphs about the effective rule of a selector, alias or icon. It is read under the
 * conditions of the place where it is `written`, and without one under none.
 */
export function describeSelector(
  request: FileRequest,
  rules: SkinRules,
  key: string,
  written?: Written,
): string[] {
  const { document } = rules;
  const host = written?.selector ?? written?.rule.selectors[0];
  const subject: Subject = {
    ...assumedRequestFor(rules, host, written?.selector ? 'itself' : 'reference'),
    key,
    resolve: (blocks, cssAtRule) => propertiesOf(styleOf(rules, blocks, key, cssAtRule)),
  };
  const style = styleOf(rules, subject.blocks, key, subject.conditions.cssAtRule);
  const variations = variationsOf(rules, subject);
  const content = style?.properties.get('content');
  const isIcon = content !== undefined && originOf(content).selector.isIconOnly;
  const overrideLink = (selector: Selector): string => {
    const target =
      canOverride(request.workspace, rules, selector) &&
      request.client.linkToCommand(overrideCommand(selector, document));
    return target ? `, ${link('override', target)}` : '';
  };
  const heading = title(request, rules, key, isIcon);
  // The editor shows 13 lines, and a long selector with its two CSS forms would take three.
  const leadsWithRule = !isIcon && style && propertiesOf(style).length > 0;
  const effective = lines([
    leadsWithRule ? ruleHeading(rules, style, variations) : heading,
    isIcon && iconPicture(request, rules, style),
    written?.rule.isIgnored && ignoredText(written.rule),
    isIcon && !document.release.mergesIcons
      ? `Trinidad ${document.release.name} merges no icons: only the last rule counts.`
      : '',
    isSpoiltByMark(written?.selector)
      ? "The file's byte-order mark joins this selector, so this rule is left out."
      : '',
    assumptionText(host, subject),
    ...(style && propertiesOf(style).length > 0
      ? declarationLines(request, document, style, conditionsText(host))
      : [emptyText(rules, key, variations.length > 0)]),
  ]);
  return [
    effective,
    leadsWithRule ? heading : '',
    ...(style ? inhibitedLines(request, style) : []),
    variationsText(request, variations, overrideLink),
    routesText(request, propertiesOf(style).slice(0, MOST_ROWS)),
  ];
}
