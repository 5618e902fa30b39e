import type { FeatureProvider } from '../../workspace/analysis/features';

export const skinPreviewProviders: FeatureProvider[] = [];
