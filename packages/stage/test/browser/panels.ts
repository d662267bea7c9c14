import { mkdirSync, readFileSync, renameSync } from 'node:fs';
import { ffmpeg, FRAMES_PER_REEL, makeSound, readNumbers, readStreams, words } from '@kinora/tools/test-media';
import { expect, test } from 'vitest';
import { eventually, shot, THREE_SHOTS, THREE_SHOTS_LISTED } from '../films.js';
import { centre } from '../page-controls.js';
import { server, visit } from '../page-in-browser.js';

const { path, write, files, stored, titles } = server;

test("the mixer's meters show each bus's level, and a fader's drag is one step", async () => {
  const { page, keys, shows, drag, field, enter } = await visit({
    buses: [{ id: 'voice', gain: -12 }],
    tracks: [{ id: 'v', output: 'voice', clips: [shot('a', { in: 0, duration: '300f' })] }],
  });
  await shows('a v 0-300');
  await enter(page.getByRole('spinbutton', { name: 'Gain of Master' }), '-6');
  await keys('Control+l', 'Space');
  const level = (bus) =>
    eventually(async () => Math.round(await field(`Level of ${bus}`).getAttribute('aria-valuenow')));
  await level('voice').toBe(-18);
  await level('Master').toBe(-24);
  await keys('Space', 'Home');
  await drag(await centre(field('Fader of voice')), 0, -15);
  await eventually(() => titles()).toEqual(['Gain of Master', 'Gain of voice']);
});

test("a track's switches and the bus switch change what the viewer shows, and a track folds", async () => {
  const { page, shows, field, button, goTo, seen } = await visit({
    buses: [{ id: 'clean', type: 'video' }],
    tracks: [
      { id: 'v', clips: [shot('a'), shot('b', { transition: { type: 'dissolve', duration: '10f' } })] },
      { id: 'w', output: 'clean', clips: [shot('c', { in: 0 })] },
    ],
  });
  const number = () => eventually(async () => (await seen()).number);
  await shows('c w 0-50', 'a v 0-50', 'b v 40-90');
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
  const height = async () => (await page.getByRole('group', { name: 'w', exact: true }).boundingBox()).height;
  const unfolded = await height();
  await button('Fold w').click();
  await eventually(height).toBeLessThan(unfolded);
});

test('an asset gets a bin and tags, which an exported timeline keeps', async () => {
  const { page, click, shows, enter, field, button, tab, asset } = await visit(THREE_SHOTS);
  await shows(...THREE_SHOTS_LISTED);
  await button('New bin').click();
  await enter(page.getByRole('dialog').getByLabel('Name'), 'Day 1');
  await button('Day 1').waitFor();
  await asset('A.mp4').dragTo(button('Day 1'));
  await asset('A.mp4').click();
  await field('Tags').fill('wide, dawn');
  await click(0, 25);
  await eventually(() => asset('A.mp4').textContent()).toContain('wide, dawn');
  await button('Day 1').click();

  await tab('Export');
  await button('Timeline…').click();
  await page.getByRole('button', { name: 'Start folder' }).waitFor();
  await enter(field('File name'), 'tagged.otio');
  await page
    .getByText(/^Wrote /)
    .first()
    .waitFor();

  const { assets, bins } = await stored('tagged.otio');
  expect(assets).toMatchObject([{ bin: bins[0].id, tags: ['wide', 'dawn'] }]);
});

test('a problem leads to its clip, whose missing file is relinked', async () => {
  write('lost.mp4', readFileSync(path('B.mp4')));
  const moveAway = () => {
    mkdirSync(path('found'));
    renameSync(path('lost.mp4'), path('found/lost.mp4'));
  };
  const clips = [shot('a', { in: 0, duration: '300f' }), shot('b', { src: 'lost.mp4' })];
  const { page, shows, field, button, tab, seen, asset } = await visit({ tracks: [{ id: 'v', clips }] }, moveAway);
  await shows('a v 0-300', 'b v 300-350');
  await tab('Problems');
  await page.getByRole('button', { name: /lost.mp4/ }).click();
  await eventually(() => field('Start').inputValue()).toBe('00:00:12:00');
  await tab('Assets');
  await asset('lost.mp4').dblclick();
  await button('Relink…').first().click();
  await page.getByRole('option', { name: 'found' }).click();
  await page.getByRole('dialog').getByRole('option', { name: 'lost.mp4' }).dblclick();
  await eventually(async () => (await seen()).number).toBe(FRAMES_PER_REEL + 100);
  await page.getByText('No problems').waitFor();
});

test('a dropped file is copied and imported, and its name stays text', async () => {
  const odd = '<img src=x onerror=alert(1)>.mp4';
  const { page, field, asset, name } = await visit(THREE_SHOTS);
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
  expect(readFileSync(path(`${name}-media/${odd}`)).equals(readFileSync(path('B.mp4')))).toBe(true);
  await field('Search assets').fill('onerror');
  await eventually(() => asset(/./).allTextContents()).toEqual([`0:12${odd}`]);
});

test("the inspector chooses among a recording's channels", async () => {
  makeSound(path('poly.wav'), { seconds: 2, sampleRate: 8000, channels: 3, sample: () => 0 });
  const { click, shows, field } = await visit({
    timeline: { fps: 25 },
    tracks: [{ id: 'v', clips: [{ src: 'poly.wav' }] }],
  });
  const audio = () => eventually(() => stored().tracks[0].clips[0].audio);
  await shows('poly.wav v 0-50');
  await click(0, 25);
  await field('Sound to play').selectOption('chosen');
  await field('Channel 1').selectOption('off');
  await audio().toHaveLength(2);
  await field('Channel 3').selectOption('right');
  await audio().toEqual([
    { stream: 1, channels: [2] },
    { stream: 1, channels: [null, 3] },
  ]);
  await field('Sound to play').selectOption('1');
  await audio().toBeUndefined();
});

test('importing a chapter offers to join the take', async () => {
  for (const name of ['GX010007.MP4', 'GX020007.MP4']) write(name, readFileSync(path('B.mp4')));
  const { page, keys, shows, button, asset } = await visit(THREE_SHOTS);
  await shows(...THREE_SHOTS_LISTED);
  await keys('Control+i');
  await page.getByRole('dialog').getByRole('option', { name: 'GX010007.MP4' }).dblclick();
  await page.getByText('GX010007.MP4 + GX020007.MP4').waitFor();
  await button('Join').click();
  await eventually(() => asset('GX').allTextContents()).toEqual(['0:24GX010007.MP4 (2 parts)']);
});

test('an export takes the marked range', async () => {
  const { page, keys, shows, field, button, goTo, tab, name } = await visit(THREE_SHOTS);
  await shows(...THREE_SHOTS_LISTED);
  await goTo(60);
  await keys('i');
  await goTo(64);
  await keys('o');
  await tab('Export');
  await field('Range').selectOption('true');
  await button('Start export').click();
  await page
    .getByLabel(`Export of ${name}.mp4`)
    .getByText(/^Done: /)
    .waitFor();
  expect(readNumbers(path(`${name}.mp4`))).toEqual([110, 111, 112, 113, 114]);
});

test('a cancelled export leaves no file', async () => {
  const { page, field, button, tab, name } = await visit({ tracks: [{ clips: Array(4).fill({ src: 'A.mp4' }) }] });
  await tab('Export');
  await field('Preset').selectOption('h264');
  await field('Size').selectOption('2160p');
  await button('Start export').click();
  await button(`Cancel ${name}.mp4`).click();
  await page.getByText('Cancelled').waitFor();
  expect(files().filter((file) => file === `${name}.mp4` || file.startsWith('.kinora-'))).toEqual([]);
});

test("the export offers a phone's own format first, and says what the file will be", async () => {
  ffmpeg(words`-i ${path('A.mp4')} -frames:v 50 -vf transpose=cclock -pix_fmt yuvj420p ${path('sideways.mp4')}`);
  ffmpeg(words`-i ${path('sideways.mp4')} -c copy -metadata:s:v rotate=270 ${path('phone.mp4')}`);
  const { page, tab, field, button, name } = await visit({ tracks: [{ clips: [{ src: 'phone.mp4' }] }] });
  await tab('Export');
  await page.getByText(/^The file will be H.264, 160×96, 8-bit, 4:2:0, full range, stored on its side. 100%/).waitFor();
  expect(await field('Preset').locator('option').first().textContent()).toBe('Same as the footage');
  await button('Start export').click();
  await page.getByText(/^Done: 50 frames copied/).waitFor();
  expect(readStreams(path(`${name}.mp4`))[0]).toMatchObject({ width: 96, color_range: 'pc' });
  expect(readNumbers(path(`${name}.mp4`))).toEqual([...Array(50).keys()]);
});
