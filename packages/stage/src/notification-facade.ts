import type { Notifications } from '@kinora/common';
import { MESSAGE_LOG, PROGRESS_DISPLAY, type UiBus } from './ui-bus.js';

/** Gives the lower layers a way onto the bus. */
export function notificationFacade(bus: UiBus): Notifications {
  return {
    message: (message) => bus.mark(MESSAGE_LOG, { kind: 'message', ...message }),
    progress: (progress) => bus.mark(PROGRESS_DISPLAY, { kind: 'progress', ...progress }),
  };
}
