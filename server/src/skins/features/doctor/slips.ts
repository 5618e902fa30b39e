import type { Workspace } from '../../../workspace/workspace';
import type { MissingPart } from '../../project/blind-spots';
import type { SkinChain } from '../../project/chain';
import { setupAt } from '../diagnostics/checkers';
import { missingStyleSheet } from '../diagnostics/registration/missing-style-sheet';
import { unknownParent } from '../diagnostics/registration/unknown-parent';

/** Where a name might be in an unseen jar, but the checks take it for a slip: their message. */
export function slipBehind(
  workspace: Workspace,
  { skins }: SkinChain,
  { kind, name }: MissingPart,
): string | undefined {
  const declared = skins
    .map((skin) => (kind === 'parent' ? skin.parent : skin.styleSheet))
    .find((each) => each?.text === name);
  const location = declared?.location;
  const setup = location && setupAt(workspace, location.path);
  const rule = kind === 'parent' ? unknownParent : missingStyleSheet;
  return (setup ? rule.check(setup) : []).find(
    ({ span, severity }) => span.start === location?.start && severity !== 'information',
  )?.message;
}
