// Mattes, generators, filters and transitions give values that are worked out here.
import { count, expectColor, makePicture, readRgb } from '@kinora/tools/test-media';
import { beforeAll, describe, expect, test } from 'vitest';
import { effectOn } from './effect-graphs.js';
import { frameType, overBlue, pictureOf, withAlpha, workspace } from './workspace.js';

const { path, probe, renderGraphs } = workspace();
const WIDTH = 128;
const HEIGHT = 64;
const OPAQUE = frameType(WIDTH, HEIGHT);
const TRANSLUCENT = withAlpha(OPAQUE);
const code = (level) => 255 * Math.min(1, Math.max(0, level));
const smooth = (t) => (code(t) / 255) ** 2 * (3 - (2 * code(t)) / 255);

const whiteIn = (type) => ({ kind: 'solid', type, color: [255, 255, 255, 255] });

describe('mattes and generators', () => {
  const SCREEN = [
    [32, 192, 64],
    [20, 130, 42],
    [220, 160, 130],
    [150, 170, 150],
  ];
  let at;
  beforeAll(async () => {
    makePicture(path('screen.png'), WIDTH, HEIGHT, (x) => [...SCREEN[Math.floor(x / 32)], 255]);
    makePicture(path('ramp.png'), 64, 32, (x) =>
      Array(3)
        .fill(x < 16 ? 0 : x < 48 ? 102 : 255)
        .concat(255),
    );
    const screen = pictureOf(await probe('screen.png'), TRANSLUCENT);
    const ramp = pictureOf(await probe('ramp.png'), OPAQUE);
    const matte = (effect) => effectOn(whiteIn(TRANSLUCENT), [effect]);
    const drawn = (type, generator) =>
      effectOn({ kind: 'solid', type, color: [0, 0, 0, type === OPAQUE ? 255 : 0] }, [generator]);
    const graphs = {
      vignette: effectOn(whiteIn(OPAQUE), [
        { type: 'vignette', amount: 0.8, radius: 0.2, softness: 0.7, color: [0, 0, 0, 1] },
      ]),
      rectangle: matte({ type: 'mask', x: 0.25, width: 0.25, height: 0.5 }),
      feathered: matte({ type: 'mask', shape: 'ellipse', width: 0.375, height: 0.75, feather: 16 }),
      turned: matte({ type: 'mask', width: 0.25, height: 0.5, rotation: 45, invert: true }),
      key: effectOn(screen, [{ type: 'chroma-key', color: [...SCREEN[0], 255].map((level) => level / 255) }]),
      sharpen: effectOn(ramp, [{ type: 'sharpen', amount: 1, radius: 1 }]),
      plain: ramp,
      gradient: drawn(OPAQUE, { type: 'gradient', from: [1, 0, 0, 1], to: [0, 1, 0, 1], angle: 90 }),
      radial: drawn(TRANSLUCENT, { type: 'gradient', shape: 'radial', from: [1, 1, 1, 1], to: [0, 0, 0, 0] }),
      bars: drawn(OPAQUE, { type: 'bars' }),
      color: drawn(TRANSLUCENT, { type: 'color', color: [1, 0, 0, 128 / 255] }),
    };
    const film = readRgb(await renderGraphs(Object.values(graphs).map((graph) => overBlue(graph, OPAQUE))));
    at = (name, x, y) => film.at(Object.keys(graphs).indexOf(name), x, y);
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

test('transitions are where their progress puts them', async () => {
  makePicture(path('old.png'), WIDTH, HEIGHT, (x, y) => [x + y, x + y, x + y, 255]);
  makePicture(path('new.png'), WIDTH, HEIGHT, (x, y) => [250 - x - y, 250 - x - y, 250 - x - y, 255]);
  const old = (x, y) => x + y;
  const fresh = (x, y) => 250 - x - y;
  const cases = [
    [
      { type: 'dip', color: [1, 1, 1, 1] },
      (t, x, y) => 255 + Math.abs(2 * t - 1) * ((t < 0.5 ? old : fresh)(x, y) - 255),
    ],
    [{ type: 'wipe' }, (t, x, y) => (x < t * WIDTH ? fresh : old)(x, y)],
    [
      { type: 'wipe', direction: 'up', feather: 32 },
      (t, x, y) => old(x, y) + smooth((96 * t - (63.5 - y)) / 32) * (fresh(x, y) - old(x, y)),
    ],
    [
      { type: 'slide', direction: 'left' },
      (t, x, y, edge = WIDTH * (1 - t)) => (x < edge ? old(x, y) : fresh(x - edge, y)),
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
  const from = pictureOf(await probe('old.png'), OPAQUE);
  const to = pictureOf(await probe('new.png'), OPAQUE);
  const graphs = cases.flatMap(([transition]) =>
    count(4).map((step) => effectOn(from, [{ ...transition, progress: step / 4 }], to)),
  );
  const film = readRgb(await renderGraphs(graphs));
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

test('a blur leaves even the smallest flat picture as it is', async () => {
  const sides = [1, 2, 3, 9, 31];
  const sizes = sides.flatMap((width) => sides.map((height) => ({ width, height })));
  const blurred = (size) => effectOn(whiteIn({ ...TRANSLUCENT, ...size }), [{ type: 'blur', radius: 3 }]);
  const film = readRgb(await renderGraphs(sizes.map((size) => overBlue(blurred(size), OPAQUE))));
  sizes.forEach((_, frame) => expect(film.at(frame, 0, 0)[1]).toBeGreaterThan(220));
});
