import { click, clickAt, drag, keys, pageInNode, pointAt, pull, shownNumber, shows } from './page-in-node.js';
import { expect, test } from 'vitest';
import { selected } from '../editor/state/view.js';
import { eventually, shot, THREE_SHOTS, THREE_SHOTS_LISTED } from './films.js';

const { open, stored, titles } = pageInNode();

test.each([
  ['a trim', 'V', 'c', 'end', -20, ['a v 0-50', 'b v 50-100', 'c v 100-130']],
  ['a ripple trim', 'R', 'a', 'end', 20, ['a v 0-70', 'b v 70-120', 'c v 120-170']],
  ['a roll', 'N', 'b', 'start', -15, ['a v 0-35', 'b v 35-100', 'c v 100-150']],
  ['a slide', 'U', 'b', 'body', 12, ['a v 0-62', 'b v 62-112', 'c v 112-150']],
  ['a move over other clips', 'V', 'a', 'body', 70, ['b v 50-70', 'a v 70-120', 'c v 120-150']],
  ['a move that snaps', 'V', 'a', 'body', 152, ['b v 50-100', 'c v 100-150', 'a v 150-200']],
])('%s is one step, which can be undone', async (_, tool, clip, part, frames, expected) => {
  await open(THREE_SHOTS);
  await keys(tool);
  await pull(clip, part, frames);
  await shows(...expected);
  await keys('Mod+Z');
  await shows(...THREE_SHOTS_LISTED);
});

test('a slip shows another part of the source, and moves nothing', async () => {
  await open(THREE_SHOTS);
  await keys('Y');
  await pull('a', 'body', 30);
  await eventually(shownNumber).toBe(70);
  await shows(...THREE_SHOTS_LISTED);
});

test('a plain trim stops at the next clip', async () => {
  await open({ tracks: [{ id: 'v', clips: [shot('a'), shot('b', { at: '60f' })] }] });
  await pull('a', 'end', 40);
  await shows('a v 0-60', 'b v 60-110');
});

test('a drag is shown while it is held, and is no edit until it ends', async () => {
  await open(THREE_SHOTS);
  const whileHeld = async () => {
    await shows('a v 0-50', 'b v 50-100', 'c v 100-130');
    expect(titles()).toEqual([]);
  };
  await pull('c', 'end', -20, { whileHeld });
  expect(titles()).toEqual(['Trim c']);
});

test('Escape takes a drag back', async () => {
  await open(THREE_SHOTS);
  const whileHeld = async () => {
    await shows('a v 0-20', 'b v 20-70', 'c v 100-150');
    await keys('Escape');
  };
  await pull('b', 'body', -30, { whileHeld });
  await shows(...THREE_SHOTS_LISTED);
  expect(titles()).toEqual([]);
});

test('a clip moves to another track', async () => {
  await open(THREE_SHOTS);
  await pull('c', 'body', -40, { track: 'w' });
  await shows('c w 60-110', 'a v 0-50', 'b v 50-100');
});

test('both handles of a clip set the same fade', async () => {
  await open(THREE_SHOTS);
  await pull('a', 'in', 20);
  await pull('a', 'out', -10);
  expect(stored().tracks[0].clips[0].effects).toMatchObject([{ type: 'fade', in: '20f', out: '10f' }]);
});

test('a transition grows to both sides of its cut', async () => {
  const transition = { type: 'dissolve', duration: '10f' };
  await open({ tracks: [{ id: 'v', clips: [shot('a'), shot('b', { transition })] }] });
  await shows('a v 0-50', 'b v 40-90');
  await pull('b', 'lead', 3);
  await shows('a v 0-53', 'b v 37-90');
});

test('a marquee selects the clips that it touches, and Shift adds or removes one', async () => {
  await open(THREE_SHOTS);
  await drag(pointAt('v', 170), pointAt('w', 80));
  expect(selected('clips')).toEqual(['b', 'c']);
  await click('a', { shiftKey: true });
  await click('b', { shiftKey: true });
  expect(selected('clips')).toEqual(['c', 'a']);
});

test('the blade cuts where it is clicked', async () => {
  await open(THREE_SHOTS);
  await keys('B');
  await clickAt(pointAt('v', 40));
  await shows('a v 0-40', 'a v 40-50', 'b v 50-100', 'c v 100-150');
});

test('a clip of a locked track cannot be dragged', async () => {
  await open({ tracks: [{ id: 'v', lock: true, clips: [shot('a')] }] });
  await pull('a', 'body', 20);
  await shows('a v 0-50');
  expect(titles()).toEqual([]);
});
