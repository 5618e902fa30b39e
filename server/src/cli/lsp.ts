import { createRequire } from 'node:module';
import type * as Server from '../lsp/server';
import { packageFile } from '../workspace/installation';
import { type Command, EXIT } from './command';

export const lsp: Command = {
  name: 'lsp',
  summary: 'Run the language server.',
  options: {
    stdio: { help: 'talk over standard input and output (the default)' },
    clientProcessId: { value: 'PID', help: 'exit when this process ends' },
  },
  run({ workspace }) {
    // The server is a bundle of its own, so that the other commands do not pay for loading it.
    const { serve } = createRequire(__filename)(packageFile('dist/server.js')) as typeof Server;
    serve(workspace.settingsFor('/'));
    return Promise.resolve(EXIT.done);
  },
};
