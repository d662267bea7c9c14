import { ffmpeg, words, makeNumberedVideo, makeSound, readNumbers, readRgb, readSound } from '@kinora/tools/test-media';
import { beforeAll, describe, expect, test } from 'vitest';
import { expectColor, workspace } from './harness.js';

const { path, render, run, write } = workspace({ threads: 1 });
const timeline = { width: 160, height: 96, fps: 25 };
const track = (...clips) => ({ clips });
const levelsAt = (file, ...times) =>
  times.map((time) => [0, 1].map((channel) => Number(readSound(file, channel)[time * 48000].toFixed(3))));

beforeAll(() => {
  makeNumberedVideo(path('A.mp4'), { frames: 100 });
  makeSound(path('tone.wav'), { seconds: 2, sample: () => 0.25 });
});

describe('a nested sequence', () => {
  const sequences = {
    inner: {
      tracks: [track({ src: 'A.mp4', in: '10f', duration: '3f' }, { src: 'A.mp4', in: '50f', duration: '3f' })],
    },
    middle: { tracks: [track({ sequence: 'inner', in: '1f' }, { sequence: 'inner', duration: '1f' })] },
    badge: { tracks: [track({ color: 'red', box: [0, 0, 80, 96], duration: '10f' })] },
  };

  test('is trimmed like any clip, at any depth', () => {
    const tracks = [track({ sequence: 'middle', in: '1f' }, { sequence: 'inner', in: '2f', duration: '2f' })];
    expect(readNumbers(render({ timeline, sequences, tracks }, 'nested.y4m'))).toEqual([12, 50, 51, 52, 10, 12, 50]);
  });

  test('takes a box and effects, and is clear where it holds nothing', () => {
    const badge = {
      sequence: 'badge',
      box: [80, 48, 80, 48],
      effects: [
        { type: 'saturation', amount: 0 },
        { type: 'fade', out: '4f' },
      ],
    };
    const { at } = readRgb(
      render({ timeline, sequences, tracks: [track({ color: 'blue', duration: '10f' }), track(badge)] }, 'badge.y4m'),
    );
    expectColor(at(0, 100, 70), [76, 76, 76]);
    expectColor(at(8, 100, 70), [38, 38, 165]);
    for (const [x, y] of [
      [140, 70],
      [20, 20],
    ])
      expectColor(at(0, x, y), [0, 0, 255]);
  });
});

test.each([
  ['add', (a, b) => Math.min(1, a + b)],
  ['multiply', (a, b) => a * b],
  ['screen', (a, b) => a + b - a * b],
  ['overlay', (a, b) => (a <= 0.5 ? 2 * a * b : 1 - 2 * (1 - a) * (1 - b))],
  ['darken', Math.min],
  ['lighten', Math.max],
  ['difference', (a, b) => Math.abs(a - b)],
])('the blend mode %s, inherited from a track, follows its formula', (blend, formula) => {
  const below = [200, 90, 40];
  const above = [60, 180, 120];
  const hex = (color) => `#${Buffer.from(color).toString('hex')}`;
  const top = {
    blend,
    ...track({ color: hex(above), duration: '1f', box: [31, 0, 70, 96] }, { color: `${hex(above)}80`, duration: '1f' }),
  };
  const { at } = readRgb(
    render({ timeline, tracks: [track({ color: hex(below), duration: '2f' }), top] }, 'blend.y4m'),
  );
  const blended = below.map((value, channel) => 255 * formula(value / 255, above[channel] / 255));
  expectColor(at(0, 60, 40), blended);
  expectColor(at(0, 120, 40), below, 1);
  expectColor(
    at(1, 60, 40),
    blended.map((value, channel) => (value + below[channel]) / 2),
  );
});

test('a blur on a bus spreads an edge as a Gaussian of that radius does', () => {
  const tracks = [track({ color: 'white', box: [80, 0, 80, 96], duration: '1f' })];
  const { at } = readRgb(
    render({ timeline, tracks, buses: [{ id: 'video', effects: [{ type: 'blur', radius: 8 }] }] }, 'blur.y4m'),
  );
  [
    [40, 0],
    [72, 0.174],
    [87, 0.826],
    [120, 1],
  ].forEach(([x, share]) => expectColor(at(0, x, 48), Array(3).fill(255 * share), 7));
});

test('two timelines share one sequence, each in its own shape and rate', () => {
  const cut = {
    timeline,
    timelines: { tall: { width: 54, height: 96, fps: 50 } },
    tracks: [track({ src: 'A.mp4', duration: '10f' }), track({ color: 'red', at: '9f', duration: '1f' })],
  };
  expect(readRgb(render(cut, 'wide.y4m'))).toMatchObject({ width: 160, height: 96, frames: 10 });
  const tall = readRgb(render(cut, 'tall.y4m', '--timeline', 'tall'));
  expect(tall).toMatchObject({ width: 54, height: 96, frames: 20 });
  expectColor(tall.at(17, 27, 5), [0, 0, 0]);
  expectColor(tall.at(18, 27, 5), [255, 0, 0]);
  expect(run(['render', 'cut.json', '-o', 'x.y4m', '--timeline', 'tal'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('did you mean "tall"'),
  });
});

describe('buses', () => {
  const cut = {
    timeline,
    buses: [
      { id: 'voices', gain: -6.0206 },
      { id: 'narrator', output: 'voices', pan: -1 },
      { id: 'music' },
      { id: 'notes', output: false },
      { id: 'graphics', type: 'video', opacity: 0.5 },
    ],
    rules: [
      { match: { tag: 'speech' }, set: { output: 'narrator' } },
      { match: { stream: 'still' }, set: { output: 'graphics' } },
    ],
    sequences: { talk: { tracks: [track({ src: 'tone.wav', tags: ['speech'], duration: 1 })] } },
    tracks: [
      track({ sequence: 'talk' }),
      { output: 'music', pan: 0.5, ...track({ src: 'tone.wav', at: 0.5, duration: 1 }) },
      { output: 'notes', ...track({ src: 'tone.wav' }) },
      track({ color: 'blue', duration: '1f', output: 'video' }),
      track({ color: 'red', duration: '1f' }),
    ],
  };

  test('mix up their tree into the master', () => {
    expect(levelsAt(render(cut, 'mix.wav'), 0.25, 0.75, 1.25, 1.75)).toEqual([
      [0.125, 0],
      [0.302, 0.25],
      [0.177, 0.25],
      [0, 0],
    ]);
    expectColor(readRgb(render(cut, 'mix.y4m')).at(0, 9, 9), [127, 0, 127]);
  });

  test('render alone as stems of the same length', () => {
    expect(levelsAt(render(cut, 'voices.wav', '--bus', 'voices'), 0.75, 1.25)).toEqual([
      [0.125, 0],
      [0, 0],
    ]);
    expect(levelsAt(render(cut, 'narrator.wav', '--bus', 'narrator'), 0.75)).toEqual([[0.25, 0]]);
    expect(readSound(path('narrator.wav'))).toHaveLength(96000);
    expectColor(readRgb(render(cut, 'graphics.y4m', '--bus', 'graphics')).at(0, 9, 9), [127, 0, 0]);
  });

  test("follow a timeline's output mapping", () => {
    expect(levelsAt(render({ ...cut, timeline: { ...timeline, output: 'notes' } }, 'notes.wav'), 0.75, 1.75)).toEqual([
      [0.25, 0.25],
      [0.25, 0.25],
    ]);
  });
});

test.each([
  [
    { sequences: { a: { tracks: [track({ sequence: 'b' })] }, b: { tracks: [track({ sequence: 'a' })] } } },
    'sequences.b.tracks[0].clips[0].sequence: these sequences form a cycle: a → b → a',
  ],
  [
    {
      buses: [
        { id: 'a', output: 'b' },
        { id: 'b', output: 'a' },
      ],
    },
    'these buses form a cycle: a → b → a',
  ],
  [
    { labels: [{ id: 'l', at: { end: 'c' } }], tracks: [track({ id: 'c', color: 'red', at: { start: 'l' } })] },
    'these anchors form a cycle: l → c → l',
  ],
  [
    { tracks: [track({ color: 'red', effects: [{ type: 'blurr' }] })] },
    'effects[0].type: there is no effect "blurr"; did you mean "blur"?',
  ],
])('%j is refused', (cut, message) => {
  expect(run(['render', write('bad.json', { tracks: [], ...cut }), '-o', 'bad.y4m'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});

test('with depth 10, a ramp keeps its steps through a dissolve and under a translucent layer', () => {
  const ramp = new Uint16Array(160 * 96 * 1.5).map((_, at) => (at < 160 * 96 ? 400 + (at % 160) : 512));
  ffmpeg(
    words`-f rawvideo -pix_fmt yuv420p10le -s 160x96 -i - -c:v ffv1 ${path('ramp.mkv')}`,
    new Uint8Array(ramp.buffer),
  );
  const shot = { src: 'ramp.mkv', duration: '4f' };
  const tracks = [
    track(shot, { ...shot, transition: { duration: '4f' } }),
    track({ color: '#ffffff80', box: [0, 51, 160, 45] }),
  ];
  const bytes = ffmpeg(
    words`-i ${render({ timeline: { ...timeline, depth: 10 }, tracks }, 'ramp.y4m', '--range', '1f-2f')} -f rawvideo -`,
  );
  const row = (y) => [...new Uint16Array(Uint8Array.from(bytes.subarray(y * 320, (y + 1) * 320)).buffer)];
  expect(row(50)).toEqual([...ramp.subarray(0, 160)]);
  expectColor(
    row(51),
    row(50).map((value) => value + ((940 - value) * 128) / 255),
    1,
  );
});
