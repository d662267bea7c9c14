import type { Change } from './diff.js';

export interface Message {
  readonly severity: 'info' | 'warning' | 'error';
  readonly text: string;
}

/** How far a long task has come. `finishing` follows the last frame, and `ended` follows success and failure alike. */
export interface Progress {
  readonly task: string;
  readonly state: 'running' | 'finishing' | 'ended';
  readonly done: number;
  readonly total: number;
}

/** What one step of a session's history changed. A view's first diff inserts all that there is. */
export interface Diff {
  readonly seq: number;
  readonly changes: readonly Change[];
}

/** The notification facade: how lower layers reach whatever UI there is, without importing it. */
export interface Notifications {
  readonly message: (message: Message) => void;
  readonly progress: (progress: Progress) => void;
  readonly diff: (diff: Diff) => void;
}
