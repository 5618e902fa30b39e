import type { Command } from './command';

export const generate: Command[] = [];
