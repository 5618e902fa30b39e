import type { FileChange } from '../../../../workspace/analysis/change';
import type { Refusal } from '../../../../workspace/analysis/features';
import { findFiles } from '../../../../workspace/file-index';
import { directoryOf, joinPath } from '../../../../workspace/files/paths';
import { InputError } from '../../../../workspace/input-error';
import { removing } from '../../../../workspace/text/edits';
import { unlessUnreadable } from '../../../../workspace/unless-unreadable';
import type { Workspace } from '../../../../workspace/workspace';
import { addChild, type NewElement, newXmlFile, setText } from '../../../../workspace/xml/edit';
import {
  malformedXml,
  readXml,
  type XmlDocument,
  type XmlElement,
} from '../../../../workspace/xml/read';
import { applicationAt } from '../../../project/application';
import { whereSkinMayHide } from '../../../project/blind-spots';
import { isOracleSkin } from '../../../project/built-in-skins';
import { skinCatalog } from '../../../project/catalog';
import { skinChain } from '../../../project/chain';
import { RENDER_KITS } from '../../../project/definition';
import { applicationsOf } from '../../../project/discovery';
import { CONFIG_XML, isExpression, membersOf, skinSelection } from '../../../project/selection';
import { fieldOf, SKIN_NAMESPACE, SKINS_XML } from '../../../project/skins-xml';
import { type ParentChoice, parentChoices } from '../parents';

const CONFIG_NAMESPACE = 'http://myfaces.apache.org/trinidad/config';
const LONGEST_NAME = 100;

export interface NewSkinInput {
  webRoot: string;
  /** The family. The id and the skin file are named after it. */
  name: string;
  parent: string;
  /** Whether trinidad-config.xml is to select it. */
  select: boolean;
}

interface NewSkin {
  changes: FileChange[];
  /** The new skin file, to be opened. */
  styleSheet: string;
  notice?: string;
}

/** Also those that have no Trinidad file yet. */
export function webRootsForNewSkin(workspace: Workspace): string[] {
  const descriptors = ['web.xml', 'faces-config.xml'].flatMap((name) =>
    findFiles(workspace, `/WEB-INF/${name}`),
  );
  const known = applicationsOf(workspace).filter(
    (path) => applicationAt(workspace, path).kind === 'web-root',
  );
  return [
    ...new Set([...known, ...descriptors.map((path) => directoryOf(directoryOf(path)))]),
  ].sort();
}

/** The skin in use comes first, since extending it leaves the pages as they are. */
export function parentsForNewSkin(workspace: Workspace, webRoot: string): ParentChoice[] {
  const { ids, families } = skinSelection(workspace, webRoot);
  const choices = parentChoices(workspace, webRoot);
  const isInUse = (choice: ParentChoice): boolean =>
    ids.includes(choice.id) ||
    (ids.length === 0 && families.some(({ text }) => text === choice.family));
  return [
    ...choices
      .filter(isInUse)
      .map((choice) => ({ ...choice, description: `${choice.description}, in use` })),
    ...choices.filter((choice) => !isInUse(choice)),
  ];
}

function styleSheetNameFor(name: string): string {
  return `skins/${name}/${name}.css`;
}

/** Why a skin cannot have this name; undefined if it can. */
export function checkSkinName(
  workspace: Workspace,
  webRoot: string,
  name: string,
): string | undefined {
  if (!/^[A-Za-z][\w-]*$/.test(name) || name.length > LONGEST_NAME)
    return `Use up to ${LONGEST_NAME} letters, digits, - and _, and begin with a letter.`;
  const catalog = skinCatalog(workspace, webRoot);
  const [member] = membersOf(catalog, name);
  if (member) return `The skin ${member.id.text} already has the family ${member.family.text}.`;
  const id = Object.keys(RENDER_KITS).find((kit) => catalog.byId.has(`${name}.${kit}`));
  if (id) return `There is already a skin with the id ${name}.${id}.`;
  if (isOracleSkin(name)) return `${name} is the name of one of Oracle's skins.`;
  return workspace.isFile(joinPath(webRoot, styleSheetNameFor(name)))
    ? `${styleSheetNameFor(name)} already exists.`
    : undefined;
}

/**
 * Undefined if there is no such file. Throws an `InputError` if Trinidad would not read what is
 * added to it.
 */
function editableXml(
  workspace: Workspace,
  path: string,
  namespace: string,
): (XmlDocument & { root: XmlElement }) | undefined {
  const document = readXml(workspace, path);
  if (!document) return undefined;
  const { file, root, errors } = document;
  if (errors[0]) throw malformedXml(file, errors[0]);
  if (root?.namespace !== namespace)
    throw new InputError(path, `its namespace is not ${namespace}`);
  return { file, root, errors };
}

function register(
  workspace: Workspace,
  { webRoot, name, parent }: NewSkinInput,
  lineEnd: string,
): FileChange {
  const parentKit = skinCatalog(workspace, webRoot).byId.get(parent)?.renderKit;
  const [kit, kitId] = Object.entries(RENDER_KITS).find(([, id]) => id === parentKit) ?? [
    'desktop',
    RENDER_KITS.desktop,
  ];
  const skin: NewElement = [
    'skin',
    [
      ['id', `${name}.${kit}`],
      ['family', name],
      ['render-kit-id', kitId],
      ['extends', parent],
      ['style-sheet-name', styleSheetNameFor(name)],
    ],
  ];
  const path = joinPath(webRoot, 'WEB-INF', SKINS_XML);
  const document = editableXml(workspace, path, SKIN_NAMESPACE);
  if (!document)
    return { kind: 'create', path, text: newXmlFile('skins', SKIN_NAMESPACE, skin, lineEnd) };
  return { kind: 'edit', path, edits: [addChild(document.file, document.root, skin)] };
}

/**
 * Undefined where an expression chooses the family: that is the author's logic, and is not
 * overwritten.
 */
function select(
  workspace: Workspace,
  { webRoot, name }: NewSkinInput,
  lineEnd: string,
): FileChange | undefined {
  const path = joinPath(webRoot, 'WEB-INF', CONFIG_XML);
  const document = editableXml(workspace, path, CONFIG_NAMESPACE);
  const element: NewElement = ['skin-family', name];
  if (!document)
    return {
      kind: 'create',
      path,
      text: newXmlFile('trinidad-config', CONFIG_NAMESPACE, element, lineEnd),
    };
  const { file, root } = document;
  const [family, version] = [fieldOf(root, 'skin-family'), fieldOf(root, 'skin-version')];
  if (family && isExpression(family.text)) return undefined;
  const edits = [family ? setText(file, family, name) : addChild(file, root, element)];
  // The version is one of the old family's.
  if (version && !isExpression(version.text)) edits.push(removing(file, version.span));
  return { kind: 'edit', path, edits };
}

function startingCss(workspace: Workspace, { webRoot, name, parent }: NewSkinInput): string[] {
  const ancestors = skinChain(workspace, webRoot, parent).skins.flatMap(
    (skin) => skin.parent?.text ?? [],
  );
  // JDeveloper opens a file in its skin editor only if it has this comment.
  const forAdf = [
    '/**ADFFaces_Skin_File / DO NOT REMOVE**/',
    '@namespace af "http://xmlns.oracle.com/adf/faces/rich";',
    '',
  ];
  return [
    ...([parent, ...ancestors].some(isOracleSkin) ? forAdf : []),
    `/* The ${name} skin. Its rules are merged with those of ${parent}. */`,
    '',
  ];
}

function planSkin(workspace: Workspace, input: NewSkinInput): NewSkin | Refusal {
  const { webRoot, name, parent } = input;
  if (!workspace.isDirectory(joinPath(webRoot, 'WEB-INF')))
    return { refusal: `${webRoot} is no web root: it has no WEB-INF.` };
  const refusal = checkSkinName(workspace, webRoot, name);
  if (refusal) return { refusal };
  const isKnown = skinCatalog(workspace, webRoot).byId.has(parent);
  if (!isKnown && !(/^[\w.-]+$/.test(parent) && whereSkinMayHide(workspace, webRoot, parent)))
    return { refusal: `There is no skin with the id "${parent}" to extend.` };
  const neighbour = [SKINS_XML, CONFIG_XML, 'web.xml'].map((file) =>
    workspace.read(joinPath(webRoot, 'WEB-INF', file)),
  );
  const lineEnd = neighbour.find((file) => file)?.lineEndAt(0) ?? '\n';
  const styleSheet = joinPath(webRoot, styleSheetNameFor(name));
  const css: FileChange = {
    kind: 'create',
    path: styleSheet,
    text: startingCss(workspace, input).join(lineEnd),
  };
  const changes = [css, register(workspace, input, lineEnd)];
  if (!input.select) return { changes, styleSheet };
  const selection = select(workspace, input, lineEnd);
  if (selection) return { changes: [...changes, selection], styleSheet };
  const notice =
    `${CONFIG_XML} chooses the skin with an expression and was left as it is. ` +
    `Make that expression give "${name}".`;
  return { changes, styleSheet, notice };
}

export function newSkin(workspace: Workspace, input: NewSkinInput): NewSkin | Refusal {
  return unlessUnreadable(
    () => planSkin(workspace, input),
    ({ message }) => ({ refusal: `The skin cannot be added. ${message}` }),
  );
}
