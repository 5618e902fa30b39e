import type { MapChoices, Place, SheetMap } from '../../../server/src/lsp/messages';

export type ToPage = { title: string; map: SheetMap } | { title: string; error: string };

export type FromPage =
  | { kind: 'choose'; choices: MapChoices }
  | { kind: 'openRule'; place: Place }
  | { kind: 'openSheet'; document: string }
  | { kind: 'switchSkin' };
