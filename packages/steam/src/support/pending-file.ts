import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, renameSync, rmSync, statSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { hostname } from 'node:os';
import { basename, dirname, join, parse, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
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

/** Windows replaces no file that a player or a virus scanner has open, and gives one of these codes. */
const HELD_CODES = new Set(['EPERM', 'EACCES', 'EBUSY']);
/** A held file is tried again after each of these pauses, which add up to ten seconds. */
const RETRY_PAUSES_MS = [20, 30, 50, 100, 300, 500, ...Array<number>(9).fill(1000)];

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

async function syncToDisk(path: string, flags: 'r' | 'r+'): Promise<void> {
  const file = await open(path, flags);
  try {
    await file.sync();
  } catch (thrown) {
    // Some network drives cannot sync.
    if (systemCode(thrown) !== 'EINVAL' && systemCode(thrown) !== 'ENOTSUP') throw thrown;
  } finally {
    await file.close();
  }
}

/** Makes the names in a folder durable. Windows opens no folder. */
export async function syncFolder(folder: string): Promise<void> {
  if (process.platform !== 'win32') await syncToDisk(folder, 'r');
}

/** Renames a file, and gives false if another program holds the old one for longer than the `pauses`. */
async function renameWhenFree(draft: string, path: string, pauses: readonly number[]): Promise<boolean> {
  for (let attempt = 0; ; attempt++) {
    try {
      renameSync(draft, path);
      return true;
    } catch (thrown) {
      const isLast = attempt === pauses.length;
      if (!HELD_CODES.has(systemCode(thrown) ?? '') || (isLast && !existsSync(path))) throw thrown;
      if (isLast) return false;
      await sleep(pauses[attempt]);
    }
  }
}

function freeNameBeside(path: string): string {
  const { dir, name, ext } = parse(path);
  for (let count = 1; ; count++) {
    const free = join(dir, `${name}-new${count > 1 ? `-${count}` : ''}${ext}`);
    if (!existsSync(free)) return free;
  }
}

/** Gives drafts their names. One whose name stays held is kept under another, as it may have taken hours to make. */
async function land(drafts: string, names: readonly string[], folder: string): Promise<void> {
  let failure: KinoraError | undefined;
  for (const name of names) {
    const draft = join(drafts, name);
    const path = landing(join(folder, name));
    // Without the sync, a power cut soon after could leave neither the old file nor the new one.
    if (existsSync(path)) await syncToDisk(draft, 'r+');
    if (await renameWhenFree(draft, path, failure ? [] : RETRY_PAUSES_MS)) continue;
    const kept = freeNameBeside(path);
    renameSync(draft, kept);
    const fault = `cannot replace ${join(folder, name)}: another program has it open, or it is protected`;
    failure ??= new KinoraError('external', 'output-held', `${fault}. The new file is ${basename(kept)}, beside it`);
  }
  if (failure) throw failure;
}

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
    await land(drafts, names, dirname(path));
    return result;
  } catch (thrown) {
    throw fileError(`cannot write ${path}`, thrown);
  } finally {
    if (scratch) rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  }
}
