import { createHash } from 'node:crypto';
import { existsSync, mkdtempSync, readdirSync, realpathSync, renameSync, rmSync, statSync } from 'node:fs';
import { hostname } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { fileError, invalid, systemCode } from '@kinora/common';

export interface Destination {
  readonly path: string;
  readonly overwrite: boolean;
  /** Files that must not be replaced under any name. */
  readonly inputs: readonly string[];
}

/** Scratch folders carry their machine and process, so that those of a killed render can be told from live ones. */
const SCRATCH = `.kinora-${createHash('sha256').update(hostname()).digest('hex').slice(0, 6)}-`;

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (thrown) {
    return systemCode(thrown) !== 'ESRCH';
  }
}

function removeAbandoned(folder: string): void {
  for (const name of readdirSync(folder)) {
    const pid = name.startsWith(SCRATCH) && /^(\d+)-\w{6}$/.exec(name.slice(SCRATCH.length))?.[1];
    if (pid && !isRunning(Number(pid))) rmSync(join(folder, name), { recursive: true, force: true });
  }
}

function identity(path: string): string | undefined {
  const stats = existsSync(path) && statSync(path, { bigint: true });
  return stats ? `${stats.dev}:${stats.ino}` : undefined;
}

function checkFree({ path, overwrite, inputs }: Destination): void {
  const existing = identity(path);
  if (inputs.some((input) => input === resolve(path) || (existing && identity(input) === existing))) {
    throw invalid('output-is-input', `cannot write ${path}: it is one of the inputs`);
  }
  if (existing === undefined) return;
  if (!statSync(path).isFile()) throw invalid('not-a-file', `cannot write ${path}: it is not a plain file`);
  if (!overwrite) throw invalid('output-exists', `${path} already exists; add --overwrite to replace it`);
}

/**
 * Has `write` make a file in a scratch folder beside the destination, and gives it its name only once it is whole.
 * `write` may put other files into that folder too.
 */
export async function writeWhole<T>(destination: Destination, write: (path: string) => Promise<T> | T): Promise<T> {
  let scratch: string | undefined;
  try {
    checkFree(destination);
    const target = existsSync(destination.path) ? realpathSync(destination.path) : resolve(destination.path);
    removeAbandoned(dirname(target));
    scratch = mkdtempSync(join(dirname(target), `${SCRATCH}${process.pid}-`));
    const draft = join(scratch, 'draft');
    const result = await write(draft);
    // Much may have happened in the hours since.
    checkFree(destination);
    renameSync(draft, target);
    return result;
  } catch (thrown) {
    throw fileError(`cannot write ${destination.path}`, thrown);
  } finally {
    if (scratch) rmSync(scratch, { recursive: true, force: true });
  }
}
