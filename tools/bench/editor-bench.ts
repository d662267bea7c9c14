import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { startEditor } from '../test-media/browser.js';
import { openBarePage, type BarePage as Page } from './bare-browser.js';
import {
  editShown,
  expectText,
  goTo,
  longestStall,
  picturesShown,
  press,
  untilThere,
  watchStalls,
  wheelFrames,
  type WheelStep,
} from './editor-probes.js';
import { KINORA, measure, percentile, verdict, type Bench } from './measure.js';
import { writeCut, writeLayeredCut } from './session-bench.js';

const CLIPS = 10_000;
const PLAYED_FRAMES = 600;
const milliseconds = (time: number): string => `${time.toFixed(1)} ms`;

/** `work` gets the page, and the seconds from the start of the process until the page showed the timeline and its first picture. */
async function withEditor<T>(
  bench: Bench,
  input: string,
  work: (page: Page, seconds: number) => Promise<T> | T,
): Promise<T> {
  // The project lies on a real disk, as each edit waits for it.
  const project = join(bench.footage, 'bench-editor.kinora');
  measure(bench, [...KINORA, 'convert', input, '-o', project, '--overwrite']);
  const home = join(bench.scratch, String(performance.now()));
  const page = await openBarePage(join(home, 'browser'), 1920, 1080);
  // The browser is still busy with its own start.
  await pause(3000);
  const began = performance.now();
  const env = { ...process.env, XDG_STATE_HOME: home, KINORA_CACHE_DIR: home };
  const editor = await startEditor([...KINORA, project, '--port', '0'], { cwd: bench.footage, env });
  try {
    await page.goto(editor.url);
    await page.evaluate(untilThere, ['[data-seq]', '[data-frame]']);
    return await work(page, (performance.now() - began) / 1000);
  } finally {
    await page.close();
    await editor.stop();
  }
}

async function benchViewing(page: Page, seconds: number): Promise<void> {
  console.log(`          with 10,000 clips, the page is usable after ${seconds.toFixed(2)} s`);
  const repeated = (count: number, step: WheelStep): WheelStep[] => Array.from({ length: count }, () => step);
  const zoomIn = repeated(100, { deltaY: -40, ctrlKey: true });
  const zoomOut = repeated(100, { deltaY: 40, ctrlKey: true });
  // The view zooms from the whole film down to a few clips and back. Then it scrolls along the film, where the clips
  // are small, and where they have filmstrips.
  const zooming = await page.evaluate(wheelFrames, [...zoomIn, ...zoomOut, ...zoomIn.slice(0, 55)]);
  const scrolling = await page.evaluate(wheelFrames, repeated(100, { deltaX: 60 }));
  await page.evaluate(wheelFrames, zoomIn.slice(0, 25));
  await pause(5000);
  scrolling.push(...(await page.evaluate(wheelFrames, repeated(100, { deltaX: 60 }))));
  for (const [action, times] of Object.entries({ zooming, scrolling })) {
    const median = percentile(times, 0.5);
    const p95 = percentile(times, 0.95);
    verdict(
      `a frame while ${action}, p95 (median ${milliseconds(median)})`,
      milliseconds(p95),
      'under 16 ms',
      p95 < 16,
    );
  }
}

function judgeEdits(action: string, times: readonly number[], target: number): void {
  const p95 = percentile(times, 0.95);
  const median = milliseconds(percentile(times, 0.5));
  verdict(`${action} shows, p95 (median ${median})`, milliseconds(p95), `within ${target} ms`, p95 <= target);
}

async function benchOneTrack(page: Page): Promise<void> {
  const splits: number[] = [];
  const ripples: number[] = [];
  await page.evaluate(press, [{ key: 'ArrowDown' }, { key: 'ArrowRight' }]);
  for (let edit = 0; edit < 40; edit++) {
    splits.push(await page.evaluate(editShown, { key: 's' }));
    await page.evaluate(press, [{ key: 'Escape' }, { key: 'd' }]);
    ripples.push(await page.evaluate(editShown, { key: 'Delete', shiftKey: true }));
    await page.evaluate(press, [{ key: 'ArrowDown' }, { key: 'ArrowRight' }]);
  }
  judgeEdits('a split', splits, 50);
  judgeEdits('a ripple of the whole track', ripples, 50);
}

/** Each extract lies near the start and cuts a clip on every track, so that nearly all clips move. */
async function benchExtracts(page: Page): Promise<void> {
  const times: number[] = [];
  await pause(3000);
  for (let edit = 0; edit < 40; edit++) {
    await page.evaluate(goTo, `${10 + 113 * edit}f`);
    await page.evaluate(press, [{ key: 'i' }]);
    await page.evaluate(goTo, `${16 + 113 * edit}f`);
    await page.evaluate(press, [{ key: 'o' }]);
    times.push(await page.evaluate(editShown, { key: "'" }));
  }
  judgeEdits('on three tracks, an extract', times, 100);
}

async function benchMassDelete(page: Page): Promise<void> {
  await pause(3000);
  await page.evaluate(goTo, '12000f');
  await page.evaluate(watchStalls, undefined);
  await page.evaluate(press, [{ key: 'A', shiftKey: true }]);
  await page.evaluate(expectText, '9000 clips');
  const time = await page.evaluate(editShown, { key: 'Delete' });
  const stall = await page.evaluate(longestStall, undefined);
  verdict('deleting 9,000 selected clips shows', milliseconds(time), 'under 1 s', time < 1000);
  verdict('the longest time meanwhile in which the page takes no input', milliseconds(stall), '100 ms', stall <= 100);
}

export async function benchLongEditor(bench: Bench): Promise<void> {
  console.log('the editor with 10,000 clips, in headless Chromium at 1920x1080 without a GPU');
  await withEditor(bench, writeCut(bench, CLIPS), async (page, seconds) => {
    await benchViewing(page, seconds);
    await benchOneTrack(page);
  });
  await withEditor(bench, writeLayeredCut(bench), benchExtracts);
  await withEditor(bench, writeLayeredCut(bench), benchMassDelete);
}

export async function benchEditor(bench: Bench): Promise<void> {
  console.log('the editor, in headless Chromium at 1920x1080 without a GPU');
  const starts: number[] = [];
  const shares: number[] = [];
  for (let run = 0; run < bench.runs; run++) {
    await withEditor(bench, 'A.mp4', async (page, seconds) => {
      starts.push(seconds);
      await pause(2000);
      shares.push((100 * (await page.evaluate(picturesShown, PLAYED_FRAMES - 1))) / PLAYED_FRAMES);
    });
  }
  const start = percentile(starts, 0.5);
  const share = Math.min(...shares);
  verdict('from the start of the process to a usable page', `${start.toFixed(2)} s`, 'within 2 s', start <= 2);
  verdict('frames of 1080p30 that the viewer shows, worst run', `${share.toFixed(1)}%`, '95%', share >= 95);
}
