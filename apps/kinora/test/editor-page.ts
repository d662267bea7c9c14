// Works the editor's page as its user does: by names, keys and the mouse.
import { launchChromium, startEditor } from '@kinora/tools/browser';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { COMMAND } from './harness.js';

/** Only to end a hang. */
const PATIENCE = { timeout: 60_000, interval: 40 };

export const eventually = (read) => expect.poll(read, PATIENCE);

export const shot = (name, more) => ({ name, id: name, src: 'A.mp4', in: '100f', duration: '50f', ...more });

export async function centre(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

export function editors({ folder, env, json, write }) {
  let browser;
  const servers = [];
  const pages = [];
  const faults = [];
  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser.close());
  afterEach(async () => {
    await Promise.all(pages.splice(0).map((page) => page.close()));
    await Promise.all(servers.splice(0).map((server) => server.stop()));
    expect(faults.splice(0)).toEqual([]);
  });
  return {
    project: (name, cut = { tracks: [{ id: 'v', clips: [shot('a'), shot('b'), shot('c')] }] }) => {
      json('convert', write(`${name}.json`, cut), '-o', `${name}.kinora`);
      return `${name}.kinora`;
    },
    titles: (project) => json('log', project).steps.map(({ title }) => title),
    serve: async (...args) => {
      servers.push(await startEditor([...COMMAND, '--port', '0', ...args], { cwd: folder, env }));
      return servers.at(-1);
    },
    visit: async ({ url }) => {
      const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
      pages.push(page);
      page.setDefaultTimeout(PATIENCE.timeout);
      page.on('pageerror', (error) => faults.push(error.stack));
      page.on('console', (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()));
      page.on('request', (request) => request.url().startsWith('http://127.0.0.1:') || faults.push(request.url()));
      const heard = [];
      page.on('websocket', (socket) =>
        socket.on(
          'framesent',
          ({ payload }) => payload.includes('"heard"') && heard.push(JSON.parse(payload).args.sample),
        ),
      );
      await page.goto(url);
      return { ...hands(page), heard };
    },
  };
}

function hands(page) {
  const clips = page.getByRole('listbox', { name: 'Clips' }).getByRole('option');
  const viewer = (name) => page.getByLabel(`${name} viewer`);
  const keys = async (...all) => {
    for (const key of all) await page.keyboard.press(key);
  };
  const enter = async (field, text) => {
    await field.fill(text);
    await keys('Enter');
  };
  /** Each as `name track start-end`, in frames at 25 a second. */
  const listed = async () =>
    (await clips.evaluateAll((all) => all.map((one) => one.ariaLabel)))
      .map((label) => label.replace(/00:00:(\d\d):(\d\d)/g, (_, s, f) => 25 * s + +f).replace(' to ', '-'))
      .map((label) => label.replaceAll(', ', ' '));
  /** Where a frame of the clip that is `index`th in that list lies on the screen. */
  const spot = async (index, frame, down = 0.7) => {
    const [, start, end] = /(\d+)-(\d+)$/.exec((await listed())[index]).map(Number);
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
    /** What the viewer's pixels say: the number of a numbered video's frame, and the brightness of each of its cells. */
    seen: (name = 'Timeline') =>
      viewer(name)
        .locator('canvas')
        .evaluate((canvas) => {
          const { width, height } = canvas;
          const pen = canvas.getContext('2d');
          const cells = Array.from({ length: 16 }, (_, cell) => {
            const { data } = pen.getImageData(
              ((cell % 4) * width) / 4,
              ((cell >> 2) * height) / 4,
              width / 4,
              height / 4,
            );
            return data.reduce((sum, value, at) => sum + (at % 4 === 1 ? value : 0), 0) / (data.length / 4);
          });
          return { cells, number: cells.reduce((number, level, cell) => number | (Number(level > 128) << cell), 0) };
        }),
  };
}
