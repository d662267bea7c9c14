import type { Notifications } from '@kinora/common';
import { buildFixture, MAIN, MediaLibrary, openInput, Player, type Fixture, type Input } from '@kinora/steam';
import { Scheduler } from '@kinora/vault';
import type { Config } from './config.js';
import type { Lifecycle } from './runner/lifecycle.js';
import type { Subsystem } from './runner/subsystem-runner.js';

export interface Environment {
  readonly config: Config;
  readonly lifecycle: Lifecycle;
  readonly notifications: Notifications;
}

export interface Engine {
  readonly scheduler: Scheduler;
  readonly library: MediaLibrary;
}

/** `workers` start at once, so that they load while the main thread reads its input. */
export function engineSubsystem({ config, notifications }: Environment, workers = 1): Subsystem<Engine> {
  return {
    name: 'Engine',
    needs: [],
    start: () => {
      const scheduler = new Scheduler(config.threads, notifications);
      scheduler.warmUp(workers);
      return { facade: { scheduler, library: new MediaLibrary(scheduler) }, stop: () => scheduler.close() };
    },
  };
}

export function sessionSubsystem(
  { lifecycle }: Environment,
  engine: Subsystem<Engine>,
  path: string,
): Subsystem<{ input: Input; fixture: Fixture }> {
  return {
    name: 'Session',
    needs: [engine],
    start: async ({ use, signal }) => {
      await lifecycle.emit('session-start');
      const input = await openInput(path, use(engine).library, signal);
      await lifecycle.emit('session-init');
      const fixture = buildFixture(input.session, MAIN, input.media);
      await lifecycle.emit('session-ready');
      return { facade: { input, fixture }, stop: () => lifecycle.emit('session-close', 'session-end') };
    },
  };
}

export function playOutSubsystem({ notifications }: Environment, engine: Subsystem<Engine>): Subsystem<Player> {
  return {
    name: 'PlayOut',
    needs: [engine],
    start: ({ use }) => ({ facade: new Player(use(engine).scheduler, notifications) }),
  };
}

/** Runs one piece of work, such as a command from the command line. Its end ends the run. */
export function scriptSubsystem(
  needs: readonly Subsystem[],
  work: (context: Parameters<Subsystem['start']>[0]) => Promise<void> | void,
): Subsystem {
  return {
    name: 'Script runner',
    needs,
    start: (context) => ({ facade: undefined, done: Promise.resolve(context).then(work) }),
  };
}
