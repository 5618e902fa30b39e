import { buildReport } from '../components/features/doctor/build-report';
import { compareWithServer } from '../skins/features/doctor/comparison';
import { comparisonText } from '../skins/features/doctor/comparison-report';
import { examine } from '../skins/features/doctor/examination';
import { reportText } from '../skins/features/doctor/report';
import { serverSheetsIn, skinOfSheet } from '../skins/features/doctor/server-sheets';
import { applicationsFor, ownSkinsOf } from '../skins/project/discovery';
import { fromTypedPath } from '../workspace/files/disk';
import { isWithin } from '../workspace/files/paths';
import { InputError } from '../workspace/input-error';
import { type Call, type Command, EXIT, type ExitStatus } from './command';
import { chooseApplication } from './skins/choice';
import { printJson } from './skins/report';

const NO_SHEETS =
  'holds no style sheet that Trinidad wrote. ' +
  "A server writes them to adf/styles/cache in the application's temporary folder";

function compare(call: Call, path: string, folder: string): ExitStatus {
  const { workspace } = call;
  if (workspace.isFile(folder)) throw new InputError(folder, 'is a file; name its folder');
  if (!workspace.isDirectory(folder)) throw new InputError(folder, 'no such folder');
  const sheets = serverSheetsIn(workspace, folder);
  if (sheets.length === 0) throw new InputError(folder, NO_SHEETS);
  const applications = applicationsFor(workspace, path);
  if (applications.length === 0) throw new InputError(path, 'has no application in or around it');
  const application =
    applications.find((candidate) => isWithin(candidate, folder)) ??
    chooseApplication(call, path, (candidate) =>
      sheets.some((sheet) => skinOfSheet(sheet, ownSkinsOf(workspace, candidate))),
    );
  const comparison = compareWithServer(workspace, application, sheets);
  if (call.value('format') === 'json') printJson(call, comparison);
  else call.print(comparisonText(comparison, folder, (shown) => call.display(shown)));
  return comparison.agrees ? EXIT.done : EXIT.incomplete;
}

export const doctor: Command = {
  name: 'doctor',
  summary: 'Say what was found and from where, and why a skin or an edit may not show.',
  operand: '[PATH]',
  options: {
    format: { choices: ['text', 'json'], help: 'the form of the output (default: text)' },
    compare: { value: 'DIR', help: 'check names and rules against the sheets that a server wrote' },
  },
  run(call) {
    const { workspace } = call;
    const [path = ''] = call.paths;
    const folder = call.value('compare');
    if (folder !== undefined) return Promise.resolve(compare(call, path, fromTypedPath(folder)));
    const applications = applicationsFor(workspace, path).map((each) => examine(workspace, each));
    const display = (shown: string): string => call.display(shown);
    if (call.value('format') === 'json') printJson(call, { applications });
    else call.print(buildReport(workspace, display) + reportText(workspace, applications, display));
    return Promise.resolve(EXIT.done);
  },
};
