import type { Checker } from '../../../workspace/analysis/checker';
import { findFiles } from '../../../workspace/file-index';
import { splitJarPath } from '../../../workspace/files/paths';
import type { Workspace } from '../../../workspace/workspace';
import { readXml } from '../../../workspace/xml/read';
import { skinBundles } from '../../project/assets/bundles';
import { skinCatalog } from '../../project/catalog';
import { usesIn } from '../../project/definitions';
import { skinFiles, skinsOfFile } from '../../project/membership';
import { parsedSkinFile } from '../../project/parsed-files';
import {
  applicationConfiguredBy,
  SETUP_FILES,
  type SetupKind,
  setupKindOf,
} from '../../project/setup-files';
import { NO_REGISTRATION, readSkinsXml } from '../../project/skins-xml';
import { readSiteResources } from '../../project/webcenter';
import { bundleFileAt, unknownBundleKey } from './assets/unknown-bundle-key';
import { pageCheckers } from './pages/checkers';
import { SETUP_RULES } from './setup-rules';
import { SKIN_FILE_RULES } from './skin-file-rules';
import { defineSkinChecker, type SkinRule } from './skin-rule';
import { type SkinFile, type SkinSetup } from './subject';
import { outsideDroppedAtRules } from './support/release';

const PAGE = 'skin-diagnostics.md';

const READERS: Partial<Record<SetupKind, typeof readSkinsXml>> = {
  skins: readSkinsXml,
  'site-resources': readSiteResources,
};

/** These matter even in an at-rule that is dropped: they name it, or decide where it ends. */
const ABOUT_DROPPED_TEXT = [
  'dropped-by-release',
  'misspelt-at-rule',
  'misread-brace',
  'unbalanced-brace',
  'discarded-style-sheet',
];

function skippingDroppedText(rule: SkinRule<SkinFile>): SkinRule<SkinFile> {
  if (ABOUT_DROPPED_TEXT.includes(rule.code)) return rule;
  return {
    ...rule,
    check: (subject) => outsideDroppedAtRules(subject.parsed, rule.check(subject)),
  };
}

function skinFileAt(workspace: Workspace, path: string): SkinFile | undefined {
  // What is in a jar is not the user's to mend.
  const skins = splitJarPath(path) ? [] : skinsOfFile(workspace, path);
  const [skin] = skins;
  const file = skin && workspace.read(path);
  const parsed = skin && parsedSkinFile(workspace, path);
  return file && parsed && { workspace, file, parsed, skin, skins, uses: usesIn(workspace, path) };
}

export function setupAt(workspace: Workspace, path: string): SkinSetup | undefined {
  const kind = splitJarPath(path) ? undefined : setupKindOf(path);
  const application = kind && applicationConfiguredBy(workspace, path);
  const document = application && readXml(workspace, path);
  if (!kind || !application || !document) return undefined;
  const [error] = document.errors;
  const read = error ? undefined : READERS[kind];
  const own = read?.(workspace, path) ?? NO_REGISTRATION;
  const catalog = skinCatalog(workspace, application);
  return {
    workspace,
    file: document.file,
    kind,
    root: error ? undefined : document.root,
    error,
    application,
    catalog,
    own,
  };
}

export const skinCheckers: Checker[] = [
  defineSkinChecker({
    page: PAGE,
    rules: SKIN_FILE_RULES.map(skippingDroppedText),
    files: skinFiles,
    subject: skinFileAt,
  }),
  defineSkinChecker({
    page: PAGE,
    rules: SETUP_RULES,
    files: (workspace) => SETUP_FILES.flatMap((name) => findFiles(workspace, `/${name}`)),
    subject: setupAt,
  }),
  defineSkinChecker({
    page: PAGE,
    rules: [unknownBundleKey],
    files: (workspace) => [...skinBundles(workspace).keys()],
    subject: bundleFileAt,
  }),
  ...pageCheckers,
];
