import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { invalid, type Notifications } from '@kinora/common';
import { displayPath, type MediaLibrary } from '../assets/media-library.js';
import { Resolver } from '../resolve/resolver.js';
import { isProjectFile, openInput } from './open-input.js';
import { inputFrom, type ImportOptions, type Input } from '../resolve/input.js';
import { describeRef } from '../session/model.js';
import type { Note } from '../session/problem.js';
import { BLANK_SESSION, changesBetween, type Session } from '../session/session.js';
import { Dispatcher } from './dispatcher.js';
import { History, type Step } from './history.js';
import { commonBase } from './lineage.js';
import { mergeSessions, type Side } from './merge.js';
import { ProjectStore } from './project-store.js';
import { isDamage, readProject, recoverToCopy } from './recovery.js';

export interface Services {
  readonly library: MediaLibrary;
  readonly notifications: Notifications;
  readonly signal?: AbortSignal;
  readonly importing?: ImportOptions;
}

function projectPath(path: string): string {
  if (isProjectFile(path)) return resolve(path);
  throw invalid(
    'not-a-project',
    `${path} is not a project, whose name ends in .kinora; make one with: kinora convert ${path} -o NAME.kinora`,
  );
}

/** Opens a project for editing. With `create`, one that does not exist is made. A damaged one opens as a copy. */
export async function openProject(given: string, create: boolean, services: Services): Promise<Dispatcher> {
  const path = projectPath(given);
  if (create && !existsSync(path))
    await ProjectStore.create({ path: given, overwrite: false, inputs: [] }, BLANK_SESSION);
  try {
    return await openForWriting(path, services);
  } catch (thrown) {
    if (!isDamage(thrown)) throw thrown;
    const { copy, warning } = await recoverToCopy(path, thrown);
    services.notifications.message({ severity: 'warning', text: warning });
    return openForWriting(copy, services, [{ code: 'not-carried', place: displayPath(path), message: warning }]);
  }
}

async function openForWriting(path: string, services: Services, notes: readonly Note[] = []): Promise<Dispatcher> {
  const { library, notifications, signal } = services;
  const store = ProjectStore.open(path, 'write');
  try {
    const { session, steps } = store.load();
    return new Dispatcher(
      { ...(await inputFrom(path, session, store.paths, library, signal)), notes },
      new History(steps),
      store,
      library,
      notifications,
    );
  } catch (thrown) {
    store[Symbol.dispose]();
    throw thrown;
  }
}

/** Edits any input, or a blank session, without changing a file. */
export async function openInMemory(path: string | undefined, services: Services): Promise<Dispatcher> {
  const { library, signal, importing } = services;
  const input = path === undefined ? undefined : await openInput(path, library, signal, importing);
  return holdInMemory(path, input, services);
}

/** This is like `openInMemory`, for an input that has been read. Without one, a blank session stands at `path`. */
export async function holdInMemory(
  path: string | undefined,
  input: Input | undefined,
  { library, notifications }: Services,
): Promise<Dispatcher> {
  const store = ProjectStore.inMemory(input?.resolver.session ?? BLANK_SESSION, input?.paths.folder ?? process.cwd());
  const blank = await inputFrom(resolve(path ?? 'untitled'), BLANK_SESSION, store.paths, library);
  // Once edited, its objects no longer stand where the text has them.
  return new Dispatcher({ ...blank, ...input, locate: blank.locate }, new History([]), store, library, notifications);
}

export interface LogEntry {
  readonly seq: number;
  readonly time: string;
  readonly kind: Step['kind'];
  readonly title: string;
  /** This is true of an edit or a merge that has been taken back. */
  readonly undone: boolean;
}

export function logOf(history: History): LogEntry[] {
  const live = new Set(history.inEffect());
  return history.steps.map((step) => {
    const { seq, time, kind, title } = step;
    return { seq, time, kind, title, undone: (kind === 'edit' || kind === 'merge') && !live.has(step) };
  });
}

export function readLog(path: string, notifications?: Notifications): LogEntry[] {
  const { steps, warning } = readProject(projectPath(path));
  if (warning !== undefined) notifications?.message({ severity: 'warning', text: warning });
  return logOf(new History(steps));
}

export interface MergeResult {
  /** This is false if there were conflicts and no side was chosen. Then nothing has changed. */
  readonly merged: boolean;
  readonly seq: number;
  /** So many objects changed. */
  readonly changes: number;
  readonly conflicts: readonly { readonly object: string; readonly id: string; readonly message: string }[];
}

/** Takes the edits of another copy into an open project, as one step. `side` settles the conflicts. */
export function mergeInto(ours: Dispatcher, given: string, side: Side | undefined): Promise<MergeResult> {
  return ours.enqueue(async () => {
    const path = projectPath(given);
    using store = ProjectStore.open(path, 'read');
    if (store.id !== ours.projectId)
      throw invalid(
        'unrelated',
        `${displayPath(path)} is not a copy of ${ours.input.name}, so they have no common start`,
      );
    const { session: theirs, steps } = store.load();
    const base = commonBase(ours, {
      session: theirs,
      history: new History(steps),
      changesOf: (step) => store.changesOf(step),
    });
    const { media } = await ours.resolverFor(
      theirs,
      theirs.assets.group().map(({ src }) => src),
    );
    const resolver = (session: Session): Resolver => new Resolver(session, media);
    const { session, conflicts } = mergeSessions(base, { ours: ours.session, theirs }, side ?? 'ours', resolver);

    const listed = conflicts.map((conflict) => ({
      object: describeRef(conflict),
      id: conflict.id,
      message: conflict.message,
    }));
    if (conflicts.length > 0 && !side) return { merged: false, seq: ours.history.seq, changes: 0, conflicts: listed };
    const changes = changesBetween(ours.session, session);
    const step = { kind: 'merge', title: `merge ${displayPath(path)}`, source: steps.at(-1)?.uid } as const;
    const { seq } =
      changes.length + conflicts.length > 0 ? ours.commit(step, resolver(session), changes) : ours.history;
    return { merged: true, seq, changes: changes.length, conflicts: listed };
  });
}
