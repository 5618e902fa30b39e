import { localeText } from '../agents/locale';
import { groupBy } from '../text/collections';
import { joinSpans } from '../versions/spans';
import type { Audience, BrowserGroup } from './audience';

type Keys<T> = { [Field in keyof T]?: (item: T) => string[] };

const AUDIENCE_KEYS: Keys<Audience> = {
  modes: ({ modes }) => modes,
  profiles: ({ profiles }) => profiles.map(String),
  directions: ({ directions }) => directions,
  locales: ({ locales }) => locales.map(localeText),
  platforms: ({ platforms }) => platforms,
  browsers: ({ browsers }) => browsers.map((group) => keyOf(group, BROWSER_KEYS)),
};

const BROWSER_KEYS: Keys<BrowserGroup> = {
  versions: ({ versions }) => versions.map(({ label }) => label),
  touch: ({ touch }) => touch,
  agents: ({ agents }) => agents,
};

/** The same requests in fewer words. */
export function simplify(audiences: readonly Audience[]): Audience[] {
  return joinAlong(audiences, AUDIENCE_KEYS).map((audience) => ({
    ...audience,
    browsers: joinAlong(audience.browsers, BROWSER_KEYS).map((group) => ({ ...group, versions: joinSpans(group.versions) })),
  }));
}

function keyOf<T>(item: T, keys: Keys<T>, except?: keyof T): string {
  const fields = (Object.keys(keys) as (keyof T)[]).filter((field) => field !== except);
  return fields.map((field) => keys[field]?.(item).toSorted().join()).join(';');
}

/** For each list in turn, joins the items that differ in that list alone. */
function joinAlong<T>(items: readonly T[], keys: Keys<T>): T[] {
  let joined = [...items];
  for (const field of Object.keys(keys) as (keyof T)[]) {
    const groups = groupBy(joined, (item) => keyOf(item, keys, field));
    joined = [...groups.values()].map((alike) => ({ ...alike[0], [field]: alike.flatMap((item) => item[field]) }));
  }
  return joined;
}
