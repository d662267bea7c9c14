// Each grading effect gives values that are worked out here, or by the system's ffmpeg.
import { expectColor, ffmpeg, makePicture, readRgb, words } from '@kinora/tools/test-media';
import { beforeAll, describe, test } from 'vitest';
import { effectOn } from './effect-graphs.js';
import { frameType, pictureOf, workspace } from './workspace.js';

const { path, write, probe, renderGraphs } = workspace();
const WIDTH = 128;
const HEIGHT = 64;
const PATCHES = [
  [200, 120, 60],
  [30, 60, 140],
  [128, 128, 128],
  [10, 12, 8],
];
const patchAt = (x) => PATCHES[Math.floor(x / 32)];
const code = (level) => 255 * Math.min(1, Math.max(0, level));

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
    [
      [
        { type: 'exposure', stops: -1 },
        { type: 'contrast', amount: 0.5 },
      ],
      (level) => 0.5 + 0.5 * (light(level, 0.5) - 0.5),
    ],
  ];
  let film;
  beforeAll(async () => {
    const type = frameType(WIDTH, HEIGHT, { format: depth === 8 ? 'yuv420p' : 'yuv420p10le' });
    const patches = pictureOf(await probe('patches.png'), type);
    const tables = { 'curve.cube': await probe('curve.cube'), 'bent.cube': await probe('bent.cube') };
    const withTable = (effect) => (effect.src ? { ...effect, src: tables[effect.src].file.identity } : effect);
    const chains = [...cases.map(([effects]) => effects), [{ type: 'lut', src: 'bent.cube' }]];
    film = readRgb(await renderGraphs(chains.map((effects) => effectOn(patches, effects.map(withTable)))));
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
