import { expect, test } from 'vitest';
import { eventually, shot, THREE_SHOTS, THREE_SHOTS_LISTED } from '../films.js';
import { centre } from '../page-controls.js';
import { server, visit } from '../page-in-browser.js';

const { stored, titles, whileBusy } = server;
const WITH_TITLE = {
  tracks: [
    { id: 'v', clips: [shot('a'), shot('b')] },
    { id: 'w', clips: [{ id: 't', text: 'Hi', duration: '50f' }] },
  ],
};

test('the inspector shows a dragged fade, and how many clips a marquee has selected', async () => {
  const { page, shows, click, drag, spot, field } = await visit(THREE_SHOTS);
  await shows(...THREE_SHOTS_LISTED);
  await click(0, 25);
  await field('Rotation').waitFor();
  const fade = await spot(0, 0);
  await drag({ x: fade.x + 9, y: fade.top + 19 }, 20 * fade.perFrame);
  await eventually(() => field('In').inputValue()).toBe('00:00:00:20');

  await drag(await spot(2, 170), -90 * fade.perFrame, -8);
  await page.getByText('2 clips selected').waitFor();
});

test('the context menu anchors a clip, and a locked track says why it refuses', async () => {
  const { page, keys, shows, click, button } = await visit({
    tracks: [
      { id: 'v', clips: [shot('a'), shot('b')] },
      { id: 'w', clips: [shot('c', { at: '60f' })] },
    ],
  });
  await shows('c w 60-110', 'a v 0-50', 'b v 50-100');
  await click(0, 80, { button: 'right' });
  await page.getByRole('menuitem', { name: 'Anchor to the clip below' }).click();
  await page.getByText('anchored to b').waitFor();
  await button('Lock v').click();
  await click(1, 25);
  await keys('Delete');
  await page.getByText('track "v" is locked', { exact: true }).first().waitFor();
});

test('the palette nests a clip, and a double click opens its sequence in a tab', async () => {
  const { page, keys, shows, click, goTo, seen, button } = await visit(THREE_SHOTS);
  const nested = ['Sequence 1 v 0-50', 'b v 50-100', 'c v 100-150'];
  await shows(...THREE_SHOTS_LISTED);
  await click(0, 25);
  await keys('Control+k');
  await page.keyboard.type('nest');
  await keys('Enter');
  await shows(...nested);
  await click(0, 25, { clickCount: 2 });
  await eventually(() => page.getByRole('tab', { name: 'Sequence 1' }).getAttribute('aria-selected')).toBe('true');
  await goTo(30);
  await eventually(async () => (await seen()).number).toBe(130);
  await button('Close Sequence 1').click();
  await shows(...nested);
});

test('what is done while the engine is busy counts in its order, each step on the outcome of the last', async () => {
  const { page, keys, click, shows, enter, field, button, goTo, spot, drag, tab, name } = await visit(WITH_TITLE);
  await shows('Hi w 0-50', 'a v 0-50', 'b v 50-100');
  await click(0, 25);
  await field('Padding').waitFor();
  const a = await spot(1, 25);
  const b = await spot(2, 75);

  await whileBusy(async () => {
    await enter(field('Background'), 'red');
    await enter(field('Padding'), '7');
    await field('Align').selectOption('left');
    await enter(field('X').last(), '10');
    await enter(field('Y').last(), '20');
    await field('Rotation').focus();
    await keys('ArrowUp', 'ArrowUp', 'Enter');
    await button('Keyframe Opacity').click();
    await goTo(10);
    await enter(field('Opacity'), '0.5');
    await button('Solo w').dblclick();
    await tab('Export');
    await page.mouse.click(b.x, b.y);
    await keys('Alt+ArrowRight', 'Alt+ArrowRight', 'Control+c', 'End', 'Control+v');
    await drag(a, 160 * a.perFrame);
    await keys('End', 't', 'Delete', 'Home', 'ArrowRight', 's');
  });
  await shows('Hi w 0-1', 'Hi w 1-50', 'b v 52-102', 'b v 102-152', 'a v 160-210');
  await keys('Control+z');
  await shows('Hi w 0-50', 'b v 52-102', 'b v 102-152', 'a v 160-210');
  const { tracks } = await stored(`${name}.kinora`);
  const { clips, solo } = tracks[1];
  expect(solo).toBeFalsy();
  expect(clips).toMatchObject([
    {
      style: { background: 'red', padding: 7, align: 'left' },
      effects: [{ type: 'transform', x: 10, y: 20, rotation: 4 }],
      opacity: [
        { at: '0f', value: 1 },
        { at: '10f', value: 0.5 },
      ],
    },
  ]);
});

test('a name that is being typed is kept when a press selects another clip while the engine is busy', async () => {
  const { page, keys, click, shows, field } = await visit(THREE_SHOTS);
  await shows(...THREE_SHOTS_LISTED);
  await click(1, 75);
  await page.getByRole('heading', { name: 'b', exact: true }).waitFor();
  await field('Name').fill('typed');
  await whileBusy(async () => {
    await click(2, 125);
    await keys('Delete');
  });
  await shows('a v 0-50', 'typed v 50-100');
});

test('a keyframe is dragged in its curve', async () => {
  const opacity = [
    { at: 0, value: 1 },
    { at: '40f', value: 1 },
  ];
  const { page, shows, click, drag } = await visit({ tracks: [{ id: 'v', clips: [shot('a', { opacity })] }] });
  await shows('a v 0-50');
  await click(0, 25);
  await page.getByLabel('Curve of Opacity').scrollIntoViewIfNeeded();
  const [first, last] = await Promise.all((await page.getByLabel(/^Keyframe at/).all()).map(centre));
  await drag(last, (first.x - last.x) / 2, 150);
  await eventually(() => stored().tracks[0].clips[0].opacity).toEqual([
    { at: '0f', value: 1 },
    { at: '20f', value: 0 },
  ]);
});

test("the viewer's handles scale and move a clip, and an effect is dragged onto it", async () => {
  const { page, click, shows, drag, field, button, tab, seen, spot, enter } = await visit({
    tracks: [{ id: 'v', opacity: 0.99, clips: [shot('a', { in: 0, duration: '300f' })] }],
  });
  await shows('a v 0-300');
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
});

test('a subtitle is added and typed, as one step', async () => {
  const { keys, shows, field, goTo } = await visit(THREE_SHOTS);
  await shows(...THREE_SHOTS_LISTED);
  await goTo(50);
  await keys('Shift+T');
  await field('Text').fill('Hello');
  await shows('Hello Subtitles 50-100', ...THREE_SHOTS_LISTED);
  await eventually(() => titles().at(-1)).toBe('Text of a subtitle');
});
