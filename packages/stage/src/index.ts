export { notificationFacade } from './notification-facade.js';
export { printable, TerminalView } from './terminal/terminal-view.js';
export { MESSAGE_LOG, PROGRESS_DISPLAY, SESSION_VIEW, UiBus } from './ui-bus.js';

/** Nothing headless should wait for a server to load. */
export const loadEditor = (): Promise<typeof import('./server/editor-server.js')> =>
  import('./server/editor-server.js');
