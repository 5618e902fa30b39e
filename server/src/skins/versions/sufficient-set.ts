import { distinctBy } from '../text/collections';
import { compareText, MAX_INT } from '../text/java';
import { lowerBound, MAX_SEGMENT, type Version, versionOf, WILDCARD } from './version';

/** The numeric versions from `from` up to the next cell's `from`. Rules can tell them apart only by comparing as text. */
export interface VersionCell {
  from: Version;
  sample: Version;
  /** One sample for each other place in text order that the cell's last segment can take. */
  exceptions: { sample: Version; textOrder: TextOrder }[];
}

/** Versions whose segment at this index sorts, as text, between two bounds. */
export interface TextOrder {
  segment: number;
  after?: string;
  before?: string;
}

/**
 * Cuts the numeric versions into cells, in ascending order, so that the samples reach every outcome that these
 * rule versions can have, in matching and in file names. Each inner wildcard multiplies the cells; take no more than you can use.
 */
export function* sufficientSet(ruleVersions: readonly Version[]): Generator<VersionCell> {
  const rules = ruleVersions.map(withoutTrailingWildcards);
  yield* cellsBelow([], [...rules, ...rules.filter(({ segments }) => segments.includes(WILDCARD)).map(lowerBound)]);
}

function withoutTrailingWildcards({ segments, padding }: Version): Version {
  return versionOf(segments.slice(0, segments.findLastIndex((segment) => segment !== WILDCARD) + 1), padding);
}

/** `tied` are the rules that compare equal to `prefix` so far. */
function* cellsBelow(prefix: readonly string[], tied: readonly Version[]): Generator<VersionCell> {
  const depth = prefix.length;
  const wildcards = tied.filter(({ segments }) => segments[depth] === WILDCARD);
  const numbers = tied.map((rule) => rule.numbers[depth] ?? -1).filter((number) => number >= 0);
  const starts = [...new Set([0, ...numbers, ...numbers.map((number) => number + 1)])]
    .filter((start) => start <= MAX_INT)
    .sort((a, b) => a - b);
  const thresholds = textThresholds(tied, depth);
  for (const [index, start] of starts.entries()) {
    const [, ...others] = byTextOrder(start, starts[index + 1] ?? MAX_INT + 1, thresholds);
    const stillTied = [...wildcards, ...tied.filter((rule) => rule.numbers[depth] === start)];
    const own = [...prefix, String(start)];
    const exceptions = others.flatMap((segment) => {
      const textOrder = {
        segment: depth,
        after: thresholds.findLast((text) => text < segment),
        before: thresholds.find((text) => text > segment),
      };
      return samplesFrom([...prefix, segment], wildcards).map((sample) => ({ sample, textOrder }));
    });
    // Browsers send at least two segments, so samples have two wherever that changes nothing.
    const sample = versionOf(depth === 0 && stillTied.length === 0 ? [...own, '0'] : own);
    yield { from: versionOf(own), sample, exceptions };
    if (stillTied.length > 0) yield* cellsBelow(own, stillTied);
  }
}

/** Enough for any skin that means something; it keeps the lazy walk from being undone by one cell. */
const MOST_SAMPLES_PER_EXCEPTION = 1000;

function samplesFrom(prefix: readonly string[], tied: readonly Version[]): Version[] {
  const samples = [versionOf(prefix)];
  for (const { sample, exceptions } of tied.length > 0 ? cellsBelow(prefix, tied) : []) {
    if (samples.push(sample, ...exceptions.map((exception) => exception.sample)) > MOST_SAMPLES_PER_EXCEPTION) break;
  }
  return samples;
}

/** What a number at this depth is compared with as text: a rule's text segment, or the padding of an upper bound that has ended. */
function textThresholds(tied: readonly Version[], depth: number): string[] {
  const texts = tied.flatMap(({ segments, numbers }) => {
    const segment = segments[depth];
    if (segment === undefined) return depth > 0 ? MAX_SEGMENT : [];
    return numbers[depth] === -1 && segment !== WILDCARD ? segment : [];
  });
  return [...new Set(texts)].sort(compareText);
}

/** The smallest number from `start` up to `end` for each place that a number's text can take among the thresholds. */
function byTextOrder(start: number, end: number, thresholds: readonly string[]): string[] {
  const turningPoints = thresholds.flatMap((threshold) => {
    const digits = /^\d*/.exec(threshold)?.[0] ?? '';
    return Array.from(MAX_SEGMENT, (_digit, index) => {
      const cut = (filler: string): number => Number(digits.padEnd(index + 1, filler).slice(0, index + 1));
      return [10 ** index, cut('0'), cut('9') + 1];
    }).flat();
  });
  const inside = turningPoints.filter((number) => number > start && number < end).sort((a, b) => a - b);
  return distinctBy([start, ...inside].map(String), (text) => thresholds.filter((threshold) => threshold < text).length);
}
