import { homedir } from 'node:os';
import { delimiter } from 'node:path';
import { requireOracleHome } from '../skins/project/oracle/installations';
import { configuredClassPath } from '../workspace/class-path';
import {
  CONFIGURATION_FILE,
  readConfiguration,
  VERSION_SETTINGS,
} from '../workspace/configuration';
import { findUpwards } from '../workspace/file-index';
import { disk, fromTypedPath, thisMachine } from '../workspace/files/disk';
import { directoryOf, isWithin, relativePath } from '../workspace/files/paths';
import { InputError, stackOf } from '../workspace/input-error';
import { VERSION } from '../workspace/installation';
import type { Settings } from '../workspace/settings';
import { Workspace } from '../workspace/workspace';
import { type Arguments, commandHelp, generalHelp, parseArguments } from './arguments';
import {
  type Call,
  type Command,
  EXIT,
  type ExitStatus,
  type Terminal,
  UsageError,
} from './command';

function display(path: string, current = fromTypedPath('.')): string {
  return isWithin(current, path) ? relativePath(current, path) || '.' : path;
}

/** To a JDeveloper user, such a file is the project. */
function pathOfOperand(operand: string): string {
  const path = fromTypedPath(operand);
  return /\.(jpr|jws)$/i.test(path) && disk.status(path)?.kind === 'file'
    ? directoryOf(path)
    : path;
}

/** Otherwise a setting that is ignored would look like one that was never made. */
function configurationWarnings(workspace: Workspace, paths: readonly string[]): string[] {
  const files = paths.flatMap((path) => findUpwards(workspace, path, CONFIGURATION_FILE) ?? []);
  return [...new Set(files)].flatMap((file) =>
    readConfiguration(workspace, file).problems.map(
      (problem) => `${display(file)}: warning: ${problem}.`,
    ),
  );
}

function prepareCall(command: Command, { operands, options }: Arguments, terminal: Terminal): Call {
  const paths = (operands.length > 0 || !command.operand ? operands : ['.']).map(pathOfOperand);
  for (const path of paths) {
    if (!disk.status(path)) throw new InputError(path, 'no such file or folder');
    if (disk.status(path)?.kind === 'directory') disk.readDirectory(path);
  }
  const values = (option: string): string[] => options.get(option) ?? [];
  const entries = values('classpath').flatMap((entry) =>
    disk.status(entry) ? [entry] : entry.split(delimiter).filter(Boolean),
  );
  const settings: Settings = {
    classpath: entries.map(fromTypedPath),
    severity: {},
    mavenRepository: values('maven-repository').map(fromTypedPath)[0],
    oracleHome: values('oracle-home').map(fromTypedPath)[0],
  };
  for (const { key, pattern, example } of VERSION_SETTINGS) {
    const option = key.replace('Version', '-version');
    const [version] = values(option);
    if (version !== undefined && !pattern.test(version))
      throw new UsageError(`--${option} must be a version such as ${example}, not "${version}"`);
    settings[key] = version;
  }
  const workspace = new Workspace(disk, fromTypedPath(homedir()), thisMachine);
  const folders = paths
    .filter((path) => workspace.isDirectory(path))
    .map((path) => ({ path, settings }));
  workspace.configure(folders, settings);
  // A wrong --classpath makes the call unusable. A wrong entry from elsewhere is that project's
  // problem.
  const problems = paths.flatMap((path) => configuredClassPath(workspace, path).problems);
  const problem = problems.find(({ path }) =>
    settings.classpath.some((entry) => entry.replace(/\/\*$/, '') === path),
  );
  if (problem) throw problem;
  if (settings.oracleHome) requireOracleHome(workspace, settings.oracleHome);
  for (const warning of configurationWarnings(workspace, paths)) terminal.tell(warning);
  const current = fromTypedPath('.');
  return {
    ...terminal,
    paths,
    workspace,
    display: (path) => display(path, current),
    values,
    has: (option) => options.has(option),
    value: (option) => values(option)[0],
  };
}

function explain(error: unknown, commands: readonly Command[], command?: Command): string {
  if (error instanceof InputError) return `trinidad-tools: ${display(error.path)}: ${error.reason}`;
  if (!(error instanceof UsageError)) return `trinidad-tools: internal error: ${stackOf(error)}`;
  if (!command) return `trinidad-tools: ${error.message}\n\n${generalHelp(commands).trimEnd()}`;
  const name = `trinidad-tools ${command.name}`;
  return `${name}: ${error.message}\nSee "${name} --help".`;
}

export async function run(
  commands: readonly Command[],
  [name, ...args]: string[],
  terminal: Terminal,
): Promise<ExitStatus> {
  const command = commands.find((candidate) => candidate.name === name);
  try {
    if (name === '--help' || name === '-h' || name === 'help')
      terminal.print(generalHelp(commands));
    else if (name === '--version') terminal.print(`${VERSION}\n`);
    else if (!command)
      throw new UsageError(name === undefined ? 'give a command' : `unknown command "${name}"`);
    else {
      const parsed = parseArguments(command, args);
      if (!parsed.options.has('help'))
        return await command.run(prepareCall(command, parsed, terminal));
      terminal.print(commandHelp(command));
    }
    return EXIT.done;
  } catch (error) {
    terminal.tell(explain(error, commands, command));
    return EXIT.unusable;
  }
}
