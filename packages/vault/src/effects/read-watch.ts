// This notices which files a plug-in reads in its thread. `require` reads through the same functions.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

type FileFunction = (path: unknown, ...rest: unknown[]) => unknown;

/** These folders hold the state of the machine, and nobody's code or data. */
const SYSTEM_FOLDERS = /^\/(proc|sys|dev)\//;

function pathIn(argument: unknown): string | undefined {
  if (argument instanceof URL) return argument.protocol === 'file:' ? fileURLToPath(argument) : undefined;
  return typeof argument === 'string' || Buffer.isBuffer(argument) ? resolve(argument.toString()) : undefined;
}

/** Says whether the flags or options of a call leave out reading, or make the file anew. */
function isWriting(flags: unknown): boolean {
  if (typeof flags === 'number') return (flags & (fs.constants.O_WRONLY | fs.constants.O_CREAT)) !== 0;
  return typeof flags === 'string' && /^[wa][sx+]*$/.test(flags);
}

/** From now on, `onRead` hears of each file that this thread is about to read by its path. */
export function watchReads(onRead: (path: string) => void): void {
  const functions = [
    [fs, ['readFileSync', 'readFile', 'openSync', 'open', 'createReadStream']],
    [fs.promises, ['readFile', 'open']],
  ] as const;
  for (const [module, names] of functions) {
    const owner = module as unknown as Record<(typeof names)[number], FileFunction>;
    for (const name of names) {
      owner[name] = new Proxy(owner[name], {
        apply(original, self, args: Parameters<FileFunction>) {
          const path = isWriting(args[1]) ? undefined : pathIn(args[0]);
          if (path !== undefined && !SYSTEM_FOLDERS.test(path)) onRead(path);
          return Reflect.apply(original, self, args);
        },
      });
    }
  }
  syncBuiltinESMExports();
}
