import type { Client, FileRequest } from '../../../../workspace/analysis/features';
import { inlineCode, link, plainText } from '../../../../workspace/analysis/markdown';
import { few } from '../../../../workspace/analysis/wording';
import { distinctBy } from '../../../../workspace/collections';
import { nameOf } from '../../../../workspace/files/paths';
import type { Location } from '../../../../workspace/files/text-file';
import { excerpt, locationOf } from '../../../../workspace/text/spans';
import { UNKNOWN } from '../../../engine/agents/vocabulary';
import type { ResolvedProperty } from '../../../engine/merging/resolved';
import type { Selector } from '../../../engine/parsing/syntax';
import { writtenConditions } from '../../../engine/parsing/written-conditions';
import { versionText } from '../../../engine/versions/version';
import { describeMissing } from '../../../project/blind-spots';
import type { SkinDocument } from '../../../project/document';
import { skinsOfFile } from '../../../project/membership';
import { UNCONFIRMED_NAMES } from '../../../project/oracle/assumptions';
import type { AssumedRequest } from '../effective/assumed-request';
import { valueAsWritten } from '../effective/style';
import type { Variation } from '../effective/variations';
import { missingOracleParent, oracleHomeLink } from '../oracle-remedy';
import { placeText } from '../place';
import { swatches } from './images';

const MOST_VARIATIONS = 8;
const MOST_CHANGES = 4;

export function code(text: string): string {
  return inlineCode(excerpt(text));
}

export function placeLink({ workspace, client }: FileRequest, location: Location): string {
  return link(plainText(placeText(workspace, location)), client.linkTo(locationOf(location)));
}

export function nameLink({ client }: FileRequest, name: string, location: Location): string {
  return link(code(name), client.linkTo(locationOf(location)));
}

export function valueText(request: FileRequest, property: ResolvedProperty): string {
  return (
    swatches(request, property.name, property.value) +
    code(valueAsWritten(request.workspace, property))
  );
}

export function declarationText(request: FileRequest, property: ResolvedProperty): string {
  const value = valueAsWritten(request.workspace, property);
  return (
    inlineCode(`${excerpt(property.name)}: ${excerpt(value)}`) +
    swatches(request, property.name, property.value)
  );
}

export function conditionsText(selector: Selector | undefined): string {
  return writtenConditions(selector).map(code).join(' and ');
}

export function variationsText(
  request: FileRequest,
  variations: readonly Variation[],
  after: (selector: Selector) => string,
): string {
  const line = ({ selector, changed, removed }: Variation): string => {
    const set = changed.map((property) => declarationText(request, property));
    const changes = few(
      [...set, ...removed.map((name) => `no ${code(name)}`)],
      MOST_CHANGES,
      String,
    ).join(', ');
    const place = placeLink(request, {
      path: selector.rule.path,
      start: selector.start,
      end: selector.end,
    });
    return `${conditionsText(selector)} → ${changes} (${place}${after(selector)})`;
  };
  const lines = few(variations, MOST_VARIATIONS, line).map((text) => `- ${text}`);
  return lines.length > 0 ? ['**Changes with**', ...lines].join('\n') : '';
}

/** Names the browser only where the condition leaves a choice. */
export function assumptionText(
  selector: Selector | undefined,
  { request, isReachable }: AssumedRequest,
): string {
  const { agent, version } = request;
  const conditions = conditionsText(selector);
  if (!isReachable) return `No request meets ${conditions}, so this rule is left out.`;
  const query = selector?.rule.conditions.agent;
  const hasChoice =
    agent !== UNKNOWN &&
    query?.agents.has(agent) &&
    (query.alternatives.length > 1 || /m(in|ax)-version/.test(query.key));
  const browser = versionText(version) === UNKNOWN ? agent : `${agent} ${versionText(version)}`;
  return (
    conditions && `Under ${conditions}${hasChoice ? `, shown for ${plainText(browser)}` : ''}.`
  );
}

/** `count` is how many skins use the file. Empty for a file of no skin. */
export function skinTitle({ id, chain }: SkinDocument, count: number): string {
  const inferred = chain.skins.some(({ inferredFrom }) => inferredFrom) ? ' (parent inferred)' : '';
  const others = count > 1 ? `, one of ${count} skins that use this file` : '';
  return id && `Skin ${code(id)}${inferred}${others}`;
}

/** The line that goes with a file name or a compressed class on Oracle ADF. */
export function unconfirmedNames({ chain, isComplete }: SkinDocument): string {
  return isComplete && chain.assumptions.includes(UNCONFIRMED_NAMES) ? UNCONFIRMED_NAMES : '';
}

/** Beside a missing parent, a remote import of fonts is not worth a sentence in every hover. */
export function missingWorthTelling({ chain, missing }: SkinDocument): SkinDocument['missing'] {
  return chain.missing.length > 0 ? chain.missing : missing;
}

function incompleteText(client: Client, document: SkinDocument): string {
  const oracle = missingOracleParent(document);
  const remedy = oracleHomeLink(client);
  if (oracle && remedy) return `*Incomplete* without Oracle's ${code(oracle)} · ${remedy}`;
  const missing = missingWorthTelling(document);
  return missing.length > 0 ? `*Incomplete.* ${plainText(describeMissing(missing))}` : '';
}

/** Which skin is shown, and what keeps the picture from being complete. */
export function skinNotes(
  { workspace, file, client }: FileRequest,
  document: SkinDocument,
  links: readonly string[] = [],
): string[] {
  const count = skinsOfFile(workspace, file.path).length;
  const switchTo =
    count > 1
      ? client.linkToCommand({ id: 'trinidad.switchSkin', arguments: [file.path] })
      : undefined;
  const skin = skinTitle(document, count);
  const discarded = distinctBy(document.files, ({ parsed }) => parsed).flatMap(
    ({ parsed: { path, fatal }, entry }) => {
      if (!fatal) return [];
      const place = placeLink({ workspace, file, client }, { path, ...fatal });
      return (
        `Shown as if ${place} were fixed. ` +
        `As it is, Trinidad discards ${plainText(nameOf(entry.name))}.`
      );
    },
  );
  return [
    incompleteText(client, document),
    document.failure ? `*This skin cannot be used:* ${plainText(document.failure.reason)}.` : '',
    ...discarded,
    unconfirmedNames(document),
    [skin, switchTo && link('Switch skin', switchTo), ...links].filter(Boolean).join(' · '),
  ];
}

export function paragraphs(parts: readonly (string | undefined)[]): string {
  return parts.filter(Boolean).join('\n\n');
}
