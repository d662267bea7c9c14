import { unwatchFile, watchFile, type Stats } from 'node:fs';
import { KinoraError } from '@kinora/common';
import { asPlayable, filesOf, inspect, openInput, type Dispatcher } from '@kinora/steam';
import { holdInMemory } from '@kinora/steam/editor-api';
import type { FollowedState } from '../protocol/messages.js';

/** Files are polled, as that also notices an editor that saves by renaming, and a file on a network drive. */
const POLL_MS = 200;
const MAX_FILES = 200;
const MAX_FINDINGS = 100;

/** A followed file is a cut file that someone edits elsewhere. `onSave` is called when it, or a file it names, changes. */
export class FollowedFile {
  state: FollowedState = { isStale: false, findings: [] };
  readonly #polled = new Set<string>();
  #hasSession = false;

  constructor(
    readonly path: string,
    private readonly services: Parameters<typeof holdInMemory>[2],
    private readonly onSave: () => void,
  ) {}

  /** Reads the file. It gives the session to show, or undefined if the one that it gave before is to stay. */
  async read(): Promise<Dispatcher | undefined> {
    const { path, services } = this;
    // Polling starts first, so that a save during the reading is not missed.
    this.#poll([path, ...this.#polled]);
    const hadSession = this.#hasSession;
    this.#hasSession = true;
    try {
      const input = await openInput(path, services.library, undefined, services.importing);
      const { problems } = inspect(asPlayable(input).fixture(), input.locate, input.notes);
      const findings = problems.map(({ severity, place, message }) => ({ severity, text: `${place}: ${message}` }));
      const dispatcher = await holdInMemory(path, input, services);
      this.state = { isStale: false, findings: findings.slice(0, MAX_FINDINGS) };
      this.#poll(filesOf(input).slice(0, MAX_FILES));
      return dispatcher;
    } catch (thrown) {
      const lines = KinoraError.from(thrown).message.split('\n');
      this.state = { isStale: true, findings: lines.map((text) => ({ severity: 'error', text })) };
      return hadSession ? undefined : holdInMemory(path, undefined, services);
    }
  }

  stop(): void {
    this.#poll([]);
  }

  /** Node also calls this once for a file that is missing from the start, which is no change. */
  readonly #onPoll = (now: Stats, before: Stats): void => {
    if (now.mtimeMs !== 0 || before.mtimeMs !== 0) this.onSave();
  };

  #poll(files: readonly string[]): void {
    for (const file of this.#polled) {
      if (files.includes(file)) continue;
      unwatchFile(file, this.#onPoll);
      this.#polled.delete(file);
    }
    for (const file of files) {
      if (!this.#polled.has(file)) watchFile(file, { interval: POLL_MS, persistent: false }, this.#onPoll);
      this.#polled.add(file);
    }
  }
}
