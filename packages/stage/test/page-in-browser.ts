// This shows the built page in Chromium, against the server on a stand-in core. Each test gets a new project.
import { launchChromium } from '@kinora/tools/browser';
import { makeNumberedVideo, makeSound, words } from '@kinora/tools/test-media';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { controlsOf, newPage } from './page-controls.js';
import { editorServer } from './stand-in-core.js';

export const server = editorServer();
const { path } = server;
const faults = [];
let browser;
let page;

beforeAll(() => {
  const sound = makeSound(path('tone.wav'), {
    seconds: 12,
    sample: (time) => 0.5 * Math.sin(2 * Math.PI * 500 * time),
  });
  makeNumberedVideo(path('A.mp4'), { frames: 300, args: words`-i ${sound} -shortest` });
  makeNumberedVideo(path('B.mp4'), { frames: 300, reel: 1 });
});

beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser.close());
afterEach(async ({ task }) => {
  // Loading the page is costly, so only a failed test, which may have left a dialog open, gives its tab up.
  if (task.result?.state === 'fail') {
    await page?.close();
    page = undefined;
  }
  expect(faults.splice(0)).toEqual([]);
});

/** Undoes what a project does not hold: the tool, the selection, the focus and the messages on screen. */
async function resetPage() {
  await page.evaluate(() => {
    document.activeElement?.blur();
    for (const button of document.querySelectorAll('[aria-label=Dismiss]')) button.click();
  });
  for (const key of ['k', 'v', 'Escape']) await page.keyboard.press(key);
}

/** Shows a new project that is made of a cut. `beforeOpening` runs once the project's file has been written. */
export async function visit(cut, beforeOpening) {
  const name = await server.makeProject(cut);
  beforeOpening?.();
  if (page) await resetPage();
  await server.open(name);
  if (!page) {
    page = await newPage(browser, faults);
    await page.goto(server.url());
  }
  await page.locator(`h1[title$="${name}.kinora"]`).waitFor();
  await page.locator('.surface canvas').focus();
  return { ...controlsOf(page), name };
}
