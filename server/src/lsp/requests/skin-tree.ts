import {
  type ApplicationNode,
  type FileNode,
  type SkinNode,
  skinTree,
} from '../../skins/project/skin-tree';
import { counted } from '../../workspace/analysis/wording';
import type { Location } from '../../workspace/files/text-file';
import type { TreeNode } from '../messages';
import type { Session } from '../session';
import { distinctName } from '../short-path';
import { onRequest, shortPath } from './handler';
import { branchesOf, branchNodes } from './skin-branches';

const ROLES: Record<FileNode['role'], string> = {
  'style-sheet': '',
  addition: 'addition',
  import: 'import',
};

function at(session: Session, location: Location | undefined): Pick<TreeNode, 'location'> {
  return { location: location && session.toLocation(location) };
}

function fileNode(session: Session, { name, role, location, isFound }: FileNode): TreeNode {
  const description = [ROLES[role], isFound ? '' : 'not found'].filter(Boolean).join(', ');
  return {
    label: name,
    description,
    icon: isFound ? 'file-code' : 'warning',
    ...at(session, location),
    children: [],
  };
}

function skinNode(session: Session, skin: SkinNode, isAlone: boolean): TreeNode {
  const { application, id, family, version, isSelected, note } = skin;
  const ancestors = skin.ancestors.map((ancestor): TreeNode => ({
    label: `extends ${ancestor.id}`,
    description: ancestor.isInferred ? 'inferred' : ancestor.isFound ? '' : 'not found',
    tooltip: ancestor.isFound && !ancestor.isInferred ? undefined : note,
    icon: ancestor.isFound ? 'type-hierarchy-super' : 'question',
    ...at(session, ancestor.location),
    children: [],
  }));
  return {
    label: id,
    description: [isSelected && 'selected', `family ${family}`, version].filter(Boolean).join(', '),
    tooltip: note || undefined,
    icon: isSelected ? 'star-full' : 'paintcan',
    ...at(session, skin.location),
    skin: { application, id },
    children: [
      ...skin.files.map((file) => fileNode(session, file)),
      ...ancestors,
      ...branchesOf({ application, id }),
    ],
    isExpanded: isSelected || isAlone,
  };
}

function selectionNodes(session: Session, { selection }: ApplicationNode): TreeNode[] {
  if (!selection) return [];
  const description = selection.isDynamic ? 'chosen at run time' : 'trinidad-config.xml';
  return [
    {
      label: `skin-family: ${selection.family}`,
      description,
      icon: 'settings-gear',
      ...at(session, selection.location),
      children: [],
    },
  ];
}

function releaseNodes(session: Session, { release }: ApplicationNode): TreeNode[] {
  if (!release) return [];
  const { label, description, location } = release;
  const tooltip = `${description}. The setting trinidad.trinidadVersion names another.`;
  return [
    { label: `Trinidad ${label}`, tooltip, icon: 'tag', ...at(session, location), children: [] },
  ];
}

function applicationNode(session: Session, application: ApplicationNode, all: string[]): TreeNode {
  const { path, kind, skins, problem } = application;
  const isAlone = all.length === 1;
  const place = shortPath(session, path);
  return {
    label: isAlone ? place : distinctName(place, all),
    description: problem ?? (isAlone ? '' : `${counted(skins.length, 'skin')} in ${place}`),
    tooltip: problem ?? place,
    icon: kind === 'web-root' ? 'globe' : 'library',
    children: [
      ...skins.map((skin) => skinNode(session, skin, skins.length === 1)),
      ...selectionNodes(session, application),
      ...releaseNodes(session, application),
    ],
    isExpanded: isAlone,
  };
}

export function serveSkinTree(session: Session): void {
  onRequest(session, 'trinidad/skinBranch', (branch) => branchNodes(session, branch));
  onRequest(session, 'trinidad/skinTree', () => {
    const applications = skinTree(session.workspace);
    const places = applications.map(({ path }) => shortPath(session, path));
    return applications
      .toSorted((a, b) => Number(a.skins.length === 0) - Number(b.skins.length === 0))
      .map((application) => applicationNode(session, application, places));
  });
}
