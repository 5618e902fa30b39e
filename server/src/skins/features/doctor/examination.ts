import { distinctBy } from '../../../workspace/collections';
import { nameOf } from '../../../workspace/files/paths';
import { unlessUnreadable } from '../../../workspace/unless-unreadable';
import type { Workspace } from '../../../workspace/workspace';
import {
  type Application,
  applicationAt,
  type ApplicationKind,
  holdsSkins,
} from '../../project/application';
import { buildDoubts, fileDoubts } from '../../project/build-doubts';
import { ownSkinsOf } from '../../project/discovery';
import { skinDocument, type SkinDocument } from '../../project/document';
import { filesOfSkin } from '../../project/files';
import { ADF_JAR } from '../../project/oracle/installations';
import { describeOracleJars } from '../../project/oracle/jars';
import type { Evidence } from '../../project/release-evidence';
import { describeJava, describeRelease, runtimeOf } from '../../project/runtime';
import { skinSelection } from '../../project/selection';
import { type Advice, TOPICS } from './advice';
import { type Deployment, deploymentAdvice, deploymentOf } from './deployment';
import { documentAdvice, faultAdvice, registrationAdvice, selectionAdvice } from './skin-advice';

/** A version, where it was read, and both in a sentence. Without a version it is assumed. */
type Detected = Partial<Evidence> & { isAssumed: boolean; description: string };

export interface ExaminedSkin {
  id: string;
  family: string;
  isSelected: boolean;
  /** Parent first. */
  ancestors: { id: string; isFound: boolean }[];
  /** Whether its names and contents can be worked out. */
  isComplete: boolean;
}

interface ExaminedClassPath {
  entries: { path: string; holdsSkins: boolean }[];
  /** Maven dependencies that are not in the local repository, and jars that are not built. */
  missing: string[];
}

export interface Findings {
  kind: ApplicationKind;
  release: Detected & { treatedAs: string };
  java: Detected;
  /** Absent if the application needs nothing of Oracle's. */
  oracle?: { folder?: string; version?: string; description: string };
  classPath: ExaminedClassPath;
  /** `<skin-family>` as written. */
  skinFamily?: string;
  /** Whether an expression picks the skin at run time. */
  isSelectionDynamic: boolean;
  skins: ExaminedSkin[];
  deployment?: Deployment;
  hasShortNames: boolean;
  /** The context parameter that turns compression off. */
  uncompressedBy?: string;
  /** What is inferred or unconfirmed, as sentences. */
  assumptions: string[];
  /** What only a run of the Maven build could settle, as sentences. */
  buildDoubts: string[];
}

/** Plain JSON. An application that cannot be read has only its path and the advice. */
export type Examination = { path: string; advice: Advice[] } & (Findings | { kind: 'unreadable' });

function detected(evidence: Evidence | undefined, description: string): Detected {
  const { version, source, path } = evidence ?? {};
  return { version, source, path, isAssumed: !evidence, description };
}

function classPathOf(workspace: Workspace, application: Application): ExaminedClassPath {
  const { classPath, absentJars } = application;
  const entries = classPath.entries
    .filter(({ root }) => workspace.isDirectory(root))
    .map(({ root }) => ({
      path: root.replace(/!$/, ''),
      holdsSkins: holdsSkins(workspace, root) || ADF_JAR.test(nameOf(root.replace(/!$/, ''))),
    }));
  const dependencies = classPath.missing.map(
    ({ groupId, artifactId, version }) => `${groupId}:${artifactId}:${version}`,
  );
  return { entries, missing: [...dependencies, ...absentJars] };
}

function examinedSkin({ id, chain, isComplete }: SkinDocument, isSelected: boolean): ExaminedSkin {
  const [own, ...ancestors] = chain.skins.toReversed();
  const unseen = chain.missing.filter(({ kind }) => kind === 'parent');
  return {
    id,
    family: own?.family.text ?? '',
    isSelected,
    ancestors: [
      ...ancestors.map((skin) => ({ id: skin.id.text, isFound: true })),
      ...unseen.map(({ name }) => ({ id: name, isFound: false })),
    ],
    isComplete,
  };
}

function examineReadable(workspace: Workspace, path: string): Examination {
  const application = applicationAt(workspace, path);
  const { kind, oracle } = application;
  const runtime = runtimeOf(workspace, path);
  const selection = kind === 'web-root' ? skinSelection(workspace, path) : undefined;
  const selected = selection?.family ? selection.ids : [];
  const ids = [...new Set([...selected, ...ownSkinsOf(workspace, path)])];
  const documents = ids.map((id) => skinDocument(workspace, path, id));
  const isUsed = (id: string): boolean =>
    selected.length === 0 || selected.includes(id) || selection?.isDynamic === true;
  const deployment = deploymentOf(workspace, application);
  const assumptions = [...new Set(documents.flatMap(({ chain }) => chain.assumptions))];
  const files = ids.flatMap((id) => filesOfSkin(workspace, path, id));
  const advice = [
    ...registrationAdvice(workspace, path),
    ...(selection ? selectionAdvice(workspace, path) : []),
    ...documents.flatMap((document) => documentAdvice(workspace, document, isUsed(document.id))),
    ...deploymentAdvice(deployment),
  ];
  return {
    path,
    kind,
    release: {
      ...detected(runtime.trinidad, describeRelease(runtime)),
      treatedAs: runtime.release.name,
    },
    java: detected(runtime.java, describeJava(runtime)),
    oracle: oracle && {
      folder: oracle.found?.folder,
      version: oracle.found?.version,
      description: describeOracleJars(oracle),
    },
    classPath: classPathOf(workspace, application),
    skinFamily: selection?.family?.text,
    isSelectionDynamic: selection?.isDynamic ?? false,
    skins: documents.map((document) => examinedSkin(document, selected.includes(document.id))),
    deployment,
    hasShortNames: runtime.hasShortNames,
    uncompressedBy: runtime.uncompressedBy,
    assumptions,
    buildDoubts: [...buildDoubts(workspace, path), ...fileDoubts(workspace, files)],
    advice: distinctBy(advice, ({ message }) => message).sort(
      (a, b) => TOPICS.indexOf(a.topic) - TOPICS.indexOf(b.topic),
    ),
  };
}

/** What was found for one application, from where, and what to do next. */
export function examine(workspace: Workspace, path: string): Examination {
  return unlessUnreadable(
    () => examineReadable(workspace, path),
    (error) => ({ path, kind: 'unreadable', advice: [faultAdvice(error)] }),
  );
}
