// Each picture effect against values that are worked out here, or by the system's ffmpeg.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ffmpeg, makePicture, readFrameSums, readRgb, words } from '@kinora/tools/test-media';
import { beforeAll, describe, expect, test } from 'vitest';
import { expectColor, oneTrack, ROOT, workspace } from './harness.js';

const { path, render, run, json, write } = workspace({ threads: 1 });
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

/** Each clip for one frame, over blue. */
const sheet = (clips, name, more = {}) =>
  readRgb(
    render(
      {
        timeline: { ...timeline, ...more },
        tracks: [
          { clips: [{ color: 'blue', duration: `${clips.length}f` }] },
          { clips: clips.map((clip) => ({ ...clip, duration: '1f' })) },
        ],
      },
      name,
    ),
  );

const bent = ([r, g, b]) => [r * g + 0.2 * b, Math.sqrt(g), 1 - b * b];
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
  write('bent.cube', cubeText(5, bent));
  write(
    'curve.cube',
    Buffer.from(
      '\ufeff# made elsewhere\r\nLUT_1D_SIZE 3\r\nDOMAIN_MAX 2 2 2\r\n\r\n0 1 0\r\n1\t0 0,5\r\n1 0 1',
      'utf16le',
    ),
  );
});

describe.each([8, 10])('grading at %i bits', (depth) => {
  const light = (level, gain) => (level ** 2.4 * gain) ** (1 / 2.4);
  const balance = [2 ** 0.5, 2 ** 0.25, 2 ** -0.5];
  const brightness = 0.299 * balance[0] + 0.587 * balance[1] + 0.114 * balance[2];
  const cases = [
    [[{ type: 'exposure', stops: 1 }], (level) => light(level, 2)],
    [[{ type: 'contrast', amount: 1.5, pivot: 0.4 }], (level) => 0.4 + 1.5 * (level - 0.4)],
    [[{ type: 'saturation', amount: 0.5 }], (level, _, [r, g, b]) => (level + 0.299 * r + 0.587 * g + 0.114 * b) / 2],
    [[{ type: 'white-balance', temperature: 0.5, tint: -0.25 }], (level, at) => light(level, balance[at] / brightness)],
    [
      [{ type: 'lift-gamma-gain', lift: 0.1, gamma: 1.4, gain: 0.9, gainRed: 1.2, liftBlue: 0.1, gammaGreen: 0.5 }],
      (level, at) => ([0.1, 0.1, 0.2][at] * (1 - level) + [1.08, 0.9, 0.9][at] * level) ** (1 / [1.4, 0.7, 1.4][at]),
    ],
    [[{ type: 'lut', src: 'curve.cube', amount: 0.5 }], (level, at) => (level + [level, 1 - level, level / 2][at]) / 2],
    // Nothing is clipped or rounded between two effects.
    [
      [
        { type: 'exposure', stops: 6 },
        { type: 'exposure', stops: -6 },
      ],
      (level) => level,
    ],
    [[{ type: 'stack', name: 'look' }], (level) => 0.5 + 0.5 * (light(level, 0.5) - 0.5)],
  ];
  let film;
  beforeAll(() => {
    const clips = [...cases.map(([effects]) => effects), [{ type: 'lut', src: 'bent.cube' }]].map((effects) => ({
      src: 'patches.png',
      duration: '1f',
      effects,
    }));
    const stacks = {
      look: [
        { type: 'exposure', stops: -1 },
        { type: 'contrast', amount: 0.5 },
      ],
    };
    film = readRgb(render({ ...oneTrack({ ...timeline, depth }, clips), stacks }, `grade-${depth}.y4m`));
  });

  test.each(cases.map(([effects, model], frame) => [effects[0].type, frame, model]))('%s (%i)', (_, frame, model) => {
    for (const x of [16, 48, 80, 112]) {
      const levels = patchAt(x).map((value) => value / 255);
      expectColor(
        film.at(frame, x, 30),
        levels.map((level, at) => code(model(level, at, levels))),
        depth === 8 ? 4 : 2,
      );
    }
  });

  test("a coarse 3D table gives what ffmpeg's lut3d does", () => {
    ffmpeg(
      words`-i ${path('patches.png')} -vf ${`format=rgb48,lut3d=${path('bent.cube')}:interp=tetrahedral`} ${path('peer.png')}`,
    );
    const peer = readRgb(path('peer.png'));
    for (const x of [16, 48, 80, 112]) expectColor(film.at(cases.length, x, 30), peer.at(0, x, 30));
  });
});

describe('mattes and generators', () => {
  const white = (...effects) => ({ color: 'white', effects });
  const clips = {
    vignette: white({ type: 'vignette', amount: 0.8, radius: 0.2, softness: 0.7 }),
    rectangle: white({ type: 'mask', x: 0.25, width: 0.25, height: 0.5 }),
    feathered: white({ type: 'mask', shape: 'ellipse', width: 0.375, height: 0.75, feather: 16 }),
    turned: white({ type: 'mask', width: 0.25, height: 0.5, rotation: 45, invert: true }),
    image: white({ type: 'image-mask', src: 'ramp.png' }),
    soft: white({ type: 'image-mask', src: 'ramp.png', feather: 24, invert: true }),
    key: { src: 'screen.png', effects: [{ type: 'chroma-key', color: '#20c040' }] },
    sharpen: { src: 'ramp.png', effects: [{ type: 'sharpen', amount: 1, radius: 1 }] },
    plain: { src: 'ramp.png' },
    gradient: { generator: { type: 'gradient', from: '#ff0000', to: '#00ff00', angle: 90 } },
    radial: { generator: { type: 'gradient', shape: 'radial', from: 'white', to: 'transparent' } },
    bars: { generator: { type: 'bars' } },
    color: { generator: { type: 'color', color: '#ff000080' } },
  };
  const SCREEN = [
    [32, 192, 64],
    [20, 130, 42],
    [220, 160, 130],
    [150, 170, 150],
  ];
  let at;
  beforeAll(() => {
    makePicture(path('screen.png'), WIDTH, HEIGHT, (x) => [...SCREEN[Math.floor(x / 32)], 255]);
    const film = sheet(Object.values(clips), 'mattes.y4m');
    at = (name, x, y) => film.at(Object.keys(clips).indexOf(name), x, y);
  });
  /** Of white over blue, by the brightness, which has a sample for each pixel. */
  const cover = (name, x, y) => {
    const [r, g, b] = at(name, x, y);
    return ((0.299 * r + 0.587 * g + 0.114 * b) / 255 - 0.114) / 0.886;
  };

  test('a vignette follows its curve', () => {
    for (const [x, y] of [
      [64, 32],
      [96, 32],
      [100, 8],
      [0, 0],
    ]) {
      const radius = Math.hypot((x + 0.5) / 64 - 1, (y + 0.5) / 32 - 1) / Math.SQRT2;
      expectColor(at('vignette', x, y), Array(3).fill(code(1 - 0.8 * smooth((radius - 0.2) / 0.7))), 2);
    }
  });

  test('shapes keep what lies within them', () => {
    expect([15, 16, 47, 48].map((x) => Math.round(cover('rectangle', x, 32) * 10) + 0)).toEqual([0, 10, 10, 0]);
    expect([15, 16, 47, 48].map((y) => Math.round(cover('rectangle', 30, y) * 10) + 0)).toEqual([0, 10, 10, 0]);
    for (const [x, y] of [
      [64, 32],
      [84, 32],
      [87, 32],
      [92, 32],
      [80, 48],
      [110, 32],
    ])
      expect(cover('feathered', x, y)).toBeCloseTo(smooth(0.5 - (Math.hypot(x - 63.5, y - 31.5) - 24) / 16), 1);
    expectColor(at('turned', 82, 32), [0, 0, 255]);
    expectColor(at('turned', 79, 47), [255, 255, 255]);
  });

  test("an image's brightness is the cover, and feathering softens its edges", () => {
    [0, 0.4, 1].forEach((share, index) =>
      expect(Math.abs(cover('image', 8 + 54 * index, 30) - share)).toBeLessThan(0.006),
    );
    // One standard deviation from an edge, a Gaussian has got 84% of the way.
    expect(Math.abs(cover('soft', 104, 30) - 0.6 * 0.15)).toBeLessThan(0.03);
    expect(Math.abs(cover('soft', 95, 30) - 0.31)).toBeLessThan(0.03);
  });

  test('a key clears the screen and its shadows, keeps skin, and takes out spill', () => {
    for (const x of [16, 48]) expectColor(at('key', x, 30), [0, 0, 255]);
    expectColor(at('key', 80, 30), SCREEN[2]);
    const [red, green] = at('key', 112, 30);
    expect(Math.abs(green - red)).toBeLessThan(7);
  });

  test('sharpening adds the difference from a binomial blur', () => {
    const plain = (x) => at('plain', x, 30)[1];
    for (const x of [32, 33, 34, 64, 93, 94])
      expect(
        Math.abs(at('sharpen', x, 30)[1] - (2 * plain(x) - (plain(x - 1) + 2 * plain(x) + plain(x + 1)) / 4)),
      ).toBeLessThan(3);
  });

  test('generators draw what they say', () => {
    for (const y of [8, 32, 56])
      expectColor(at('gradient', 60, y), [code(1 - (y + 0.5) / 64), code((y + 0.5) / 64), 0], 5);
    expect(cover('radial', 100, 32)).toBeCloseTo(1 - 36.5 / Math.hypot(64, 32), 1);
    const bars = ['fff', 'bb0', '0bb', '0b0', 'b0b', 'b00', '00b', '000'];
    bars.forEach((bar, index) =>
      expectColor(
        at('bars', 16 * index + 8, 30),
        [...bar].map((digit) => ({ f: 255, b: 191, 0: 0 })[digit]),
      ),
    );
    expectColor(at('color', 9, 9), [128, 0, 127]);
  });
});

test('transitions are where their progress and easing put them', () => {
  makePicture(path('old.png'), WIDTH, HEIGHT, (x, y) => [x + y, x + y, x + y, 255]);
  makePicture(path('new.png'), WIDTH, HEIGHT, (x, y) => [250 - x - y, 250 - x - y, 250 - x - y, 255]);
  const old = (x, y) => x + y;
  const fresh = (x, y) => 250 - x - y;
  const cases = [
    [{ type: 'dissolve', ease: 'ease-in' }, (t, x, y) => old(x, y) + t * t * (fresh(x, y) - old(x, y))],
    [{ type: 'dip', color: 'white' }, (t, x, y) => 255 + Math.abs(2 * t - 1) * ((t < 0.5 ? old : fresh)(x, y) - 255)],
    [{ type: 'wipe' }, (t, x, y) => (x < t * WIDTH ? fresh : old)(x, y)],
    [
      { type: 'wipe', direction: 'up', feather: 32 },
      (t, x, y) => old(x, y) + smooth((96 * t - (63.5 - y)) / 32) * (fresh(x, y) - old(x, y)),
    ],
    [
      { type: 'slide', direction: 'left', ease: 'ease' },
      (t, x, y, edge = WIDTH * (1 - smooth(t))) => (x < edge ? old(x, y) : fresh(x - edge, y)),
    ],
    [
      { type: 'push', direction: 'down' },
      (t, x, y, edge = HEIGHT * t) => (y < edge ? fresh(x, y + HEIGHT - edge) : old(x, y - edge)),
    ],
    [
      { type: 'push', direction: 'right' },
      (t, x, y, edge = WIDTH * t) => (x < edge ? fresh(x + WIDTH - edge, y) : old(x - edge, y)),
    ],
  ];
  const clips = cases.flatMap(([transition]) => [
    { src: 'old.png', duration: '4f' },
    { src: 'new.png', duration: '4f', transition: { ...transition, duration: '4f' } },
  ]);
  const film = readRgb(render(oneTrack(timeline, clips), 'transitions.y4m'));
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

test('a blur leaves even the smallest flat picture as it is', () => {
  const sides = [1, 2, 3, 9, 31];
  const boxes = sides.flatMap((width) => sides.map((height) => [0, 0, width, height]));
  const film = sheet(
    boxes.map((box) => ({ color: 'white', box, effects: [{ type: 'blur', radius: 3 }] })),
    'tiny.y4m',
  );
  boxes.forEach((_, frame) => expect(film.at(frame, 0, 0)[1]).toBeGreaterThan(220));
});

test("an effect's range and a track's keyframes count from their own starts", () => {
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
  const film = readRgb(render({ timeline, tracks: [track], buses }, 'range.y4m'));
  [0, 0.25, 1, 1, 1, 0, 0.25, 0.5, 0.75, 1].forEach((level, frame) =>
    expectColor(film.at(frame, 9, 9), Array(3).fill(code(level)), 2),
  );
});

test('a changed table is encoded again, and a broken one is refused with its line', () => {
  write(
    'own.cube',
    cubeText(2, (rgb) => rgb),
  );
  write(
    'own.json',
    oneTrack(timeline, [{ src: 'patches.png', duration: 1, effects: [{ type: 'lut', src: 'own.cube' }] }]),
  );
  const encode = () => json('render', 'own.json', '-o', 'own.mp4', '--overwrite');
  expect([encode().encoded, encode().encoded]).toEqual([10, 0]);
  const before = readFrameSums(path('own.mp4'));
  write(
    'own.cube',
    cubeText(2, (rgb) => rgb.toReversed()),
  );
  expect(encode().encoded).toBe(10);
  expect(readFrameSums(path('own.mp4'))).not.toEqual(before);

  write('own.cube', 'LUT_3D_SIZE 2\n0 0 0\n1 0 x\n');
  const { status, stderr } = run(['render', 'own.json', '-o', 'no.mp4']);
  expect(status).toBe(2);
  expect(stderr).toMatch(
    /own\.json:\d+:\d+: tracks\[0\]\.clips\[0\]\.effects\[0\]: own\.cube:3: expected 3 numbers, found "1 0 x"/,
  );
});

test('the reference page says what the definitions do', () => {
  const plain = (text) => text.replace(/ +/g, ' ').replace(/-{3,}/g, '---').trim();
  expect(plain(readFileSync(join(ROOT, 'docs/effect-reference.md'), 'utf8'))).toBe(
    plain(run(['effects', '--markdown']).stdout),
  );
});
