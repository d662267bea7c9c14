// These functions list and write the user's files, for the page's file dialog and for dropped files.
import { randomBytes } from 'node:crypto';
import { createWriteStream, existsSync } from 'node:fs';
import { mkdir, readdir, rename, rm, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, join, parse, resolve, sep } from 'node:path';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { fileError, invalid } from '@kinora/common';
import type { Listing } from '../protocol/messages.js';
import { listDrives } from './drives.js';

const MAX_ENTRIES = 5000;
const byName = new Intl.Collator('en', { numeric: true }).compare;

/** Resolves a path as the user types it into the page, where `~` is the home folder. */
export const resolveTypedPath = (path: string, from: string): string =>
  resolve(from, path.replace(/^~(?=$|[\\/])/, homedir));

export async function browse(given: string | undefined, projectFolder: string | undefined): Promise<Listing> {
  const folder = resolveTypedPath(given ?? '.', projectFolder ?? '.');
  const all = await readdir(folder).catch((thrown: unknown) => {
    throw fileError(`cannot read ${folder}`, thrown);
  });
  const names = all.filter((name) => !/^\.|\.kinora-(wal|shm)$/.test(name)).sort(byName);
  const describeEntry = async (name: string): Promise<Listing['entries']> => {
    const path = join(folder, name);
    const stats = await stat(path).catch(() => undefined);
    return stats?.isDirectory()
      ? [{ name, path, bytes: null }]
      : stats?.isFile()
        ? [{ name, path, bytes: stats.size }]
        : [];
  };
  const entries = (await Promise.all(names.slice(0, MAX_ENTRIES).map(describeEntry))).flat();
  const shortcuts = [
    ...(projectFolder === undefined ? [] : [{ name: 'Project', path: projectFolder }]),
    { name: 'Start folder', path: process.cwd() },
    { name: 'Home', path: homedir() },
    ...['Videos', 'Movies', 'Desktop', 'Downloads'].map((name) => ({ name, path: join(homedir(), name) })),
  ];
  return {
    folder,
    parent: dirname(folder) === folder ? null : dirname(folder),
    separator: sep,
    entries: entries.sort((a, b) => Number(a.bytes !== null) - Number(b.bytes !== null)),
    more: Math.max(0, names.length - MAX_ENTRIES),
    shortcuts: [...shortcuts.filter(({ path }) => existsSync(path)), ...(await listDrives(homedir()))],
  };
}

/** Copies a dropped file beside the project, as a browser gives its bytes but not its path. It replaces no file. */
export async function saveUpload(project: string, given: string, content: Readable): Promise<string> {
  const { name, ext } = parse(given.replace(/.*[\\/]/s, ''));
  if (/^\.*$/.test(name)) throw invalid('bad-path', `"${given}" is not the name of a file`);
  const folder = join(dirname(project), `${parse(project).name}-media`);
  const draft = join(folder, `.${randomBytes(6).toString('hex')}`);
  try {
    await mkdir(folder, { recursive: true });
    await pipeline(content, createWriteStream(draft, { flags: 'wx', flush: true }));
    let path = join(folder, name + ext);
    for (let count = 2; existsSync(path); count++) path = join(folder, `${name}-${count}${ext}`);
    await rename(draft, path);
    return path;
  } catch (thrown) {
    throw fileError(`cannot copy ${given} to ${folder}`, thrown);
  } finally {
    await rm(draft, { force: true }).catch(() => undefined);
  }
}
