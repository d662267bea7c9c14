import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { words } from '../test-media/ffmpeg.js';
import { measure, summarize, verdict, type Bench, type Measure } from './measure.js';
import { kinoraCommand, peakMemory } from './render-bench.js';
import { compositedCut, longCut } from './workloads.js';

function render(bench: Bench, cut: object): Measure {
  const output = join(bench.scratch, 'film.mp4');
  rmSync(output, { force: true });
  return measure(bench, kinoraCommand(bench, 'reuse', cut, output, join(bench.scratch, 'cache')));
}

const runsOf = (bench: Bench, measureRun: (run: number) => Measure): Measure =>
  summarize(Array.from({ length: bench.runs }, (_, run) => measureRun(run)));

export function benchEdits(bench: Bench): void {
  const cold = render(bench, compositedCut());
  console.log(`\na composited film of 60 s: ${cold.seconds.toFixed(1)} s cold`);
  // Each run makes an edit that no run before it has made.
  const edits = {
    'a ripple trim of its first clip': (run: number) => compositedCut({ trim: 13 + 7 * run }),
    'changing one overlay': (run: number) => compositedCut({ opacity: 0.9 - run / 100 }),
  };
  for (const [name, edited] of Object.entries(edits)) {
    const { seconds } = runsOf(bench, (run) => render(bench, edited(run)));
    const ratio = cold.seconds / seconds;
    verdict(`after ${name} (${seconds.toFixed(2)} s)`, `${ratio.toFixed(1)}x`, '6x', ratio >= 6);
  }
}

export function benchHour(bench: Bench): void {
  const copy = words`ffmpeg -v error -y -i ${join(bench.scratch, 'film.mp4')} -c copy ${join(bench.scratch, 'copy.mp4')}`;
  const cold = render(bench, longCut(60));
  const copies: Measure[] = [];
  const warm = runsOf(bench, () => {
    copies.push(measure(bench, copy));
    rmSync(join(bench.scratch, 'copy.mp4'));
    return render(bench, longCut(60));
  });
  const floor = summarize(copies).seconds;
  console.log(`\none hour of cuts: ${cold.seconds.toFixed(1)} s cold; ffmpeg -c copy takes ${floor.toFixed(2)} s`);
  const allowed = 2 * floor + 1;
  verdict('unchanged', `${warm.seconds.toFixed(2)} s`, `within ${allowed.toFixed(2)} s`, warm.seconds <= allowed);
  render(bench, longCut(6));
  peakMemory(warm);
  console.log(`          a tenth as long, it takes ${render(bench, longCut(6)).megabytes.toFixed(0)} MB`);
}
