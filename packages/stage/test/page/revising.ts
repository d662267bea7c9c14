import { click, drag, keys, open, pointAt, pull, run, server, shows } from '../page-in-node.js';
import { describe, expect, test } from 'vitest';
import { EDITING } from '../../editor/actions/editing.js';
import { addClips, markedPart } from '../../editor/actions/placing.js';
import { SOURCE_EDITS } from '../../editor/actions/source-edits.js';
import { act } from '../../editor/bus/acts.js';
import { rowItemOf } from '../../editor/state/lookups.js';
import { mirror } from '../../editor/state/mirror.js';
import { selectedIds } from '../../editor/state/selection.js';
import { preferences, select, tabState } from '../../editor/state/view.js';
import { usePointing } from '../../editor/timeline/pointing.js';
import { goTo, usePlayheads } from '../../editor/viewer/transport.js';
import { eventually, shot, THREE_SHOTS } from '../films.js';

const { stored } = server;

const interview = (music = { syncLock: false }) => ({
  tracks: [
    { id: 'music', ...music, clips: [{ id: 'bed', name: 'bed', src: 'music.wav', duration: '240f' }] },
    { id: 'story', clips: [{ id: 'talk', name: 'talk', src: 'talk.mp4', duration: '240f' }] },
    { id: 'over', clips: [shot('broll', { at: '150f', duration: '40f' })] },
  ],
  labels: [{ id: 'end', at: '200f' }],
  subtitles: [{ id: 's', name: 'subs', cues: [{ id: 'hi', at: '160f', duration: '30f', text: 'Hi' }] }],
});
const labelAt = () => rowItemOf({ table: 'labels', id: 'end' }).start;
async function keyAt(frame, ...names) {
  goTo('timeline', frame);
  await keys(...names);
}
const mark = async (first, last) => {
  await keyAt(first, 'I');
  await keyAt(last, 'O');
};

describe('time leaves all sync-locked tracks', () => {
  const shortened = ['Hi subs 100-130', 'broll over 90-130', 'talk story 0-60', 'talk story 60-180', 'bed music 0-240'];

  test('with a ripple delete', async () => {
    await open(interview());
    await click('talk');
    await keyAt(120, 'S');
    await keyAt(60, 'S');
    await keyAt(70, 'Escape', 'D', 'Shift+Delete');
    await shows(...shortened);
    expect(labelAt()).toBe(140);
  });

  test('with Q, when nothing is selected', async () => {
    await open(interview());
    await click('talk');
    await keyAt(60, 'S', 'Escape');
    await keyAt(120, 'Q');
    await shows(...shortened);
  });

  test('from in to out, and Delete then leaves a gap and never takes a track', async () => {
    await open(interview());
    await click('talk');
    await mark(60, 119);
    select('tracks', 'story');
    await keys('Delete');
    await shows('Hi subs 160-190', 'broll over 150-190', 'talk story 0-60', 'talk story 120-240', 'bed music 0-240');
    await keyAt(70, 'Escape', 'Shift+Delete');
    await shows(...shortened);
    await keys('Mod+Z', 'Mod+Z');
    await mark(60, 119);
    await keys('Shift+Delete');
    await shows(...shortened);
  });

  test('but a ripple on a track without a sync lock moves no other', async () => {
    await open(interview());
    await keys('R');
    await pull('bed', 'start', 30);
    await shows('Hi subs 160-190', 'broll over 150-190', 'talk story 0-240', 'bed music 0-210');
  });
});

describe('a detached sound', () => {
  async function detached() {
    await open({
      tracks: [{ id: 'v', clips: [{ id: 'talk', name: 'talk', src: 'talk.mp4', in: '20f', duration: '150f' }] }],
    });
    await act({ cmd: 'clip.detachSound', id: 'talk', newId: 'voice' });
  }
  const both = (...spans) =>
    shows(...['v', 'v-sound'].flatMap((track) => spans.map((span) => `talk ${track} ${span}`)));

  test('is split, moved, trimmed, copied and deleted with its picture', async () => {
    await detached();
    await keyAt(100, 'S');
    await keyAt(50, 'S');
    await keyAt(120, 'D');
    await pull(selectedIds().clips[0], 'body', 30);
    await both('0-50', '50-100', '130-180');
    await pull('voice', 'start', 20);
    await keys('Alt+ArrowLeft');
    await both('19-49', '50-100', '130-180');
    await keys('Mod+C', 'Delete', 'End', 'Mod+V');
    await both('50-100', '130-180', '180-210');
    expect(selectedIds().clips.map((id) => rowItemOf({ table: 'clips', id }).clip.link?.lateness)).toEqual([
      undefined,
      0,
    ]);
  });

  test('goes alone with Alt, and its offset is shown and can be mended', async () => {
    await detached();
    await pull('talk', 'start', 20, { altKey: true });
    await shows('talk v 20-150', 'talk v-sound 0-150');
    await pull('talk', 'body', 12, { altKey: true });
    await shows('talk v 32-162', 'talk v-sound 0-150');
    expect(rowItemOf({ table: 'clips', id: 'voice' }).clip.link).toEqual({
      picture: 'talk',
      lateness: -12,
      drifts: false,
    });
    await eventually(() => mirror().problems.map(({ code }) => code)).toEqual(['out-of-sync']);
    await run(EDITING.resync);
    await shows('talk v 32-162', 'talk v-sound 12-162');
  });
});

describe('placing', () => {
  async function withSource(sourceMarks, timelineMarks) {
    await open(interview());
    preferences.set({ source: 'talk.mp4' });
    usePlayheads.setState({ source: { frame: 0, frames: 300, speed: 0, fps: { num: 25, den: 1 } } });
    tabState.set(sourceMarks, 'assets/talk.mp4');
    tabState.set({ ...timelineMarks, track: 'over' }, 'timelines/main');
  }
  const added = () => {
    const { start, end, clip } = rowItemOf({ table: 'clips', id: selectedIds().clips[0] });
    return `${start}-${end} from ${Math.round(clip.sourceStart * 25)}`;
  };

  test.each([
    [{ in: 100, out: 130 }, { in: 10 }, '10-40 from 100'],
    [{ in: 100 }, { in: 10, out: 60 }, '10-60 from 100'],
    [{ in: 100, out: 200 }, { in: 10, out: 60 }, '10-60 from 100'],
    [{ out: 130 }, { in: 10, out: 60 }, '10-60 from 80'],
    [{ in: 100, out: 130 }, { out: 60 }, '30-60 from 100'],
    [{ in: 100, out: 200 }, { out: 60 }, '0-60 from 140'],
    [{ in: 280 }, { in: 10, out: 60 }, '10-30 from 280'],
  ])('the source marks %j and the timeline marks %j give %s', async (source, timeline, expected) => {
    await withSource(source, timeline);
    await keys('.');
    expect(added()).toBe(expected);
  });

  test('sound alone goes beside a picture, and an insert moves all that is sync-locked', async () => {
    await withSource({ in: 0, out: 20 }, { in: 160 });
    await run(SOURCE_EDITS.soundOnly);
    await keys('.');
    await run(SOURCE_EDITS.pictureOnly);
    await keyAt(0, ',');
    await shows(
      'Hi subs 180-210',
      'talk.mp4 over 0-20',
      'broll over 170-210',
      'talk.mp4 over-audio 180-200',
      'talk story 20-260',
      'bed music 0-240',
    );
    expect(stored().tracks[2].clips[0]).toMatchObject({ audio: false });
  });

  test('a replaced clip keeps its place and length', async () => {
    await withSource({ in: 7 }, {});
    await click('broll');
    await keys('Shift+R');
    expect(stored().tracks[2].clips).toMatchObject([{ src: 'talk.mp4', in: '7f', at: '150f', duration: '40f' }]);
  });

  test('a new track can be made below the others', async () => {
    await withSource({ in: 0, out: 20 }, {});
    await addClips('Add', [markedPart('talk.mp4')], undefined, 5, 'overwrite', 'music');
    expect(stored().tracks.map(({ id, name }) => name ?? id)).toEqual(['Track 4', 'music', 'story', 'over']);
  });

  test('a drag with Ctrl reorders, and takes the layers above along', async () => {
    await open({ tracks: [THREE_SHOTS.tracks[0], { id: 'w', clips: [shot('t', { at: '10f', duration: '20f' })] }] });
    await pull('a', 'body', 90, { ctrlKey: true });
    await shows('t w 110-130', 'b v 0-50', 'c v 50-100', 'a v 100-150');
  });

  test('a drag with Alt duplicates', async () => {
    await open(THREE_SHOTS);
    await pull('a', 'body', 20, { altKey: true, track: 'w' });
    await shows('a w 20-70', 'a v 0-50', 'b v 50-100', 'c v 100-150');
  });

  test('clips, cues and labels are selected forward or by a marquee, and move as one', async () => {
    await open(interview());
    await keyAt(100, 'Shift+A');
    expect(selectedIds()).toEqual({ clips: ['broll'], cues: ['hi'], labels: ['end'] });
    await pull('hi', 'body', -75);
    await shows('Hi subs 85-115', 'broll over 75-115', 'talk story 0-240', 'bed music 0-240');
    expect(labelAt()).toBe(125);
    await drag(pointAt('over', 140), pointAt('s', 100));
    expect(selectedIds()).toEqual({ clips: ['broll'], cues: ['hi'], labels: [] });
    await run(EDITING.anchor);
    await pull('talk', 'body', 30);
    await shows('Hi subs 115-145', 'broll over 105-145', 'talk story 30-270', 'bed music 0-240');
  });

  test('Ctrl+D takes the cut at the playhead, whatever is selected', async () => {
    await open(THREE_SHOTS);
    await click('b');
    await keyAt(100, 'Mod+D');
    await shows('a v 0-50', 'b v 50-113', 'c v 88-150');
  });
});

test.each([
  ['a trim', 'V', 'b', 'end', -20, ['Out 129']],
  ['a ripple', 'R', 'b', 'start', 15, ['In 115']],
  ['a roll', 'N', 'b', 'start', -15, ['Out 134', 'In 85']],
  ['a slip', 'Y', 'b', 'body', 30, ['In 70', 'Out 119']],
])('%s shows the source frames at its edges', async (_, tool, clip, part, frames, expected) => {
  await open(THREE_SHOTS);
  await keys(tool);
  let shown;
  const whileHeld = () => (shown = usePointing.getState().edgeFrames.map(({ label, frame }) => `${label} ${frame}`));
  await pull(clip, part, frames, { whileHeld });
  expect([shown, usePointing.getState().edgeFrames]).toEqual([expected, undefined]);
});

test('the rate stretch tool, Reverse and Freeze keep the chosen frames', async () => {
  await open(THREE_SHOTS);
  await keys('X');
  await pull('c', 'end', 50);
  await click('a');
  await run(EDITING.reverse);
  await keyAt(70, 'Shift+F');
  expect(stored().tracks[0].clips).toMatchObject([
    { in: '149f', speed: -1 },
    { duration: '20f' },
    { in: '120f', speed: 0, duration: '30f' },
    { in: '100f', speed: 0.5, duration: '100f' },
  ]);
});
