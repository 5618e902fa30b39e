import { type CancellationToken, LSPErrorCodes, ResponseError } from 'vscode-languageserver';
import { InputError } from '../../workspace/input-error';
import { throwIfCancelled } from '../file-requests';
import type { Requests } from '../messages';
import type { Session } from '../session';

export function refusal(reason: string): ResponseError {
  return new ResponseError(LSPErrorCodes.RequestFailed, reason);
}

/** These requests come from something that the user did on purpose, so a failure is passed on for the user to read. */
export function onRequest<Method extends keyof Requests>(
  session: Session,
  method: Method,
  handle: (
    params: Requests[Method]['params'],
    token: CancellationToken,
  ) => Requests[Method]['result'] | Promise<Requests[Method]['result']>,
): void {
  session.connection.onRequest(method, async (params: Requests[Method]['params'], token: CancellationToken) => {
    try {
      await session.configured;
      throwIfCancelled(token);
      return await handle(params, token);
    } catch (error) {
      if (error instanceof InputError) throw refusal(error.message);
      if (!(error instanceof ResponseError)) session.logFailure(method, error);
      throw error;
    }
  });
}

/** The path of a document that a request names, with the features for it loaded. */
export async function preparedPath(session: Session, uri: string): Promise<string> {
  const path = session.pathOf(uri);
  if (path === undefined) throw refusal('Save the file first.');
  await session.prepare(path);
  return path;
}
