import { componentProviders } from '../components/editor/providers';
import { migrationProviders } from '../components/migration/providers';
import { skinEditorProviders } from '../skins/editor/providers';
import { skinPreviewProviders } from '../skins/preview/providers';
import type { FeatureProvider } from '../workspace/analysis/features';

export const providers: readonly FeatureProvider[] = [
  ...componentProviders,
  ...migrationProviders,
  ...skinPreviewProviders,
  ...skinEditorProviders,
];
