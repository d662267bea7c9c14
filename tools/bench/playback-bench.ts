import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { seededRandom } from '../test-media/sounds.js';
import { openCut, type Playback, type Report, type Shown } from './engine.js';
import { KINORA, percentile, verdict, type Bench } from './measure.js';
import { layersCut } from './workloads.js';

const ONE_STREAM = { kinora: 1, tracks: [{ clips: [{ src: 'A.mp4' }] }] };
const SEEKS = 41;

/** The worst of the runs counts. */
function printOnTime(label: string, reports: readonly Report[]): void {
  const shares = reports.map(({ delivered, late, dropped }) => (100 * delivered) / (delivered + late + dropped));
  const least = Math.min(...shares);
  const gaps = reports.reduce((sum, report) => sum + report.gaps, 0);
  verdict(`${label}: on time, worst run`, `${least.toFixed(1)}%`, '99%', least >= 99);
  verdict('  gaps in the sound, all runs', String(gaps), 'none', gaps === 0);
}

function printMedian(label: string, times: readonly number[], target: number): void {
  const middle = percentile(times, 0.5);
  const slow = percentile(times, 0.95);
  verdict(`${label} (p95 ${slow.toFixed(0)} ms)`, `${middle.toFixed(1)} ms`, `under ${target} ms`, middle < target);
}

/** Plays in a new process each time, whose frames go through a pipe to a reader. */
function playLayers({ footage }: Bench): Report {
  const cut = join(footage, 'bench-layers.json');
  writeFileSync(cut, JSON.stringify(layersCut(1)));
  const args = [...KINORA, 'play', cut, '--sink', '-', '--size', '960x540', '--json'];
  const { stderr } = spawnSync('sh', ['-c', '"$@" | cat > /dev/null', '-', ...args], { encoding: 'utf8' });
  return JSON.parse(stderr.trim().split('\n').at(-1) ?? '') as Report;
}

function toTheEnd(playback: Playback): Promise<void> {
  return new Promise((resolve) => {
    playback.watch(({ playing }) => playing || resolve());
    playback.play();
  });
}

async function playBesideExport(bench: Bench): Promise<Report> {
  const cut = {
    ...layersCut(10),
    sequences: { one: { tracks: ONE_STREAM.tracks } },
    timelines: { one: { sequence: 'one' } },
  };
  const project = await openCut(bench, 'beside', cut);
  const stop = new AbortController();
  let lowered = 0;
  let exported = false as boolean;
  const exporting = project.render(join(bench.scratch, 'beside.mp4'), { cache: false, signal: stop.signal }).then(
    () => (exported = true),
    () => undefined,
  );
  await sleep(1500);
  const playback = project.playback({ picture: ({ exact }) => void (lowered += Number(!exact)) }, { timeline: 'one' });
  await toTheEnd(playback);
  if (exported) throw new Error('the export ended before the playback did');
  stop.abort();
  await exporting;
  const report = playback.report();
  await project.close();
  // A frame at a lowered quality is not one at full size.
  return { ...report, delivered: report.delivered - lowered, late: report.late + lowered };
}

async function benchSeeks(bench: Bench): Promise<void> {
  const random = seededRandom(7);
  const frames = [...new Set(Array.from({ length: SEEKS }, () => Math.floor(random() * 570)))];
  const timed = async (
    options: object,
    act: (playback: Playback, frame: number, shown: (frame: number) => Promise<number>) => Promise<number>,
    passes = 1,
  ): Promise<number[][]> => {
    // A project of its own has an empty frame cache.
    const project = await openCut(bench, 'seek', ONE_STREAM);
    if ('proxies' in options) await project.proxy('A.mp4');
    let onFrame: (shown: Shown) => void = () => undefined;
    const playback = project.playback({ picture: (shown) => onFrame(shown) }, options);
    const shown = (wanted: number): Promise<number> =>
      new Promise((resolve) => (onFrame = ({ frame }) => frame === wanted && resolve(performance.now())));
    await playback.seek('590f');
    await sleep(500);
    const times: number[][] = [];
    for (let pass = 0; pass < passes; pass++) {
      times.push([]);
      for (const frame of frames) times[pass]?.push(await act(playback, frame, shown));
    }
    await project.close();
    return times;
  };
  const seek: Parameters<typeof timed>[1] = async (playback, frame, shown) => {
    const arrival = shown(frame);
    const start = performance.now();
    await playback.seek(`${frame}f`);
    return (await arrival) - start;
  };
  const [cold = [], cached = []] = await timed({}, seek, 2);
  const [proxied = []] = await timed({ proxies: true, size: '960x540' }, seek);
  const [started = []] = await timed({}, async (playback, frame, shown) => {
    await playback.seek(`${frame}f`);
    const arrival = shown(frame);
    const start = performance.now();
    playback.play();
    const time = (await arrival) - start;
    playback.pause();
    return time;
  });
  printMedian('first frame after play, median', started, 150);
  printMedian('exact frame after a random seek, median', cold, 100);
  printMedian('the same with a proxy, at 960x540', proxied, 25);
  printMedian('the same when cached', cached, 5);
}

export async function benchPlayback(bench: Bench): Promise<void> {
  console.log('\nplayback');
  printOnTime(
    'layers at 960x540',
    Array.from({ length: bench.runs }, () => playLayers(bench)),
  );
  const reports: Report[] = [];
  for (let run = 0; run < bench.runs; run++) reports.push(await playBesideExport(bench));
  printOnTime('1080p beside an export', reports);
  await benchSeeks(bench);
}
