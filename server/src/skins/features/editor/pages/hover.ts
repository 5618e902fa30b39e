import type { CursorRequest, FileRequest, Hover } from '../../../../workspace/analysis/features';
import { codeBlock, plainText } from '../../../../workspace/analysis/markdown';
import { few } from '../../../../workspace/analysis/wording';
import { distinctBy } from '../../../../workspace/collections';
import { InputError } from '../../../../workspace/input-error';
import { spanOf } from '../../../../workspace/text/spans';
import { cssTextOf } from '../../../css/css-text';
import { RequestFailure } from '../../../engine/merging/failure';
import type { Selector } from '../../../engine/parsing/syntax';
import type { SkinReference } from '../../../project/definition';
import { componentTagAt } from '../../../project/pages/markup';
import { skinsFor } from '../../../project/pages/page-styles';
import type { StyleClass } from '../../../project/pages/style-classes';
import { skinRules } from '../effective/style';
import { describeSelector } from '../hover/selector';
import { code, paragraphs, placeLink, skinNotes } from '../hover/wording';
import { pageClassAt } from './cursor';
import { placeOf, plainRulesForClass, rulesForTag, skinRulesForClass } from './rules';

const MOST_SELECTORS = 10;
const MOST_PLAIN_RULES = 3;
const LONGEST_RULE = 600;

function effectiveRule(request: FileRequest, skin: SkinReference, key: string): string[] {
  try {
    return describeSelector(request, skinRules(request.workspace, skin), key);
  } catch (error) {
    if (!(error instanceof InputError || error instanceof RequestFailure)) throw error;
    return [`The rule for ${code(key)} cannot be worked out: ${plainText(error.reason)}.`];
  }
}

/** The effective rule of the plainest selector in the first skin that has any, then the others. */
function describeInSkins(
  request: FileRequest,
  skins: readonly SkinReference[],
  selectorsIn: (skin: SkinReference) => Selector[],
): string[] {
  const skin = skins.find((each) => selectorsIn(each).length > 0);
  if (!skin) return [];
  const selectors = distinctBy(selectorsIn(skin), ({ key }) => key);
  const isPlain = ({ key }: Selector): boolean => /^(\.|[\w-]+\|)[^\s.:[>+~]+$/.test(key);
  // With a combinator, the values may be those of another element.
  const isOfOneElement = ({ key }: Selector): boolean => !/[\s>+~]/.test(key);
  const main = selectors.find(selectors.length === 1 ? isOfOneElement : isPlain);
  const others = few(
    selectors.filter((selector) => selector !== main),
    MOST_SELECTORS,
    (selector) => `${code(selector.key)} (${placeLink(request, placeOf(selector))})`,
  );
  const heading = main ? '**Also styled by**' : '**Styled by**';
  return [
    ...(main ? effectiveRule(request, skin, main.key) : []),
    others.length > 0 ? [heading, ...others.map((line) => `- ${line}`)].join('\n') : '',
    ...skinNotes(request, skinRules(request.workspace, skin).document),
  ];
}

function describePlainRule(request: FileRequest, found: StyleClass): string {
  const { text } = cssTextOf(request.workspace, found.path);
  const before = text.slice(Math.max(0, found.start - LONGEST_RULE), found.start);
  const start = found.start - (/[^{}\n>]*$/.exec(before)?.[0].length ?? 0);
  const rule = /^[^}]*\}?/.exec(text.slice(start, start + LONGEST_RULE))?.[0] ?? '';
  return `In ${placeLink(request, found)}:\n${codeBlock('css', rule.trim())}`;
}

export function pageHover(request: CursorRequest, applications: string[]): Hover | undefined {
  const { workspace, file, offset } = request;
  const word = pageClassAt(request);
  const tag = componentTagAt(file.text, offset);
  const target = word ?? tag;
  if (!target) return undefined;
  const selectorsIn = (skin: SkinReference): Selector[] => {
    if (word)
      return skinRulesForClass(workspace, [skin], word.text).flatMap(
        ({ selector }) => selector ?? [],
      );
    return tag ? rulesForTag(workspace, [skin], tag) : [];
  };
  const plain = word ? plainRulesForClass(workspace, applications, word.text) : [];
  const markdown = paragraphs([
    ...describeInSkins(request, skinsFor(workspace, applications), selectorsIn),
    ...few(plain, MOST_PLAIN_RULES, (found) => describePlainRule(request, found)),
  ]);
  return markdown ? { span: spanOf(target), markdown } : undefined;
}
