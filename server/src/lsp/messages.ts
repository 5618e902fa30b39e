/* What the VS Code extension and the server say to each other beyond LSP. It is not a public interface. */

export const COMPUTED_SCHEME = 'trinidad';
export const JAR_SCHEME = 'trinidad-jar';

export interface Status {
  /** Phrases such as "40 legacy templates". Empty if the workspace has nothing of ours. */
  found: string[];
}

export interface Requests {
  'trinidad/documentText': { params: { uri: string }; result: string };
  'trinidad/rescan': { params: object; result: null };
}

export interface Notifications {
  /** All diagnostics are current. Views and computed documents may have changed. */
  'trinidad/settled': Status;
}
