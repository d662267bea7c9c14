import { existsSync } from 'node:fs';
import { dirname, parse } from 'node:path';
import { invalid, KinoraError, type Notifications } from '@kinora/common';
import type { Dispatcher, CommandResult, ImportOptions, MediaLibrary, Player, PlayOut } from '@kinora/steam';
import { projectFor } from '@kinora/steam/editor-api';
import type { UiBus } from '../ui-bus.js';
import { resolveTypedPath } from './disk.js';
import type { EditorStateStore } from './editor-state-store.js';
import type { ServerMessage } from '../protocol/messages.js';

type RenderOptions = Parameters<Player['render']>[1];

export interface OpenSession {
  readonly dispatcher: Dispatcher;
  close(): Promise<void>;
}

/** The core is all that the editor's server needs from the app. */
export interface Core {
  readonly bus: UiBus<CommandResult>;
  readonly notifications: Notifications;
  readonly library: MediaLibrary;
  readonly live: PlayOut;
  /** The user's settings give these options to every render. */
  readonly rendering: Pick<RenderOptions, 'crf' | 'encoderPreset' | 'cache'>;
  playerFor(notifications: Notifications): Player;
  openSession(project: string): Promise<OpenSession>;
  /** Makes the demo, and gives the path of its cut file. */
  makeDemo(): Promise<string>;
}

/** The host holds the one project that all pages show. */
export class ProjectHost {
  /** Each watcher is called when a project has been opened or closed. */
  readonly watchers = new Set<() => void>();
  #session: OpenSession | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(
    readonly core: Core,
    readonly stateStore: EditorStateStore,
  ) {
    core.bus.connect((command) => this.dispatcher.execute(command));
  }

  get path(): string | undefined {
    return this.#session?.dispatcher.input.path;
  }

  get folder(): string | undefined {
    return this.path && dirname(this.path);
  }

  get dispatcher(): Dispatcher {
    if (!this.#session) throw new KinoraError('state', 'no-project', 'no project is open');
    return this.#session.dispatcher;
  }

  get projectMessage(): ServerMessage {
    const { path, stateStore: memory } = this;
    const project = path && { path, name: parse(path).name, folder: dirname(path), notes: memory.notesOf(path) };
    return { kind: 'project', project: project || null, recent: memory.recent };
  }

  /**
   * Opens a project. With `fresh: true` its file must not exist yet, and with `fresh: false` it must. If it cannot be
   * opened, the present project stays open.
   */
  open(given: string, fresh?: boolean, importing?: ImportOptions): Promise<void> {
    return this.#enqueue(async () => {
      const input = resolveTypedPath(given, '.');
      if (fresh === existsSync(input))
        throw fresh
          ? invalid('output-exists', `${input} already exists`)
          : invalid('not-found', `there is no ${input}`);
      const path = await projectFor(input, { ...this.core, importing });
      if (path === this.path && this.dispatcher.isCurrent()) return;
      // The file has been replaced, and its former session still holds the lock.
      if (path === this.path) await this.#replace(undefined);
      const session = await this.core.openSession(path);
      this.stateStore.addRecent(session.dispatcher.input.path);
      await this.#replace(session);
    });
  }

  close(): Promise<void> {
    return this.#enqueue(() => this.#replace(undefined));
  }

  async #replace(session: OpenSession | undefined): Promise<void> {
    // The edits that are under way must reach the pages before those switch to another project.
    await this.#session?.close();
    this.#session = session;
    for (const watcher of this.watchers) watcher();
  }

  #enqueue(work: () => Promise<void>): Promise<void> {
    const result = this.#queue.then(work);
    this.#queue = result.catch(() => undefined);
    return result;
  }
}
