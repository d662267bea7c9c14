import { cancellation, KinoraError } from '@kinora/common';
import type { Lifecycle } from './lifecycle.js';

export interface Running<Facade> {
  /** Other subsystems may use this object. They get it only once `start` has finished. */
  readonly facade: Facade;
  /** A subsystem that can end or fail by itself gives this promise. It must settle soon after the signal is raised. */
  readonly done?: Promise<unknown>;
  readonly stop?: () => Promise<void> | void;
}

export interface StartContext {
  /** Gives the facade of one of the subsystem's `needs`. */
  readonly use: <Facade>(subsystem: Subsystem<Facade>) => Facade;
  /** This signal is raised when everything is to stop. */
  readonly signal: AbortSignal;
}

export interface Subsystem<Facade = unknown> {
  readonly name: string;
  readonly needs: readonly Subsystem[];
  start(context: StartContext): Promise<Running<Facade>> | Running<Facade>;
}

/** Lists the subsystems so that each comes after all that it needs. */
function startingOrder(wanted: readonly Subsystem[]): Subsystem[] {
  return [...new Set(wanted.flatMap((subsystem) => [...startingOrder(subsystem.needs), subsystem]))];
}

/**
 * Starts the wanted subsystems and all that they need. When one ends or fails, or `interrupt` is raised, stops them
 * all in reverse. Throws the first failure, once all have stopped.
 */
export async function runSubsystems(
  wanted: readonly Subsystem[],
  lifecycle: Lifecycle,
  interrupt: AbortSignal,
): Promise<void> {
  const running = new Map<Subsystem, Running<unknown>>();
  const stopping = new AbortController();
  const stopped = new Promise((resolve) => stopping.signal.addEventListener('abort', resolve));
  const failures: unknown[] = [];
  const fail = (reason: unknown): void => {
    // A subsystem that gives up because it was told to has not failed.
    if (!stopping.signal.aborted || reason !== stopping.signal.reason) failures.push(reason);
    stopping.abort(reason);
  };
  const onInterrupt = (): void => stopping.abort(interrupt.reason);
  const use = <Facade>(subsystem: Subsystem<Facade>): Facade => {
    const started = running.get(subsystem);
    if (!started) throw new KinoraError('logic', 'internal', `internal error: ${subsystem.name} is not running`);
    return started.facade as Facade;
  };

  interrupt.addEventListener('abort', onInterrupt);
  try {
    interrupt.throwIfAborted();
    await lifecycle.emit('basic-init', 'global-init');
    for (const subsystem of startingOrder(wanted)) {
      if (stopping.signal.aborted) break;
      const started = await subsystem.start({ use, signal: stopping.signal });
      running.set(subsystem, { ...started, done: started.done?.then(() => stopping.abort(cancellation()), fail) });
    }
    await stopped;
  } catch (thrown) {
    fail(thrown);
  }
  for (const { stop, done } of [...running.values()].reverse()) {
    try {
      await stop?.();
    } catch (thrown) {
      fail(thrown);
    }
    await done;
  }
  interrupt.removeEventListener('abort', onInterrupt);
  // If the work had ended before the interrupt came, the run does not count as interrupted.
  const interrupted = interrupt.aborted && stopping.signal.reason === interrupt.reason;
  await lifecycle.emit(failures.length > 0 && !interrupted ? 'emergency-exit' : 'global-shutdown');
  if (failures.length > 0) throw failures[0];
  if (interrupted) throw interrupt.reason;
}
