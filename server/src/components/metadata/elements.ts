import type { Location, TextFile } from '../../workspace/files/text-file';
import { textSpan, type XmlElement } from '../../workspace/xml';
import { isIn, type NAMESPACES } from './documents';
import type { ComponentMetadata, EventDefinition, EventUse, FacetMetadata, PropertyMetadata } from './model';

/* Which element sets which field. As in the plugin, only the last element of a path has to be in its namespace. */

type Setter<T> = (target: T, element: XmlElement, file: TextFile) => void;
type KeysOf<T, Value> = { [Key in keyof T]-?: Value extends T[Key] ? Key : never }[keyof T];

/** By `path/to/prefix:name`. */
export type Rules<T> = Record<string, Setter<T>>;

function locationOfText(file: TextFile, element: XmlElement): Location {
  return { path: file.path, ...textSpan(file, element) };
}

function text<T>(key: KeysOf<T, string>): Setter<T> {
  return (target, element) => Object.assign(target as object, { [key]: element.text });
}

function flag<T>(key: KeysOf<T, boolean>): Setter<T> {
  return (target, element) => Object.assign(target as object, { [key]: /^(true|yes|y|on|1)$/i.test(element.text) });
}

function identity<T>(key: KeysOf<T, string>): Setter<T> {
  return (target, element, file) =>
    Object.assign(target as object, { [key]: element.text, location: locationOfText(file, element) });
}

/** Applies the rules to everything below `element`, in document order. */
export function applyRules<T>(rules: Rules<T>, target: T, element: XmlElement, file: TextFile, path = ''): void {
  for (const child of element.children) {
    for (const prefix of PREFIXES) if (isIn(child, prefix)) rules[`${path}${prefix}:${child.name}`]?.(target, child, file);
    if (child.children.length > 0) applyRules(rules, target, child, file, `${path}${child.name}/`);
  }
}

const PREFIXES: (keyof typeof NAMESPACES)[] = ['ee', 'mfp', 'fmd', 'xi'];

/** All that a file included by a property can set. */
export const INCLUDED_PROPERTY: Rules<PropertyMetadata> = {
  'ee:property-name': identity('name'),
  'ee:property-class': text('className'),
  'ee:description': text('description'),
  'ee:default-value': text('defaultValue'),
  'property-extension/mfp:alias-of': text('aliasOf'),
  'property-extension/mfp:alternate-class': text('alternateClass'),
  'property-extension/mfp:enum': flag('isEnum'),
  'property-extension/mfp:jsp-property-name': text('jspName'),
  'property-extension/mfp:list': flag('isList'),
  'property-extension/mfp:literal-only': flag('isLiteralOnly'),
  'property-extension/mfp:mutable': text('mutable'),
  'property-extension/mfp:property-values': text('values'),
  'property-extension/mfp:required': flag('isRequired'),
  'property-extension/mfp:state-holder': flag('isStateHolder'),
  'property-extension/mfp:tag-attribute-excluded': flag('isTagAttributeExcluded'),
  'property-extension/mfp:transient': flag('isTransient'),
  'property-extension/mfp:virtual': flag('isVirtual'),
  'property-extension/property-metadata/mfp:deprecated': text('deprecated'),
  'property-extension/property-metadata/mfp:no-op': (property) => (property.isNoOp = true),
  'property-extension/property-metadata/fmd:deprecated': text('deprecated'),
  'property-extension/property-metadata/fmd:property-values': text('values'),
};

export const PROPERTY: Rules<PropertyMetadata> = {
  ...INCLUDED_PROPERTY,
  'property-extension/property-metadata/fmd:required': flag('isRequired'),
  'property-extension/property-metadata/fmd:value-expression': (property, element) =>
    (property.isLiteralOnly ||= element.text === 'PROHIBITED'),
};

export const FACET: Rules<FacetMetadata> = { 'ee:facet-name': identity('name'), 'ee:description': text('description') };

export const EVENT_USE: Rules<EventUse> = {
  'mfp:event-type': identity('type'),
  'mfp:ignore-source-interface': flag('ignoresSourceInterface'),
};

export const EVENT_DEFINITION: Rules<EventDefinition> = {
  'mfp:event-type': identity('type'),
  'mfp:description': text('description'),
  'mfp:event-class': text('eventClass'),
  'mfp:event-listener-class': text('listenerClass'),
  'mfp:event-source-interface': text('sourceInterface'),
};

/** What an included file cannot change. */
export const COMPONENT_IDENTITY: Rules<ComponentMetadata> = {
  'ee:component-type': identity('type'),
  'ee:component-class': text('className'),
  'ee:description': text('description'),
};

export const COMPONENT_SETTINGS: Rules<ComponentMetadata> = {
  'component-extension/mfp:component-family': text('family'),
  'component-extension/mfp:component-superclass': text('superclass'),
  'component-extension/mfp:implementation-type': text('implementationType'),
  'component-extension/mfp:long-description': text('longDescription'),
  'component-extension/mfp:naming-container': flag('isNamingContainer'),
  'component-extension/mfp:renderer-type': text('rendererType'),
  'component-extension/component-metadata/fmd:default-event-name': text('defaultEventName'),
  'component-extension/component-metadata/fmd:deprecated': text('deprecated'),
  'component-extension/component-metadata/fmd:event-names': (component, element) =>
    (component.eventNames = component.eventNames.concat(element.text.split(/\s+/))),
  'component-extension/mfp:component-supertype': (component, element, file) =>
    Object.assign(component, { supertype: element.text, supertypeLocation: locationOfText(file, element) }),
  'component-extension/mfp:component-class-modifier': (component, element, file) =>
    component.modifiers.push({ name: element.text, location: { path: file.path, ...element.span } }),
};
