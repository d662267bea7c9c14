// These are the rows of a project file's tables, with the checks that show whether a row is whole.
import { createHash } from 'node:crypto';
import { MediaPaths } from '../assets/media-paths.js';
import { applyChanges, BLANK_SESSION, sessionFrom } from '../session/session.js';
import type { Session, SessionChange, SessionData } from '../session/session.js';
import type { Step } from './history.js';
import type { ProjectFile } from './project-file.js';

export interface JournalRow {
  readonly seq: number;
  readonly step: string;
  readonly changes: string;
  readonly checksum: string;
}

export interface SnapshotRow {
  readonly seq: number;
  readonly session: string;
  readonly checksum: string;
}

export type Meta = ReadonlyMap<string, string>;

export const checksum = (...texts: string[]): string =>
  createHash('sha256').update(texts.join('\n')).digest('hex').slice(0, 16);

export const stepIn = ({ step }: JournalRow): Step => JSON.parse(step) as Step;
export const changesIn = ({ changes }: JournalRow): SessionChange[] => JSON.parse(changes) as SessionChange[];

export const isWholeStep = (row: JournalRow, seq: number): boolean =>
  row.seq === seq && row.checksum === checksum(row.step, row.changes);
export const isWholeSnapshot = (row: SnapshotRow): boolean => row.checksum === checksum(row.session);

/** Reads rows of some `numbers` and `texts`. Texts are fetched as bytes, as libsql aborts on one that is not UTF-8. */
function select<Row>(file: ProjectFile, numbers: string[], texts: string[], from: string, values: number[]): Row[] {
  const columns = [...numbers, ...texts.map((name) => `CAST(${name} AS BLOB) AS ${name}`)];
  const rows = file.rows<Record<string, unknown>>(`SELECT ${columns.join()} FROM ${from}`, ...values);
  for (const row of rows) for (const name of texts) row[name] = Buffer.from((row[name] ?? '') as string).toString();
  return rows as Row[];
}

export const readJournal = (file: ProjectFile, clause: string, ...values: number[]): JournalRow[] =>
  select(file, ['seq'], ['step', 'changes', 'checksum'], `journal ${clause}`, values);

export function readSnapshot(file: ProjectFile, which: 'first' | 'last'): SnapshotRow | undefined {
  const from = `snapshots ORDER BY seq ${which === 'first' ? 'ASC' : 'DESC'} LIMIT 1`;
  return select<SnapshotRow>(file, ['seq'], ['session', 'checksum'], from, [])[0];
}

export function readMeta(file: ProjectFile): Meta {
  const rows = select<{ key: string; value: string }>(file, [], ['key', 'value'], 'meta', []);
  return new Map(rows.map(({ key, value }) => [key, value]));
}

/** Gives the media paths of a project that now lies in `folder`. */
export function pathsOf(meta: Meta, folder: string): MediaPaths {
  const former = [...meta].filter(([key, value]) => key.startsWith('folder ') && value !== folder);
  return new MediaPaths(
    folder,
    former.map(([, value]) => value),
  );
}

export function replay(snapshot: SnapshotRow, later: readonly JournalRow[]): Session {
  return applyChanges(
    sessionFrom(JSON.parse(snapshot.session) as SessionData, BLANK_SESSION),
    later.flatMap(changesIn),
  );
}
