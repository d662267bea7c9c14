// What an input means depends on the session as the page has it. So input that comes while an edit is under way waits
// for that edit's outcome: worked out any sooner, its command could take the edit back.
import { useLayoutEffect, useRef } from 'react';

const POINTER_EVENTS = 'pointerdown mousedown pointermove pointerup pointercancel click dblclick contextmenu';

const queue: (() => unknown)[] = [];
let underWay = 0;
let serving = false;

export const isBusy = (): boolean => !serving && (underWay > 0 || queue.length > 0);

/** Each in a task of its own, so that whatever follows from the one before has run and is rendered. */
function serveNext(): void {
  setTimeout(() => {
    if (underWay > 0 || queue.length === 0) return;
    serveNext();
    serving = true;
    try {
      queue.shift()?.();
    } finally {
      serving = false;
    }
  });
}

/** Input waits until this has settled. */
export function holdingInput<T>(request: Promise<T>): Promise<T> {
  underWay++;
  return request.finally(() => --underWay === 0 && serveNext());
}

export function queueInput(work: () => unknown): void {
  if (isBusy()) queue.push(work);
  else void work();
}

/** Gives a handler that waits its turn, and then is the one of the latest render. */
export function useQueuedHandler<Args extends unknown[]>(handler: (...args: Args) => unknown): (...args: Args) => void {
  const latest = useRef(handler);
  useLayoutEffect(() => void (latest.current = handler));
  return (...args) => queueInput(() => latest.current(...args));
}

/** True if an event has to wait. It then goes no further, and happens again in its turn. A held key does not pile up. */
export function deferEvent(event: Event): boolean {
  if (!isBusy()) return false;
  const target = event.target as Node;
  event.stopImmediatePropagation();
  // A press must still give the focus, since typing cannot wait.
  if (!/^(pointer|mouse)/.test(event.type)) event.preventDefault();
  const again = new (event.constructor as typeof Event)(event.type, event);
  if (!('repeat' in event && event.repeat))
    queue.push(() => (target.isConnected ? target : document.body).dispatchEvent(again));
  return true;
}

export function deferPointer(): void {
  for (const type of POINTER_EVENTS.split(' ')) window.addEventListener(type, deferEvent, true);
}
