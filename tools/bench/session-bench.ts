import { statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { rm } from 'node:fs/promises';
import { seededRandom } from '../test-media/sounds.js';
import { KINORA, measure, percentile, summarize, verdict, type Bench } from './measure.js';

/**
 * This declares as much of the session layer as is measured here. It is loaded by its path, as tools lie below all
 * layers.
 */
interface Dispatcher {
  execute(command: object): Promise<unknown>;
  fixture(): unknown;
  close(): Promise<void>;
}
interface Layers {
  Scheduler: new (threads: number, notifications: object) => { close(): Promise<void> };
  MediaLibrary: new (scheduler: object) => object;
  loadEditing: () => Promise<{ openProject: (path: string, create: boolean, services: object) => Promise<Dispatcher> }>;
}

const CLIPS = 10_000;

/** One track of 30-frame clips. `fixed` gives each its own `at`, so that a ripple must rewrite all of them. */
export function writeCut({ footage }: Bench, count: number, fixed = false): string {
  const clips = Array.from({ length: count }, (_, at) => ({
    id: `c${at}`,
    src: at % 2 ? 'B.mp4' : 'A.mp4',
    in: `${100 + ((at * 7) % 400)}f`,
    duration: '30f',
    at: fixed ? `${at * 30}f` : undefined,
  }));
  const path = join(footage, `bench-${count}.json`);
  writeFileSync(path, JSON.stringify({ kinora: 1, tracks: [{ id: 'story', clips }] }, null, 1));
  return path;
}

/**
 * Writes three tracks, with one way of placing clips each: 4,000 shots in a row, 3,000 cutaways that are anchored to them,
 * and 3,000 sounds at times of their own.
 */
export function writeLayeredCut({ footage }: Bench): string {
  const clips = (count: number, fields: (index: number) => object): object[] =>
    Array.from({ length: count }, (_, index) => ({ in: `${100 + ((index * 7) % 400)}f`, ...fields(index) }));
  const story = clips(4000, (index) => ({ id: `c${index}`, src: 'A.mp4', duration: '30f' }));
  const cutaways = clips(3000, (index) => ({
    src: 'B.mp4',
    audio: false,
    at: { start: `c${Math.floor((index * 4) / 3)}`, offset: '5f' },
    duration: '20f',
  }));
  const sounds = clips(3000, (index) => ({ src: 'B.mp4', video: false, at: `${index * 40}f`, duration: '35f' }));
  const tracks = Object.entries({ story, cutaways, sounds }).map(([id, clips]) => ({ id, clips }));
  const path = join(footage, 'bench-layered.json');
  writeFileSync(path, JSON.stringify({ kinora: 1, tracks }, null, 1));
  return path;
}

function benchLoading(bench: Bench): void {
  const secondsFor = (path: string): number =>
    summarize(Array.from({ length: bench.runs }, () => measure(bench, [...KINORA, 'inspect', path, '--json']))).seconds;
  const project = join(bench.scratch, 'load.kinora');
  const small = secondsFor(writeCut(bench, CLIPS));
  const large = secondsFor(writeCut(bench, 10 * CLIPS));
  measure(bench, [...KINORA, 'convert', writeCut(bench, CLIPS), '-o', project]);
  const stored = secondsFor(project);
  verdict('load and resolve 10,000 clips from a cut file', `${small.toFixed(2)} s`, 'under 2 s', small < 2);
  verdict('the same from a project', `${stored.toFixed(2)} s`, 'under 2 s', stored < 2);
  verdict(
    `100,000 clips (${large.toFixed(2)} s) against 10,000`,
    `${(large / small).toFixed(1)}x`,
    'at most 10x',
    large <= 10 * small,
  );
}

/** Gives the milliseconds from sending each command until it is on the disk and the fixture is rebuilt. */
async function latencies(dispatcher: Dispatcher, commands: readonly object[]): Promise<number[]> {
  const times = [];
  dispatcher.fixture();
  for (const command of commands) {
    const started = performance.now();
    await dispatcher.execute(command);
    dispatcher.fixture();
    times.push(performance.now() - started);
  }
  return times;
}

function localEdits(): object[] {
  const random = seededRandom(1);
  return Array.from({ length: 600 }, (_, editIndex) => {
    // Each edit has its own stretch of the track, so that none is refused.
    const at = 8 * ((editIndex * 7919) % 1249) + 1 + Math.floor(random() * 4);
    const id = `c${at}`;
    const kinds = [
      { cmd: 'clip.set', id, set: { gain: -3 } },
      { cmd: 'clip.trim', id, edge: 'end', by: '-2f' },
      { cmd: 'clip.slip', id, by: '5f' },
      { cmd: 'clip.roll', id, by: '3f' },
      { cmd: 'clip.split', id, at: `${at * 30 + 15}f` },
      { cmd: 'clip.remove', id },
      { cmd: 'effect.add', clip: id, effect: { type: 'fade', in: '5f' } },
      { cmd: 'undo' },
    ];
    return kinds[editIndex % kinds.length] ?? {};
  });
}

async function benchEditing(bench: Bench): Promise<void> {
  const load = async (layer: string): Promise<Layers> =>
    (await import(pathToFileURL(resolve(`packages/${layer}/dist/index.js`)).href)) as Layers;
  const { Scheduler } = await load('vault');
  const { MediaLibrary, loadEditing } = await load('steam');
  const notifications = { message: () => undefined, diff: () => undefined };
  const scheduler = new Scheduler(1, notifications);
  // The project lies beside the footage, which is on a real disk.
  const path = join(bench.footage, 'bench-edit.kinora');
  const timed = async (fixed: boolean, commands: readonly object[]): Promise<{ p95: number; bytes: number }> => {
    measure(bench, [...KINORA, 'convert', writeCut(bench, CLIPS, fixed), '-o', path, '--overwrite']);
    const { size } = statSync(path);
    const dispatcher = await (
      await loadEditing()
    ).openProject(path, false, { library: new MediaLibrary(scheduler), notifications });
    const times = await latencies(dispatcher, commands);
    const bytes = (statSync(path).size - size) / commands.length;
    await dispatcher.close();
    return { p95: percentile(times, 0.95), bytes };
  };
  const ripples = Array.from({ length: 60 }, (_, editIndex) => ({
    cmd: 'clip.rippleTrim',
    id: 'c0',
    edge: 'end',
    by: editIndex % 2 ? '-1f' : '1f',
  }));
  const local = await timed(false, localEdits());
  const ripple = await timed(false, ripples);
  const rewrite = await timed(true, ripples);
  await Promise.all([scheduler.close(), rm(path)]);
  verdict('a local edit, durable and rebuilt, at p95', `${local.p95.toFixed(1)} ms`, 'under 16 ms', local.p95 < 16);
  verdict('a ripple of the whole track, at p95', `${ripple.p95.toFixed(1)} ms`, 'under 100 ms', ripple.p95 < 100);
  verdict(
    'the same where every clip has a fixed time',
    `${rewrite.p95.toFixed(1)} ms`,
    'under 100 ms',
    rewrite.p95 < 100,
  );
  verdict('growth of the file for each local edit', `${local.bytes.toFixed(0)} B`, 'under 1 kB', local.bytes < 1000);
}

export async function benchSession(bench: Bench): Promise<void> {
  console.log('\na session of 10,000 clips');
  benchLoading(bench);
  await benchEditing(bench);
}
