import type { Action } from '../../../workspace/analysis/change';
import type { Span, TextFile } from '../../../workspace/files/text-file';
import type { XmlElement } from '../../../workspace/xml';
import type { Declared } from '../../registry/definition';
import { skinElements } from '../../registry/skins-xml';
import { addSibling } from '../../registry/xml-edit';
import { spanOf } from '../../text/spans';
import type { SkinSetup } from '../subject';
import { fix } from './fixes';

export function spanOfValue({ location }: Declared): Span {
  return spanOf(location ?? { start: 0, end: 0 });
}

/** The `<skin>` elements of a well-formed trinidad-skins.xml. */
export function skinTagsOf({ kind, root }: SkinSetup): XmlElement[] {
  return kind === 'skins' ? skinElements(root).filter(({ name }) => name === 'skin') : [];
}

export function addElementAfter(file: TextFile, sibling: XmlElement, name: string, value: string): Action {
  return fix(`Add <${name}>${value}</${name}>`, file, addSibling(file, sibling, [name, value]));
}

/** Maven's resource filtering puts the real value in. */
export function isPlaceholder(value: string): boolean {
  return value.includes('${');
}
