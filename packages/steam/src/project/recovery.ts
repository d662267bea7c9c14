// A damaged project opens as of its last good step. The damaged file is only ever read.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join, parse } from 'node:path';
import { KinoraError } from '@kinora/common';
import { displayPath } from '../assets/media-library.js';
import type { MediaPaths } from '../assets/media-paths.js';
import type { Session } from '../session/session.js';
import { describeStep, type Step } from './history.js';
import { checkHeader, ProjectFile } from './project-file.js';
import { ProjectStore, type Past } from './project-store.js';
import { isWholeSnapshot, isWholeStep, pathsOf, replay, stepIn } from './project-tables.js';
import { readJournal, readMeta, readSnapshot, type JournalRow } from './project-tables.js';

/** Under this key, a copy's `meta` has the hash of the damaged file that it was made of. */
const ORIGIN_KEY = 'recovered from';

interface Remains extends Past {
  readonly session: Session;
  /** This tells the user of the damage, and how much is left. */
  readonly account: string;
}

export const isDamage = (thrown: unknown): thrown is KinoraError =>
  thrown instanceof KinoraError && thrown.code === 'damaged-project';

/** Reads something of a damaged file, and gives undefined if the damage is in the way. */
function readIfWhole<T>(file: ProjectFile, read: () => T): T | undefined {
  try {
    return file.transaction('read', read);
  } catch (thrown) {
    if (isDamage(thrown)) return undefined;
    throw thrown;
  }
}

/** Reads the steps after `seq` one by one, up to the first that is lost. */
function wholeStepsAfter(file: ProjectFile, seq: number): JournalRow[] {
  const rows: JournalRow[] = [];
  for (let next = seq + 1; ; next++) {
    const row = readIfWhole(file, () => readJournal(file, 'WHERE seq = ?', next)[0]);
    if (!row || !isWholeStep(row, next)) return rows;
    rows.push(row);
  }
}

/** Finds the latest session that a whole snapshot and the whole steps after it give. Without one, it throws `damage`. */
function salvage(path: string, damage: KinoraError): Remains {
  using file = new ProjectFile(realpathSync(path), displayPath(path), 'salvage');
  const snapshot = (['last', 'first'] as const)
    .map((which) => readIfWhole(file, () => readSnapshot(file, which)))
    .find((row) => row && isWholeSnapshot(row));
  if (!snapshot) throw damage;
  const fromStart = wholeStepsAfter(file, 0);
  const hasHistory = fromStart.length >= snapshot.seq;
  const later = hasHistory ? fromStart.slice(snapshot.seq) : wholeStepsAfter(file, snapshot.seq);
  const seq = snapshot.seq + later.length;

  const meta = new Map(readIfWhole(file, () => readMeta(file)));
  // Without its history, the copy has no common start with other copies, and must not be merged with them.
  if (!hasHistory) meta.delete('id');
  const [newest] = readIfWhole(file, () => readJournal(file, 'ORDER BY seq DESC LIMIT 1')) ?? [];
  const last = hasHistory ? fromStart.at(-1) : later.at(-1);
  const state = seq === 0 ? 'as it was first made' : `as of ${last ? describeStep(stepIn(last)) : `step ${seq}`}`;
  const loss =
    newest === undefined
      ? 'any later steps are lost'
      : newest.seq > seq
        ? `what followed, up to step ${newest.seq}, is lost`
        : 'it holds no later step';
  return {
    session: replay(snapshot, later),
    meta,
    rows: hasHistory ? fromStart : [],
    account: `${damage.message}. It opens ${state}${hasHistory ? '' : ', without its history'}; ${loss}`,
  };
}

export interface ProjectContents {
  readonly session: Session;
  readonly steps: Step[];
  readonly paths: MediaPaths;
  /** Of a damaged project, this says how much was read. */
  readonly warning?: string;
}

/** Reads a project, or what is left of a damaged one, and writes nothing. */
export function readProject(path: string): ProjectContents {
  try {
    using store = ProjectStore.open(path, 'read');
    return { ...store.load(), paths: store.paths };
  } catch (thrown) {
    if (!isDamage(thrown)) throw thrown;
    const { session, rows, meta, account } = salvage(path, thrown);
    return { session, steps: rows.map(stepIn), paths: pathsOf(meta, dirname(realpathSync(path))), warning: account };
  }
}

function originOf(copy: string): string | undefined {
  try {
    checkHeader(copy, copy);
    using file = new ProjectFile(copy, copy, 'open');
    return readMeta(file).get(ORIGIN_KEY);
  } catch {
    return undefined;
  }
}

/**
 * Writes what is left of a damaged project to a copy beside it. If that has been done before, it gives the same copy
 * again, with the edits that were made in it since.
 */
export async function recoverToCopy(path: string, damage: KinoraError): Promise<{ copy: string; warning: string }> {
  const { session, rows, meta, account } = salvage(path, damage);
  const origin = createHash('sha256').update(readFileSync(path)).digest('hex');
  const { dir, name } = parse(realpathSync(path));
  for (let count = 1; ; count++) {
    const copy = join(dir, `${name}-recovered${count > 1 ? `-${count}` : ''}.kinora`);
    if (!existsSync(copy)) {
      const past = { rows, meta: new Map([...meta, [ORIGIN_KEY, origin]]) };
      await ProjectStore.create({ path: copy, overwrite: false, inputs: [] }, session, past);
      return { copy, warning: `${account}. Edits go to the copy ${displayPath(copy)}` };
    }
    if (originOf(copy) === origin)
      return { copy, warning: `${damage.message}. Edits go to ${displayPath(copy)}, the copy made of it earlier` };
  }
}
