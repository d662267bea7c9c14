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

/** The notification facade: how lower layers reach whatever UI there is, without importing it. */
export interface Notifications {
  message(message: Message): void;
  progress(progress: Progress): void;
}
