// This finds the drives and cards that the file dialog offers.
import { readdir, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Listing } from '../protocol/messages.js';

/** A network drive that is out of reach can take a minute to say so. */
const PATIENCE_MS = 500;
const LETTERS = Array.from({ length: 26 }, (_, index) => String.fromCharCode('A'.charCodeAt(0) + index));

/** A drive that has not answered is not asked again, as each question holds one of Node's few threads for files. */
const openQuestions = new Map<string, Promise<boolean>>();

function isReachable(path: string): Promise<boolean> {
  const answer =
    openQuestions.get(path) ??
    stat(path)
      .then((stats) => stats.isDirectory())
      .catch(() => false)
      .finally(() => openQuestions.delete(path));
  openQuestions.set(path, answer);
  return Promise.race([answer, sleep(PATIENCE_MS, false, { ref: false })]);
}

async function volumesIn(folder: string): Promise<Listing['shortcuts']> {
  const names = await readdir(folder).catch(() => []);
  return names.filter((name) => !name.startsWith('.')).map((name) => ({ name, path: join(folder, name) }));
}

/** The folders in which macOS and Linux desktops mount drives. */
function mountFolders(home: string): string[] {
  return ['/Volumes', join('/media', basename(home)), join('/run/media', basename(home)), '/mnt'];
}

export async function listDrives(home: string, folders = mountFolders(home)): Promise<Listing['shortcuts']> {
  const candidates =
    process.platform === 'win32'
      ? LETTERS.map((letter) => ({ name: `${letter}:`, path: `${letter}:\\` }))
      : [{ name: 'Computer', path: '/' }, ...(await Promise.all(folders.map(volumesIn))).flat()];
  const reachable = await Promise.all(candidates.map(({ path }) => isReachable(path)));
  return candidates.filter((_, index) => reachable[index]);
}
