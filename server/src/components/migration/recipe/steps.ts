import { addMembers } from './added-members';
import { keepSuperCalls } from './constructors';
import type { Conversion } from './conversion';
import { checkDirectives, checkInterfaceConstants, checkRedeclarations } from './declared-members';
import { checkGeneratedCode } from './generated-code';
import { rewriteHeader } from './header';
import { correctImports } from './imports';
import { checkInitialisationOrder } from './initialisation-order';
import { replacePrivateUses } from './private-members';
import { redirectSuperUses } from './super-uses';
import { checkOuterComments, correctPackage, removeWhatFlatteningDrops, renameInBody } from './text';

/** The last two come last because they depend on what the others write. */
export const RECIPE: readonly ((conversion: Conversion) => void)[] = [
  checkDirectives,
  checkRedeclarations,
  checkGeneratedCode,
  checkInterfaceConstants,
  checkInitialisationOrder,
  checkOuterComments,
  removeWhatFlatteningDrops,
  correctPackage,
  rewriteHeader,
  addMembers,
  keepSuperCalls,
  redirectSuperUses,
  replacePrivateUses,
  renameInBody,
  correctImports,
];
