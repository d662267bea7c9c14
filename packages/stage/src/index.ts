export { notificationFacade } from './notification-facade.js';
export { printable, TerminalView } from './terminal/terminal-view.js';
export { UiBus } from './ui-bus.js';
