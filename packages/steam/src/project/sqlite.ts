import { fileError, invalid, KinoraError, messageOf, systemCode } from '@kinora/common';
import Database from 'libsql';

export type Connection = InstanceType<typeof Database>;

export function damaged(name: string, cause: string): KinoraError {
  return invalid('damaged-project', `${name} is damaged (${cause}); it was left as it is`);
}

/** Words a failure of SQLite, such as `cannot write film.kinora`. */
export function sqliteError(verb: 'read' | 'write', name: string, thrown: unknown): KinoraError {
  const code = systemCode(thrown) ?? '';
  const external = (errorCode: string, reason: string): KinoraError =>
    new KinoraError('external', errorCode, `cannot ${verb} ${name}: ${reason}`, thrown);
  if (thrown instanceof KinoraError) return thrown;
  if (/^SQLITE_(CORRUPT|NOTADB|ERROR)/.test(code)) return damaged(name, messageOf(thrown));
  if (code === 'SQLITE_FULL') return external('disk-full', 'no space left on the disk');
  if (code === 'SQLITE_IOERR_WRITE') return external('disk-full', 'the disk is full, or failing');
  if (code.startsWith('SQLITE_BUSY'))
    return new KinoraError('state', 'project-busy', `cannot ${verb} ${name}: another program holds it`, thrown);
  if (code.startsWith('SQLITE_READONLY')) return external('no-permission', 'it or its folder is read-only');
  return /^E[A-Z]+$/.test(code) ? fileError(`cannot ${verb} ${name}`, thrown) : external('io', messageOf(thrown));
}

/** `path` must be absolute, so that it cannot be taken for a URL. */
export function connect(path: string, patienceMs: number): Connection {
  const connection = new Database(path);
  connection.exec(`PRAGMA busy_timeout = ${patienceMs}; PRAGMA trusted_schema = OFF`);
  return connection;
}
