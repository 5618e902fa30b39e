import { buildReport } from '../components/features/doctor/build-report';
import { examine } from '../skins/features/doctor/examination';
import { fullReportText } from '../skins/features/doctor/report';
import { applicationsOf } from '../skins/project/discovery';
import type { FeatureProvider } from '../workspace/analysis/features';
import type { Workspace } from '../workspace/workspace';
import { pathInWorkspace } from './short-path';

function reportOn(workspace: Workspace): string {
  const display = (path: string): string => pathInWorkspace(workspace, path);
  const applications = applicationsOf(workspace).map((path) => examine(workspace, path));
  return buildReport(workspace, display) + fullReportText(workspace, applications, display);
}

/** The report of `doctor`, which the status item opens. */
export const doctorReport: FeatureProvider = {
  virtualText: (workspace, { kind }) => (kind === 'doctor' ? reportOn(workspace) : undefined),
};
