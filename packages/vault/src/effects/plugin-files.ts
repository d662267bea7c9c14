// This finds all the files that a plug-in is made of, and notices when one changes.
import { readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { Worker } from 'node:worker_threads';
import { PLUGIN_TRACER_URL } from '../built-files.js';

/** This holds a stamp of each file by its path. A file that was looked for in vain has an empty one. */
export type Stamps = ReadonlyMap<string, string>;

const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*['"](\.\.?\/[^'"\n]+)['"]/g;

export function stampOf(path: string): string {
  try {
    const stats = statSync(path, { bigint: true });
    return stats.isFile() ? [stats.ino, stats.size, stats.mtimeNs, stats.ctimeNs].join() : '';
  } catch {
    return '';
  }
}

export const hasChanged = (stamps: Stamps): boolean => [...stamps].some(([path, stamp]) => stampOf(path) !== stamp);

/** Gives a path with its links resolved, which is the one by which Node knows a module. */
export const realPathOf = (path: string): string => (stampOf(path) ? realpathSync(path) : path);

/** Lists the entry, and the files that it names by relative paths. Some of those it may load only at the first frame. */
function namedFiles(entry: string): Set<string> {
  const files = new Set([entry]);
  for (const file of files) {
    if (!stampOf(file)) continue;
    for (const [, name = ''] of readFileSync(file, 'utf8').matchAll(RELATIVE_IMPORT))
      files.add(resolve(dirname(realPathOf(file)), name));
  }
  return files;
}

/** Loads a plug-in in a thread of its own, where no module is loaded yet, and lists the files that it reads. */
async function loadedFiles(entry: string): Promise<{ files: string[]; isComplete: boolean }> {
  const files: string[] = [];
  const thread = new Worker(PLUGIN_TRACER_URL, { workerData: entry, stdout: true, stderr: true });
  // What the plug-in prints is dropped here, as it prints the same when it is loaded in earnest.
  thread.stdout.resume();
  thread.stderr.resume();
  const isComplete = await new Promise<boolean>((done) => {
    thread.on('message', (path: string | null) => (path === null ? done(true) : files.push(path)));
    thread.on('error', () => undefined).on('exit', () => done(false));
  });
  await thread.terminate();
  return { files, isComplete };
}

/** Stamps all files of a plug-in, with its entry first. */
export async function stampPluginFiles(entry: string): Promise<Stamps> {
  const { files, isComplete } = await loadedFiles(entry);
  if (!isComplete) throw new Error('it ended its thread while it was loading');
  return new Map([...namedFiles(entry), ...files].map((path) => [path, stampOf(path)]));
}
