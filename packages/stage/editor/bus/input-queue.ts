// What an input means depends on the session as the page has it. So input that comes while an edit is under way waits
// for that edit's outcome. If its command were worked out any sooner, it could take the edit back.
import { useLayoutEffect, useRef } from 'react';

const POINTER_EVENTS = 'pointerdown mousedown pointermove pointerup pointercancel click dblclick contextmenu';

const queue: (() => unknown)[] = [];
let pendingEdits = 0;
let serving = false;

export const isBusy = (): boolean => !serving && (pendingEdits > 0 || queue.length > 0);

/** Runs the next waiting input in a task of its own, so that the results of the one before are rendered first. */
function serveNext(): void {
  setTimeout(() => {
    if (pendingEdits > 0 || queue.length === 0) return;
    serveNext();
    serving = true;
    try {
      queue.shift()?.();
    } finally {
      serving = false;
    }
  });
}

/** Makes all input wait until a request has settled. */
export function holdInputDuring<T>(request: Promise<T>): Promise<T> {
  pendingEdits++;
  return request.finally(() => --pendingEdits === 0 && serveNext());
}

export function queueInput(work: () => unknown): void {
  if (isBusy()) queue.push(work);
  else void work();
}

/** Wraps a handler so that it waits in the input queue. When it runs, it is the handler of the latest render. */
export function useQueuedHandler<Args extends unknown[]>(handler: (...args: Args) => unknown): (...args: Args) => void {
  const latest = useRef(handler);
  useLayoutEffect(() => void (latest.current = handler));
  return (...args) => queueInput(() => latest.current(...args));
}

/**
 * Queues an event if input has to wait, and gives whether it did. A queued event is stopped now and dispatched again
 * later. The repeats of a held key are dropped.
 */
export function deferEvent(event: Event): boolean {
  if (!isBusy()) return false;
  const target = event.target as Node;
  event.stopImmediatePropagation();
  // A press must still give the focus, since typing cannot wait.
  if (!/^(pointer|mouse)/.test(event.type)) event.preventDefault();
  const replay = new (event.constructor as typeof Event)(event.type, event);
  if (!('repeat' in event && event.repeat))
    queue.push(() => (target.isConnected ? target : document.body).dispatchEvent(replay));
  return true;
}

export function deferPointer(): void {
  for (const type of POINTER_EVENTS.split(' ')) window.addEventListener(type, deferEvent, true);
}
