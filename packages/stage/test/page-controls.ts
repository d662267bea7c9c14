// Stage's browser tests and the app's journeys both work the page through these functions.
import { eventually, PATIENCE } from './films.js';

export async function centre(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Opens a tab. Each uncaught error, breach of the page's policy and request to another host is added to `faults`. */
export async function newPage(browser, faults) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  page.setDefaultTimeout(PATIENCE.timeout);
  page.on('pageerror', (error) => faults.push(error.stack));
  page.on('console', (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()));
  page.on('request', (request) => request.url().startsWith('http://127.0.0.1:') || faults.push(request.url()));
  return page;
}

/** Gives functions that work a page as its user does: by names, keys and the mouse. */
export function controlsOf(page) {
  // These two are polled, and a CSS selector costs far less than a search by role or label.
  const clips = page.locator('[role=listbox][aria-label=Clips] > [role=option]');
  const viewer = (name) => page.locator(`[aria-label="${name} viewer"]`);
  const keys = async (...all) => {
    for (const key of all) await page.keyboard.press(key);
  };
  // Playwright's `fill` does not reach React in Firefox, so there the text is typed.
  const isFirefox = page.context().browser().browserType().name() === 'firefox';
  const fill = async (field, text) => {
    if (!isFirefox) return field.fill(text);
    await field.press('Control+a');
    await page.keyboard.type(text);
  };
  const enter = async (field, text) => {
    await fill(field, text);
    await keys('Enter');
  };
  /** Lists the clips, each as `name track start-end`, in frames at 25 a second. */
  const listed = async () =>
    (await clips.evaluateAll((all) => all.map((clip) => clip.ariaLabel)))
      .map((label) => label.replace(/00:00:(\d\d):(\d\d)/g, (_, s, f) => 25 * s + +f).replace(' to ', '-'))
      .map((label) => label.replaceAll(', ', ' '));
  /** Gives where a frame of the clip that is `index`th in that list lies on the screen. */
  const spot = async (index, frame, down = 0.7) => {
    const [, start, end] = /(\d+)-(\d+)$/.exec((await listed()).at(index)).map(Number);
    const { x, y, width, height } = await clips.nth(index).boundingBox();
    const perFrame = (width + 1) / (end - start);
    return { x: x + (frame - start) * perFrame, y: y + down * height, top: y, perFrame };
  };
  const drag = async (from, dx, dy = 0, whileHeld) => {
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(from.x + dx, from.y + dy, { steps: 3 });
    await whileHeld?.();
    await page.mouse.up();
  };
  return {
    page,
    viewer,
    keys,
    fill,
    enter,
    spot,
    drag,
    listed,
    button: (name) => page.getByRole('button', { name, exact: true }),
    tab: (name) => page.getByRole('tab', { name }).click(),
    field: (name) => page.getByLabel(name, { exact: true }),
    asset: (name) => page.getByRole('listbox', { name: 'Assets' }).getByRole('option', { name }),
    shows: (...expected) => eventually(listed).toEqual(expected),
    goTo: (frame, name = 'Timeline') => enter(viewer(name).getByLabel('Timecode'), `${frame}f`),
    click: async (index, frame, options) => {
      const { x, y } = await spot(index, frame);
      await page.mouse.click(x, y, options);
    },
    /** Grabs a clip `inset` pixels from one of its frames, and pulls it by so many frames. */
    pull: async (index, frame, inset, frames, whileHeld) => {
      const from = await spot(index, frame);
      await drag({ ...from, x: from.x + inset }, frames * from.perFrame, 0, whileHeld);
    },
    /** Reads the viewer's pixels: the number of a numbered video's frame, and the brightness of each of its cells. */
    seen: (name = 'Timeline') =>
      viewer(name)
        .locator('canvas')
        .evaluate((canvas) => {
          const { width, height } = canvas;
          const { data } = canvas.getContext('2d').getImageData(0, 0, width, height);
          const sums = Array(16).fill(0);
          // A grid of 32 by 32 green samples has 64 in each cell.
          for (let row = 0; row < 32; row++) {
            for (let column = 0; column < 32; column++) {
              const x = Math.floor(((column + 0.5) * width) / 32);
              const y = Math.floor(((row + 0.5) * height) / 32);
              const cell = 4 * (row >> 3) + (column >> 3);
              sums[cell] += data.at(4 * (y * width + x) + 1);
            }
          }
          const cells = sums.map((sum) => sum / 64);
          return { cells, number: cells.reduce((number, level, cell) => number | (Number(level > 128) << cell), 0) };
        }),
  };
}
