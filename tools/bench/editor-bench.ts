import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { launchChromium, startEditor } from '../test-media/browser.js';
import { editShown, picturesShown, wheelFrames, type Turn } from './editor-probes.js';
import { KINORA, measure, percentile, verdict, type Bench } from './measure.js';
import { writeCut } from './session-bench.js';

const CLIPS = 10_000;
const PLAYED_FRAMES = 600;
const milliseconds = (time: number): string => `${time.toFixed(1)} ms`;

/** `work` gets the page, and the seconds from the start of the process until the page showed the timeline and its first picture. */
async function editing<T>(
  bench: Bench,
  browser: Browser,
  input: string,
  work: (page: Page, seconds: number) => Promise<T> | T,
): Promise<T> {
  // On a real disk, as each edit waits for it.
  const project = join(bench.footage, 'bench-editor.kinora');
  measure(bench, [...KINORA, 'convert', input, '-o', project, '--overwrite']);
  const page = await browser.newPage({ viewport: { width: 1920, height: 1080 } });
  const home = join(bench.scratch, String(performance.now()));
  const began = performance.now();
  const env = { ...process.env, XDG_STATE_HOME: home, KINORA_CACHE_DIR: home };
  const editor = await startEditor([...KINORA, project, '--port', '0'], { cwd: bench.footage, env });
  try {
    await page.goto(editor.url, { waitUntil: 'commit' });
    await page.waitForFunction(() => document.querySelector('[data-seq]') && document.querySelector('[data-frame]'));
    return await work(page, (performance.now() - began) / 1000);
  } finally {
    await page.close();
    await editor.stop();
  }
}

async function benchManyClips(page: Page, seconds: number): Promise<void> {
  console.log(`          with 10,000 clips, the page is usable after ${seconds.toFixed(2)} s`);
  const turns = (count: number, turn: Turn): Turn[] => Array.from({ length: count }, () => turn);
  const [zoomIn, zoomOut] = [turns(100, { deltaY: -40, ctrlKey: true }), turns(100, { deltaY: 40, ctrlKey: true })];
  // From the whole film down to a few clips and back. Then along it, where the clips are small, and where they have filmstrips.
  const zooming = await page.evaluate(wheelFrames, [...zoomIn, ...zoomOut, ...zoomIn.slice(0, 55)]);
  const scrolling = await page.evaluate(wheelFrames, turns(100, { deltaX: 60 }));
  await page.evaluate(wheelFrames, zoomIn.slice(0, 25));
  await page.waitForTimeout(5000);
  scrolling.push(...(await page.evaluate(wheelFrames, turns(100, { deltaX: 60 }))));
  for (const [what, times] of Object.entries({ zooming, scrolling })) {
    const [median, most] = [percentile(times, 0.5), percentile(times, 0.95)];
    verdict(
      `a frame while ${what}, p95 (median ${milliseconds(median)})`,
      milliseconds(most),
      'under 16 ms',
      most < 16,
    );
  }

  const [splits, ripples]: [number[], number[]] = [[], []];
  const timecode = page.getByLabel('Timeline viewer').getByLabel('Timecode');
  for (let edit = 0; edit < 40; edit++) {
    // The middle of every second clip, as each ripple takes out half a one.
    await timecode.fill(`${315 + 45 * edit}f`);
    await page.keyboard.press('Enter');
    await page.waitForTimeout(250);
    splits.push(await page.evaluate(editShown, { key: 's' }));
    await page.keyboard.press('d');
    await page.waitForTimeout(250);
    ripples.push(await page.evaluate(editShown, { key: 'Delete', shiftKey: true }));
  }
  for (const [what, times] of Object.entries({ 'a split': splits, 'a ripple of the whole track': ripples })) {
    const [median, most] = [percentile(times, 0.5), percentile(times, 0.95)];
    verdict(`${what} shows, p95 (median ${milliseconds(median)})`, milliseconds(most), 'within 50 ms', most <= 50);
  }
}

export async function benchEditor(bench: Bench): Promise<void> {
  console.log('the editor, in headless Chromium at 1920x1080 without a GPU');
  const browser = await launchChromium();
  try {
    const [starts, shares]: [number[], number[]] = [[], []];
    for (let run = 0; run < bench.runs; run++) {
      await editing(bench, browser, 'A.mp4', async (page, seconds) => {
        starts.push(seconds);
        await page.waitForTimeout(2000);
        const [shown] = await Promise.all([
          page.evaluate(picturesShown, PLAYED_FRAMES - 1),
          page.keyboard.press('Space'),
        ]);
        shares.push((100 * shown) / PLAYED_FRAMES);
      });
    }
    const [start, share] = [percentile(starts, 0.5), Math.min(...shares)];
    verdict('from the start of the process to a usable page', `${start.toFixed(2)} s`, 'within 2 s', start <= 2);
    verdict('frames of 1080p30 that the viewer shows, worst run', `${share.toFixed(1)}%`, '95%', share >= 95);
    await editing(bench, browser, writeCut(bench, CLIPS), benchManyClips);
  } finally {
    await browser.close();
  }
}
