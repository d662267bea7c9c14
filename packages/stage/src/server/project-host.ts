import { existsSync } from 'node:fs';
import { dirname, parse } from 'node:path';
import { invalid, KinoraError, type Notifications } from '@kinora/common';
import type { Dispatcher, CommandResult, ImportOptions, MediaLibrary, Player, PlayOut } from '@kinora/steam';
import { projectFor } from '@kinora/steam/editor-api';
import type { UiBus } from '../ui-bus.js';
import { typedPath } from './disk.js';
import type { EditorStateStore } from './editor-state-store.js';
import type { Downstream } from '../protocol/messages.js';

type RenderOptions = Parameters<Player['render']>[1];

export interface OpenSession {
  readonly dispatcher: Dispatcher;
  close(): Promise<void>;
}

/** What the app lends to the editor. */
export interface Core {
  readonly bus: UiBus<CommandResult>;
  readonly notifications: Notifications;
  readonly library: MediaLibrary;
  readonly live: PlayOut;
  /** What the user's settings say about every render. */
  readonly rendering: Pick<RenderOptions, 'crf' | 'encoderPreset' | 'cache'>;
  playerFor(notifications: Notifications): Player;
  openSession(project: string): Promise<OpenSession>;
  /** Gives the path of its cut file. */
  makeDemo(): Promise<string>;
}

/** Holds the one project that all pages show. */
export class ProjectHost {
  /** Each is called when another project is open, or none. */
  readonly watchers = new Set<() => void>();
  #session: OpenSession | undefined;
  #turn: Promise<unknown> = Promise.resolve();

  constructor(
    readonly core: Core,
    readonly memory: EditorStateStore,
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

  get announcement(): Downstream {
    const { path, memory } = this;
    const project = path && { path, name: parse(path).name, folder: dirname(path), notes: memory.notesOf(path) };
    return { kind: 'project', project: project || null, recent: memory.recent };
  }

  /** With `fresh` it must not exist yet, and with `fresh: false` it must. If it cannot be opened, the present one stays. */
  open(given: string, fresh?: boolean, importing?: ImportOptions): Promise<void> {
    return this.#inTurn(async () => {
      const input = typedPath(given, '.');
      if (fresh === existsSync(input))
        throw fresh
          ? invalid('output-exists', `${input} already exists`)
          : invalid('not-found', `there is no ${input}`);
      const path = await projectFor(input, { ...this.core, importing });
      if (path === this.path) return;
      const session = await this.core.openSession(path);
      this.memory.opened(path);
      await this.#replace(session);
    });
  }

  close(): Promise<void> {
    return this.#inTurn(() => this.#replace(undefined));
  }

  async #replace(session: OpenSession | undefined): Promise<void> {
    // The edits that are under way must reach the pages before these turn to another project.
    await this.#session?.close();
    this.#session = session;
    for (const watcher of this.watchers) watcher();
  }

  #inTurn(work: () => Promise<void>): Promise<void> {
    const result = this.#turn.then(work);
    this.#turn = result.catch(() => undefined);
    return result;
  }
}
