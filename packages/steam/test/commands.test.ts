import { describe, expect, test } from 'vitest';
import { inspect, inspectFrame } from '../src/views/inspection.js';
import { fromSession } from '../src/cut-file/from-session.js';
import { frameKeys, graphAt, studio } from './studio.js';

const { session } = studio();

/** Each clip as `id start+frames`, with `@in` if it has a source. IDs that were made up read as `new`. */
function listing(dispatcher) {
  const { frames } = dispatcher.input.resolver;
  return inspect(dispatcher.fixture(), () => '')
    .clips.map(({ id, start, frames: length, src }) => {
      const entry = frames.round(dispatcher.session.clips.get(id).in ?? 0);
      return `${id.replace(/^clip-.*/, 'new')} ${start}+${length}${src ? `@${entry}` : ''}`;
    })
    .join(', ');
}

const shot = (id, more) => ({ id, src: 'A.mp4', in: '50f', duration: '10f', ...more });
const title = { id: 't', color: 'red', duration: '3f', at: { start: 'b', offset: '2f' } };
const STYLES = {
  'following one another': [shot('a'), shot('b'), shot('c')],
  'at fixed times': [shot('a', { at: 0 }), shot('b', { at: '10f' }), shot('c', { at: '20f' })],
  'anchored to one another': [shot('a'), shot('b', { at: { end: 'a' } }), shot('c', { at: { end: 'b' } })],
};
const three = (clips = STYLES['following one another'], more = {}) =>
  session({
    tracks: [
      { id: 'v', clips },
      { id: 'top', clips: [title] },
    ],
    ...more,
  });
const fresh = { id: 'x', src: 'B.mp4', duration: '4f' };

describe.each(Object.entries(STYLES))('on clips %s', (_, clips) => {
  test.each([
    [{ cmd: 'clip.remove', id: 'b' }, 'a 0+10@50, c 20+10@50, t 12+3'],
    [{ cmd: 'clip.remove', id: 'a' }, 'b 10+10@50, c 20+10@50, t 12+3'],
    [{ cmd: 'clip.rippleDelete', id: 'a' }, 'b 0+10@50, c 10+10@50, t 2+3'],
    [{ cmd: 'clip.rippleDelete', id: 'b' }, 'a 0+10@50, c 10+10@50, t 12+3'],
    [{ cmd: 'clip.move', id: 'b', to: '40f' }, 'a 0+10@50, c 20+10@50, b 40+10@50, t 42+3'],
    [{ cmd: 'clip.trim', id: 'b', edge: 'start', by: '3f' }, 'a 0+10@50, b 13+7@53, c 20+10@50, t 13+3'],
    [{ cmd: 'clip.trim', id: 'a', edge: 'end', to: '6f' }, 'a 0+6@50, b 10+10@50, c 20+10@50, t 12+3'],
    [{ cmd: 'clip.rippleTrim', id: 'a', edge: 'end', by: '5f' }, 'a 0+15@50, b 15+10@50, c 25+10@50, t 17+3'],
    [{ cmd: 'clip.rippleTrim', id: 'a', edge: 'start', by: '4f' }, 'a 0+6@54, b 6+10@50, c 16+10@50, t 8+3'],
    [{ cmd: 'clip.arrange', moves: [{ id: 'c', to: '3f' }] }, 'a 0+3@50, c 3+10@50, b 13+7@53, t 13+3'],
    [
      {
        cmd: 'clip.arrange',
        moves: [
          { id: 't', to: '17f' },
          { id: 'a', to: '5f' },
          { id: 'b', to: '15f' },
        ],
      },
      'a 5+10@50, b 15+10@50, c 25+5@55, t 17+3',
    ],
    [
      {
        cmd: 'clip.arrange',
        moves: [
          { id: 't', to: '23f', track: 'v' },
          { id: 'a', to: '28f' },
          { id: 'b', to: '11f' },
        ],
      },
      'b 11+10@50, c 21+2@51, t 23+3, new 26+2@56, a 28+10@50',
    ],
    [{ cmd: 'clip.anchor', id: 't', to: 'c', edge: 'end' }, 'a 0+10@50, b 10+10@50, c 20+10@50, t 12+3'],
    [{ cmd: 'transition.fit', id: 'b', transition: { duration: '5f' } }, 'a 0+13@50, b 8+12@48, c 20+10@50, t 12+3'],
    [{ cmd: 'clip.roll', id: 'a', by: '-2f' }, 'a 0+8@50, b 8+12@48, c 20+10@50, t 12+3'],
    [{ cmd: 'clip.slip', id: 'b', by: '-7f' }, 'a 0+10@50, b 10+10@43, c 20+10@50, t 19+3'],
    [{ cmd: 'clip.slide', id: 'b', by: '3f' }, 'a 0+13@50, b 13+10@50, c 23+7@53, t 15+3'],
    [{ cmd: 'clip.split', id: 'b', at: '14f', newId: 'b2' }, 'a 0+10@50, b 10+4@50, b2 14+6@54, c 20+10@50, t 12+3'],
    [{ cmd: 'clip.insert', track: 'v', at: '10f', clip: fresh }, 'a 0+10@50, x 10+4@0, b 14+10@50, c 24+10@50, t 16+3'],
    [
      { cmd: 'clip.insert', track: 'v', at: '3f', clip: fresh },
      'a 0+3@50, x 3+4@0, new 7+7@53, b 14+10@50, c 24+10@50, t 16+3',
    ],
    [
      { cmd: 'clip.overwrite', track: 'v', at: '3f', clip: fresh },
      'a 0+3@50, x 3+4@0, new 7+3@57, b 10+10@50, c 20+10@50, t 12+3',
    ],
    [
      { cmd: 'clip.overwrite', track: 'v', at: '8f', clip: { ...fresh, duration: '15f' } },
      'a 0+8@50, x 8+15@0, c 23+7@53, t 12+3',
    ],
    [{ cmd: 'clip.copy', id: 'a', newId: 'a2' }, 'a 0+10@50, b 10+10@50, c 20+10@50, a2 30+10@50, t 12+3'],
    [{ cmd: 'clip.move', id: 'c', track: 'top' }, 'a 0+10@50, b 10+10@50, t 12+3, c 20+10@50'],
    [{ cmd: 'clip.nest', ids: ['b', 'c'], newId: 'n' }, 'a 0+10@50, n 10+20, t 12+3'],
    [{ cmd: 'track.remove', id: 'v' }, 't 12+3'],
    [{ cmd: 'track.set', id: 'v', set: { offset: '5f' } }, 'a 5+10@50, b 15+10@50, c 25+10@50, t 17+3'],
  ])('%j', async (command, expected) => {
    const dispatcher = await three(clips);
    await dispatcher.execute(command);
    expect(listing(dispatcher)).toBe(expected);
  });
});

test.each([
  [{ cmd: 'clip.ad' }, 'unknown-command', 'did you mean "clip.add"'],
  [
    { cmd: 'clip.set', id: 'b', set: { duratoin: 1 } },
    'unknown-field',
    'clip.set: set.duratoin: unknown field "duratoin"; did you mean "duration"?',
  ],
  [{ cmd: 'clip.add', track: 'w', clip: fresh }, 'unknown-id', 'clip.add: track: there is no track "w"'],
  [{ cmd: 'clip.add', track: 'v', clip: shot('a') }, 'duplicate-id', 'there is already a clip "a"'],
  [{ cmd: 'clip.add', track: 'v', clip: { src: 'gone.mp4' } }, 'not-found', 'gone.mp4: no such file'],
  [{ cmd: 'clip.set', id: 'b', set: { in: '20s' } }, 'in-past-end', 'past the end of'],
  [{ cmd: 'clip.slip', id: 'b', by: '-51f' }, 'no-handle', 'before its source does'],
  [{ cmd: 'clip.trim', id: 'c', edge: 'end', by: '141f' }, 'no-handle', 'past the end of its source'],
  [{ cmd: 'clip.trim', id: 'c', edge: 'end', by: '-10f' }, 'bad-time', 'nothing would be left'],
  [{ cmd: 'clip.split', id: 'b', at: '10f' }, 'bad-time', 'not within "b"'],
  [{ cmd: 'clip.roll', id: 'c', by: '1f' }, 'no-neighbour', 'no clip meets'],
  [{ cmd: 'clip.nest', ids: ['a', 'c'] }, 'bad-value', '"b" lies between them'],
  [{ cmd: 'clip.set', id: 'a', set: { at: { end: 't' } } }, 'cycle', /anchors form a cycle: (\w) → \w → \w → \1/],
  [{ cmd: 'clip.add', track: 'v', clip: { sequence: 'main' } }, 'cycle', 'sequences form a cycle: main → main'],
  [{ cmd: 'track.move', id: 'v', parent: 'v' }, 'cycle', 'tracks form a cycle: v → v'],
  [
    {
      cmd: 'batch',
      commands: [
        { cmd: 'bus.add', bus: { id: 'p', output: 'q' } },
        { cmd: 'bus.add', bus: { id: 'q', output: 'p' } },
      ],
    },
    'cycle',
    'buses form a cycle: p → q → p',
  ],
  [{ cmd: 'asset.remove', id: 'A.mp4' }, 'in-use', 'asset "A.mp4" is in use by clip "a"'],
  [
    { cmd: 'effect.add', clip: 'a', effect: { type: 'blur', radius: -1 } },
    'bad-value',
    'effect.add: effect.radius: must be at least 0',
  ],
  [
    {
      cmd: 'batch',
      commands: [
        { cmd: 'clip.remove', id: 'a' },
        { cmd: 'clip.remove', id: 'a' },
      ],
    },
    'unknown-id',
    'commands[1]: clip.remove: id: there is no clip "a"',
  ],
  [{ cmd: 'batch', commands: [{ cmd: 'undo' }] }, 'bad-command', 'cannot be part of a batch'],
  [{ cmd: 'undo' }, 'nothing-to-undo', 'nothing to undo'],
])('%j is refused, and changes nothing', async (command, code, message) => {
  const dispatcher = await three();
  const before = dispatcher.session;
  const error = await dispatcher.execute(command).catch((thrown) => thrown);
  expect(error.message).toMatch(message);
  expect([error.code, dispatcher.session === before, dispatcher.history.seq]).toEqual([code, true, 0]);
});

test('a locked track refuses edits to what it holds, at any depth, until it is unlocked', async () => {
  const dispatcher = await session({
    tracks: [
      {
        id: 'outer',
        lock: true,
        tracks: [{ id: 'v', clips: [shot('a', { effects: [{ id: 'e', type: 'gain', gain: 1 }] })] }],
      },
    ],
  });
  const commands = [
    { cmd: 'clip.slip', id: 'a', by: '1f' },
    { cmd: 'effect.remove', id: 'e' },
    { cmd: 'clip.add', track: 'v', clip: fresh },
    { cmd: 'track.remove', id: 'v' },
  ];
  for (const command of commands) await expect(dispatcher.execute(command)).rejects.toThrow('track "outer" is locked');
  await dispatcher.execute({ cmd: 'track.set', id: 'outer', set: { lock: false } });
  expect(await dispatcher.execute({ cmd: 'batch', commands })).toEqual({ seq: 2, ids: [null, null, 'x', null] });
});

test('clips follow a label, and stay where they are when it goes', async () => {
  const dispatcher = await session({
    labels: [{ id: 'beat', at: '1s' }],
    tracks: [{ clips: [shot('a', { at: { start: 'beat', offset: '2f' } }), shot('b')] }],
  });
  await dispatcher.execute({ cmd: 'label.set', id: 'beat', set: { at: '3s' } });
  expect(listing(dispatcher)).toBe('a 32+10@50, b 42+10@50');
  await dispatcher.execute({ cmd: 'label.remove', id: 'beat' });
  expect(listing(dispatcher)).toBe('a 32+10@50, b 42+10@50');
});

test('a ripple delete hands a dissolve on to the clip before', async () => {
  const transition = { duration: '2f' };
  const dispatcher = await three([shot('a'), shot('b', { transition }), shot('c', { transition })]);
  await dispatcher.execute({ cmd: 'clip.rippleDelete', id: 'b' });
  expect(listing(dispatcher)).toBe('a 0+10@50, c 8+10@50, t 10+3');
  await dispatcher.execute({ cmd: 'clip.rippleDelete', id: 'a' });
  expect(listing(dispatcher)).toBe('c 0+10@50, t 10+3');
});

test('an overlap on one track becomes a dissolve', async () => {
  const dispatcher = await three();
  await dispatcher.execute({ cmd: 'clip.move', id: 'c', by: '-4f' });
  expect(graphAt(dispatcher.fixture(), 17)).toMatchObject({
    kind: 'mix',
    weight: 0.25,
    from: { frame: 57 },
    to: { frame: 51 },
  });
});

test('nesting clips of two tracks changes no frame', async () => {
  const dispatcher = await three([shot('a'), shot('b', { transition: { duration: '2f' } }), shot('c')]);
  const before = frameKeys(dispatcher.fixture());
  await dispatcher.execute({ cmd: 'clip.nest', ids: ['b', 't'], sequence: 'inner' });
  expect(frameKeys(dispatcher.fixture())).toEqual(before);
  expect(fromSession(dispatcher.session).sequences.inner.tracks.map(({ clips }) => clips.map(({ id }) => id))).toEqual([
    ['b'],
    ['t'],
  ]);
});

test('a split where a dissolve starts is refused if it would turn the dissolve round', async () => {
  const clips = [shot('late', { at: '5f', duration: '9f' }), shot('early', { at: 0, duration: '9f' })];
  const dispatcher = await session({ tracks: [{ clips }] });
  await expect(dispatcher.execute({ cmd: 'clip.split', id: 'early', at: '5f' })).rejects.toThrow('within a dissolve');
});

test('an edit replaces only the segments that it touches', async () => {
  const dispatcher = await session({ tracks: [{ clips: Array.from({ length: 50 }, (_, at) => shot(`c${at}`)) }] });
  const before = dispatcher.fixture().segments;
  await dispatcher.execute({
    cmd: 'batch',
    commands: ['c10', 'c40'].map((id) => ({ cmd: 'clip.slip', id, by: '1f' })),
  });
  expect(dispatcher.fixture().segments.flatMap((segment, at) => (segment === before[at] ? [] : [at]))).toEqual([
    10, 40,
  ]);
});

test('a value comes from the clip, else its nearest track, else the most specific rule, and says so', async () => {
  const dispatcher = await session({
    buses: [{ id: 'dialogue' }, { id: 'rest' }],
    assets: [{ src: 'A.mp4', tags: ['speech'] }],
    rules: [
      { id: 'by-tag', match: { tag: 'speech' }, set: { output: 'dialogue', pan: 0.25, gain: -1 } },
      { id: 'by-stream', match: { stream: 'audio' }, set: { output: 'rest', blend: 'screen' } },
      { id: 'by-both', match: { stream: 'video', track: 'outer' }, set: { pan: 0.5 } },
    ],
    tracks: [
      {
        id: 'outer',
        gain: -9,
        opacity: 0.1,
        offset: '1f',
        tracks: [{ id: 'inner', gain: -6, offset: '2f', clips: [shot('a', { opacity: 0.7 })] }],
      },
    ],
  });
  expect(inspectFrame(dispatcher.fixture(), 3).playing[0].values).toEqual({
    offset: { value: '3f', from: 'track "outer" + track "inner"' },
    opacity: { value: 0.7, from: 'clip "a"' },
    gain: { value: -6, from: 'track "inner"' },
    pan: { value: 0.5, from: 'rule "by-both"' },
    audioBus: { value: 'dialogue', from: 'rule "by-tag"' },
    blend: { value: 'screen', from: 'rule "by-stream"' },
    videoBus: { value: 'video', from: 'default' },
  });
});

test('mute and solo pass down the tree', async () => {
  const dispatcher = await session({
    tracks: [
      { id: 'p', tracks: [{ clips: [shot('a')] }] },
      { id: 'q', clips: [shot('b')] },
    ],
  });
  const playingAfter = async (id, set) => {
    await dispatcher.execute({ cmd: 'track.set', id, set });
    return inspectFrame(dispatcher.fixture(), 0).playing.map((clip) => clip.id);
  };
  expect(await playingAfter('p', { mute: true })).toEqual(['b']);
  expect(await playingAfter('p', { mute: false, solo: true })).toEqual(['a']);
  expect(await playingAfter('q', { solo: true })).toEqual(['a', 'b']);
});

test('assets are found by words, tag and bin', async () => {
  const dispatcher = await session({ bins: [{ id: 'day 1' }, { id: 'morning', parent: 'day 1' }], tracks: [] });
  await dispatcher.execute({ cmd: 'asset.import', src: 'A.mp4', name: 'Café terrace', bin: 'morning', tags: ['wide'] });
  await dispatcher.execute({ cmd: 'asset.import', src: 'music.wav', id: 'score' });
  const found = async (query) =>
    (await dispatcher.execute({ cmd: 'asset.search', ...query })).assets.map(({ id }) => id);
  expect([
    await found({ text: 'TERR cafe' }),
    await found({ bin: 'day 1', tag: 'wide' }),
    await found({ text: '.wav' }),
    await found({ tag: 'close' }),
  ]).toEqual([['A.mp4'], ['A.mp4'], ['score'], []]);
});

describe('undoing one earlier step', () => {
  const edited = async (...commands) => {
    const dispatcher = await three();
    for (const command of commands) await dispatcher.execute(command);
    return dispatcher;
  };

  test('keeps the later ones, and can itself be undone', async () => {
    const dispatcher = await edited(
      { cmd: 'clip.slip', id: 'a', by: '1f' },
      { cmd: 'clip.set', id: 'a', set: { gain: -3 } },
      { cmd: 'undo', seq: 1 },
    );
    expect(dispatcher.session.clips.get('a').gain).toBe(-3);
    expect(listing(dispatcher)).toMatch(/^a 0\+10@50/);
    await expect(dispatcher.execute({ cmd: 'undo', seq: 1 })).rejects.toThrow('it is undone already');
    await dispatcher.execute({ cmd: 'undo' });
    expect(listing(dispatcher)).toMatch(/^a 0\+10@51/);
  });

  test.each([
    [{ cmd: 'clip.slip', id: 'x', by: '1f' }, 'step 2 (clip.slip x) depends on it, as it also changed clip "x"'],
    [
      { cmd: 'label.add', label: { id: 'l', at: { end: 'x' } } },
      'step 2 (label.add l) depends on it, as label "l" would be broken',
    ],
  ])('is refused after %j, until that is undone too', async (later, reason) => {
    const dispatcher = await edited({ cmd: 'clip.add', track: 'v', clip: fresh }, later);
    await expect(dispatcher.execute({ cmd: 'undo', seq: 1 })).rejects.toThrow(
      `cannot undo step 1 (clip.add x): ${reason}`,
    );
    await dispatcher.execute({ cmd: 'undo', seq: 2 });
    await dispatcher.execute({ cmd: 'undo', seq: 1 });
    expect(listing(dispatcher)).toBe(listing(await three()));
  });
});

test.each([
  ['both sides', {}, {}, 'a 0+12@50, b 8+12@48, c 20+10@50', 'a 0+10@50, b 10+10@50, c 20+10@50'],
  ['the earlier clip alone', {}, { in: 0 }, 'a 0+14@50, b 10+10@0, c 20+10@50', 'a 0+12@50, b 12+8@2, c 20+10@50'],
  ['neither', { in: '190f' }, { in: '1f' }, 'a 0+10@190, b 6+11@0, c 17+10@50', 'a 0+8@190, b 8+9@2, c 17+10@50'],
])('a fitted transition takes its frames from %s', async (_, a, b, dissolved, cutAgain) => {
  const dispatcher = await session({ tracks: [{ clips: [shot('a', a), shot('b', b), shot('c')] }] });
  await dispatcher.execute({ cmd: 'transition.fit', id: 'b', transition: { duration: '4f' } });
  expect(listing(dispatcher)).toBe(dissolved);
  await dispatcher.execute({ cmd: 'transition.fit', id: 'b', transition: null });
  expect(listing(dispatcher)).toBe(cutAgain);
});
