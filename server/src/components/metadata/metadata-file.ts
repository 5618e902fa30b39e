import { nameOf } from '../../workspace/files/paths';
import type { Location, TextFile } from '../../workspace/files/text-file';
import { LIMITS } from '../../workspace/limits';
import { defineQuery } from '../../workspace/query';
import type { Workspace } from '../../workspace/workspace';
import { childrenNamed, type XmlElement } from '../../workspace/xml';
import { failsTheBuild, includedBy, isIn, NAMESPACES, openMetadata } from './documents';
import * as elements from './elements';
import { applyRules, type Rules } from './elements';
import type { ComponentMetadata, EventDefinition, EventUse, FacetMetadata, Gap, PropertyMetadata } from './model';
import { startOf } from './model';

/** Trinidad's components have a dozen at most. The limit ends files that each include the next one twice. */
const MOST_INCLUDES_PER_COMPONENT = 1000;
const MODIFIERS = new Set(['public', 'protected', 'private', 'abstract', 'final']);

interface MetadataFile {
  components: ComponentMetadata[];
  events: EventDefinition[];
  gaps: Gap[];
}

function startTag(file: TextFile, { span, contentSpan }: XmlElement): Location {
  return { path: file.path, start: span.start, end: contentSpan.start };
}

/** Reads one `<component>`, applying each include at the point where it stands. */
class ComponentReader {
  private readonly openFiles: string[] = [];
  private includeCount = 0;

  private readonly propertyRules: Rules<PropertyMetadata> = {
    ...elements.PROPERTY,
    'xi:include': (property, include, file) =>
      this.include(file, include, (component, included) => {
        for (const element of childrenNamed(component, 'property'))
          applyRules(elements.INCLUDED_PROPERTY, property, element, included);
      }),
  };

  private readonly includeComponent: Rules<ComponentMetadata>[string] = (component, include, file) =>
    this.include(file, include, (element, included) => applyRules(this.contentRules, component, element, included));

  private readonly contentRules: Rules<ComponentMetadata> = {
    ...elements.COMPONENT_SETTINGS,
    'xi:include': this.includeComponent,
    'component-extension/xi:include': this.includeComponent,
    'component-extension/component-metadata/xi:include': this.includeComponent,
    'ee:property': (component, element, file) => {
      const property: PropertyMetadata = { name: '', location: startTag(file, element) };
      applyRules(this.propertyRules, property, element, file);
      component.properties.set(property.name, property);
    },
    'ee:facet': (component, element, file) => {
      const facet: FacetMetadata = { name: '', location: startTag(file, element) };
      applyRules(elements.FACET, facet, element, file);
      component.facets.set(facet.name, facet);
    },
    'component-extension/mfp:event': (component, element, file) => {
      const event: EventUse = { type: '', location: startTag(file, element) };
      applyRules(elements.EVENT_USE, event, element, file);
      if (event.type) component.events.set(event.type, event);
    },
  };

  constructor(
    private readonly workspace: Workspace,
    private readonly gaps: Gap[],
  ) {}

  read(file: TextFile, element: XmlElement): ComponentMetadata {
    const component: ComponentMetadata = {
      type: '',
      location: startTag(file, element),
      modifiers: [],
      eventNames: [],
      properties: new Map(),
      facets: new Map(),
      events: new Map(),
    };
    this.openFiles.push(file.path);
    applyRules({ ...elements.COMPONENT_IDENTITY, ...this.contentRules }, component, element, file);
    for (const { name, location } of component.modifiers) {
      const cause = `"${name}" is not a class modifier; each element takes one of ${[...MODIFIERS].join(', ')}`;
      if (!MODIFIERS.has(name)) this.gaps.push(failsTheBuild(location, cause));
    }
    return component;
  }

  private include(file: TextFile, include: XmlElement, apply: (component: XmlElement, file: TextFile) => void): void {
    if (this.includeCount > MOST_INCLUDES_PER_COMPONENT) return;
    const reference = includedBy(file, include, this.gaps);
    if (!reference) return;
    const refusal = this.refusalOf(reference.path);
    if (refusal) this.gaps.push(failsTheBuild(reference.from, refusal));
    const included = refusal ? undefined : openMetadata(this.workspace, reference, this.gaps);
    if (!included) return;
    this.openFiles.push(reference.path);
    for (const element of included.children) if (element.name === 'component') apply(element, included.file);
    this.openFiles.pop();
  }

  private refusalOf(path: string): string | undefined {
    if (++this.includeCount > MOST_INCLUDES_PER_COMPONENT)
      return `a component has more includes than the limit of ${MOST_INCLUDES_PER_COMPONENT}`;
    if (this.openFiles.length > LIMITS.nestingDepth) return `includes nest deeper than the limit of ${LIMITS.nestingDepth}`;
    if (this.openFiles.includes(path)) return `its includes form a cycle (${[...this.openFiles, path].map(nameOf).join(' > ')})`;
    return undefined;
  }
}

/** The plugin drops an event that lacks any of its three names. */
function eventsIn(file: TextFile, extension: XmlElement): EventDefinition[] {
  return childrenNamed(extension, 'event')
    .filter((element) => isIn(element, 'mfp'))
    .flatMap((element) => {
      const event: EventDefinition = { type: '', listenerClass: '', location: startTag(file, element) };
      applyRules(elements.EVENT_DEFINITION, event, element, file);
      return event.type && event.listenerClass && event.eventClass !== undefined ? event : [];
    });
}

/** What one file that a master lists defines. */
export const readMetadataFile = defineQuery((workspace, path: string): MetadataFile => {
  const result: MetadataFile = { components: [], events: [], gaps: [] };
  const document = openMetadata(workspace, { path, from: startOf(path) }, result.gaps);
  if (!document) return result;
  const { file, children } = document;
  for (const element of children) {
    if (element.name === 'faces-config-extension') result.events.push(...eventsIn(file, element));
    if (element.name !== 'component') continue;
    if (isIn(element, 'ee')) {
      const component = new ComponentReader(workspace, result.gaps).read(file, element);
      if (component.type) result.components.push(component);
    } else if (
      childrenNamed(element, 'component-extension').some((extension) => extension.children.some((child) => isIn(child, 'mfp')))
    ) {
      const cause = `its component is in the namespace ${element.namespace}, and the plugin reads only ${NAMESPACES.ee}`;
      result.gaps.push(failsTheBuild(startTag(file, element), cause));
    }
  }
  return result;
});
