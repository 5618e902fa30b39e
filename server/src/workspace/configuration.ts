import { isDeepStrictEqual } from 'node:util';
import { findUpwards } from './file-index';
import { directoryOf, resolvePath } from './files/paths';
import { InputError, messageOf } from './input-error';
import { defineQuery } from './query';
import { DEFAULT_SETTINGS, LAYOUTS, type Settings } from './settings';
import type { Workspace } from './workspace';

export const CONFIGURATION_FILE = 'trinidad-tools.json';
const FORMAT_VERSION = 1;

export const VERSION_SETTINGS = [
  {
    key: 'trinidadVersion',
    pattern: /^\d\.\d+[\w.+-]*$/,
    example: "2.0.2 (Trinidad's, not ADF's)",
  },
  { key: 'javaVersion', pattern: /^\d+([._+-][\w.+-]*)?$/, example: '8 or 17' },
] as const;

const FILE_KEYS = [
  '$schema',
  'formatVersion',
  'classpath',
  'severity',
  'oracleHome',
  'layout',
  ...VERSION_SETTINGS.map(({ key }) => key),
];

/** The settings that a team keeps with its sources, which editor and terminal both read. */
export interface Configuration extends Settings {
  /** Why the file, or part of it, is ignored. */
  problems: string[];
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/**
 * Takes what is usable from a configuration file or an editor's settings. Relative paths start at
 * `directory`.
 */
export function readSettings(value: unknown, directory: string): Configuration {
  if (!isRecord(value)) return { ...DEFAULT_SETTINGS, problems: ['it must hold a JSON object'] };
  const { classpath = [], severity = {}, mavenRepository, oracleHome = '' } = value;
  const result: Configuration = { classpath: [], severity: {}, problems: [] };
  if (Array.isArray(classpath) && classpath.every((entry) => typeof entry === 'string')) {
    result.classpath = classpath.filter(Boolean).map((entry) => resolvePath(directory, entry));
  } else result.problems.push('"classpath" must be a list of paths');
  if (!isRecord(severity)) result.problems.push('"severity" must map diagnostic codes to levels');
  for (const [code, level] of Object.entries(isRecord(severity) ? severity : {})) {
    if (typeof level === 'string' && /^(error|warning|information|hint|off)$/.test(level))
      result.severity[code] = level;
    else
      result.problems.push(
        `the severity of "${code}" must be error, warning, information, hint or off`,
      );
  }
  if (typeof mavenRepository === 'string' && mavenRepository)
    result.mavenRepository = resolvePath(directory, mavenRepository);
  if (typeof oracleHome !== 'string') result.problems.push('"oracleHome" must be a path');
  else if (oracleHome) result.oracleHome = resolvePath(directory, oracleHome);
  const layout = LAYOUTS.find((known) => known === value.layout);
  if (layout) result.layout = layout;
  else if (value.layout !== undefined) result.problems.push('"layout" must be templates or source');
  for (const { key, pattern, example } of VERSION_SETTINGS) {
    const version = value[key] ?? '';
    if (version === '') continue;
    const text = typeof version === 'string' || typeof version === 'number' ? `${version}` : '';
    if (pattern.test(text)) result[key] = text;
    else result.problems.push(`"${key}" must be a version such as ${example}`);
  }
  return result;
}

export const readConfiguration = defineQuery((workspace, path: string): Configuration => {
  const ignored = (problem: string): Configuration => ({
    ...DEFAULT_SETTINGS,
    problems: [problem],
  });
  let value: unknown;
  try {
    value = JSON.parse(workspace.read(path)?.text ?? '{}');
  } catch (error) {
    if (error instanceof InputError) return ignored(error.reason);
    const hint = /"[A-Za-z]:\\\w/.test(workspace.read(path)?.text ?? '')
      ? '; write / for \\ in paths'
      : '';
    return ignored(`it is not valid JSON (${messageOf(error)})${hint}`);
  }
  const version = isRecord(value) ? (value.formatVersion ?? FORMAT_VERSION) : FORMAT_VERSION;
  if (version !== FORMAT_VERSION)
    return ignored(
      `it has format version ${JSON.stringify(version)}, and this release reads version ${FORMAT_VERSION}`,
    );
  const configuration = readSettings(value, directoryOf(path));
  const unknownKeys = Object.keys(isRecord(value) ? value : {}).filter(
    (key) => !FILE_KEYS.includes(key),
  );
  configuration.problems.push(...unknownKeys.map((key) => `"${key}" is not a setting`));
  return configuration;
}, isDeepStrictEqual);

/** From the nearest configuration file in `directory` or above it. */
export function configurationFor(workspace: Workspace, directory: string): Settings {
  const path = findUpwards(workspace, directory, CONFIGURATION_FILE);
  return path === undefined ? DEFAULT_SETTINGS : readConfiguration(workspace, path);
}
