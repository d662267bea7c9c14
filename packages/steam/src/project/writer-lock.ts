import { closeSync, openSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { KinoraError, systemCode } from '@kinora/common';
import { connect } from './sqlite.js';

function inodeOf(path: string): bigint | undefined {
  return statSync(path, { bigint: true, throwIfNoEntry: false })?.ino;
}

/**
 * Makes this the project's only writer. The lock is the system's, taken through SQLite on an empty file beside the
 * project: it ends with its process, however that ends, and keeps no reader out of the project itself.
 */
export function lockForWriting(project: string, name: string): Disposable {
  const path = join(dirname(project), `.${basename(project)}.lock`);
  for (;;) {
    // Closing any descriptor of a file drops the process's locks on it, so an existing one is left to SQLite.
    try {
      closeSync(openSync(path, 'wx'));
    } catch (thrown) {
      if (systemCode(thrown) !== 'EEXIST') throw thrown;
    }
    const inode = inodeOf(path);
    const connection = connect(path, 0);
    try {
      connection.exec('PRAGMA journal_mode = OFF; BEGIN EXCLUSIVE');
    } catch (thrown) {
      connection.close();
      if (!systemCode(thrown)?.startsWith('SQLITE_BUSY')) throw thrown;
      throw new KinoraError(
        'state',
        'project-locked',
        `${name} is locked: it is already open for editing. Close it there first`,
      );
    }
    // The last writer may have removed the file while it was being opened here.
    if (inode !== undefined && inodeOf(path) === inode) {
      return {
        [Symbol.dispose]: () => {
          // Windows removes no open file. There the removal comes second, and fails if a new writer has taken the lock.
          if (process.platform === 'win32') connection.close();
          try {
            rmSync(path, { force: true });
          } catch {
            // An empty file that stays locks nothing.
          }
          if (connection.open) connection.close();
        },
      };
    }
    connection.close();
  }
}
