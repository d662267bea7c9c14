import { useLayoutEffect, useState, type RefObject } from 'react';
import { isBusy } from '../bus/input-queue.js';

/** A press becomes a drag once the pointer has moved this many pixels. */
const DRAG_THRESHOLD = 3;

export interface DragHandlers {
  move(event: PointerEvent, dx: number, dy: number): void;
  /** `moved` is false for a plain click. */
  end?(moved: boolean): unknown;
  cancel?(): void;
}

/** Follows the pointer from a press until it is let go, or Escape is pressed. */
export function trackDrag(press: { clientX: number; clientY: number }, handlers: DragHandlers): void {
  const listeners = new AbortController();
  const options = { signal: listeners.signal, capture: true };
  let moved = false;
  const cancel = (): void => {
    listeners.abort();
    handlers.cancel?.();
  };
  window.addEventListener(
    'pointermove',
    (event) => {
      const dx = event.clientX - press.clientX;
      const dy = event.clientY - press.clientY;
      moved ||= Math.hypot(dx, dy) > DRAG_THRESHOLD;
      if (moved) handlers.move(event, dx, dy);
    },
    options,
  );
  window.addEventListener(
    'pointerup',
    () => {
      listeners.abort();
      void handlers.end?.(moved);
    },
    options,
  );
  window.addEventListener('pointercancel', cancel, options);
  window.addEventListener(
    'keydown',
    (event) => {
      // The end of this drag may be waiting in the input queue, and then the key belongs after it.
      if (isBusy()) return;
      event.stopPropagation();
      if (event.key === 'Escape') cancel();
    },
    options,
  );
}

export function useSize(element: RefObject<HTMLElement | null>): { width: number; height: number } {
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const target = element.current;
    if (!target) return undefined;
    const measure = (): void => {
      const { clientWidth: width, clientHeight: height } = target;
      setSize((old) => (old.width === width && old.height === height ? old : { width, height }));
    };
    const observer = new ResizeObserver(measure);
    observer.observe(target);
    measure();
    return () => observer.disconnect();
  }, [element]);
  return size;
}
