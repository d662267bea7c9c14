// These few journeys need the whole product. Stage tests the editor's parts.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { launchChromium, launchFirefox, startEditor } from '@kinora/tools/browser';
import {
  FRAMES_PER_REEL as B,
  makeNumberedVideo,
  makeSound,
  readNumbers,
  readRgb,
  words,
} from '@kinora/tools/test-media';
import { afterAll, afterEach, beforeAll, expect, onTestFinished, test } from 'vitest';
import { eventually, THREE_SHOTS, THREE_SHOTS_LISTED } from '../../../packages/stage/test/films.js';
import { controlsOf, newPage } from '../../../packages/stage/test/page-controls.js';
import { COMMAND, workspace } from './harness.js';

const { folder, home, env, path, run, json, write } = workspace();
const numbersFrom = (first, count) => Array.from({ length: count }, (_, index) => first + index);
const titles = (project) => json('log', project).steps.map(({ title }) => title);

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

async function serve(...args) {
  servers.push(await startEditor([...COMMAND, '--port', '0', ...args], { cwd: folder, env }));
  return servers.at(-1);
}

/** Opens the editor in a new tab. `heard` collects the positions that the page's sound output reports. */
async function visit({ url }, inBrowser = browser) {
  const page = await newPage(inBrowser, faults);
  pages.push(page);
  const heard = [];
  page.on('websocket', (socket) =>
    socket.on('framesent', ({ payload }) => payload.includes('"heard"') && heard.push(JSON.parse(payload).args.sample)),
  );
  await page.goto(url);
  return { ...controlsOf(page), heard };
}

beforeAll(() => {
  const sound = makeSound(path('tone.wav'), {
    seconds: 12,
    sample: (time) => 0.5 * Math.sin(2 * Math.PI * 500 * time),
  });
  makeNumberedVideo(path('A.mp4'), { frames: 300, args: words`-i ${sound} -shortest` });
  makeNumberedVideo(path('B.mp4'), { frames: 300, reel: 1 });
});

/** Does a job in a new project. Firefox plays no sound without loudspeakers, and its driver makes no double click. */
async function wholeJob(inBrowser, project) {
  const { page, button, field, asset, keys, fill, enter, goTo, shows, pull, click, seen, viewer, tab, heard } =
    await visit(await serve(), inBrowser);
  const isChromium = inBrowser === browser;
  const openSource = (name) => (isChromium ? asset(name).dblclick() : asset(name).dispatchEvent('dblclick'));
  const number = async (name) => (await seen(name)).number;
  await page.getByRole('button', { name: 'New project' }).click();
  await page.getByRole('button', { name: 'Start folder' }).waitFor();
  await enter(field('File name'), project);
  await button('Browse…').click();
  await page.getByRole('option', { name: 'A.mp4' }).click();
  await page.getByRole('option', { name: 'B.mp4' }).click({ modifiers: ['Control'] });
  await button('Import 2 files').click();

  await openSource('A.mp4');
  await viewer('Source').getByText('00:00:12:00').waitFor();
  await goTo(20, 'Source');
  await eventually(() => number('Source')).toBe(20);
  await keys('i');
  await goTo(119, 'Source');
  await keys('o', '.');
  await shows('A.mp4 Story 0-100');
  await openSource('B.mp4');
  await eventually(() => number('Source')).toBe(B);
  await keys('Shift+ArrowRight', 'Shift+ArrowRight', 'i');
  await goTo(149, 'Source');
  await keys('o', ',');
  await shows('A.mp4 Story 0-100', 'B.mp4 Story 100-200');

  await keys('b');
  await click(0, 40);
  await shows('A.mp4 Story 0-40', 'A.mp4 Story 40-100', 'B.mp4 Story 100-200');
  await keys('v');
  await click(0, 20);
  await keys('Shift+Delete');
  await shows('A.mp4 Story 0-60', 'B.mp4 Story 60-160');
  await pull(1, 160, -3, -20);
  await shows('A.mp4 Story 0-60', 'B.mp4 Story 60-140');
  await keys('Control+d');
  await shows('A.mp4 Story 0-73', 'B.mp4 Story 48-140');
  for (const [frame, expected] of [
    [0, 60],
    [47, 107],
    [73, B + 63],
    [139, B + 129],
  ]) {
    await goTo(frame);
    await eventually(number).toBe(expected);
  }

  await goTo(100);
  await keys('t');
  await fill(field('Text'), '<b>x</b>');
  await enter(field('Duration'), '20');
  await shows('<b>x</b> Overlay 100-120', 'A.mp4 Story 0-73', 'B.mp4 Story 48-140');
  await enter(field('Background'), 'red');
  await enter(field('Padding'), '500');
  await button('Keyframe Opacity').click();
  await page.getByLabel('Curve of Opacity').waitFor();
  await goTo(110);
  await enter(field('Opacity'), '0');
  await eventually(() => page.getByLabel(/^Keyframe at/).count()).toBe(2);

  await keys('Home');
  await eventually(number).toBe(60);
  await goTo(90);
  await eventually(number).toBe(B + 80);
  await keys('Space');
  await eventually(number).toBe(B + 129);
  if (isChromium) expect(heard.at(-1), 'the samples that the AudioWorklet has played').toBeGreaterThan(48000);
  await keys('k', 'Home', 'ArrowRight');
  await eventually(number).toBe(61);
  await click(1, 20);
  await keys('Delete');
  await shows('<b>x</b> Overlay 100-120', 'B.mp4 Story 48-140');
  const width = async () => (await page.getByRole('option', { name: /^B.mp4, / }).boundingBox())?.width;
  const unzoomed = await width();
  await keys('Control+z', '=');
  await goTo(30);
  await shows('<b>x</b> Overlay 100-120', 'A.mp4 Story 0-73', 'B.mp4 Story 48-140');
  await eventually(number).toBe(90);
  await eventually(async () => (await width()) / unzoomed).toBeCloseTo(1.5, 1);
  const zoomed = await width();

  await page.reload();
  await eventually(number).toBe(90);
  await eventually(width).toBe(zoomed);
  await tab('Export');
  await button('Start export').click();
  await page.getByText(/^Done: /).waitFor();

  const numbers = readNumbers(path(`${project}.mp4`));
  expect(numbers).toHaveLength(140);
  expect([numbers.slice(0, 49), numbers.slice(73, 100), numbers.slice(110)]).toEqual([
    numbersFrom(60, 49),
    numbersFrom(B + 63, 27),
    numbersFrom(B + 100, 30),
  ]);
  expect(numbers[60], 'half of each in the dissolve').toBe(-1);
  const picture = readRgb(path(`${project}.mp4`));
  const redness = (frame) => picture.at(frame, 4, 4)[0] - picture.at(frame, 4, 4)[1];
  expect([100, 105, 110].map((frame) => Math.round(redness(frame) / 127))).toEqual([2, 1, 0]);
  expect(titles(`${project}.kinora`).filter((title) => title.startsWith('Trim'))).toEqual(['Trim B.mp4']);
}

test('a whole job: import, cut, trim, dissolve, title, keyframe, play, undo, reload and export', () =>
  wholeJob(browser, 'Chromium'));

test('the same job in Firefox', async () => {
  const firefox = await launchFirefox();
  onTestFinished(() => firefox.close());
  await wholeJob(firefox, 'Firefox');
});

test('a page outlives a killed server', async () => {
  json('convert', write('killed.json', THREE_SHOTS), '-o', 'killed.kinora');
  const server = await serve('killed.kinora');
  const editor = await visit(server);
  await editor.shows(...THREE_SHOTS_LISTED);
  await editor.goTo(20);
  await editor.keys('s');
  await editor.shows('a v 0-20', 'a v 20-50', 'b v 50-100', 'c v 100-150');
  await editor.click(3, 125);
  await editor.keys('Delete');
  await editor.shows('a v 0-20', 'a v 20-50', 'b v 50-100');

  await server.stop('SIGKILL');
  await editor.page.getByText('Kinora has stopped').waitFor();
  const restarted = await serve('--port', new URL(server.url).port);
  await eventually(() => editor.page.url()).toBe(restarted.url);
  expect((await fetch(server.url)).status).toBe(403);
  await editor.tab('History');
  await editor.button('Undo only Split a').click();
  await editor.shows('a v 0-50', 'b v 50-100');
  await editor.keys('ArrowRight');
  await eventually(async () => (await editor.seen()).number).toBe(121);
});

test('the command prints its address, keeps its token private, refuses what is taken, and ends well on Ctrl-C', async () => {
  const server = await serve('film.kinora');
  const url = new URL(server.url);
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[\w-]{32}$/);
  expect(statSync(join(home, `.local/state/kinora/port-${url.port}.json`)).mode & 0o777).toBe(0o600);
  expect(run(['--no-open', '--port', url.port])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('another program has it'),
  });
  expect(run(['film.kinora', '--no-open', '--port', '0']).stderr).toContain('already open for editing');
  expect(run(['--port', 'high'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--port takes a number'),
  });
  expect(await server.stop('SIGINT')).toBe(0);
});
