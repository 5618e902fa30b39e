import type { Command } from '../command';

export const skinCommands: Command[] = [];
