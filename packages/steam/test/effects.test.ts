// The builder wires effects to their stacks, files, easings and times. Their pixels are tested in vault.
import { expectColor, makePicture, readFrameSums, readRgb } from '@kinora/tools/test-media';
import { beforeAll, describe, expect, test } from 'vitest';
import { oneTrack, workspace } from './workspace.js';

const { path, write, render, renderFile, refusal } = workspace();
const WIDTH = 128;
const HEIGHT = 64;
const timeline = { width: WIDTH, height: HEIGHT, fps: 10 };
const PATCHES = [
  [200, 120, 60],
  [30, 60, 140],
  [128, 128, 128],
  [10, 12, 8],
];
const patchAt = (x) => PATCHES[Math.floor(x / 32)];
const code = (level) => 255 * Math.min(1, Math.max(0, level));
const smooth = (t) => (code(t) / 255) ** 2 * (3 - (2 * code(t)) / 255);

function cubeText(size, map) {
  const level = (index) => (index % size) / (size - 1);
  const rows = Array.from({ length: size ** 3 }, (_, at) =>
    map([at, Math.floor(at / size), Math.floor(at / size ** 2)].map(level)),
  );
  return `TITLE "test"\nLUT_3D_SIZE ${size}\n${rows.map((row) => row.map((value) => value.toFixed(6)).join(' ')).join('\n')}\n`;
}

beforeAll(() => {
  makePicture(path('patches.png'), WIDTH, HEIGHT, (x) => [...patchAt(x), 255]);
  makePicture(path('ramp.png'), 64, 32, (x) =>
    Array(3)
      .fill(x < 16 ? 0 : x < 48 ? 102 : 255)
      .concat(255),
  );
});

test.each([8, 10])('a stack applies its members in order, at %i bits', async (depth) => {
  const stacks = {
    look: [
      { type: 'exposure', stops: -1 },
      { type: 'contrast', amount: 0.5 },
    ],
  };
  const clip = { src: 'patches.png', duration: '1f', effects: [{ type: 'stack', name: 'look' }] };
  const film = readRgb(await render({ ...oneTrack({ ...timeline, depth }, [clip]), stacks }, 'stack.y4m'));
  const graded = (value) => code(0.5 + 0.5 * (((value / 255) ** 2.4 / 2) ** (1 / 2.4) - 0.5));
  for (const x of [16, 48, 80, 112]) expectColor(film.at(0, x, 30), patchAt(x).map(graded), depth === 8 ? 4 : 2);
});

describe('over blue', () => {
  const white = (...effects) => ({ color: 'white', effects });
  const clips = {
    image: white({ type: 'image-mask', src: 'ramp.png' }),
    soft: white({ type: 'image-mask', src: 'ramp.png', feather: 24, invert: true }),
    rectangle: white({ type: 'mask', x: 0.25, width: 0.25, height: 0.5 }),
    key: { color: '#20c040', effects: [{ type: 'chroma-key', color: '#20c040' }] },
    color: { generator: { type: 'color', color: '#ff000080' } },
    tiny: { ...white({ type: 'blur', radius: 3 }), box: [0, 0, 1, 1] },
  };
  let at;
  beforeAll(async () => {
    const shown = Object.values(clips).map((clip) => ({ ...clip, duration: '1f' }));
    const tracks = [{ clips: [{ color: 'blue', duration: `${shown.length}f` }] }, { clips: shown }];
    const film = readRgb(await render({ timeline, tracks }, 'mattes.y4m'));
    at = (name, x, y) => film.at(Object.keys(clips).indexOf(name), x, y);
  });
  /** Of white over blue, by the brightness, which has a sample for each pixel. */
  const cover = (name, x, y) => {
    const [r, g, b] = at(name, x, y);
    return ((0.299 * r + 0.587 * g + 0.114 * b) / 255 - 0.114) / 0.886;
  };

  test("an image's brightness is the cover, and feathering softens its edges", () => {
    [0, 0.4, 1].forEach((share, index) =>
      expect(Math.abs(cover('image', 8 + 54 * index, 30) - share)).toBeLessThan(0.006),
    );
    // One standard deviation from an edge, a Gaussian has got 84% of the way.
    expect(Math.abs(cover('soft', 104, 30) - 0.6 * 0.15)).toBeLessThan(0.03);
    expect(Math.abs(cover('soft', 95, 30) - 0.31)).toBeLessThan(0.03);
  });

  test('a matte, a key and a translucent generator let the track below through', () => {
    expect([15, 16].map((x) => Math.round(cover('rectangle', x, 32) * 10) + 0)).toEqual([0, 10]);
    expectColor(at('key', 9, 9), [0, 0, 255]);
    expectColor(at('color', 9, 9), [128, 0, 127]);
  });

  test('a blur reaches no further than its box', () => expect(at('tiny', 0, 0)[1]).toBeGreaterThan(220));
});

test('transitions are where their progress and easing put them', async () => {
  makePicture(path('old.png'), WIDTH, HEIGHT, (x, y) => [x + y, x + y, x + y, 255]);
  makePicture(path('new.png'), WIDTH, HEIGHT, (x, y) => [250 - x - y, 250 - x - y, 250 - x - y, 255]);
  const old = (x, y) => x + y;
  const fresh = (x, y) => 250 - x - y;
  const cases = [
    [{ type: 'dissolve', ease: 'ease-in' }, (t, x, y) => old(x, y) + t * t * (fresh(x, y) - old(x, y))],
    [{ type: 'dip', color: 'white' }, (t, x, y) => 255 + Math.abs(2 * t - 1) * ((t < 0.5 ? old : fresh)(x, y) - 255)],
    [{ type: 'wipe' }, (t, x, y) => (x < t * WIDTH ? fresh : old)(x, y)],
    [
      { type: 'slide', direction: 'left', ease: 'ease' },
      (t, x, y, edge = WIDTH * (1 - smooth(t))) => (x < edge ? old(x, y) : fresh(x - edge, y)),
    ],
  ];
  const clips = cases.flatMap(([transition]) => [
    { src: 'old.png', duration: '4f' },
    { src: 'new.png', duration: '4f', transition: { ...transition, duration: '4f' } },
  ]);
  const film = readRgb(await render(oneTrack(timeline, clips), 'transitions.y4m'));
  cases.forEach(([transition, model], index) => {
    for (let step = 0; step < 4; step++)
      for (const [x, y] of [
        [5, 5],
        [31, 15],
        [32, 16],
        [70, 40],
        [110, 60],
      ])
        expect(
          Math.abs(film.at(4 * index + step, x, y)[1] - model(step / 4, x, y)),
          `${JSON.stringify(transition)} ${step} ${x}`,
        ).toBeLessThan(3);
  });
});

test("an effect's range and a track's keyframes count from their own starts", async () => {
  const ramp = (from, to) => [
    { at: 0, value: from },
    { at: '4f', value: to },
  ];
  const track = {
    offset: '2f',
    effects: [{ type: 'contrast', pivot: 0, at: '3f', duration: '4f', amount: ramp(0, 1) }],
    clips: [
      { color: 'white', duration: '4f' },
      { color: 'white', duration: '4f' },
    ],
  };
  const buses = [{ id: 'video', effects: [{ type: 'contrast', pivot: 1, duration: '2f', amount: ramp(1, 0) }] }];
  const film = readRgb(await render({ timeline, tracks: [track], buses }, 'range.y4m'));
  [0, 0.25, 1, 1, 1, 0, 0.25, 0.5, 0.75, 1].forEach((level, frame) =>
    expectColor(film.at(frame, 9, 9), Array(3).fill(code(level)), 2),
  );
});

test('a changed table is encoded again, and a broken one is refused with its line', async () => {
  write(
    'table.cube',
    cubeText(2, (rgb) => rgb),
  );
  write(
    'graded.json',
    oneTrack(timeline, [{ src: 'patches.png', duration: 1, effects: [{ type: 'lut', src: 'table.cube' }] }]),
  );
  const encode = () => renderFile('graded.json', 'graded.mp4', { overwrite: true });
  expect([(await encode()).encoded, (await encode()).encoded]).toEqual([10, 0]);
  const before = readFrameSums(path('graded.mp4'));
  write(
    'table.cube',
    cubeText(2, (rgb) => rgb.toReversed()),
  );
  expect((await encode()).encoded).toBe(10);
  expect(readFrameSums(path('graded.mp4'))).not.toEqual(before);

  write('table.cube', 'LUT_3D_SIZE 2\n0 0 0\n1 0 x\n');
  expect(await refusal(() => renderFile('graded.json', 'no.mp4'))).toMatch(
    /graded\.json:\d+:\d+: tracks\[0\]\.clips\[0\]\.effects\[0\]: table\.cube:3: expected 3 numbers, found "1 0 x"/,
  );
});
