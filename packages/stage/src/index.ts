export { notificationFacade } from './notification-facade.js';
export { printable, TerminalView } from './terminal/terminal-view.js';
export { MESSAGE_LOG, PROGRESS_DISPLAY, SESSION_VIEW, UiBus } from './ui-bus.js';

/** Loads the editor's server on demand, so that headless commands do not wait for it. */
export const loadEditor = (): Promise<typeof import('./server/editor-server.js')> =>
  import('./server/editor-server.js');
