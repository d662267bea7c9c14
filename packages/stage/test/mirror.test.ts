import { keys, pageInNode, shows } from './page-in-node.js';
import { expect, test } from 'vitest';
import { act, Gesture } from '../editor/bus/acts.js';
import { ask } from '../editor/bus/connection.js';
import { rewordMessage } from '../editor/state/lookups.js';
import { mirror } from '../editor/state/mirror.js';
import { eventually, shot, THREE_SHOTS, THREE_SHOTS_LISTED } from './films.js';
import { connect } from './stand-in-core.js';

const { open, url } = pageInNode();

test('after many diffs, the mirror is what a full load gives', async () => {
  await open(THREE_SHOTS);
  for (const command of [
    { cmd: 'clip.split', id: 'a', at: '20f' },
    { cmd: 'clip.rippleDelete', id: 'b' },
    { cmd: 'clip.rippleTrim', id: 'a', edge: 'end', by: '-5f' },
    { cmd: 'effect.add', clip: 'c', effect: { type: 'fade', in: '5f' } },
    { cmd: 'clip.arrange', moves: [{ id: 'c', to: '10f', track: 'w' }] },
    { cmd: 'undo' },
    { cmd: 'redo' },
  ])
    expect(await act(command), command.cmd).toBeDefined();
  const { tables, rows, project, loadCount } = mirror();
  await ask('close', {});
  await ask('open', { path: project.path });
  expect(mirror().loadCount).toBeGreaterThan(loadCount);
  expect([mirror().tables, mirror().rows]).toEqual([tables, rows]);
});

test("another page's edit arrives, and can be undone from here", async () => {
  await open(THREE_SHOTS);
  const other = await connect(url());
  await other.ask('act', { command: { cmd: 'clip.remove', id: 'c' } });
  other.socket.close();
  await shows('a v 0-50', 'b v 50-100');
  await keys('Mod+Z');
  await shows(...THREE_SHOTS_LISTED);
  expect(mirror()).toMatchObject({ canUndo: false, canRedo: true });
});

test('a rehearsal that is cancelled leaves no trace', async () => {
  await open(THREE_SHOTS);
  const gesture = new Gesture();
  gesture.preview({ cmd: 'clip.rippleDelete', id: 'a' });
  await shows('b v 0-50', 'c v 50-100');
  gesture.cancel();
  await shows(...THREE_SHOTS_LISTED);
  expect([[...mirror().tables.clips.keys()].sort(), mirror().canUndo]).toEqual([['a', 'b', 'c'], false]);
});

test('a refused rehearsal gives its reason, with names in place of IDs', async () => {
  await open({ tracks: [{ id: 'v', name: 'Story', lock: true, clips: [shot('a')] }] });
  let reason = '';
  new Gesture((refusal) => (reason = refusal)).preview({ cmd: 'clip.remove', id: 'a' });
  await eventually(() => rewordMessage(reason)).toContain('track "Story" is locked');
});
