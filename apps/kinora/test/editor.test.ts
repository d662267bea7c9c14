import { mkdirSync, readFileSync, renameSync } from 'node:fs';
import {
  FRAMES_PER_REEL as B,
  makeNumberedVideo,
  makeSound,
  readNumbers,
  readRgb,
  words,
} from '@kinora/tools/test-media';
import { beforeAll, expect, test } from 'vitest';
import { centre, editors, eventually, shot } from './editor-page.js';
import { workspace } from './harness.js';

const place = workspace();
const { path, write, files } = place;
const { serve, visit, project, titles } = editors(place);
const run = (from, count) => Array.from({ length: count }, (_, at) => from + at);

beforeAll(() => {
  const sound = makeSound(path('tone.wav'), {
    seconds: 12,
    sample: (time) => 0.5 * Math.sin(2 * Math.PI * 500 * time),
  });
  makeNumberedVideo(path('A.mp4'), { frames: 300, args: words`-i ${sound} -shortest` });
  makeNumberedVideo(path('B.mp4'), { frames: 300, reel: 1 });
});

test('a whole job: import, cut, trim, dissolve, title, keyframe, play, undo, reload and export', async () => {
  const { page, button, field, asset, keys, enter, goTo, shows, pull, click, seen, viewer, tab, heard } = await visit(
    await serve(),
  );
  const number = async (name) => (await seen(name)).number;
  await page.getByRole('button', { name: 'New project' }).click();
  await page.getByRole('button', { name: 'Start folder' }).waitFor();
  await enter(field('File name'), 'Job');
  await button('Browse…').click();
  await page.getByRole('option', { name: 'A.mp4' }).click();
  await page.getByRole('option', { name: 'B.mp4' }).click({ modifiers: ['Control'] });
  await button('Import 2 files').click();

  await asset('A.mp4').dblclick();
  await viewer('Source').getByText('00:00:12:00').waitFor();
  await goTo(20, 'Source');
  await eventually(() => number('Source')).toBe(20);
  await keys('i');
  await goTo(119, 'Source');
  await keys('o', '.');
  await shows('A.mp4 Story 0-100');
  await asset('B.mp4').dblclick();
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
  await pull(1, 160, -3, -20, async () => {
    await shows('A.mp4 Story 0-60', 'B.mp4 Story 60-140');
    expect(titles('Job.kinora').at(-1), 'a drag is no edit until it ends').toBe('Ripple delete A.mp4');
  });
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
  await field('Text').fill('<b>x</b>');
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
  await keys('Space');
  await eventually(number).toBe(B + 129);
  expect(heard.at(-1), 'the samples that the AudioWorklet has played').toBeGreaterThan(48000);
  await keys('k', 'Home', 'ArrowRight');
  await eventually(number).toBe(61);
  await click(1, 20);
  await keys('Delete');
  await shows('<b>x</b> Overlay 100-120', 'B.mp4 Story 48-140');
  const width = async () => (await page.getByRole('option', { name: /^B.mp4, / }).boundingBox())?.width;
  const unzoomed = await width();
  const zoom = () => eventually(async () => (await width()) / unzoomed);
  await keys('Control+z', '=');
  await goTo(30);
  await shows('<b>x</b> Overlay 100-120', 'A.mp4 Story 0-73', 'B.mp4 Story 48-140');
  await eventually(number).toBe(90);
  await zoom().toBeCloseTo(1.5, 1);

  await page.reload();
  await eventually(number).toBe(90);
  await zoom().toBeCloseTo(1.5, 1);
  await tab('Export');
  await button('Start export').click();
  await page.getByText(/^Done: /).waitFor();

  const numbers = readNumbers(path('Job.mp4'));
  expect(numbers).toHaveLength(140);
  expect([numbers.slice(0, 49), numbers.slice(73, 100), numbers.slice(110)]).toEqual([
    run(60, 49),
    run(B + 63, 27),
    run(B + 100, 30),
  ]);
  expect(numbers[60], 'half of each in the dissolve').toBe(-1);
  const picture = readRgb(path('Job.mp4'));
  const redness = (frame) => picture.at(frame, 4, 4)[0] - picture.at(frame, 4, 4)[1];
  expect([100, 105, 110].map((frame) => Math.round(redness(frame) / 127))).toEqual([2, 1, 0]);
  expect(titles('Job.kinora').filter((title) => title.startsWith('Trim'))).toEqual(['Trim B.mp4']);
});

test('each tool, selecting, pasting, nesting and anchoring', async () => {
  const name = project('tools', { tracks: [{ id: 'v', clips: [shot('a'), shot('b'), shot('c')] }, { id: 'w' }] });
  const { page, keys, pull, shows, click, drag, spot, goTo, seen, button, field } = await visit(await serve(name));
  const start = ['a v 0-50', 'b v 50-100', 'c v 100-150'];
  const undone = async (...expected) => {
    await shows(...expected);
    await keys('Control+z');
    await shows(...start);
  };
  await shows(...start);
  await keys('r');
  await pull(0, 50, -3, 20);
  await undone('a v 0-70', 'b v 70-120', 'c v 120-170');
  await keys('n');
  await pull(1, 50, 3, -15);
  await undone('a v 0-35', 'b v 35-100', 'c v 100-150');
  await keys('u');
  await pull(1, 75, 0, 12);
  await undone('a v 0-62', 'b v 62-112', 'c v 112-150');
  await keys('y');
  await pull(0, 25, 0, 30);
  await eventually(async () => (await seen()).number).toBe(70);
  await keys('Control+z', 'v');
  await pull(0, 25, 0, 70);
  await undone('b v 50-70', 'a v 70-120', 'c v 120-150');
  await pull(0, 25, 0, 152);
  await shows('b v 50-100', 'c v 100-150', 'a v 150-200');
  await pull(0, 75, 0, -30, () => keys('Escape'));
  await undone('b v 50-100', 'c v 100-150', 'a v 150-200');

  const fade = await spot(0, 0);
  await drag({ x: fade.x + 9, y: fade.top + 19 }, 20 * fade.perFrame);
  await eventually(() => field('In').inputValue()).toBe('00:00:00:20');

  await drag(await spot(2, 170), -90 * fade.perFrame, -8);
  await keys('Control+c');
  await page.getByText('2 clips selected').waitFor();
  await keys('End', 'Control+v');
  await undone(...start, 'b v 150-200', 'c v 200-250');

  const from = await spot(2, 125);
  await drag(from, -40 * from.perFrame, from.top - from.y - 30);
  await shows('c w 60-110', 'a v 0-50', 'b v 50-100');
  await click(0, 80, { button: 'right' });
  await page.getByRole('menuitem', { name: 'Anchor to the clip below' }).click();
  await page.getByText('anchored to the start of b').waitFor();
  await pull(2, 75, 0, 25);
  await shows('c w 85-135', 'a v 0-50', 'b v 75-125');

  await click(1, 25);
  await keys('Control+k');
  await page.keyboard.type('nest');
  await keys('Enter');
  await shows('c w 85-135', 'Sequence 1 v 0-50', 'b v 75-125');
  await click(1, 25, { clickCount: 2 });
  await eventually(() => page.getByRole('tab', { name: 'Sequence 1' }).getAttribute('aria-selected')).toBe('true');
  await goTo(30);
  await eventually(async () => (await seen()).number).toBe(130);
  await button('Close Sequence 1').click();
  await button('Lock v').click();
  await shows('c w 85-135', 'Sequence 1 v 0-50', 'b v 75-125');
  await click(2, 100);
  await keys('Delete');
  await page.getByText('track "v" is locked', { exact: true }).first().waitFor();
});

test('two tabs stay in step, and a page outlives a killed server', async () => {
  const name = project('killed');
  const first = await serve(name);
  const one = await visit(first);
  const two = await visit(first);
  await one.shows('a v 0-50', 'b v 50-100', 'c v 100-150');
  await one.goTo(20);
  await one.keys('s');
  await two.shows('a v 0-20', 'a v 20-50', 'b v 50-100', 'c v 100-150');
  await two.click(3, 125);
  await two.keys('Delete');
  await one.shows('a v 0-20', 'a v 20-50', 'b v 50-100');
  await two.page.close();

  await first.stop('SIGKILL');
  await one.page.getByText('Kinora has stopped').waitFor();
  const second = await serve('--port', new URL(first.url).port);
  await eventually(() => one.page.url()).toBe(second.url);
  expect((await fetch(first.url)).status).toBe(403);
  await one.tab('History');
  await one.button('Undo only Split a').click();
  await one.shows('a v 0-50', 'b v 50-100');
  await one.keys('ArrowRight');
  await eventually(async () => (await one.seen()).number).toBe(121);
});

test("the mixer, the viewer's handles, effects, subtitles, dropped files and relinking", async () => {
  const odd = '<img src=x onerror=alert(1)>.mp4';
  write('lost.mp4', readFileSync(path('B.mp4')));
  const name = project('panels', {
    buses: [{ id: 'voice', gain: -12 }],
    tracks: [
      {
        id: 'v',
        opacity: 0.99,
        output: 'voice',
        clips: [shot('a', { in: 0, duration: '300f' }), shot('b', { src: 'lost.mp4' })],
      },
    ],
  });
  mkdirSync(path('found'));
  renameSync(path('lost.mp4'), path('found/lost.mp4'));
  const { page, keys, click, shows, drag, field, button, tab, seen, asset, spot, enter, goTo } = await visit(
    await serve(name),
  );
  await shows('a v 0-300', 'b v 300-350');
  await enter(page.getByRole('spinbutton', { name: 'Gain of Master' }), '-6');
  await keys('Control+l', 'Space');
  const level = (bus) =>
    eventually(async () => Math.round(await field(`Level of ${bus}`).getAttribute('aria-valuenow')));
  await level('voice').toBe(-18);
  await level('Master').toBe(-24);
  await keys('Space', 'Home');
  await drag(await centre(field('Fader of voice')), 0, -15);
  await eventually(() => titles(name)).toEqual(['Gain of Master', 'Gain of voice']);

  await click(0, 100);
  await page.getByText('from track v').first().waitFor();
  const layer = page.getByRole('group', { name: 'Layer' });
  const { width } = await layer.boundingBox();
  await drag(await centre(page.getByTitle('Scale from the top left')), width / 4, (width / 4) * 0.6);
  await eventually(async () => Number(await field('Scale').inputValue())).toBeCloseTo(0.5, 1);
  await drag(await centre(layer), width / 4);
  await eventually(() => field('X').inputValue()).toBe('40');
  await eventually(async () => (await seen()).cells.slice(4, 8).map((cell) => cell > 20)).toEqual([
    false,
    false,
    true,
    true,
  ]);

  await tab('Effects');
  const exposure = await centre(button('Exposure'));
  const target = await spot(0, 100);
  await drag(exposure, target.x - exposure.x, target.y - exposure.y);
  await enter(field('Stops'), '-8');
  await eventually(async () => Math.max(...(await seen()).cells)).toBeLessThan(20);

  await goTo(50);
  await keys('Shift+T');
  await field('Text').fill('Hello');
  await shows('Hello Subtitles 50-100', 'a v 0-300', 'b v 300-350');
  await eventually(() => titles(name).at(-1)).toBe('Text of a subtitle');

  await tab('Problems');
  await page.getByRole('button', { name: /lost.mp4/ }).click();
  await eventually(() => field('Start').inputValue()).toBe('00:00:12:00');
  await tab('Assets');
  await asset('lost.mp4').dblclick();
  await button('Relink…').first().click();
  await page.getByRole('option', { name: 'found' }).click();
  await page.getByRole('dialog').getByRole('option', { name: 'lost.mp4' }).dblclick();
  await eventually(async () => (await seen()).number).toBe(B + 100);
  await page.getByText('No problems').waitFor();

  const dataTransfer = await page.evaluateHandle(
    ([base64, file]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], file));
      return transfer;
    },
    [readFileSync(path('B.mp4')).toString('base64'), odd],
  );
  await asset('A.mp4').dispatchEvent('drop', { dataTransfer });
  await asset(odd).waitFor();
  expect(readFileSync(path(`panels-media/${odd}`)).equals(readFileSync(path('B.mp4')))).toBe(true);
  await field('Search assets').fill('onerror');
  await eventually(() => asset(/./).allTextContents()).toEqual([`0:12${odd}`]);

  await tab('Export');
  await field('Preset').selectOption('av1');
  await field('Size').selectOption('2160p');
  await button('Start export').click();
  await button('Cancel panels.mp4').click();
  await page.getByText('Cancelled').waitFor();
  expect(files().filter((file) => file === 'panels.mp4' || file.startsWith('.kinora-'))).toEqual([]);
});
