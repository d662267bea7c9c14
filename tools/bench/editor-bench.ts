import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { startEditor } from '../test-media/browser.js';
import { openBarePage, type BarePage as Page } from './bare-browser.js';
import { editShown, picturesShown, press, untilThere, wheelFrames, type WheelStep } from './editor-probes.js';
import { KINORA, measure, percentile, verdict, type Bench } from './measure.js';
import { writeCut } from './session-bench.js';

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

async function benchManyClips(page: Page, seconds: number): Promise<void> {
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

  const splits: number[] = [];
  const ripples: number[] = [];
  await page.evaluate(press, [{ key: 'ArrowDown' }, { key: 'ArrowRight' }]);
  for (let edit = 0; edit < 40; edit++) {
    splits.push(await page.evaluate(editShown, { key: 's' }));
    await page.evaluate(press, [{ key: 'Escape' }, { key: 'd' }]);
    ripples.push(await page.evaluate(editShown, { key: 'Delete', shiftKey: true }));
    await page.evaluate(press, [{ key: 'ArrowDown' }, { key: 'ArrowRight' }]);
  }
  for (const [action, times] of Object.entries({ 'a split': splits, 'a ripple of the whole track': ripples })) {
    const median = percentile(times, 0.5);
    const p95 = percentile(times, 0.95);
    verdict(`${action} shows, p95 (median ${milliseconds(median)})`, milliseconds(p95), 'within 50 ms', p95 <= 50);
  }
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
  await withEditor(bench, writeCut(bench, CLIPS), benchManyClips);
}
