import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { invalid, present } from '@kinora/common';
import { connect, sqliteError, type Connection } from './sqlite.js';

/** Each format only adds tables, fields and values, so an older file is read as it is, and marked anew with its next edit. */
export const PROJECT_FORMAT = 3;
/** These bytes spell "Kino". */
const APPLICATION_ID = 0x4b696e6f;
const PATIENCE_MS = 30_000;

const SCHEMA = `
  PRAGMA project.application_id = ${APPLICATION_ID};
  PRAGMA project.user_version = ${PROJECT_FORMAT};
  CREATE TABLE project.meta (key TEXT PRIMARY KEY, value TEXT NOT NULL);
  CREATE TABLE project.journal (seq INTEGER PRIMARY KEY, step TEXT NOT NULL, changes TEXT NOT NULL, checksum TEXT NOT NULL);
  CREATE TABLE project.snapshots (seq INTEGER PRIMARY KEY, session TEXT NOT NULL, checksum TEXT NOT NULL);`;

/** This reads the header's bytes itself, so that SQLite never touches a file that is not ours to open. */
export function checkHeader(path: string, name: string): void {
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

/** Gives a text that changes whenever the file at a path is written or exchanged, or undefined if there is none. */
export function stampOf(path: string): string | undefined {
  try {
    const { ino, size, mtimeNs, ctimeNs } = statSync(path, { bigint: true });
    return [ino, size, mtimeNs, ctimeNs].join();
  } catch {
    return undefined;
  }
}

/**
 * SQLite's access to one project file. The file is attached to an empty database in memory, because detaching it closes
 * it at once. libsql's `close()` leaves a file open until all statements are collected, and Windows renames no open file.
 */
export class ProjectFile implements Disposable {
  readonly #connection = connect(':memory:', PATIENCE_MS);
  readonly #statements = new Map<string, ReturnType<Connection['prepare']>>();

  /** `path` is absolute, or `:memory:`. The purpose `salvage` has SQLite read on in a file that is cut short. */
  constructor(
    readonly path: string,
    readonly name: string,
    purpose: 'create' | 'open' | 'salvage',
  ) {
    try {
      if (purpose === 'salvage') this.exec('PRAGMA writable_schema = ON');
      this.run('ATTACH ? AS project', path);
      this.exec('PRAGMA project.synchronous = EXTRA; PRAGMA fullfsync = ON');
      if (purpose === 'create') this.transaction('write', () => this.exec(SCHEMA));
    } catch (thrown) {
      this[Symbol.dispose]();
      throw sqliteError(purpose === 'create' ? 'write' : 'read', name, thrown);
    }
  }

  transaction<T>(verb: 'read' | 'write', work: () => T): T {
    try {
      this.exec(verb === 'write' ? 'BEGIN IMMEDIATE' : 'BEGIN');
      const result = work();
      this.exec('COMMIT');
      return result;
    } catch (thrown) {
      // After some failures SQLite has rolled back by itself, and a statement that failed is not fit for another use.
      this.#statements.clear();
      if (this.#connection.inTransaction) this.exec('ROLLBACK');
      throw sqliteError(verb, this.name, thrown);
    }
  }

  exec(sql: string): void {
    this.#connection.exec(sql);
  }

  run(sql: string, ...values: (string | number)[]): void {
    this.#statement(sql).run(values);
  }

  rows<Row>(sql: string, ...values: number[]): Row[] {
    return this.#statement(sql).all(values) as Row[];
  }

  #statement(sql: string): ReturnType<Connection['prepare']> {
    if (!this.#statements.has(sql)) this.#statements.set(sql, this.#connection.prepare(sql));
    return present(this.#statements.get(sql));
  }

  [Symbol.dispose](): void {
    if (!this.#connection.open) return;
    this.#statements.clear();
    try {
      this.exec('DETACH project');
    } catch {
      // The file was never attached, or a statement that failed still holds it.
    }
    this.#connection.close();
  }
}
