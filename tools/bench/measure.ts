import { spawnSync } from 'node:child_process';
import { readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** Where a benchmark works, and how often it repeats each measurement. */
export interface Bench {
  readonly footage: string;
  /** The folder for output. It is in memory where the system offers that, so that the disk is not what is measured. */
  readonly scratch: string;
  readonly runs: number;
}

export interface Measure {
  readonly seconds: number;
  readonly megabytes: number;
}

export const KINORA = [process.execPath, resolve('dist/kinora.js')];

/** The wall time and the peak resident memory of a whole process, its start included. */
export function measure({ footage, scratch }: Bench, command: readonly string[]): Measure & { stdout: string } {
  const log = join(scratch, 'time.txt');
  const started = performance.now();
  const { status, stdout, stderr } = spawnSync('time', ['-f', '%M', '-o', log, ...command], {
    cwd: footage,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'pipe'],
    maxBuffer: Infinity,
  });
  const seconds = (performance.now() - started) / 1000;
  if (status !== 0) throw new Error(`${command.join(' ')} failed:\n${stderr}`);
  return { seconds, megabytes: (Number(readFileSync(log, 'utf8')) * 1024) / 1e6, stdout };
}

export function percentile(values: readonly number[], share: number): number {
  const rank = Math.ceil(values.length * share) - 1;
  return values.toSorted((a, b) => a - b)[rank] ?? NaN;
}

/** The median time, and the highest peak. */
export function summarize(measures: readonly Measure[]): Measure {
  return {
    seconds: percentile(
      measures.map(({ seconds }) => seconds),
      0.5,
    ),
    megabytes: Math.max(...measures.map(({ megabytes }) => megabytes)),
  };
}

/** Average PSNR over all planes, in decibels. Frames are paired by their number. */
export function psnr(a: string, b: string): number {
  const graph = '[0:v]settb=1,setpts=N[a];[1:v]settb=1,setpts=N[b];[a][b]psnr';
  const { stderr } = spawnSync('ffmpeg', ['-i', a, '-i', b, '-lavfi', graph, '-f', 'null', '-'], { encoding: 'utf8' });
  const average = /average:(\S+)/.exec(stderr)?.[1];
  return average === 'inf' ? Infinity : Number(average);
}

/** Prints a tool's median time and peak memory, the size of what it wrote, and the time of each run. */
export function printRuns(tool: string, measures: readonly Measure[], output: string): void {
  const { seconds, megabytes } = summarize(measures);
  const written = (statSync(output).size / 1e6).toFixed(2);
  const all = measures.map((run) => run.seconds.toFixed(2)).join(' ');
  console.log(
    `  ${tool.padEnd(16)}${seconds.toFixed(2).padStart(6)} s ${megabytes.toFixed(0).padStart(5)} MB peak ${written.padStart(9)} MB written   runs: ${all}`,
  );
}

/** Prints a figure beside its target. */
export function verdict(label: string, figure: string, target: string, met: boolean): void {
  console.log(`  ${met ? 'met   ' : 'MISSED'}  ${label.padEnd(58)}${figure.padStart(10)}   target ${target}`);
}
