import { localeText } from '../../skins/engine/agents/locale';
import {
  type Browser,
  type SkinRequest,
  usualDirection,
  usualTouch,
} from '../../skins/engine/agents/request';
import { detectBrowser, readUserAgent } from '../../skins/engine/agents/user-agent';
import {
  ACCESSIBILITY_NAMES,
  DIRECTIONS,
  MODES,
  TOUCH_VALUES,
  UNKNOWN,
} from '../../skins/engine/agents/vocabulary';
import { RequestFailure } from '../../skins/engine/merging/failure';
import type { Release } from '../../skins/engine/releases/release';
import { parseVersion, versionText } from '../../skins/engine/versions/version';
import { caveatsOf } from '../../skins/features/pregeneration/caveats';
import { type Answer, resolveRequest } from '../../skins/features/pregeneration/resolve-request';
import { simpleSkinFor } from '../../skins/project/built-in-skins';
import { skinCatalog } from '../../skins/project/catalog';
import { RENDER_KITS } from '../../skins/project/definition';
import type { SkinDocument } from '../../skins/project/document';
import { type Runtime, runtimeOf } from '../../skins/project/runtime';
import { skinFor } from '../../skins/project/selection';
import { ALL_PLATFORMS } from '../../skins/variants/scope';
import { type Call, type Command, EXIT, UsageError } from '../command';
import { chooseSkin } from './choice';
import {
  chosen,
  CONDITION_OPTIONS,
  readAgent,
  readLocale,
  readOutputOptions,
  SKIN_OPTIONS,
} from './options';
import { describeFault, openSkin, printJson, tellCaveats, tellMissing } from './report';

function readBrowser(call: Call, release: Release): Omit<Browser, 'touch'> {
  const [header, agent, version] = [
    call.value('user-agent'),
    call.value('agent'),
    call.value('agent-version'),
  ];
  if (header !== undefined && (agent ?? version) !== undefined)
    throw new UsageError('give either --user-agent, or --agent with --agent-version');
  if (header !== undefined) return detectBrowser(header, release);
  if (agent === undefined)
    throw new UsageError('give --user-agent STRING, or --agent NAME --agent-version V');
  const known = readAgent(agent);
  if (!version && known !== UNKNOWN)
    throw new UsageError('--agent needs --agent-version, such as 11.0, 537.36 or unknown');
  if (version?.includes(':'))
    throw new UsageError(
      `--agent-version takes only a version here, such as 8.0, not "${version}"`,
    );
  return { agent: known, version: parseVersion(version || UNKNOWN), platform: UNKNOWN };
}

function readRequest(call: Call, { release, hasQuirksMode }: Runtime): SkinRequest {
  const detected = readBrowser(call, release);
  const browser = {
    ...detected,
    platform: chosen(call, 'platform', ALL_PLATFORMS)?.[0] ?? detected.platform,
  };
  const locale = readLocale(call.value('locale') ?? 'none');
  return {
    ...browser,
    touch: chosen(call, 'touch', TOUCH_VALUES)?.[0] ?? usualTouch(browser, release),
    locale,
    direction: chosen(call, 'direction', DIRECTIONS)?.[0] ?? usualDirection(locale),
    accessibility: chosen(call, 'accessibility', ACCESSIBILITY_NAMES) ?? [],
    mode: chosen(call, 'mode', MODES)?.[0] ?? (hasQuirksMode ? 'quirks' : 'standards'),
  };
}

/** The skin is the one asked for, but a page would not choose it for this browser. */
function tellOfPdaSkin(call: Call, { application, chain, release }: SkinDocument): void {
  const own = chain.skins.at(-1);
  if (own?.renderKit !== RENDER_KITS.desktop) return;
  const catalog = skinCatalog(call.workspace, application);
  const id =
    skinFor(catalog, own.family.text, own.version, RENDER_KITS.pda)?.id.text ??
    simpleSkinFor(RENDER_KITS.pda, release);
  call.tell(
    `warning: Trinidad takes this browser for a PDA, so its pages get the skin ${id} instead. ` +
      `To see that, give --skin ${id}.`,
  );
}

function requestAsJson(request: SkinRequest): object {
  return {
    ...request,
    version: versionText(request.version),
    locale: localeText(request.locale) || null,
  };
}

function printCss(
  call: Call,
  { agent, version, platform, touch }: SkinRequest,
  { files }: Answer,
): void {
  call.tell(`Request: ${agent} ${versionText(version)}, platform ${platform}, touch ${touch}`);
  for (const { name, text } of files) {
    if (name) call.tell(`File: ${name}`);
    call.print(text);
  }
}

export const resolveCommand: Command = {
  name: 'resolve',
  summary: 'Print the style sheet that one request gets.',
  operand: '[PATH]',
  options: {
    ...SKIN_OPTIONS,
    format: { choices: ['css', 'json'], help: 'the form of the output (default: css)' },
    'user-agent': {
      value: 'STRING',
      help: 'a User-Agent header, which gives agent, version, platform and touch',
    },
    'agent-version': { value: 'V', help: 'the version that goes with --agent' },
    ...CONDITION_OPTIONS,
  },
  run(call) {
    const options = readOutputOptions(call);
    const skin = chooseSkin(call);
    const request = readRequest(call, runtimeOf(call.workspace, skin.application));
    const isJson = call.value('format') === 'json';
    const catalog = openSkin(call, skin);
    const { document } = catalog;
    const header = call.value('user-agent');
    const { fault, isPda } = header === undefined ? {} : readUserAgent(header, document.release);
    const answer = fault
      ? new RequestFailure('user-agent', fault, [])
      : resolveRequest(document, request, options);
    if (isPda && !fault && !options.isPortlet) tellOfPdaSkin(call, document);
    tellCaveats(call, caveatsOf(catalog.document));
    tellMissing(call, catalog);
    if (answer instanceof RequestFailure) {
      const error = describeFault(call, answer);
      call.tell(`Trinidad throws on this request: ${error}.`);
      if (isJson) printJson(call, { file: null, error, request: requestAsJson(request) });
      return Promise.resolve(EXIT.incomplete);
    }
    const { files, ...tables } = answer;
    const [file = null, ...continuedIn] = files.flatMap(({ name }) => name ?? []);
    if (isJson)
      printJson(call, {
        file,
        continuedIn: continuedIn.length > 0 ? continuedIn : undefined,
        request: requestAsJson(request),
        ...tables,
      });
    else printCss(call, request, answer);
    return Promise.resolve(catalog.document.isComplete ? EXIT.done : EXIT.incomplete);
  },
};
