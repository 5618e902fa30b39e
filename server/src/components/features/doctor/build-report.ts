import { listed } from '../../../workspace/analysis/wording';
import { groupBy } from '../../../workspace/collections';
import type { Workspace } from '../../../workspace/workspace';
import { allBuilds } from '../../model/build/builds';

/** For `doctor`: a line for each version of the plugin, with the poms that run it. */
export function buildReport(workspace: Workspace, display: (path: string) => string): string {
  const byPlugin = groupBy(allBuilds(workspace), ({ plugin }) =>
    `${plugin.artifactId} ${plugin.version?.text ?? ''}`.trim(),
  );
  const lines = [...byPlugin].map(([plugin, builds]) => {
    const poms = new Set(builds.map(({ pom }) => display(pom.path)));
    return `${plugin} generates components for ${listed([...poms])}.\n`;
  });
  return lines.length > 0 ? `${lines.join('')}\n` : '';
}
