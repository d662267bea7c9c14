import { describe, expect, test } from 'vitest';
import { fromSession } from '../src/cut-file/from-session.js';
import { inspect } from '../src/views/inspection.js';
import { frameKeys, graphAt, studio } from './studio.js';

const { session } = studio();

/** Lists each track's clips as `start+frames@in`, and the cues and labels. An `=` marks a sound that is linked and in sync. */
function layoutOf(dispatcher, timeline) {
  const { clips, labels, subtitles, problems } = inspect(dispatcher.fixture({ timeline }), () => '');
  const { frames } = dispatcher.input.resolver;
  const rows = {};
  const add = (row, text) => (rows[row] = [rows[row], text].filter(Boolean).join(' '));
  for (const { id, track, start, frames: length, linkedTo } of clips) {
    const mark = problems.some((problem) => problem.id === id) ? '!' : linkedTo ? '=' : '';
    add(track, `${start}+${length}@${frames.round(dispatcher.session.clips.get(id).in ?? 0)}${mark}`);
  }
  for (const cue of subtitles.flatMap(({ cues }) => cues)) add('cues', `${cue.start}+${cue.frames}`);
  for (const label of labels) add('labels', String(label.start));
  return rows;
}

async function after(cut, ...commands) {
  const dispatcher = await session(cut);
  for (const command of commands.flat()) await dispatcher.execute(command);
  return dispatcher;
}

const interview = (music = {}) => ({
  tracks: [
    { id: 'music', ...music, clips: [{ id: 'bed', src: 'music.wav', duration: '120f' }] },
    { id: 'story', clips: [{ id: 'talk', src: 'A.mp4', duration: '120f' }] },
    { id: 'over', clips: [{ id: 'broll', src: 'B.mp4', duration: '10f', at: { start: 'talk', offset: '75f' } }] },
  ],
  labels: [{ id: 'end', at: '100f' }],
  subtitles: [{ cues: [25, 40, 80].map((at) => ({ id: `cue${at}`, at: `${at}f`, duration: '10f', text: 'Well' })) }],
});
const splits = (linked) => [
  { cmd: 'clip.split', id: 'talk', at: '30f', newId: 'middle', linked },
  { cmd: 'clip.split', id: 'middle', at: '60f', newId: 'last', linked },
];
const detach = { cmd: 'clip.detachSound', id: 'talk', newId: 'voice' };

describe('time across tracks', () => {
  const shortened = {
    music: '0+30@0 30+60@60',
    story: '0+30@0 30+60@60',
    over: '45+10@0',
    cues: '25+5 50+10',
    labels: '70',
  };

  test.each([
    [[{ cmd: 'range.extract', from: '30f', to: '60f' }]],
    [[...splits(), { cmd: 'clip.rippleDelete', id: 'middle', sync: true }]],
    [[...splits(), { cmd: 'clip.removeAll', ids: ['middle'], closeGaps: true }]],
    [[...splits(), { cmd: 'clip.remove', id: 'middle' }, { cmd: 'range.closeGap', at: '40f' }]],
    [[splits()[0], { cmd: 'clip.rippleTrim', id: 'middle', edge: 'start', by: '30f', sync: true }]],
    [
      [
        { ...splits()[0], at: '60f' },
        { cmd: 'clip.rippleTrim', id: 'talk', edge: 'end', to: '30f', sync: true },
      ],
    ],
  ])('leaves all of them by %j, and music without a sync lock stays whole', async (commands) => {
    expect(layoutOf(await after(interview(), commands))).toEqual(shortened);
    expect(layoutOf(await after(interview({ syncLock: false }), commands))).toEqual({ ...shortened, music: '0+120@0' });
    expect(layoutOf(await after(interview({ lock: true }), commands))).toEqual({ ...shortened, music: '0+120@0' });
  });

  test('enters all of them with an insert', async () => {
    const insert = {
      cmd: 'clip.insert',
      track: 'story',
      at: '80f',
      clip: { src: 'B.mp4', duration: '7f' },
      sync: true,
    };
    expect(layoutOf(await after(interview(), insert))).toEqual({
      music: '0+80@0 87+40@80',
      story: '0+80@0 80+7@0 87+40@80',
      over: '75+5@0 87+5@5',
      cues: '25+10 40+10 87+10',
      labels: '107',
    });
  });

  test('leaves only the named tracks, and what is anchored to them follows', async () => {
    const extract = { cmd: 'range.extract', from: '30f', to: '60f', tracks: ['story'] };
    expect(layoutOf(await after(interview(), extract))).toEqual({
      ...shortened,
      music: '0+120@0',
      cues: '25+10 40+10 80+10',
      labels: '100',
    });
  });

  test('tells of a label that goes, and keeps one at the start of the range', async () => {
    const dispatcher = await after(interview(), { cmd: 'label.add', label: { id: 'kept', at: '90f' } });
    const { warnings } = await dispatcher.execute({ cmd: 'range.extract', from: '90f', to: '110f' });
    expect([warnings, layoutOf(dispatcher).labels]).toEqual([['the label "end" lay within what was taken out'], '90']);
  });

  test('hands a dissolve on to the clip before', async () => {
    const shot = (id, transition) => ({ id, src: 'A.mp4', in: '50f', duration: '10f', transition });
    const cut = {
      tracks: [{ id: 'v', clips: [shot('a'), shot('b', { duration: '2f' }), shot('c', { duration: '4f' })] }],
    };
    for (const id of ['a', 'b', 'c'])
      expect(layoutOf(await after(cut, { cmd: 'clip.rippleDelete', id, sync: true }))).toEqual(
        layoutOf(await after(cut, { cmd: 'clip.rippleDelete', id })),
      );
  });

  test.each([
    [{ cmd: 'range.extract', from: '9f', to: '9f' }, 'at least a frame later'],
    [{ cmd: 'range.lift', from: 0, to: 1, tracks: ['stroy'] }, 'did you mean "story"'],
    [{ cmd: 'range.closeGap', at: 1 }, '"talk" plays there'],
    [{ cmd: 'clip.resync', id: 'talk' }, 'is no detached sound'],
    [{ cmd: 'clip.speed', id: 'talk', speed: '20000%' }, 'at most 100 times'],
    [{ cmd: 'clip.replace', id: 'talk', src: 'B.mp4', in: '81f' }, 'too short'],
  ])('%j is refused', async (command, message) => {
    await expect(after(interview(), command)).rejects.toThrow(message);
  });
});

describe('an anchor', () => {
  test.each([
    [[...splits(), { cmd: 'clip.rippleDelete', id: 'middle' }], 45],
    [[...splits(), { cmd: 'clip.move', id: 'last', by: '9f' }], 84],
    [[{ cmd: 'clip.rippleTrim', id: 'talk', edge: 'start', by: '20f' }], 55],
    [[{ cmd: 'clip.trim', id: 'talk', edge: 'start', by: '20f' }], 75],
    [[{ cmd: 'clip.trim', id: 'talk', edge: 'start', by: '80f' }], 80],
    [[{ cmd: 'clip.slip', id: 'talk', by: '20f' }], 55],
    [[{ cmd: 'clip.speed', id: 'talk', speed: 3 }], 25],
    [[{ cmd: 'clip.speed', id: 'talk', speed: '50%', sync: true }], 150],
    [[{ cmd: 'clip.set', id: 'talk', set: { speed: 1.5 } }], 50],
    [[{ cmd: 'clip.stretch', id: 'talk', edge: 'start', to: '80f' }], 105],
    [[{ cmd: 'clip.reverse', id: 'talk' }], 44],
    [
      [
        { cmd: 'clip.nest', ids: ['talk'], newId: 'nest' },
        { cmd: 'clip.rippleTrim', id: 'nest', edge: 'start', by: '20f' },
      ],
      55,
    ],
    [
      [
        { cmd: 'clip.nest', ids: ['broll'] },
        { cmd: 'clip.rippleTrim', id: 'talk', edge: 'start', by: '20f' },
      ],
      55,
    ],
  ])('follows its frame through %j', async (commands, start) => {
    expect(layoutOf(await after(interview(), commands)).over).toBe(`${start}+10@0`);
  });

  test('holds a label, a cue and a whole track', async () => {
    const anchors = [
      { cmd: 'label.anchor', id: 'end', to: 'last' },
      { cmd: 'cue.anchor', id: 'cue80', to: 'last' },
      { cmd: 'clip.split', id: 'bed', at: '70f' },
      { cmd: 'track.anchor', id: 'music', to: 'story' },
    ];
    const dispatcher = await after(interview(), splits(), anchors, { cmd: 'clip.move', id: 'last', by: '9f' });
    expect(layoutOf(dispatcher)).toMatchObject({ music: '0+70@0 79+50@70', cues: '25+10 40+10 89+10', labels: '109' });
    await dispatcher.execute({ cmd: 'track.anchor', id: 'music', to: 'end' });
    await dispatcher.execute({
      cmd: 'clip.arrange',
      moves: [],
      labels: [{ id: 'end', to: '111f' }],
      cues: [{ id: 'cue25', to: 0 }],
    });
    expect(layoutOf(dispatcher)).toMatchObject({ music: '2+70@0 81+50@70', cues: '0+10 40+10 89+10', labels: '111' });
  });
});

describe('a detached sound', () => {
  const pair = async (...commands) => {
    const layout = layoutOf(await after(interview(), detach, ...commands));
    return [layout.story, layout['story-sound']];
  };

  test.each([
    [{ cmd: 'clip.rippleTrim', id: 'talk', edge: 'start', by: '20f' }, '0+100@20', '0+100@20='],
    [{ cmd: 'clip.rippleTrim', id: 'voice', edge: 'start', by: '20f', sync: true }, '0+100@20', '0+100@20='],
    [{ cmd: 'clip.trim', id: 'talk', edge: 'start', by: '20f' }, '20+100@20', '0+120@0='],
    [{ cmd: 'clip.trim', id: 'voice', edge: 'end', by: '-20f', linked: true }, '0+100@0', '0+100@0='],
    [{ cmd: 'clip.move', id: 'voice', by: '5f', linked: true }, '5+120@0', '5+120@0='],
    [{ cmd: 'clip.move', id: 'talk', by: '5f', linked: false }, '5+120@0', '0+120@0!'],
    [{ cmd: 'clip.slip', id: 'talk', by: '5f', linked: true }, '0+120@5', '0+120@5='],
    [{ cmd: 'clip.slip', id: 'talk', by: '5f', linked: false }, '0+120@5', '0+120@0!'],
    [{ cmd: 'clip.remove', id: 'talk', linked: true }, undefined, undefined],
    [{ cmd: 'clip.remove', id: 'talk' }, undefined, '0+120@0'],
    [{ cmd: 'clip.speed', id: 'voice', speed: 2 }, '0+60@0', '0+60@0='],
    [{ cmd: 'clip.speed', id: 'talk', speed: 0.5, sync: true }, '0+240@0', '0+240@0='],
    [{ cmd: 'clip.reverse', id: 'talk' }, '0+120@119', '0+120@119='],
    [{ cmd: 'range.extract', from: '30f', to: '60f' }, '0+30@0 30+60@60', '0+30@0= 30+60@60='],
  ])('after %j', async (command, picture, sound) => {
    expect(await pair(command)).toEqual([picture, sound]);
  });

  const soundSplits = [
    { cmd: 'clip.split', id: 'voice', at: '30f', newId: 'voice2' },
    { cmd: 'clip.split', id: 'voice2', at: '60f' },
  ];
  describe.each([
    ['with its picture', splits(true)],
    ['after its picture', [...splits(), ...soundSplits]],
    ['before its picture', [...soundSplits, ...splits()]],
    ['not at all', splits()],
  ])('that was split %s', (_, cuts) => {
    test('moves with its own part of the picture, and with no other', async () => {
      expect(
        await pair(cuts, { cmd: 'clip.move', id: 'last', by: '20f' }, { cmd: 'clip.move', id: 'talk', to: '200f' }),
      ).toEqual(['30+30@30 80+60@60 200+30@0', '30+30@30= 80+60@60= 200+30@0=']);
    });

    test.each([true, false])('goes with a ripple delete, sync: %s', async (sync) => {
      expect(await pair(cuts, { cmd: 'clip.rippleDelete', id: 'middle', sync })).toEqual([
        '0+30@0 30+60@60',
        '0+30@0= 30+60@60=',
      ]);
    });
  });

  test('keeps its J-cut through ripples at that cut and before it', async () => {
    const early = [...soundSplits, ...splits(), { cmd: 'clip.roll', id: 'voice2', by: '-8f' }];
    const trim = (id, edge, by, sync) => ({ cmd: 'clip.rippleTrim', id, edge, by, sync });
    for (const sync of [true, false]) {
      expect(await pair(early, trim('talk', 'start', '5f', sync))).toEqual([
        '0+25@5 25+30@30 55+60@60',
        '0+25@5= 25+22@30= 47+68@52=',
      ]);
      expect(await pair(early, trim('last', 'start', '5f', sync))).toEqual([
        '0+30@0 30+30@30 60+55@65',
        '0+30@0= 30+22@30= 52+63@57=',
      ]);
      expect(await pair(early, trim('middle', 'end', '5f', sync))).toEqual([
        '0+30@0 30+35@30 65+60@60',
        '0+30@0= 30+27@30= 57+68@52=',
      ]);
    }
    expect(await pair(early, { cmd: 'clip.rippleDelete', id: 'middle', sync: true })).toEqual([
      '0+30@0 30+60@60',
      '0+22@0= 22+68@52=',
    ]);
  });

  test('is a problem when it is off, which resync mends', async () => {
    const late = { cmd: 'clip.move', id: 'voice', by: '20f' };
    const dispatcher = await after(interview(), detach, late);
    expect(dispatcher.fixture().problems).toMatchObject([
      {
        code: 'out-of-sync',
        id: 'voice',
        message: expect.stringMatching(/^the sound plays 2.* later than its picture "talk"/),
      },
    ]);
    expect(await pair(late, { cmd: 'clip.resync', id: 'talk' })).toEqual(['0+120@0', '0+120@0=']);
    expect(await pair(late, { cmd: 'clip.resync', id: 'voice', slip: true })).toEqual(['0+120@0', '20+120@20=']);
  });

  test('is copied with its picture, and stays linked to the copy', async () => {
    const moves = ['talk', 'voice'].map((id) => ({ id, to: '100f' }));
    expect(await pair({ cmd: 'clip.arrange', moves, copy: true })).toEqual([
      '0+100@0 100+120@0',
      '0+100@0= 100+120@0=',
    ]);
  });
});

test('sound never overwrites picture', async () => {
  const overwrite = { cmd: 'clip.overwrite', track: 'story', at: '10f', clip: { src: 'music.wav', duration: '5f' } };
  const drag = { cmd: 'clip.arrange', moves: [{ id: 'bed', to: '20f', track: 'story' }] };
  expect(layoutOf(await after(interview(), overwrite, drag))).toMatchObject({
    story: '0+120@0',
    'story-audio': '10+5@0 20+120@0',
  });
});

describe('speed', () => {
  const shot = (more) => ({
    tracks: [
      {
        id: 'v',
        clips: [
          { id: 'a', src: 'A.mp4', in: '50f', duration: '10f', ...more },
          { src: 'B.mp4', duration: '3f' },
        ],
      },
    ],
  });
  const framesOf = (dispatcher) =>
    Array.from({ length: dispatcher.fixture().frames - 3 }, (_, frame) => graphAt(dispatcher.fixture(), frame).frame);
  const ramp = [
    { at: 0, value: 0.5, ease: 'ease-in' },
    { at: '4f', value: 3, ease: 'hold' },
    { at: '7f', value: 1.1 },
  ];

  test.each([{}, { speed: 2 }, { speed: -0.5 }, { in: '0f' }, { in: '5.03s', speed: ramp }])(
    'a reversed clip with %j shows the same frames',
    async (more) => {
      const forwards = await after(shot(more));
      const backwards = await after(shot(more), { cmd: 'clip.reverse', id: 'a' });
      expect(framesOf(backwards)).toEqual(framesOf(forwards).reverse());
      await backwards.execute({ cmd: 'clip.reverse', id: 'a' });
      expect(frameKeys(backwards.fixture())).toEqual(frameKeys(forwards.fixture()));
    },
  );

  test.each([
    [{ cmd: 'clip.speed', speed: '200%' }, [50, 52, 54, 56, 58]],
    [{ cmd: 'clip.speed', speed: -2 }, [59, 57, 55, 53, 51]],
    [{ cmd: 'clip.speed', speed: '50%', keep: 'length' }, [50, 50, 51, 51, 52, 52, 53, 53, 54, 54]],
    [{ cmd: 'clip.freeze', at: '3f' }, [50, 51, 52, 53, 53, 53, 53, 53, 53, 53]],
  ])('%j', async (command, frames) => {
    expect(framesOf(await after(shot(), { ...command, id: 'a' }))).toEqual(frames);
  });

  test('a stretch keeps the source range, its keyframes on their frames, and the next clip in its place', async () => {
    const dispatcher = await after(shot({ gain: [{ at: '8f', value: -3 }] }), {
      cmd: 'clip.stretch',
      id: 'a',
      edge: 'end',
      to: '5f',
    });
    expect(fromSession(dispatcher.session).tracks[0].clips).toMatchObject([
      { speed: 2, in: '50f', duration: '5f', gain: [{ at: '4f' }] },
      { at: '10f' },
    ]);
  });
});

describe('a second timeline', () => {
  const timeline = { width: 320, height: 180 };

  test('that is a duplicate has the same film, and clips of its own', async () => {
    const dispatcher = await after({ ...interview(), timeline }, detach, { cmd: 'clip.nest', ids: ['bed'] });
    const main = frameKeys(dispatcher.fixture());
    await dispatcher.execute({ cmd: 'timeline.duplicate', id: 'main', newId: 'short' });
    expect(frameKeys(dispatcher.fixture({ timeline: 'short' }))).toEqual(main);
    expect(dispatcher.session.tracks.get('over-short').name).toBe('over');
    await dispatcher.execute({ cmd: 'range.extract', sequence: 'short', from: '30f', to: '60f' });
    await dispatcher.execute({ cmd: 'clip.set', id: 'bed-short', set: { gain: -9 } });
    expect(layoutOf(dispatcher, 'short')).toMatchObject({
      'over-short': '45+10@0',
      'story-sound-short': '0+30@0= 30+60@60=',
      labels: '70',
    });
    expect([frameKeys(dispatcher.fixture()), dispatcher.session.clips.get('bed').gain]).toEqual([main, undefined]);
  });

  test('at 9:16 is filled by its footage, and keeps a logo in its corner', async () => {
    const logo = { cmd: 'clip.add', track: 'over', clip: { id: 'logo', src: 'logo.png', box: [280, 0, 40, 40] } };
    const dispatcher = await after({ ...interview(), timeline }, logo, {
      cmd: 'timeline.duplicate',
      id: 'main',
      newId: 'tall',
      aspect: '9:16',
    });
    const { clips, timelines } = dispatcher.session;
    expect(timelines.get('tall')).toMatchObject({ width: 180, height: 320 });
    expect([clips.get('talk-tall').fit, clips.get('talk').fit, clips.get('logo-tall').box]).toEqual([
      'fill',
      undefined,
      [140, 0, 40, 40],
    ]);
  });

  test('that shares its sequence says so', async () => {
    const dispatcher = await after(interview());
    const { warnings } = await dispatcher.execute({ cmd: 'timeline.add', timeline: { id: 'twin' } });
    expect(warnings).toEqual([expect.stringContaining('shares its clips with the timeline "main"')]);
    expect(inspect(dispatcher.fixture(), () => '').timeline.sharedWith).toEqual(['twin']);
  });
});
