import { click, keys, open, server, pull, run, shownNumber, shows, typeAhead, viewTab } from '../page-in-node.js';
import { expect, test } from 'vitest';
import { EDITING } from '../../editor/actions/editing.js';
import { applyEntry, makeGeneratorClip } from '../../editor/actions/effects.js';
import { MENUS } from '../../editor/actions/menus.js';
import { ask } from '../../editor/bus/connection.js';
import { definitionOf, isTitle } from '../../editor/state/lookups.js';
import { mirror } from '../../editor/state/mirror.js';
import { preferences, select, stateKeyOf, tabState } from '../../editor/state/view.js';
import { goTo, playhead } from '../../editor/viewer/transport.js';
import { eventually, shot, THREE_SHOTS, THREE_SHOTS_LISTED } from '../films.js';

const { stored, titles, whileBusy, path } = server;

test.each([
  ['Delete', ['a v 0-50', 'c v 100-150']],
  ['Shift+Delete', ['a v 0-50', 'c v 50-100']],
  ['S', ['a v 0-50', 'b v 50-70', 'b v 70-100', 'c v 100-150']],
  ['[', ['a v 0-50', 'b v 50-80', 'c v 80-130']],
  [']', ['a v 0-50', 'b v 50-70', 'c v 70-120']],
  ['Alt+ArrowRight', ['a v 0-50', 'b v 51-101', 'c v 101-150']],
  ['Mod+D', ['a v 0-63', 'b v 38-100', 'c v 100-150']],
  ['T', ['Title w 70-195', ...THREE_SHOTS_LISTED]],
  ['Shift+T', ['Subtitle Subtitles 70-120', ...THREE_SHOTS_LISTED]],
])('%s, with the playhead in the selected clip, is one step', async (key, expected) => {
  await open(THREE_SHOTS);
  await click('b');
  goTo('timeline', 70);
  await keys(key);
  await shows(...expected);
  await keys('Mod+Z');
  await shows(...THREE_SHOTS_LISTED);
});

test('keys work where Option or AltGr makes another sign of them', async () => {
  await open(THREE_SHOTS);
  await click('b');
  goTo('timeline', 70);
  await keys('I');
  expect(tabState.get(stateKeyOf('timeline')).in).toBe(70);
  await keys(['Alt+≈', 'KeyX']);
  expect(tabState.get(stateKeyOf('timeline')).in).toBe(null);
  await keys(['Mod+Alt+]', 'Digit9']);
  await shows('a v 0-50', 'b v 50-70', 'c v 70-120');
});

test('copied clips are pasted at the playhead', async () => {
  await open(THREE_SHOTS);
  select('clips', 'b', 'c');
  await keys('Mod+C', 'End', 'Mod+V');
  await shows(...THREE_SHOTS_LISTED, 'b v 150-200', 'c v 200-250');
  await keys('Mod+Z');
  await shows(...THREE_SHOTS_LISTED);
});

test('an anchored clip follows the clip below it', async () => {
  await open({
    tracks: [
      { id: 'v', clips: [shot('a'), shot('b')] },
      { id: 'w', clips: [shot('c', { at: '60f' })] },
    ],
  });
  await click('c');
  await run(EDITING.anchor);
  await pull('b', 'body', 25);
  await shows('c w 85-135', 'a v 0-50', 'b v 75-125');
});

test('a clip is nested in a sequence, which opens in a tab', async () => {
  await open(THREE_SHOTS);
  await click('a');
  await run(EDITING.nest);
  await shows('Sequence 1 v 0-50', 'b v 50-100', 'c v 100-150');
  await run(EDITING.open);
  expect(preferences.get().tab).toMatch(/^sequences\//);
  await viewTab();
  goTo('timeline', 30);
  await eventually(shownNumber).toBe(130);
});

test('the arrows step by frames, seconds and cuts', async () => {
  await open(THREE_SHOTS);
  const frames = [];
  for (const key of ['ArrowRight', 'Shift+ArrowRight', 'ArrowDown', 'End', 'ArrowUp', 'Home']) {
    await keys(key);
    frames.push(playhead().frame);
  }
  expect(frames).toEqual([1, 26, 50, 150, 100, 0]);
});

test('keys that come while the engine is busy each act on the outcome of the last', async () => {
  await open(THREE_SHOTS);
  await click('c');
  await whileBusy(async () => typeAhead('Alt+ArrowRight', 'Alt+ArrowRight', 'Mod+C', 'End', 'Mod+V'));
  await shows('a v 0-50', 'b v 50-100', 'c v 102-152', 'c v 152-202');
  expect(titles()).toEqual(['Nudge c', 'Nudge c', 'Paste 1 clip']);
});

test('a new fade starts at half a second each way, and the title generator makes a text clip', async () => {
  await open(THREE_SHOTS);
  await applyEntry({ definition: definitionOf('fade', 'effect') }, 'clips', ['a']);
  expect(stored().tracks[0].clips[0].effects).toMatchObject([{ type: 'fade', in: '0.5s', out: '0.5s' }]);
  const titleDefinitions = mirror().effects.filter(isTitle);
  expect(titleDefinitions.map(({ id }) => id)).toEqual(['title']);
  expect(await makeGeneratorClip({ definition: titleDefinitions[0] })).toEqual({ text: 'Title' });
});

test('the zoom and the preferences come back exactly, under their stored keys', async () => {
  await open(THREE_SHOTS);
  const { path: project } = mirror().project;
  await keys('=', 'Shift+S');
  const { zoom } = tabState.get('timelines/main');
  window.dispatchEvent(new Event('pagehide'));
  await ask('open', { path: path('other.kinora'), fresh: true });
  expect(tabState.get('timelines/main').zoom).toBeNull();
  await ask('open', { path: project });
  expect(Object.keys(mirror().project.notes).sort()).toEqual(['desk ', 'place timelines/main']);
  expect([tabState.get('timelines/main').zoom, preferences.get().snapping]).toEqual([zoom, false]);
});

test('no key belongs to two actions', () => {
  const all = Object.values(MENUS).flatMap((actions) => actions.flatMap((action) => action?.keys ?? []));
  expect(all).toEqual([...new Set(all)]);
});
