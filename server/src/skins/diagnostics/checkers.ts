import type { Checker } from '../../workspace/analysis/checker';

export const skinCheckers: Checker[] = [];
