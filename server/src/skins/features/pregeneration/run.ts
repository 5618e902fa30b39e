import { listed } from '../../../workspace/analysis/wording';
import { getOrAdd, groupBy, indexesOf, sameItems } from '../../../workspace/collections';
import type { Workspace } from '../../../workspace/workspace';
import { orFailure, RequestFailure } from '../../engine/merging/failure';
import { fileName, partName, type SheetName } from '../../engine/naming/file-name';
import { namespacesOf } from '../../engine/output/selector-words';
import { IE_SELECTOR_LIMIT, type WritingOptions } from '../../engine/output/sheet-writer';
import type { Block } from '../../engine/parsing/syntax';
import { versionText } from '../../engine/versions/version';
import { compresses } from '../../project/document';
import type { Audience } from '../../variants/audience';
import { combinations } from '../../variants/combinations';
import type { Scope } from '../../variants/scope';
import type { SheetCatalog, Variant } from '../../variants/sheet-catalog';
import { type Asset, AssetCopier } from './asset-copier';
import { type Caveat, caveatsOf } from './caveats';
import {
  conditionsAsJson,
  type Manifest,
  MANIFEST_FORMAT_VERSION,
  type ManifestSheet,
} from './manifest';
import type { AgentVersion } from './names-to-write';
import { type Job, keyOfJob, type Rendered, Renderer } from './renderer';

export interface PregenerationOptions extends WritingOptions {
  /** Absent: every request. */
  scope?: Scope;
  /** The browsers to write for where a short name holds the request's own version. */
  versions?: readonly AgentVersion[];
  /**
   * Each sheet is written under its name for each container and protocol. The defaults are servlet
   * and http.
   */
  containers?: readonly ManifestSheet['container'][];
  protocols?: readonly ManifestSheet['protocol'][];
  /** Images and fonts are read from the workspace, written too, and addressed below the URL. */
  assets?: { url: string; workspace: Workspace };
}

export interface Pregeneration {
  /** What was written. Its own file is written last, and not at all after a cancellation. */
  manifest: Manifest;
  /** Requests on which the engine throws, and which therefore have no file. */
  failures: (Variant & { failure: RequestFailure })[];
  caveats: Caveat[];
  isCancelled: boolean;
}

const NUMBERED_BY_FIRST_REQUEST =
  'This release numbers compressed classes by the first request that the server gets, so these ' +
  'sheets may not fit its pages. Turn compression off on the server, and write them uncompressed.';

const SHARED_WITH_IE =
  `Internet Explorer shares a sheet of more than ${IE_SELECTOR_LIMIT} selectors with other ` +
  'browsers, so it is not split. An @agent ie rule gives it a name of its own.';

const CONDITIONAL_NAMESPACE =
  'Some namespace is used only under a condition. A running server learns namespaces from its ' +
  'first request, so its class names can differ from these; use each namespace in one ' +
  'unconditional rule.';

/** `source` is the file that an image or font is copied from. */
export type Write = (name: string, content: Uint8Array, source?: string) => void;

function agentsOf({ audiences }: Variant): Set<string> {
  return new Set(audiences.flatMap(({ browsers }) => browsers.flatMap(({ agents }) => agents)));
}

/** Writes one sheet after the other, and keeps the manifest and the caveats. */
export class Run {
  readonly result: Pregeneration;
  private readonly renderer: Renderer;
  private readonly blockIndexes: Map<Block, number>;
  private readonly copier: AssetCopier | undefined;
  private readonly rewritten = new WeakMap<Rendered, Uint8Array[]>();
  private firstNamespaces: string[] | undefined;

  constructor(
    readonly catalog: SheetCatalog,
    private readonly options: PregenerationOptions,
    private readonly write: Write,
  ) {
    const { document } = catalog;
    const { contextPath, isCompressed: compressed, assets } = options;
    const manifest = {
      formatVersion: MANIFEST_FORMAT_VERSION,
      skin: document.id,
      contextPath,
      compressed,
      release: document.release.name,
      files: [],
      sheets: [],
      failures: [],
      ...(assets && { assetUrl: assets.url, assets: [] }),
    };
    this.result = { manifest, failures: [], caveats: caveatsOf(document), isCancelled: false };
    this.renderer = new Renderer(document, contextPath);
    this.blockIndexes = indexesOf(document.blocks);
    this.copier =
      assets &&
      new AssetCopier({
        workspace: assets.workspace,
        application: document.application,
        contextPath,
        assetUrl: assets.url,
        copy: (asset) => this.writeAsset(asset),
        warn: (message) => this.note(message),
      });
  }

  leaveOut(openEnded: readonly Audience[], versions: readonly AgentVersion[]): void {
    this.result.manifest.openEnded = conditionsAsJson(openEnded);
    const written = [...groupBy(versions, ({ agent }) => agent)].map(
      ([agent, own]) => `${agent} ${listed(own.map(({ version }) => versionText(version)))}`,
    );
    this.note(
      "Where a rule matches by version, a short name holds the browser's own version, so no set " +
        `is complete. The sheets are written for ${written.join('; ')}. Other versions that ` +
        'those rules match are left out.',
    );
  }

  jobsFor(variant: Variant): Job[] {
    const { containers = ['servlet'] } = this.options;
    return variant.name ? containers.map((container) => this.jobFor(variant, container)) : [];
  }

  /** `ready` holds the sheets that are made already, and takes those that are made now. */
  add(variant: Variant, ready: Map<string, Rendered>): void {
    const { name, failure, audiences } = variant;
    if (name) this.writeSheet(variant, name, ready);
    if (!failure) return;
    this.result.failures.push({ ...variant, failure });
    this.result.manifest.failures.push({
      error: failure.reason,
      conditions: conditionsAsJson(audiences),
    });
  }

  private orderOf(blocks: readonly Block[]): number[] {
    return blocks.map((block) => this.blockIndexes.get(block) ?? -1);
  }

  private jobFor(variant: Variant, container: ManifestSheet['container']): Job {
    const agents = agentsOf(variant);
    const delivery = { ...this.options, isPortlet: container === 'portlet' };
    return {
      order: this.orderOf(variant.blocks),
      isForIe: agents.has('ie') && agents.size === 1,
      isCompressed: compresses(this.catalog.document, delivery),
    };
  }

  private writeSheet(variant: Variant, name: SheetName, ready: Map<string, Rendered>): void {
    const { containers = ['servlet'], protocols = ['http'] } = this.options;
    const { document } = this.catalog;
    const { files, sheets } = this.result.manifest;
    const written = new Set<string>();
    const conditions = conditionsAsJson(variant.audiences);
    for (const [container, protocol] of combinations([containers, protocols])) {
      const isPortlet = container === 'portlet';
      const job = this.jobFor(variant, container);
      const { isCompressed } = job;
      const isSecure = protocol === 'https';
      const file = fileName(document.id, name, { isPortlet, isSecure, isCompressed });
      const sheet = getOrAdd(ready, keyOfJob(job), () => this.renderer.render(job));
      const contents = this.withAssets(sheet);
      this.noteCaveats(variant, job, sheet);
      const parts = contents.map((content, index) => {
        const part = partName(file, index);
        // Older releases have one name for several containers or protocols.
        if (written.has(part)) return part;
        written.add(part);
        this.write(part, content);
        files.push({ name: part, bytes: content.length });
        return part;
      });
      sheets.push({
        file,
        continuedIn: parts.length > 1 ? parts.slice(1) : undefined,
        container,
        protocol,
        conditions,
      });
    }
  }

  private writeAsset({ name, content, source }: Asset): void {
    const { files, assets } = this.result.manifest;
    this.write(name, content, source);
    files.push({ name, bytes: content.length });
    assets?.push(name);
  }

  private withAssets(sheet: Rendered): Uint8Array[] {
    const { copier } = this;
    if (!copier) return sheet.contents;
    return getOrAdd(this.rewritten, sheet, ({ contents }) =>
      contents.map((content) => Buffer.from(copier.rewrite(Buffer.from(content).toString()))),
    );
  }

  private noteCaveats(variant: Variant, job: Job, sheet: Rendered): void {
    const { losesRuleAtSplit } = this.catalog.document.release;
    const loss = losesRuleAtSplit ? ', and Trinidad loses the rule at the boundary' : '';
    if (sheet.contents.length > 1)
      this.note(`Sheets for Internet Explorer are split at ${IE_SELECTOR_LIMIT} selectors${loss}.`);
    else if (sheet.selectors > IE_SELECTOR_LIMIT && agentsOf(variant).has('ie'))
      this.note(SHARED_WITH_IE);
    const differs = (blocks: Block[]): boolean => {
      const other = orFailure(() => this.renderer.render({ ...job, order: this.orderOf(blocks) }));
      return (
        other instanceof RequestFailure ||
        Buffer.concat(other.contents).compare(Buffer.concat(sheet.contents)) !== 0
      );
    };
    if (variant.blocksWithSameName.some(differs))
      this.note(
        `Different sheets have the hash ${variant.name?.hash} and share a file name; the first is ` +
          'written. A change to any of their rules ends that.',
      );
    if (this.renderer.writerFor(job.isCompressed).numbersByRequest)
      this.note(NUMBERED_BY_FIRST_REQUEST);
    const namespaces = namespacesOf(variant.blocks);
    if (!sameItems((this.firstNamespaces ??= namespaces), namespaces))
      this.note(CONDITIONAL_NAMESPACE);
  }

  note(message: string): void {
    if (!this.result.caveats.some((caveat) => caveat.message === message))
      this.result.caveats.push({ message });
  }
}
