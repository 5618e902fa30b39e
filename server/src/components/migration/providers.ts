import type { FeatureProvider } from '../../workspace/analysis/features';

export const migrationProviders: FeatureProvider[] = [];
