import type { DiagnosticPublisher } from '../diagnostics';
import type { Notifications } from '../messages';
import type { Session } from '../session';
import { onRequest, preparedPath } from './handler';

export function announceSettled(session: Session): void {
  const status: Notifications['trinidad/settled'] = { found: [] };
  void session.connection.sendNotification('trinidad/settled', status);
}

export function serveExtensionRequests(session: Session, publisher: DiagnosticPublisher): void {
  onRequest(session, 'trinidad/documentText', async ({ uri }) => session.read(await preparedPath(session, uri)).text);
  onRequest(session, 'trinidad/rescan', () => {
    if (session.workspace.rescan()) publisher.schedule();
    return null;
  });
}
