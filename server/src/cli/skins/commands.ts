import type { Command } from '../command';
import { pregenerateCommand } from './pregenerate';
import { resolveCommand } from './resolve';
import { sheetsCommand } from './sheets';

export const skinCommands: Command[] = [sheetsCommand, resolveCommand, pregenerateCommand];
