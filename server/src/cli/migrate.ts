import type { Command } from './command';

export const migrate: Command[] = [];
