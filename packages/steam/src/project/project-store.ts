import { randomUUID } from 'node:crypto';
import { existsSync, realpathSync, rmSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { KinoraError, present } from '@kinora/common';
import { displayPath } from '../assets/media-library.js';
import type { MediaPaths } from '../assets/media-paths.js';
import { syncFolder, writeWhole, type Destination } from '../support/pending-file.js';
import { dataOf, type Session, type SessionChange } from '../session/session.js';
import type { Step } from './history.js';
import { checkHeader, PROJECT_FORMAT, ProjectFile, stampOf } from './project-file.js';
import { changesIn, checksum, isWholeSnapshot, isWholeStep, pathsOf, replay, stepIn } from './project-tables.js';
import { readJournal, readMeta, readSnapshot, type JournalRow, type Meta } from './project-tables.js';
import { damaged, sqliteError } from './sqlite.js';
import { lockForWriting } from './writer-lock.js';

/** A snapshot is due when the journal since the last has outgrown it, so snapshots at most double what is written. */
const LEAST_BYTES_BETWEEN_SNAPSHOTS = 256 * 1024;

/** A new project file takes this over from another. Its session is that after the last of the `rows`. */
export interface Past {
  readonly meta: Meta;
  readonly rows: readonly JournalRow[];
}

const NO_PAST: Past = { meta: new Map(), rows: [] };

function insertStep(file: ProjectFile, row: JournalRow): void {
  file.run('INSERT INTO journal VALUES (?, ?, ?, ?)', row.seq, row.step, row.changes, row.checksum);
}

/** Relative paths that are stored from now on hold from `folder`, wherever the file goes next. */
function insertFolder(file: ProjectFile, folder: string): void {
  file.run('INSERT OR IGNORE INTO meta VALUES (?, ?)', `folder ${checksum(folder)}`, folder);
}

function insertSnapshot(file: ProjectFile, seq: number, session: Session): number {
  const text = JSON.stringify(dataOf(session));
  file.run('INSERT INTO snapshots VALUES (?, ?, ?)', seq, text, checksum(text));
  return text.length;
}

function fill(file: ProjectFile, folder: string, session: Session, { meta, rows }: Past): void {
  file.transaction('write', () => {
    for (const entry of new Map([['id', randomUUID()], ...meta])) file.run('INSERT INTO meta VALUES (?, ?)', ...entry);
    insertFolder(file, folder);
    for (const row of rows) insertStep(file, row);
    insertSnapshot(file, rows.length, session);
  });
}

/**
 * A project file holds a journal of changes, and a snapshot from which to replay it.
 * It uses SQLite's rollback journal, not a write-ahead log, so the one file holds each edit as soon as that is durable.
 */
export class ProjectStore implements Disposable {
  readonly id: string;
  readonly paths: MediaPaths;
  #snapshotBytes = 0;
  #bytesSince = 0;
  #marked = false;
  /** A writer remembers the file's stamp and the checksum of its last step, to notice when another file takes its place. */
  #stamp: string | undefined;
  #lastChecksum: string | undefined;

  private constructor(
    private file: ProjectFile,
    folder: string,
    private readonly lock?: Disposable,
  ) {
    const meta = file.transaction('read', () => readMeta(file));
    const id = meta.get('id');
    if (id === undefined) throw damaged(file.name, 'it has no ID');
    this.id = id;
    this.paths = pathsOf(meta, folder);
  }

  /** A file is only ever seen whole under its name. */
  static async create(destination: Destination, session: Session, past = NO_PAST): Promise<void> {
    const path = resolve(destination.path);
    const name = displayPath(path);
    try {
      using _lock = lockForWriting(existsSync(path) ? realpathSync(path) : path, name);
      await writeWhole(destination, (draft) => {
        using file = new ProjectFile(draft, name, 'create');
        fill(file, dirname(path), session, past);
        // SQLite would apply a crashed predecessor's rollback journal to the new file.
        rmSync(`${path}-journal`, { force: true });
      });
      await syncFolder(dirname(path));
    } catch (thrown) {
      throw sqliteError('write', name, thrown);
    }
  }

  /** Makes a store for a session that has no project file. */
  static inMemory(session: Session, folder: string): ProjectStore {
    const file = new ProjectFile(':memory:', 'the session', 'create');
    fill(file, folder, session, NO_PAST);
    return new ProjectStore(file, folder);
  }

  static open(path: string, mode: 'read' | 'write'): ProjectStore {
    const name = displayPath(path);
    let lock: Disposable | undefined;
    let file: ProjectFile | undefined;
    try {
      checkHeader(path, name);
      const real = realpathSync(path);
      lock = mode === 'write' ? lockForWriting(real, name) : undefined;
      file = new ProjectFile(real, name, 'open');
      return new ProjectStore(file, dirname(real), lock);
    } catch (thrown) {
      file?.[Symbol.dispose]();
      lock?.[Symbol.dispose]();
      throw sqliteError(mode, name, thrown);
    }
  }

  /** Gives the session as of the last step, and all steps. It checks the whole file. */
  load(): { session: Session; steps: Step[] } {
    const { file } = this;
    const { snapshot, rows } = file.transaction('read', () => {
      const [verdict] = file.rows<{ quick_check: string }>('PRAGMA project.quick_check(1)');
      if (verdict?.quick_check !== 'ok') throw damaged(file.name, 'its pages do not fit together');
      return { snapshot: readSnapshot(file, 'last'), rows: readJournal(file, 'ORDER BY seq') };
    });
    const bad = rows.findIndex((row, index) => !isWholeStep(row, index + 1));
    if (bad >= 0) throw damaged(file.name, `step ${bad + 1} of its journal is lost`);
    if (!snapshot || !isWholeSnapshot(snapshot) || snapshot.seq > rows.length)
      throw damaged(file.name, 'its snapshot is lost');

    const later = rows.slice(snapshot.seq);
    this.#snapshotBytes = snapshot.session.length;
    this.#bytesSince = later.reduce((sum, row) => sum + row.changes.length, 0);
    this.#lastChecksum = rows.at(-1)?.checksum;
    return { session: replay(snapshot, later), steps: rows.map(stepIn) };
  }

  changesOf({ seq }: Step): SessionChange[] {
    return changesIn(present(this.#transaction('read', (file) => readJournal(file, 'WHERE seq = ?', seq))[0]));
  }

  /** Returns once the step is on the disk. If it throws, the file is as it was. */
  append(step: Step, changes: readonly SessionChange[]): void {
    const texts = { step: JSON.stringify(step), changes: JSON.stringify(changes) };
    const row = { seq: step.seq, ...texts, checksum: checksum(texts.step, texts.changes) };
    this.#transaction('write', (file) => {
      if (!this.#marked) file.exec(`PRAGMA project.user_version = ${PROJECT_FORMAT}`);
      insertStep(file, row);
      insertFolder(file, this.paths.folder);
    });
    this.#marked = true;
    this.#lastChecksum = row.checksum;
    this.#bytesSince += row.changes.length;
  }

  /** Shortens the next replay, if that is due. The journal holds everything, so a failure here loses nothing. */
  snapshotIfDue(seq: number, session: Session): void {
    if (this.#bytesSince < Math.max(LEAST_BYTES_BETWEEN_SNAPSHOTS, this.#snapshotBytes)) return;
    this.#bytesSince = 0;
    try {
      this.#snapshotBytes = this.#transaction('write', (file) => {
        // The first snapshot stays, so that the journal can still be replayed if the last one is damaged.
        file.run('DELETE FROM snapshots WHERE seq > (SELECT min(seq) FROM snapshots)');
        return insertSnapshot(file, seq, session);
      });
    } catch {
      // A full disk will be reported by the next edit that it refuses.
    }
  }

  /** Says whether the file still is the one that this store has loaded and written. */
  isCurrent(): boolean {
    try {
      return this.#transaction('read', () => true);
    } catch {
      return false;
    }
  }

  /** For a writer, this first makes sure that nobody has moved the file, or put another in its place. */
  #transaction<T>(verb: 'read' | 'write', work: (file: ProjectFile) => T): T {
    if (!this.lock) return this.file.transaction(verb, () => work(this.file));
    const stamp = stampOf(this.file.path);
    if (stamp === undefined) throw this.#moved();
    if (stamp !== this.#stamp) this.#reopen();
    const result = this.file.transaction(verb, () => {
      const [last] = this.file.rows<{ checksum: string }>('SELECT checksum FROM journal ORDER BY seq DESC LIMIT 1');
      if (last?.checksum !== this.#lastChecksum) throw this.#replaced();
      return work(this.file);
    });
    this.#stamp = verb === 'write' ? stampOf(this.file.path) : stamp;
    return result;
  }

  /** Drops the pages that SQLite has kept. A file that was only touched, or put back as it was, is still the project. */
  #reopen(): void {
    const { path, name } = this.file;
    this.file[Symbol.dispose]();
    this.#stamp = undefined;
    try {
      checkHeader(path, name);
      this.file = new ProjectFile(path, name, 'open');
      if (this.file.transaction('read', () => readMeta(this.file)).get('id') !== this.id) throw this.#replaced();
    } catch (thrown) {
      const error = sqliteError('read', name, thrown);
      throw error.class === 'invalid' ? this.#replaced() : error;
    }
  }

  #moved(): KinoraError {
    const fault = `${this.file.name} was moved, renamed or deleted while it was open, so nothing was changed`;
    return new KinoraError('state', 'project-moved', `${fault}. Put it back, or open it where it is now`);
  }

  #replaced(): KinoraError {
    const fault = `${this.file.name} was replaced by another version while it was open, so nothing was changed`;
    return new KinoraError('state', 'project-replaced', `${fault}. Open it again`);
  }

  [Symbol.dispose](): void {
    this.file[Symbol.dispose]();
    this.lock?.[Symbol.dispose]();
  }
}
