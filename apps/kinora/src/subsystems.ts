import type { Notifications } from '@kinora/common';
import { asPlayable, loadEditing, MediaLibrary, openInput, Player, PlayOut } from '@kinora/steam';
import type { Dispatcher, ImportOptions, Playable } from '@kinora/steam';
import { Scheduler } from '@kinora/vault';
import { cacheOf, type Config } from './config.js';
import type { Lifecycle } from './runner/lifecycle.js';
import type { StartContext, Subsystem } from './runner/subsystem-runner.js';

export interface Environment {
  readonly config: Config;
  readonly lifecycle: Lifecycle;
  readonly notifications: Notifications;
  readonly importing?: ImportOptions;
}

export interface Engine {
  readonly scheduler: Scheduler;
  readonly library: MediaLibrary;
}

/** Makes the engine. `workers` threads start at once, so that they load while the main thread reads its input. */
export function engineSubsystem({ config, notifications }: Environment, workers = 1): Subsystem<Engine> {
  return {
    name: 'Engine',
    needs: [],
    start: () => {
      const scheduler = new Scheduler(config.threads, notifications, config);
      scheduler.warmUp(workers);
      return { facade: { scheduler, library: new MediaLibrary(scheduler) }, stop: () => scheduler.close() };
    },
  };
}

function sessionSubsystem<Loaded, Facade>(
  { lifecycle }: Environment,
  engine: Subsystem<Engine>,
  steps: {
    load(library: MediaLibrary, signal: AbortSignal): Promise<Loaded>;
    prepare(loaded: Loaded): Facade;
    close?(loaded: Loaded): Promise<void>;
  },
): Subsystem<Facade> {
  return {
    name: 'Session',
    needs: [engine],
    start: async ({ use, signal }) => {
      await lifecycle.emit('session-start');
      const loaded = await steps.load(use(engine).library, signal);
      await lifecycle.emit('session-init');
      const facade = steps.prepare(loaded);
      await lifecycle.emit('session-ready');
      const stop = async (): Promise<void> => {
        await lifecycle.emit('session-close');
        await steps.close?.(loaded);
        await lifecycle.emit('session-end');
      };
      return { facade, stop };
    },
  };
}

/** Makes the subsystem of a session that is only read. */
export function readingSession(environment: Environment, engine: Subsystem<Engine>, path: string): Subsystem<Playable> {
  return sessionSubsystem(environment, engine, {
    load: (library, signal) => openInput(path, library, signal, environment.importing),
    prepare: asPlayable,
  });
}

/**
 * Makes the subsystem of a session that can be edited. The mode `memory` edits a copy of any input, or a blank session.
 * The other two edit a project file, and `create` makes that if there is none.
 */
export function editingSession(
  environment: Environment,
  engine: Subsystem<Engine>,
  path: string | undefined,
  mode: 'create' | 'existing' | 'memory',
): Subsystem<Dispatcher> {
  return sessionSubsystem(environment, engine, {
    load: async (library, signal) => {
      const { openInMemory, openProject } = await loadEditing();
      const services = { library, signal, notifications: environment.notifications, importing: environment.importing };
      return mode === 'memory' || path === undefined
        ? openInMemory(path, services)
        : openProject(path, mode === 'create', services);
    },
    prepare: (dispatcher) => dispatcher,
    close: (dispatcher) => dispatcher.close(),
  });
}

export function playOutSubsystem(
  { config, notifications }: Environment,
  engine: Subsystem<Engine>,
): Subsystem<{ player: Player; live: PlayOut }> {
  return {
    name: 'PlayOut',
    needs: [engine],
    start: ({ use }) => {
      const { scheduler } = use(engine);
      const live = new PlayOut(scheduler, notifications, cacheOf(config));
      return {
        facade: { player: new Player(scheduler, notifications), live },
        stop: () => Promise.resolve().then(() => live.close()),
      };
    },
  };
}

/** Makes a subsystem that runs a script or a command of the command line. When that work ends, the run ends. */
export function scriptSubsystem(
  needs: readonly Subsystem[],
  work: (context: StartContext) => Promise<void> | void,
): Subsystem {
  return {
    name: 'Script runner',
    needs,
    start: (context) => ({ facade: undefined, done: Promise.resolve(context).then(work) }),
  };
}
