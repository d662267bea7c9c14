import { createHash, randomUUID } from 'node:crypto';
import { closeSync, existsSync, fsyncSync, openSync, readSync, realpathSync, rmSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { invalid, present } from '@kinora/common';
import { displayPath } from '../assets/media-library.js';
import { MediaPaths } from '../assets/media-paths.js';
import { writeWhole, type Destination } from '../support/pending-file.js';
import { applyChanges, BLANK_SESSION, dataOf, sessionFrom } from '../session/session.js';
import type { Session, SessionChange, SessionData } from '../session/session.js';
import type { Step } from './history.js';
import { connect, damaged, sqliteError, type Connection } from './sqlite.js';
import { lockForWriting } from './writer-lock.js';

/** Each format only adds tables, fields and values, so an older file is read as it is, and marked anew with its next edit. */
const PROJECT_FORMAT = 3;
/** These bytes spell "Kino". */
const APPLICATION_ID = 0x4b696e6f;
const PATIENCE_MS = 30_000;

/** A snapshot is due when the journal since the last has outgrown it, so snapshots at most double what is written. */
const LEAST_BYTES_BETWEEN_SNAPSHOTS = 256 * 1024;

const SCHEMA = `
  PRAGMA application_id = ${APPLICATION_ID};
  PRAGMA user_version = ${PROJECT_FORMAT};
  CREATE TABLE meta (key TEXT PRIMARY KEY, value TEXT NOT NULL);
  CREATE TABLE journal (seq INTEGER PRIMARY KEY, step TEXT NOT NULL, changes TEXT NOT NULL, checksum TEXT NOT NULL);
  CREATE TABLE snapshots (seq INTEGER PRIMARY KEY, session TEXT NOT NULL, checksum TEXT NOT NULL);`;

const checksum = (...texts: string[]): string =>
  createHash('sha256').update(texts.join('\n')).digest('hex').slice(0, 16);

/** This reads the header's bytes itself, so that SQLite never touches a file that is not ours to open. */
function checkHeader(path: string, name: string): void {
  const header = Buffer.alloc(100);
  const descriptor = openSync(path, 'r');
  try {
    if (readSync(descriptor, header) === 0) throw invalid('empty-file', `cannot read ${name}: the file is empty`);
  } finally {
    closeSync(descriptor);
  }
  if (header.toString('latin1', 0, 15) !== 'SQLite format 3' || header.readUInt32BE(68) !== APPLICATION_ID) {
    throw invalid('not-a-project', `${name} is not a Kinora project, or its start is damaged; it was left as it is`);
  }
  const format = header.readUInt32BE(60);
  if (format > PROJECT_FORMAT) {
    throw invalid(
      'newer-format',
      `${name} has format ${format}, from a newer Kinora; this one reads format ${PROJECT_FORMAT}. Update Kinora`,
    );
  }
}

function syncFolder(folder: string): void {
  if (process.platform === 'win32') return;
  const descriptor = openSync(folder, 'r');
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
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
  readonly #statements = new Map<string, ReturnType<Connection['prepare']>>();

  private constructor(
    private readonly connection: Connection,
    private readonly name: string,
    folder: string,
    private readonly lock?: Disposable,
  ) {
    const meta = new Map(
      this.#rows<{ key: string; value: string }>('SELECT key, value FROM meta').map(({ key, value }) => [key, value]),
    );
    const id = meta.get('id');
    if (id === undefined) throw damaged(name, 'it has no ID');
    this.id = id;
    const folders = [...meta].filter(([key]) => key.startsWith('folder ')).map(([, value]) => value);
    this.paths = new MediaPaths(
      folder,
      folders.filter((former) => former !== folder),
    );
  }

  /** A file is only ever seen whole under its name. */
  static async create(destination: Destination, session: Session): Promise<void> {
    const path = resolve(destination.path);
    const name = displayPath(path);
    try {
      using _lock = lockForWriting(existsSync(path) ? realpathSync(path) : path, name);
      await writeWhole(destination, (draft) => {
        ProjectStore.#fill(connect(draft, 0), name, dirname(path), session)[Symbol.dispose]();
        // SQLite would apply a crashed predecessor's rollback journal to the new file.
        rmSync(`${path}-journal`, { force: true });
      });
      syncFolder(dirname(path));
    } catch (thrown) {
      throw sqliteError('write', name, thrown);
    }
  }

  /** Makes a store for a session that has no project file. */
  static inMemory(session: Session, folder: string): ProjectStore {
    return ProjectStore.#fill(connect(':memory:', 0), 'the session', folder, session);
  }

  static #fill(connection: Connection, name: string, folder: string, session: Session): ProjectStore {
    try {
      connection.exec(SCHEMA);
      connection
        .prepare("INSERT INTO meta VALUES ('id', ?), (?, ?)")
        .run([randomUUID(), `folder ${checksum(folder)}`, folder]);
      const store = new ProjectStore(connection, name, folder);
      store.#writeSnapshot(0, session);
      return store;
    } catch (thrown) {
      throw sqliteError('write', name, thrown);
    }
  }

  static open(path: string, mode: 'read' | 'write'): ProjectStore {
    const name = displayPath(path);
    let lock: Disposable | undefined;
    try {
      checkHeader(path, name);
      const real = realpathSync(path);
      lock = mode === 'write' ? lockForWriting(real, name) : undefined;
      const connection = connect(real, PATIENCE_MS);
      connection.exec('PRAGMA synchronous = EXTRA; PRAGMA fullfsync = ON');
      return new ProjectStore(connection, name, dirname(real), lock);
    } catch (thrown) {
      lock?.[Symbol.dispose]();
      throw sqliteError(mode, name, thrown);
    }
  }

  /** Gives the session as of the last step, and all steps. It checks the whole file. */
  load(): { session: Session; steps: Step[] } {
    const { snapshot, rows } = this.#transaction('read', () => {
      const [verdict] = this.#rows<{ quick_check: string }>('PRAGMA quick_check(1)');
      if (verdict?.quick_check !== 'ok') throw damaged(this.name, 'its pages do not fit together');
      return {
        snapshot: this.#rows<{ seq: number; session: string; checksum: string }>(
          'SELECT * FROM snapshots ORDER BY seq DESC LIMIT 1',
        )[0],
        rows: this.#rows<JournalRow>('SELECT * FROM journal ORDER BY seq'),
      };
    });
    if (!snapshot || snapshot.checksum !== checksum(snapshot.session) || snapshot.seq > rows.length)
      throw damaged(this.name, 'its snapshot is lost');
    const bad = rows.findIndex(
      (row, index) => row.seq !== index + 1 || row.checksum !== checksum(row.step, row.changes),
    );
    if (bad >= 0) throw damaged(this.name, `step ${bad + 1} of its journal is lost`);

    const later = rows.slice(snapshot.seq);
    this.#snapshotBytes = snapshot.session.length;
    this.#bytesSince = later.reduce((sum, row) => sum + row.changes.length, 0);
    const changes = later.flatMap((row) => JSON.parse(row.changes) as SessionChange[]);
    return {
      session: applyChanges(sessionFrom(JSON.parse(snapshot.session) as SessionData, BLANK_SESSION), changes),
      steps: rows.map((row) => JSON.parse(row.step) as Step),
    };
  }

  changesOf({ seq }: Step): SessionChange[] {
    const [row] = this.#transaction('read', () => this.#rows<JournalRow>('SELECT * FROM journal WHERE seq = ?', seq));
    return JSON.parse(present(row).changes) as SessionChange[];
  }

  /** Returns once the step is on the disk. If it throws, the file is as it was. */
  append(step: Step, changes: readonly SessionChange[]): void {
    const texts = [JSON.stringify(step), JSON.stringify(changes)] as const;
    const { folder } = this.paths;
    this.#transaction('write', () => {
      if (!this.#marked) this.connection.exec(`PRAGMA user_version = ${PROJECT_FORMAT}`);
      this.#run('INSERT INTO journal VALUES (?, ?, ?, ?)', step.seq, ...texts, checksum(...texts));
      // Relative paths stored from now on hold from here, wherever the file goes next.
      this.#run('INSERT OR IGNORE INTO meta VALUES (?, ?)', `folder ${checksum(folder)}`, folder);
    });
    this.#marked = true;
    this.#bytesSince += texts[1].length;
  }

  /** Shortens the next replay, if that is due. The journal holds everything, so a failure here loses nothing. */
  snapshotIfDue(seq: number, session: Session): void {
    if (this.#bytesSince < Math.max(LEAST_BYTES_BETWEEN_SNAPSHOTS, this.#snapshotBytes)) return;
    this.#bytesSince = 0;
    try {
      this.#writeSnapshot(seq, session);
    } catch {
      // A full disk will be reported by the next edit that it refuses.
    }
  }

  #writeSnapshot(seq: number, session: Session): void {
    const text = JSON.stringify(dataOf(session));
    this.#transaction('write', () => {
      this.#run('DELETE FROM snapshots');
      this.#run('INSERT INTO snapshots VALUES (?, ?, ?)', seq, text, checksum(text));
    });
    this.#snapshotBytes = text.length;
  }

  #transaction<T>(verb: 'read' | 'write', work: () => T): T {
    try {
      this.connection.exec(verb === 'write' ? 'BEGIN IMMEDIATE' : 'BEGIN');
      const result = work();
      this.connection.exec('COMMIT');
      return result;
    } catch (thrown) {
      // After some failures SQLite has rolled back by itself, and a statement that failed is not fit for another use.
      this.#statements.clear();
      if (this.connection.inTransaction) this.connection.exec('ROLLBACK');
      throw sqliteError(verb, this.name, thrown);
    }
  }

  #statement(sql: string): ReturnType<Connection['prepare']> {
    if (!this.#statements.has(sql)) this.#statements.set(sql, this.connection.prepare(sql));
    return present(this.#statements.get(sql));
  }

  #run(sql: string, ...values: (string | number)[]): void {
    this.#statement(sql).run(values);
  }

  #rows<Row>(sql: string, ...values: number[]): Row[] {
    return this.#statement(sql).all(values) as Row[];
  }

  [Symbol.dispose](): void {
    this.#statements.clear();
    this.connection.close();
    this.lock?.[Symbol.dispose]();
  }
}

interface JournalRow {
  readonly seq: number;
  readonly step: string;
  readonly changes: string;
  readonly checksum: string;
}
