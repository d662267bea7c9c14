import { AsyncLocalStorage } from 'node:async_hooks';
import { once } from 'node:events';
import { cancellation, type Message, type Notifications, type Progress } from '@kinora/common';
import { MESSAGE_LOG, notificationFacade, PROGRESS_DISPLAY, UiBus } from '@kinora/stage';
import { isProjectFile, type CommandResult } from '@kinora/steam';
import { loadConfig, type Config } from '../config.js';
import { Lifecycle } from '../runner/lifecycle.js';
import { runSubsystems } from '../runner/subsystem-runner.js';
import { editingSession, engineSubsystem, playOutSubsystem, scriptSubsystem } from '../subsystems.js';
import { makeProject, type Project } from './project.js';

export interface OpenOptions {
  /** True leaves a project file unchanged, and open to another writer. Edits then last only until `close`. */
  readonly readOnly?: boolean;
  readonly threads?: number;
  /** The frame rate of an EDL. */
  readonly fps?: string | number;
  /** The folders in which to look for the media of another editor's timeline. */
  readonly mediaDir?: string | readonly string[];
  /** Plug-in files or npm packages to load, besides those of the settings. */
  readonly plugins?: readonly string[];
  /** This function gets the warnings. Without it they go to standard error. */
  readonly onMessage?: (message: Message) => void;
  readonly onProgress?: (progress: Progress) => void;
}

/** The script runner shares these parts with every project that its script opens. */
export interface ScriptHost {
  readonly config: Config;
  readonly notifications: Notifications;
  readonly lifecycle: Lifecycle;
  readonly signal: AbortSignal;
  /** There is a promise for each opened project, which settles once that project has closed. */
  readonly runs: Promise<unknown>[];
}

export const scriptHost = new AsyncLocalStorage<ScriptHost>();

function makeBus({ onMessage, onProgress }: OpenOptions, host: ScriptHost | undefined): UiBus<CommandResult> {
  const bus = new UiBus<CommandResult>();
  const message =
    onMessage ??
    host?.notifications.message ??
    (({ severity, text }: Message) => console.error(`kinora: ${severity}: ${text}`));
  const progress = onProgress ?? host?.notifications.progress;
  bus.attach(MESSAGE_LOG, {
    mark: (mark) => mark.kind === 'message' && message({ severity: mark.severity, text: mark.text }),
  });
  bus.attach(PROGRESS_DISPLAY, { mark: (mark) => mark.kind === 'progress' && progress?.(mark) });
  return bus;
}

/**
 * Opens a project file for editing, and makes it if there is none. Any other input, or nothing at all, gives
 * a session in memory, which `export` can write down.
 */
export function open(path?: string, options: OpenOptions = {}): Promise<Project> {
  return new Promise((resolve, reject) => {
    const host = scriptHost.getStore();
    const threads =
      options.threads === undefined ? [] : [{ name: 'threads', text: String(options.threads), place: 'threads' }];
    const plugins = { name: 'plugins', text: JSON.stringify(options.plugins ?? []), place: 'plugins' };
    const config = loadConfig(process.env, [...threads, plugins], host?.config);
    const bus = makeBus(options, host);
    const environment = {
      config,
      lifecycle: host?.lifecycle ?? new Lifecycle(),
      notifications: notificationFacade(bus),
      importing: { fps: options.fps, mediaDir: options.mediaDir },
    };
    const engine = engineSubsystem(environment, 0);
    const stored = path !== undefined && isProjectFile(path) && !options.readOnly;
    const session = editingSession(environment, engine, path, stored ? 'create' : 'memory');
    const playOut = playOutSubsystem(environment, engine);

    const closing = new AbortController();
    const close = async (): Promise<void> => {
      closing.abort(cancellation('the project was closed'));
      await run;
    };
    const keepOpen = scriptSubsystem([session, playOut], async ({ use, signal }) => {
      const ended = once(signal, 'abort');
      resolve(await makeProject({ ...environment, dispatcher: use(session), ...use(playOut), bus, close }));
      await ended;
    });
    // A program that ends without closing still leaves no lock file and no thread behind.
    const atEnd = (): void => void close();
    process.once('beforeExit', atEnd);
    const stop = host ? AbortSignal.any([host.signal, closing.signal]) : closing.signal;
    const run = runSubsystems([keepOpen], new Lifecycle(), stop)
      .catch(reject)
      .finally(() => process.off('beforeExit', atEnd));
    host?.runs.push(run);
  });
}
