// This runs the page's modules in Node, without React, against a real server. Keys and the pointer go through the
// page's own handlers, and steam runs the commands. A test of an action or a drag is then a few lines:
//
//   await open(THREE_SHOTS);
//   await keys('R');
//   await pull('a', 'end', 20);
//   await shows('a v 0-70', 'b v 70-120', 'c v 120-170');
import { InputEvent } from './browser-globals.js';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { makeNumberedVideo, makeSound, warble, words } from '@kinora/tools/test-media';
import { afterAll, beforeAll, expect } from 'vitest';
import { listenToKeys } from '../editor/actions/keyboard.js';
import { ask, connect, onMark, post } from '../editor/bus/connection.js';
import { isBusy } from '../editor/bus/input-queue.js';
import { nameOf } from '../editor/state/lookups.js';
import { itemsOf, mirror } from '../editor/state/mirror.js';
import { currentTab, refOf, timelineOf, useView } from '../editor/state/view.js';
import { fadeHandles, NAME_HEIGHT } from '../editor/timeline/draw-clip.js';
import { boxOf, topOf } from '../editor/timeline/draw.js';
import { pressOn } from '../editor/timeline/pointing.js';
import { currentRows } from '../editor/timeline/rows.js';
import { viewport } from '../editor/timeline/viewport.js';
import { playhead, resetPlayhead } from '../editor/viewer/transport.js';
import { HEADER_BYTES } from '../src/protocol/messages.js';
import { eventually } from './films.js';
import { editorServer } from './stand-in-core.js';

/** Resolves once all input so far has been handled, and its edits are in the mirror. */
async function settle() {
  do await sleep(1);
  while (isBusy());
}

/** Lists the clips and cues from top to bottom, each as `name track start-end`. */
const listed = () =>
  currentRows().flatMap(({ table, id }) =>
    itemsOf(table, id).map(
      (item) => `${nameOf(item.clip ? 'clips' : 'cues', item.id)} ${nameOf(table, id)} ${item.start}-${item.end}`,
    ),
  );

export const shows = (...expected) => eventually(listed).toEqual(expected);

/** A key is given by its name, or as `[name, code]` where its position on the keyboard counts. */
function pressKey(given) {
  const [name, code] = [given].flat();
  const [key, ...held] = name.split(/\+(?=.)/).reverse();
  const modifiers = { ctrlKey: held.includes('Mod'), altKey: held.includes('Alt'), shiftKey: held.includes('Shift') };
  // In a browser, a drag's listener on the window hears a key first, and may stop it.
  const event = new InputEvent('keydown', { key: key === 'Space' ? ' ' : key, code, ...modifiers });
  let stopped = false;
  event.stopPropagation = () => (stopped = true);
  window.dispatchEvent(event);
  if (!stopped) document.dispatchEvent(new InputEvent('keydown', event));
}

/** Presses keys, which are written as in an action's `keys`, without waiting for what they do. */
export const typeAhead = (...names) => names.forEach(pressKey);

export async function keys(...names) {
  typeAhead(...names);
  await settle();
}

/** Runs an action, as its menu item does. */
export async function run(action) {
  expect(action.isEnabled?.(), `"${action.title}" is enabled`).not.toBe(false);
  await action.run();
  await settle();
}

/** Gives the point of the timeline at a frame of a track. */
export function pointAt(track, frame) {
  const row = currentRows().find(({ id }) => id === track);
  return { clientX: viewport().xOf(frame), clientY: topOf(row) + 0.7 * row.height };
}

/** Gives the point at which a part of a clip or cue is grabbed: `body`, `start`, `end`, `lead`, `in` or `out`. */
function gripOf(id, part) {
  const row = currentRows().find((candidate) => itemsOf(candidate.table, candidate.id).some((item) => item.id === id));
  const item = itemsOf(row.table, row.id).find((candidate) => candidate.id === id);
  const view = viewport();
  const box = boxOf({ view }, row, item);
  const [fadeIn, fadeOut] = fadeHandles(item, { view });
  const lead = view.xOf(item.start + item.clip?.lead);
  const xs = {
    body: box.x + box.width / 2,
    start: box.x + 2,
    end: box.x + box.width - 2,
    lead,
    in: fadeIn,
    out: fadeOut,
  };
  const isFade = part === 'in' || part === 'out';
  return { clientX: xs[part], clientY: box.y + (isFade ? NAME_HEIGHT + 3 : 0.7 * box.height) };
}

/** Presses at one point, moves to another, and lets go. */
export async function drag(from, to, whileHeld) {
  pressOn(document, from);
  window.dispatchEvent(new InputEvent('pointermove', to));
  await whileHeld?.();
  window.dispatchEvent(new InputEvent('pointerup', to));
  await settle();
}

/** Grabs a part of a clip or cue, and pulls it by some frames, and onto another `track` if that is given. */
export function pull(id, part, frames, { track, whileHeld, ...modifiers } = {}) {
  const from = { ...gripOf(id, part), ...modifiers };
  const { clientY } = track ? pointAt(track, 0) : from;
  return drag(from, { clientX: from.clientX + frames * viewport().zoom, clientY }, whileHeld);
}

export const clickAt = (point) => drag(point, point);
export const click = (id, modifiers) => clickAt({ ...gripOf(id, 'body'), ...modifiers });

let picture;
onMark('picture', (latest) => {
  picture = latest;
  post('drawn', { viewer: latest.viewer });
});

/** Gives the number on the frame of a numbered video that the viewer was last sent. */
export function shownNumber() {
  if (!picture) return undefined;
  const { data, width, height } = picture;
  const luma = new Uint8Array(data, HEADER_BYTES);
  let number = 0;
  for (let cell = 0; cell < 16; cell++) {
    const x = Math.floor((((cell % 4) + 0.5) * width) / 4);
    const y = Math.floor((((cell >> 2) + 0.5) * height) / 4);
    if (luma.at(y * width + x) > 128) number |= 1 << cell;
  }
  return number;
}

/** Has the timeline's viewer show the open tab, as the `Screen` component does when the tab changes. */
export async function viewTab() {
  const { table, id } = refOf(currentTab());
  const subject = { timeline: timelineOf(), sequence: table === 'sequences' ? id : undefined, proxies: false };
  resetPlayhead('timeline');
  picture = undefined;
  await ask('view', { viewer: 'timeline', subject, box: { width: 160, height: 96 }, frame: playhead().frame });
}

export const server = editorServer();
beforeAll(async () => {
  makeNumberedVideo(server.path('A.mp4'), { frames: 300 });
  const sound = makeSound(server.path('music.wav'), { seconds: 12, sampleRate: 8000, sample: warble(1) });
  makeNumberedVideo(server.path('talk.mp4'), { frames: 300, args: words`-i ${sound}` });
  location.serverUrl = server.url();
  connect();
  listenToKeys();
  await once(location.socket, 'open');
});
// The page would otherwise try to reconnect for ever.
afterAll(() => void (location.socket.onclose = null));

/** Opens a new project that is made of a cut, with the first tool and nothing selected. */
export async function open(cut) {
  // An edit of the last test may be unanswered, and would then move the playhead of this project.
  await settle();
  const name = await server.makeProject(cut);
  await ask('open', { path: server.path(`${name}.kinora`) });
  await eventually(() => mirror().effects.length).toBeGreaterThan(0);
  useView.setState(useView.getInitialState());
  await viewTab();
}
