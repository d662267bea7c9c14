import { execFileSync, spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort, startRedis } from '../setup/redis-server.js';
import { words } from '../test-media/ffmpeg.js';
import { KINORA, percentile, verdict, type Bench } from './measure.js';
import { kinoraCommand } from './render-bench.js';
import { compositedCut } from './workloads.js';

/** This much of the film is rendered. */
const SECONDS = 40;

/** The figures of one render. All but the last two are in seconds. */
interface FarmRun {
  readonly wall: number;
  /** What the nodes spent on chunks, summed. */
  readonly encoding: number;
  readonly sound: number;
  readonly mux: number;
  readonly chunks: number;
  readonly digest: string;
}

/** Starts a node, and resolves, once that is ready, to a function that stops it. */
async function startNode({ footage, scratch }: Bench, url: string): Promise<() => Promise<unknown>> {
  const [program = '', ...args] = words`${KINORA} node --farm ${url} --threads 1 --cache-dir ${scratch}`;
  const node = spawn(program, args, { cwd: footage, stdio: ['ignore', 'ignore', 'pipe'] });
  const [firstOutput] = (await once(node.stderr, 'data')) as [Buffer];
  if (!firstOutput.includes('is ready')) throw new Error(`a node did not start: ${firstOutput.toString()}`);
  return () => (node.kill() ? once(node, 'exit') : Promise.resolve());
}

/** Nodes are started anew for each run, so that none has a frame at hand. */
async function render(bench: Bench, url: string, count: number): Promise<FarmRun> {
  const stops = await Promise.all(Array.from({ length: count }, () => startNode(bench, url)));
  try {
    const output = join(bench.scratch, 'film.mp4');
    const trace = join(bench.scratch, 'trace.json');
    const [program = '', ...args] = words`${kinoraCommand(bench, 'farm', compositedCut(), output)}
      --range ${`0-${SECONDS}s`} --farm ${url} --overwrite --json --trace ${trace}`;
    const started = performance.now();
    const printed = execFileSync(program, args, { encoding: 'utf8', stdio: 'pipe' });
    const wall = (performance.now() - started) / 1000;
    const { nodes } = JSON.parse(printed) as { nodes: { seconds: number; chunks: number }[] };
    const { traceEvents } = JSON.parse(readFileSync(trace, 'utf8')) as { traceEvents: { name: string; dur: number }[] };
    const spentOn = (job: string): number =>
      traceEvents.reduce((sum, { name, dur }) => sum + (name === job ? dur / 1e6 : 0), 0);
    return {
      wall,
      encoding: nodes.reduce((sum, { seconds }) => sum + seconds, 0),
      sound: spentOn('encodeSound'),
      mux: spentOn('mux'),
      chunks: nodes.reduce((sum, { chunks }) => sum + chunks, 0),
      digest: createHash('sha256').update(readFileSync(output)).digest('hex'),
    };
  } finally {
    await Promise.all(stops.map((stop) => stop()));
  }
}

const median = (runs: readonly FarmRun[], figure: Exclude<keyof FarmRun, 'digest'>): number =>
  percentile(
    runs.map((run) => run[figure]),
    0.5,
  );

/**
 * Estimates the speed of larger farms by Amdahl's law. Sound counts as serial, though it runs beside the nodes, so this
 * errs on the low side there.
 */
function printEstimates(runs: readonly FarmRun[]): void {
  const encoding = median(runs, 'encoding');
  const sound = median(runs, 'sound');
  const mux = median(runs, 'mux');
  // Planning is whatever keeps a single node from encoding, and is not the mux.
  const planning = median(runs, 'wall') - encoding - mux;
  const serial = planning + sound + mux;
  const share = serial / (serial + encoding);
  const parts = Object.entries({ 'start, planning and hand-overs': planning, sound, mux });
  console.log(
    `  serial share ${(100 * share).toFixed(1)}%: ${parts.map(([name, seconds]) => `${name} ${seconds.toFixed(2)} s`).join(', ')};` +
      ` beside ${encoding.toFixed(1)} s in ${median(runs, 'chunks')} chunks`,
  );
  for (const nodes of [10, 100]) {
    const factor = (used: number): string => `${(1 / (share + (1 - share) / used)).toFixed(1)}x`;
    const used = Math.min(nodes, median(runs, 'chunks'));
    const capped = used < nodes ? `, and ${factor(used)} as this film has only ${used} chunks` : '';
    console.log(`  estimate, not measured, for ${nodes} nodes: ${factor(nodes)}${capped}`);
  }
}

export async function benchFarm(bench: Bench): Promise<void> {
  const port = await freePort();
  const stopRedis = await startRedis(bench.scratch, port);
  const oneNode: FarmRun[] = [];
  const twoNodes: FarmRun[] = [];
  try {
    for (let run = 0; run < bench.runs; run++) {
      oneNode.push(await render(bench, `redis://127.0.0.1:${port}`, 1));
      twoNodes.push(await render(bench, `redis://127.0.0.1:${port}`, 2));
    }
  } finally {
    await stopRedis();
  }
  if (new Set([...oneNode, ...twoNodes].map(({ digest }) => digest)).size > 1) throw new Error('the films differ');
  const slow = median(oneNode, 'wall');
  const fast = median(twoNodes, 'wall');
  const busy = (100 * median(twoNodes, 'encoding')) / (2 * fast);
  console.log(
    `\n${SECONDS} s of a composited film on a farm: ${slow.toFixed(1)} s with one node, ${fast.toFixed(1)} s with two`,
  );
  console.log(`  the two were encoding for ${busy.toFixed(1)}% of that time`);
  verdict('two one-thread nodes against one', `${(slow / fast).toFixed(2)}x`, '1.8x', slow / fast >= 1.8);
  printEstimates(oneNode);
}
