import { distinctBy } from '../../../../workspace/collections';
import type { Workspace } from '../../../../workspace/workspace';
import { type Browser, type SkinRequest, usualTouch } from '../../../engine/agents/request';
import { detectBrowser } from '../../../engine/agents/user-agent';
import { oneOf, UNKNOWN } from '../../../engine/agents/vocabulary';
import { versionText } from '../../../engine/versions/version';
import { describeMissing } from '../../../project/blind-spots';
import { audienceInWords } from '../../../variants/condition-wording';
import { ordinaryPlatforms } from '../../../variants/rarity';
import { ALL_PLATFORMS } from '../../../variants/scope';
import type { SheetCatalog } from '../../../variants/sheet-catalog';
import { representativeAgents } from '../../../variants/sheet-rows';
import { tallyOfRule, tallyOfSkin } from '../../../variants/tally';
import { tallyInWords } from '../../../variants/tally-wording';
import { missingOracleParent } from '../oracle-remedy';
import { placeText } from '../place';
import { type Drawing, lanesOf, type MapLane, type MapSheet, mapSheet } from './map-lanes';
import {
  choicesFor,
  conditionsOf,
  type MapChoices,
  type MapPicker,
  pickersFor,
} from './map-pickers';
import { referredRule } from './rule-reference';

export type { MapColumn } from './map-lanes';
export type { MapChoices, MapLane, MapPicker, MapSheet };

export interface SheetMap {
  /** Whom the rule matches that the map was opened from. */
  rule?: string;
  /** The count of that rule's sheets, else of the skin's. */
  summary: string;
  notes: string[];
  /** A note tells of Oracle's jars, and the user can choose their folder. */
  lacksOracleParent?: boolean;
  pickers: MapPicker[];
  lanes: MapLane[];
  /** How the entered User-Agent is read, and what it gets. */
  browser?: { description: string; sheet: MapSheet };
}

/** The lanes with the rule's gaps come first, then its other lanes. */
function weightOf({ columns }: MapLane): number {
  const own = columns.flatMap(({ sheets }) => sheets).filter(({ isCounted }) => isCounted);
  return Number(own.length > 0) + Number(own.some(({ isMissed }) => isMissed));
}

function notesOn(workspace: Workspace, catalog: SheetCatalog): string[] {
  const { failure, missing, chain } = catalog.document;
  const { abort } = catalog.trinidadRun();
  const where = abort?.locations[0] ? ` (${placeText(workspace, abort.locations[0])})` : '';
  const aborts = abort && `Trinidad's pregeneration aborts: ${abort.reason}${where}.`;
  const notes = [failure?.message, describeMissing(missing), ...chain.assumptions, aborts];
  return notes.flatMap((note) => note || []);
}

function browserOf(drawing: Drawing, request: SkinRequest): SheetMap['browser'] {
  const { agent, version, platform, touch } = request;
  const description = `${agent} ${versionText(version)} on ${platform}, touch ${touch}`;
  const sheet = { ...drawing.catalog.sheetFor(request), request, versions: [] };
  return { description, sheet: mapSheet(drawing, sheet, description) };
}

/** What "Show style sheet map" draws. Throws `TooManyVariants` past the limit. */
export function sheetMap(
  workspace: Workspace,
  catalog: SheetCatalog,
  choices: MapChoices,
): SheetMap {
  const { document } = catalog;
  const rule = choices.rule && referredRule(document, choices.rule);
  const ofRule = rule && tallyOfRule(catalog, rule);
  const header = choices.userAgent?.trim();
  const detected = header ? detectBrowser(header, document.release) : undefined;
  const pickers = pickersFor(catalog, {
    ...choicesFor(ofRule?.settings ?? []),
    ...choices,
    platform: detected?.platform ?? choices.platform,
  });
  const others = conditionsOf(pickers);
  const request = detected && {
    ...others,
    ...detected,
    touch: others.touch ?? usualTouch(detected, document.release),
  };
  const tally = ofRule ?? tallyOfSkin(catalog, others);
  const drawing: Drawing = { catalog, tally, rule, labels: new Map(), request };

  const platform = oneOf(ALL_PLATFORMS, pickers.find(({ name }) => name === 'platform')?.value);
  const countedOn = (agent: Browser['agent']): Browser['platform'][] =>
    [...tally.sheets, ...tally.failures]
      .flatMap(({ occurrences }) => occurrences)
      .flatMap(({ sheet, platforms }) => (sheet.request.agent === agent ? platforms : []));
  const agents = new Set([...(request ? [request.agent] : []), ...representativeAgents(document)]);
  const lanes = [...agents].flatMap((agent) => {
    const usual = distinctBy(
      [...ordinaryPlatforms(agent, document.release), ...countedOn(agent)],
      String,
    );
    return lanesOf(
      drawing,
      agent,
      platform ? [platform] : usual.length > 0 ? usual : [UNKNOWN],
      others,
    );
  });
  if (rule && !request) lanes.sort((a, b) => weightOf(b) - weightOf(a));
  return {
    rule: rule && audienceInWords(document, rule),
    summary: tallyInWords(document, tally),
    notes: notesOn(workspace, catalog),
    lacksOracleParent: !!missingOracleParent(document),
    pickers,
    lanes,
    browser: request && browserOf(drawing, request),
  };
}
