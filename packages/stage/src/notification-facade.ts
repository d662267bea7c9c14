import type { Notifications } from '@kinora/common';
import { MESSAGE_LOG, PROGRESS_DISPLAY, SESSION_VIEW, type UiBus } from './ui-bus.js';

/** Makes the facade through which the lower layers put messages, progress and diffs on the bus. */
export function notificationFacade(bus: UiBus<unknown>): Notifications {
  return {
    message: (message) => bus.mark(MESSAGE_LOG, { kind: 'message', ...message }),
    progress: (progress) => bus.mark(PROGRESS_DISPLAY, { kind: 'progress', ...progress }),
    diff: (diff) => bus.mark(SESSION_VIEW, { kind: 'diff', ...diff }),
  };
}
