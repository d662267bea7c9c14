import { readFileSync } from 'node:fs';
import { ffmpeg, makeNumberedVideo, readNumbers, readStreams, words } from '@kinora/tools/test-media';
import { beforeAll, expect, test } from 'vitest';
import { centre, editors, eventually, shot } from './editor-page.js';
import { oneTrack, workspace } from './harness.js';

const place = workspace();
const { path, json } = place;
const { serve, visit, project } = editors(place);

beforeAll(() => void makeNumberedVideo(path('A.mp4'), { frames: 300 }));

function stored(name) {
  json('convert', name, '-o', 'stored.json', '--overwrite');
  return JSON.parse(readFileSync(path('stored.json'), 'utf8'));
}

test('what is done while the engine is busy counts in its order, each step on the outcome of the last', async () => {
  const name = project('hasty', {
    tracks: [
      { id: 'v', clips: [shot('a'), shot('b')] },
      { id: 'w', clips: [{ id: 't', text: 'Hi', duration: '50f' }] },
    ],
  });
  const server = await serve(name);
  const { page, keys, click, shows, enter, field, button, goTo, spot, drag, tab } = await visit(server);
  const whileBusy = async (work) => {
    server.process.kill('SIGSTOP');
    await work().finally(() => server.process.kill('SIGCONT'));
  };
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
  await click(1, 75);
  await page.getByRole('heading', { name: 'b', exact: true }).waitFor();
  await field('Name').fill('typed');
  await whileBusy(async () => {
    await click(2, 125);
    await keys('Delete');
  });
  await shows('Hi w 0-50', 'typed v 52-102', 'a v 160-210');
  const { clips, solo } = stored(name).tracks[1];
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

test('bins, tags, track switches, the bus switch, handles of transitions and curves, and partial exports', async () => {
  const name = project('controls', {
    buses: [{ id: 'clean', type: 'video' }],
    tracks: [
      { id: 'v', clips: [shot('a'), shot('b', { transition: { type: 'dissolve', duration: '10f' } })] },
      {
        id: 'w',
        output: 'clean',
        clips: [
          shot('c', {
            in: 0,
            opacity: [
              { at: 0, value: 1 },
              { at: '40f', value: 1 },
            ],
          }),
        ],
      },
    ],
  });
  const { page, keys, click, shows, enter, field, button, goTo, spot, drag, tab, asset, seen } = await visit(
    await serve(name),
  );
  const number = () => eventually(async () => (await seen()).number);
  await shows('c w 0-50', 'a v 0-50', 'b v 40-90');

  await button('New bin').click();
  await enter(page.getByRole('dialog').getByLabel('Name'), 'Day 1');
  await button('Day 1').waitFor();
  await asset('A.mp4').dragTo(button('Day 1'));
  await asset('A.mp4').click();
  await field('Tags').fill('wide, dawn');
  await click(0, 25);
  await eventually(() => asset('A.mp4').textContent()).toContain('wide, dawn');
  await button('Day 1').click();

  await goTo(5);
  await number().toBe(5);
  for (const control of [button('Mute w'), button('Solo v')]) {
    await control.click();
    await number().toBe(105);
    await control.click();
    await number().toBe(5);
  }
  await goTo(60);
  await number().toBe(120);
  await field('Bus shown').selectOption('clean');
  await number().toBe(0);
  await field('Bus shown').selectOption('');
  await number().toBe(120);

  const [first, last] = await Promise.all((await page.getByLabel(/^Keyframe at/).all()).map(centre));
  await drag(last, (first.x - last.x) / 2, 150);
  const lead = await spot(2, 50);
  await drag(lead, 3 * lead.perFrame);
  await shows('c w 0-50', 'a v 0-53', 'b v 37-90');
  const height = async () => (await page.getByRole('group', { name: 'w', exact: true }).boundingBox()).height;
  const unfolded = await height();
  await button('Fold w').click();
  await eventually(height).toBeLessThan(unfolded);

  await goTo(60);
  await keys('i');
  await goTo(64);
  await keys('o');
  await tab('Export');
  await field('Range').selectOption('true');
  await button('Start export').click();
  await page.getByText(/^Done: /).waitFor();
  expect(readNumbers(path('controls.mp4'))).toEqual([120, 121, 122, 123, 124]);
  await button('Timeline…').click();
  await page.getByRole('button', { name: 'Start folder' }).waitFor();
  await enter(field('File name'), 'controls.otio');
  await page
    .getByText(/^Wrote /)
    .first()
    .waitFor();

  const { assets, bins, tracks } = stored('controls.otio');
  expect(assets).toMatchObject([{ bin: bins[0].id, tags: ['wide', 'dawn'] }]);
  expect(tracks[1].clips[0].opacity).toEqual([
    { at: '0f', value: 1 },
    { at: '20f', value: 0 },
  ]);
});

test("the export offers a phone's own format first, and says what the file will be", async () => {
  ffmpeg(words`-i ${path('A.mp4')} -frames:v 50 -vf transpose=cclock -pix_fmt yuvj420p ${path('sideways.mp4')}`);
  ffmpeg(words`-i ${path('sideways.mp4')} -c copy -metadata:s:v rotate=270 ${path('phone.mp4')}`);
  const { page, tab, field, button } = await visit(await serve(project('trip', oneTrack({}, [{ src: 'phone.mp4' }]))));
  await tab('Export');
  await page.getByText(/^The file will be H.264, 160×96, 8-bit, 4:2:0, full range, stored on its side. 100%/).waitFor();
  expect(await field('Preset').locator('option').first().textContent()).toBe('Same as the footage');
  await button('Start export').click();
  await page.getByText(/^Done: 50 frames copied/).waitFor();
  expect(readStreams(path('trip.mp4'))[0]).toMatchObject({ width: 96, color_range: 'pc' });
  expect(readNumbers(path('trip.mp4'))).toEqual([...Array(50).keys()]);
});
