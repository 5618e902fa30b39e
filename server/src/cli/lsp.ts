import { type Command, EXIT } from './command';

export const lsp: Command = {
  name: 'lsp',
  summary: 'Run the language server.',
  options: {
    stdio: { help: 'talk over standard input and output (the default)' },
    clientProcessId: { value: 'PID', help: 'exit when this process ends' },
  },
  async run({ workspace }) {
    // The server is a bundle of its own, so that the other commands do not pay for loading it.
    const { serve } = await import('../lsp/server');
    serve(workspace.settingsFor('/'));
    return EXIT.done;
  },
};
