import { readdirSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { seededRandom } from '../test-media/sounds.js';
import { openCut } from './engine.js';
import { verdict, type Bench } from './measure.js';
import { compositedCut } from './workloads.js';

const MINUTES = 10;
/** The frame cache takes the first minutes to fill. */
const SETTLED = 3;

const countEntries = (folder: string): number => readdirSync(`/proc/self/${folder}`).length;

/** Plays, seeks and edits at random, and compares the peaks of the last minutes with those of earlier ones. */
export async function benchSoak(bench: Bench): Promise<void> {
  const random = seededRandom(11);
  const pick = <T>(...items: T[]): T => {
    const index = Math.floor(random() * items.length);
    return items[index] as T;
  };
  const project = await openCut(bench, 'soak', compositedCut());
  const playback = project.playback({ picture: () => undefined }, { size: '960x540' });
  const anywhere = (): string => `${Math.floor(random() * 1700)}f`;
  const shot = (): string => `shot${Math.floor(random() * 6)}`;
  const briefly = async (command: object): Promise<void> => {
    await project.edit(command);
    await sleep(400 * random());
    await project.undo();
  };
  const moves: (() => unknown)[] = [
    () => playback.play(),
    () => playback.play(pick(-8, -2, -1, 0.5, 1, 2, 8)),
    () => playback.pause(),
    () => playback.seek(anywhere()),
    () => Promise.all([0, 1, 2, 3].map((index) => sleep(20 * index).then(() => playback.scrub(anywhere())))),
    () => playback.step(pick(-1, 1)),
    () => playback.loop(pick<string | boolean>(true, false, '10s-14s')),
    () => briefly({ cmd: 'clip.rippleTrim', id: shot(), edge: 'end', by: `-${1 + Math.floor(random() * 9)}f` }),
    () =>
      briefly({
        cmd: 'effect.add',
        clip: shot(),
        effect: pick<object>({ type: 'exposure', stops: random() }, { type: 'compressor' }),
      }),
  ];

  const peaks = Array.from({ length: MINUTES }, () => ({ 'memory, in MB': 0, threads: 0, descriptors: 0 }));
  const start = performance.now();
  let moveCount = 0;
  for (; ; moveCount++) {
    const minute = Math.floor((performance.now() - start) / 60_000);
    const peak = peaks[minute];
    if (!peak) break;
    await pick(...moves)();
    await sleep(600 * random());
    peak['memory, in MB'] = Math.max(peak['memory, in MB'], Math.round(process.memoryUsage.rss() / 1e6));
    peak.threads = Math.max(peak.threads, countEntries('task'));
    peak.descriptors = Math.max(peak.descriptors, countEntries('fd'));
  }
  await project.close();
  console.log(`\n${MINUTES} minutes of random play, seek and edit: ${moveCount} moves`);
  for (const name of ['memory, in MB', 'threads', 'descriptors'] as const) {
    const series = peaks.map((peak) => peak[name]);
    const early = Math.max(...series.slice(0, SETTLED + 1));
    const late = Math.max(...series.slice(-SETTLED));
    console.log(`          peaks by the minute: ${series.join(' ')}`);
    verdict(`${name}, from ${early}`, String(late), 'level (within 10%)', late <= 1.1 * early);
  }
}
