import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

const M_TRIM_THRESHOLD = -1;
const M_MMAP_THRESHOLD = -3;
const LARGE_BYTES = 4 * 2 ** 20;

/**
 * Makes glibc hand large blocks back to the system. Left alone, it keeps them in its heap once the first has been freed,
 * where the aligned frames of one encoder after another leave about 60 MB of holes a worker.
 */
export async function returnLargeBlocks(): Promise<void> {
  if (process.platform !== 'linux') return;
  try {
    const { default: koffi } = await import('koffi');
    const mallopt = koffi.load('libc.so.6').func('int mallopt(int, int)');
    mallopt(M_MMAP_THRESHOLD, LARGE_BYTES);
    mallopt(M_TRIM_THRESHOLD, 4 * LARGE_BYTES);
  } catch {
    // Another C library has neither the setting nor the habit.
  }
}

let collector = globalThis.gc;

function garbageCollector(): NodeJS.GCFunction {
  if (collector) return collector;
  setFlagsFromString('--expose-gc');
  collector = runInNewContext('gc') as NodeJS.GCFunction;
  setFlagsFromString('--no-expose-gc');
  return collector;
}

/** V8 does not count shared memory when it decides to collect, so gigabytes of it can wait behind a small heap. */
export function collectGarbage(): void {
  garbageCollector()();
}

/** Empties V8's space for new objects, so that the next work need not stop for that. An object leaves it at the second pass. */
export function collectYoungGarbage(): void {
  garbageCollector()({ type: 'minor' });
  garbageCollector()({ type: 'minor' });
}
