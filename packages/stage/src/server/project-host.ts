import { existsSync } from 'node:fs';
import { dirname, parse } from 'node:path';
import { invalid, KinoraError, type Notifications } from '@kinora/common';
import type { Dispatcher, CommandResult, ImportOptions, MediaLibrary, Player, PlayOut } from '@kinora/steam';
import { isProjectFile } from '@kinora/steam';
import { projectFor } from '@kinora/steam/editor-api';
import type { UiBus } from '../ui-bus.js';
import { resolveTypedPath } from './disk.js';
import type { EditorStateStore } from './editor-state-store.js';
import { FollowedFile } from './followed-file.js';
import { warmUp } from './warm-up.js';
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

const isQuery = (command: unknown): boolean => (command as { cmd?: unknown } | null)?.cmd === 'asset.search';

/** The host holds the one project that all pages show. */
export class ProjectHost {
  /** Each watcher is called when a project has been opened or closed. */
  readonly watchers = new Set<() => void>();
  #session: OpenSession | undefined;
  #followed: FollowedFile | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(
    readonly core: Core,
    readonly stateStore: EditorStateStore,
  ) {
    core.bus.connect((command) => {
      if (!isQuery(command)) this.refuseIfReadOnly();
      return this.dispatcher.execute(command);
    });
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
    const followed = this.#followed?.state;
    const name = path && parse(path)[followed ? 'base' : 'name'];
    const project = path && name && { path, name, folder: dirname(path), notes: memory.notesOf(path), followed };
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

  /** Shows a file as it is, and again after each save. If it has mistakes, the last version without any stays. */
  follow(given: string, importing?: ImportOptions): Promise<void> {
    const path = resolveTypedPath(given, '.');
    if (!existsSync(path)) throw invalid('not-found', `there is no ${path}; kinora init writes a first cut file`);
    if (isProjectFile(path)) throw invalid('usage', '--watch is for cut files; open a project without it');
    const show = async (): Promise<void> => {
      const dispatcher = await file.read();
      if (dispatcher) await this.#replace({ dispatcher, close: () => dispatcher.close() }, file);
      else for (const watcher of this.watchers) watcher();
    };
    const onSave = (): void =>
      void this.#enqueue(async () => (this.#followed === file ? show() : undefined)).catch((thrown: unknown) =>
        this.core.notifications.message({ severity: 'error', text: KinoraError.from(thrown).message }),
      );
    const file = new FollowedFile(path, { ...this.core, importing }, onSave);
    return this.#enqueue(show);
  }

  refuseIfReadOnly(): void {
    if (!this.#followed) return;
    const { base } = parse(this.#followed.path);
    throw new KinoraError('state', 'read-only', `${base} is only shown here; change it in your text editor, and save`);
  }

  close(): Promise<void> {
    return this.#enqueue(() => this.#replace(undefined));
  }

  async #replace(session: OpenSession | undefined, followed?: FollowedFile): Promise<void> {
    // The edits that are under way must reach the pages before those switch to another project.
    await this.#session?.close();
    if (followed !== this.#followed) this.#followed?.stop();
    this.#session = session;
    if (session) void warmUp(session.dispatcher);
    this.#followed = followed;
    for (const watcher of this.watchers) watcher();
  }

  #enqueue(work: () => Promise<void>): Promise<void> {
    const result = this.#queue.then(work);
    this.#queue = result.catch(() => undefined);
    return result;
  }
}
