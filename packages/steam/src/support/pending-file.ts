import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, renameSync, rmSync, statSync } from 'node:fs';
import { hostname } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { fileError, invalid, KinoraError, systemCode } from '@kinora/common';

export interface Destination {
  readonly path: string;
  readonly overwrite: boolean;
  /** These files must not be replaced under any name. */
  readonly inputs: readonly string[];
  /** These files will be written, where `path` is only the pattern of their names. */
  readonly series?: readonly string[] | undefined;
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

function checkFree(paths: readonly string[], { overwrite, inputs }: Destination): void {
  const named = new Set(inputs);
  let identities: Set<string | undefined> | undefined;
  for (const path of paths) {
    const existing = identity(path);
    if (named.has(resolve(path)) || (existing && (identities ??= new Set(inputs.map(identity))).has(existing)))
      throw invalid('output-is-input', `cannot write ${path}: it is one of the inputs`);
    if (existing === undefined) continue;
    if (!statSync(path).isFile()) throw invalid('not-a-file', `cannot write ${path}: it is not a plain file`);
    if (!overwrite) throw invalid('output-exists', `${path} already exists; add --overwrite to replace it`);
  }
}

const landing = (path: string): string => (existsSync(path) ? realpathSync(path) : resolve(path));

/**
 * Has `write` make a file in a hidden folder beside the destination, and gives it its name only once it is whole. Any
 * files that `write` puts beside it go along, and those in `scratch` do not.
 */
export async function writeWhole<T>(
  destination: Destination,
  write: (path: string, scratch: string) => Promise<T> | T,
): Promise<T> {
  const { path, series = [path] } = destination;
  let scratch: string | undefined;
  try {
    checkFree(series, destination);
    const folder = dirname(landing(path));
    // Nobody wants a thousand frames among their other files, so their folder is usually a new one.
    if (series.length > 1) mkdirSync(folder, { recursive: true });
    removeAbandoned(folder);
    scratch = mkdtempSync(join(folder, `${SCRATCH}${process.pid}-`));
    const drafts = join(scratch, 'drafts');
    mkdirSync(drafts);
    const result = await write(join(drafts, basename(path)), scratch);
    const names = readdirSync(drafts);
    if (names.length === 0) throw new KinoraError('external', 'io', `nothing was written to ${path}`);
    // Much may have happened in the hours since.
    checkFree(
      names.map((name) => join(dirname(path), name)),
      destination,
    );
    for (const name of names) renameSync(join(drafts, name), landing(join(dirname(path), name)));
    return result;
  } catch (thrown) {
    throw fileError(`cannot write ${path}`, thrown);
  } finally {
    if (scratch) rmSync(scratch, { recursive: true, force: true });
  }
}
