// Nested sequences, blend modes, timelines and depth, and the cuts that contradict themselves.
import {
  count,
  expectColor,
  ffmpeg,
  makeNumberedVideo,
  readNumbers,
  readRgb,
  readStreams,
  words,
} from '@kinora/tools/test-media';
import { beforeAll, describe, expect, test } from 'vitest';
import { oneTrack, workspace } from './workspace.js';

const { path, write, render, renderFile, refusal } = workspace();
const timeline = { width: 160, height: 96, fps: 25 };
const track = (...clips) => ({ clips });

beforeAll(() => {
  makeNumberedVideo(path('A.mp4'), { frames: 100 });
});

describe('a nested sequence', () => {
  const sequences = {
    inner: {
      tracks: [track({ src: 'A.mp4', in: '10f', duration: '3f' }, { src: 'A.mp4', in: '50f', duration: '3f' })],
    },
    middle: { tracks: [track({ sequence: 'inner', in: '1f' }, { sequence: 'inner', duration: '1f' })] },
    badge: { tracks: [track({ color: 'red', box: [0, 0, 80, 96], duration: '10f' })] },
  };

  test('is trimmed like any clip, at any depth', async () => {
    const tracks = [track({ sequence: 'middle', in: '1f' }, { sequence: 'inner', in: '2f', duration: '2f' })];
    expect(readNumbers(await render({ timeline, sequences, tracks }, 'nested.y4m'))).toEqual([
      12, 50, 51, 52, 10, 12, 50,
    ]);
  });

  test('takes a box and effects, and is clear where it holds nothing', async () => {
    const badge = {
      sequence: 'badge',
      box: [80, 48, 80, 48],
      effects: [
        { type: 'saturation', amount: 0 },
        { type: 'fade', out: '4f' },
      ],
    };
    const { at } = readRgb(
      await render(
        { timeline, sequences, tracks: [track({ color: 'blue', duration: '10f' }), track(badge)] },
        'badge.y4m',
      ),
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
])('the blend mode %s, inherited from a track, follows its formula', async (blend, formula) => {
  const below = [200, 90, 40];
  const above = [60, 180, 120];
  const hex = (color) => `#${Buffer.from(color).toString('hex')}`;
  const top = {
    blend,
    ...track({ color: hex(above), duration: '1f', box: [31, 0, 70, 96] }, { color: `${hex(above)}80`, duration: '1f' }),
  };
  const { at } = readRgb(
    await render({ timeline, tracks: [track({ color: hex(below), duration: '2f' }), top] }, 'blend.y4m'),
  );
  const blended = below.map((value, channel) => 255 * formula(value / 255, above[channel] / 255));
  expectColor(at(0, 60, 40), blended);
  expectColor(at(0, 120, 40), below, 1);
  expectColor(
    at(1, 60, 40),
    blended.map((value, channel) => (value + below[channel]) / 2),
  );
});

test('two timelines share one sequence, each in its own shape and rate', async () => {
  const cut = {
    timeline,
    timelines: { tall: { width: 54, height: 96, fps: 50 } },
    tracks: [track({ src: 'A.mp4', duration: '10f' }), track({ color: 'red', at: '9f', duration: '1f' })],
  };
  expect(readRgb(await render(cut, 'wide.y4m'))).toMatchObject({ width: 160, height: 96, frames: 10 });
  const tall = readRgb(await render(cut, 'tall.y4m', { timeline: 'tall' }));
  expect(tall).toMatchObject({ width: 54, height: 96, frames: 20 });
  expectColor(tall.at(17, 27, 5), [0, 0, 0]);
  expectColor(tall.at(18, 27, 5), [255, 0, 0]);
  expect(await refusal(() => renderFile('cut.json', 'x.y4m', { timeline: 'tal' }))).toContain('did you mean "tall"');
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
])('%j is refused', async (cut, message) => {
  write('bad.json', { tracks: [], ...cut });
  expect(await refusal(() => renderFile('bad.json', 'bad.y4m'))).toContain(message);
});

test('with depth 10, a ramp keeps its steps through a dissolve and under a translucent layer', async () => {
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
    words`-i ${await render({ timeline: { ...timeline, depth: 10 }, tracks }, 'ramp.y4m', { range: '1f-2f' })} -f rawvideo -`,
  );
  const row = (y) => [...new Uint16Array(Uint8Array.from(bytes.subarray(y * 320, (y + 1) * 320)).buffer)];
  expect(row(50)).toEqual([...ramp.subarray(0, 160)]);
  expectColor(
    row(51),
    row(50).map((value) => value + ((940 - value) * 128) / 255),
    1,
  );
});

test.each(['420', '422', '444'])('a 10-bit ramp in %s keeps its steps through a dissolve', async (chroma) => {
  const format = `yuv${chroma}p10le`;
  const ramp = (name, base) =>
    ffmpeg(
      words`-f lavfi -i ${`color=s=256x16:r=25:d=0.4,format=${format},geq=lum=${base}+X:cb=400+X:cr=600-Y`} -c:v ffv1 ${path(name)}`,
    ) && name;
  const clips = [{ src: ramp('low.mkv', 100) }, { src: ramp('high.mkv', 300), transition: { duration: '4f' } }];
  const film = await render(oneTrack({ depth: 10 }, clips), 'ramp.mkv', { preset: 'ffv1' });
  expect(readStreams(film)[0].pix_fmt).toBe(format);
  const samples = new Uint16Array(
    Uint8Array.from(ffmpeg(words`-i ${film} -vf ${'select=eq(n\\,8)'} -frames:v 1 -f rawvideo -`)).buffer,
  );
  expect([...samples.subarray(0, 256)]).toEqual(count(256, 200));
  expect([...samples.subarray(256 * 16, 256 * 16 + 128)]).toEqual(count(128, 400));
});
