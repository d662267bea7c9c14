// Transforms, keyframes and speed put each frame where and when their formulas do.
import {
  expectColor,
  ffmpeg,
  makeNumberedVideo,
  makePicture,
  readFrameSums,
  readNumbers,
  readRgb,
  words,
} from '@kinora/tools/test-media';
import { beforeAll, expect, test } from 'vitest';
import { oneTrack, workspace } from './workspace.js';

const { path, render, renderFile, convertFile, edit } = workspace();
const WIDTH = 160;
const HEIGHT = 96;
const timeline = { width: WIDTH, height: HEIGHT, fps: 25 };
const keys = (frames, from, to, ease) => [
  { at: 0, value: from, ease },
  { at: `${frames}f`, value: to },
];
const series = (length, at) => Array.from({ length }, (_, frame) => at(frame));

/** For each frame: the centre of its light, and how much of that there is, in white pixels. */
function lightIn(file) {
  const luma = ffmpeg(words`-i ${file} -vf extractplanes=y -f rawvideo -`);
  return series(luma.length / (WIDTH * HEIGHT), (frame) => {
    let x = 0;
    let y = 0;
    let mass = 0;
    for (let at = 0; at < WIDTH * HEIGHT; at++) {
      const level = (luma[frame * WIDTH * HEIGHT + at] - 16) / 219;
      x = x + level * ((at % WIDTH) + 0.5);
      y = y + level * (Math.floor(at / WIDTH) + 0.5);
      mass = mass + level;
    }
    return { x: x / mass, y: y / mass, mass };
  });
}

beforeAll(() => {
  // At (50, 30) of the frame, once it is fitted.
  makePicture(path('spot.png'), 640, 384, (x, y) =>
    Array(3)
      .fill(255 * Math.exp(-((x - 199.5) ** 2 + (y - 119.5) ** 2) / 500))
      .concat(255),
  );
  makePicture(path('tall.png'), 40, 48, (x, y) =>
    y < 12 ? [255, 0, 0, 255] : x < 20 ? [0, 255, 0, 255] : [0, 0, 255, 255],
  );
  makeNumberedVideo(path('A.mp4'), { frames: 60, args: words`-g 12 -bf 2` });
});

test('a slow pan and zoom is within a twentieth of a pixel of its path, across a change of working size', async () => {
  const effects = [{ type: 'transform', scale: keys(60, 1.9, 2.1), x: keys(60, 20, 23), y: keys(60, 30, 29) }];
  lightIn(await render(oneTrack(timeline, [{ src: 'spot.png', duration: '60f', effects }]), 'pan.y4m')).forEach(
    ({ x, y }, frame) => {
      const scale = 1.9 + frame / 300;
      expect(Math.hypot(x - (80 - 30 * scale + 20 + frame / 20), y - (48 - 18 * scale + 30 - frame / 60))).toBeLessThan(
        0.05,
      );
    },
  );
});

test('turns, flips, crops and moving boxes land where geometry puts them, with exact areas', async () => {
  const square = (more) => ({ color: 'white', box: [60, 30, 30, 20], duration: '1f', ...more });
  const spot = (transform) => ({ src: 'spot.png', duration: '1f', effects: [{ type: 'transform', ...transform }] });
  const cos = Math.cos(0.5);
  const sin = Math.sin(0.5);
  const cases = [
    [spot({ rotation: 90 }), 98, 18],
    [spot({ rotation: 90 / Math.PI, scale: 0.7 }), 80 + 0.7 * (18 * sin - 30 * cos), 48 - 0.7 * (30 * sin + 18 * cos)],
    [spot({ scaleX: -1, scaleY: 0.5, anchorY: 0 }), 110, 15],
    [square({ effects: [{ type: 'transform', x: 0.3, y: -0.25, scale: 1.1 }] }), 75.3, 39.75, 726],
    [
      square({ effects: [{ type: 'transform', rotation: 33, anchorX: 0, anchorY: 0.5 }] }),
      60 + 15 * Math.cos(0.576),
      40 + 15 * Math.sin(0.576),
      600,
    ],
    [square({ effects: [{ type: 'crop', left: 0.25, bottom: 0.5 }] }), 78.75, 35, 225],
    [
      square({
        box: [
          [
            { at: '-1f', value: 10 },
            { at: '3f', value: 11 },
          ],
          30,
          30.4,
          20,
        ],
      }),
      25.25,
      40,
      600,
    ],
  ];
  const lights = lightIn(
    await render(
      oneTrack(
        timeline,
        cases.map(([clip]) => clip),
      ),
      'places.y4m',
    ),
  );
  cases.forEach(([, x, y, mass], frame) => {
    expect(Math.hypot(lights[frame].x - x, lights[frame].y - y), `case ${frame}`).toBeLessThan(0.06);
    if (mass) expect(lights[frame].mass / mass, `case ${frame}`).toBeCloseTo(1, 2);
  });
});

test('fit leaves bars, fill cuts off, and stretch does neither', async () => {
  const clips = [{ fit: 'fit' }, { fit: 'fill' }, { fit: 'stretch' }, { fit: 'fill', box: [20, 20, 80, 24] }];
  const film = readRgb(
    await render(
      oneTrack(
        timeline,
        clips.map((clip) => ({ src: 'tall.png', duration: '1f', ...clip })),
      ),
      'fit.y4m',
    ),
  );
  const black = [0, 0, 0];
  const red = [255, 0, 0];
  const green = [0, 255, 0];
  const blue = [0, 0, 255];
  const expected = [
    [0, 10, 50, black],
    [0, 80, 10, red],
    [1, 10, 12, green],
    [1, 150, 90, blue],
    [2, 10, 10, red],
    [2, 150, 90, blue],
    [3, 30, 22, green],
    [3, 30, 16, black],
    [3, 90, 48, black],
  ];
  for (const [frame, x, y, color] of expected) expectColor(film.at(frame, x, y), color, 4);
});

test('each easing follows its formula', async () => {
  // The Bézier curve has x = u³ and y = 1 - (1 - u)³.
  const shapes = [
    ['hold', () => 0],
    [undefined, (t) => t],
    ['ease', (t) => t * t * (3 - 2 * t)],
    ['ease-out', (t) => t * (2 - t)],
    [[0, 1, 0, 1], (t) => 1 - (1 - Math.cbrt(t)) ** 3],
  ];
  const clips = shapes.map(([ease]) => ({ color: 'white', duration: '10f', opacity: keys(8, 0.2, 1, ease) }));
  lightIn(await render(oneTrack(timeline, clips), 'ease.y4m')).forEach(({ mass }, frame) => {
    const t = (frame % 10) / 8;
    expect(mass / (WIDTH * HEIGHT)).toBeCloseTo(t >= 1 ? 1 : 0.2 + 0.8 * shapes[Math.floor(frame / 10)][1](t), 2);
  });
});

test('speed, reverse, freeze and a ramp show the frames that the formula gives', async () => {
  const A = { src: 'A.mp4' };
  const cases = [
    [{ ...A, in: '10f', speed: 2 }, series(25, (n) => 10 + 2 * n)],
    [{ ...A, in: '55f', speed: 0.4 }, series(13, (n) => 55 + Math.floor(0.4 * n))],
    [{ ...A, speed: -1 }, series(60, (n) => 59 - n)],
    [{ ...A, in: '30f', speed: -2.5 }, series(13, (n) => Math.floor(30 - 2.5 * n))],
    [{ ...A, in: '7f', speed: 0, duration: '4f' }, [7, 7, 7, 7]],
    [{ ...A, speed: keys(16, 0, 4) }, series(23, (n) => (n < 16 ? Math.floor((n * n) / 8) : 4 * n - 32))],
    [{ sequence: 'pair', speed: -2 }, [44, 42, 40, 3, 1]],
  ];
  const sequences = {
    pair: {
      tracks: [
        {
          clips: [
            { ...A, duration: '5f' },
            { ...A, in: '40f', duration: '5f' },
          ],
        },
      ],
    },
  };
  const cut = {
    ...oneTrack(
      timeline,
      cases.map(([clip]) => clip),
    ),
    sequences,
  };
  expect(readNumbers(await render(cut, 'speed.mp4', { crf: 12 }))).toEqual(cases.flatMap(([, frames]) => frames));
});

test('a frame is the same by a seek, and after its clip is split or trimmed', async () => {
  const effects = [
    { type: 'transform', scale: keys(30, 0.6, 1.3, 'ease'), rotation: keys(30, 0, 20) },
    { type: 'blur', at: '5f', duration: '20f', radius: keys(10, 0, 2) },
    { type: 'stack', name: 'look' },
    { type: 'fade', in: '12f', out: '4f' },
  ];
  const cut = {
    timeline,
    stacks: { look: [{ type: 'exposure', stops: keys(25, -1, 1) }] },
    tracks: [
      {
        clips: [
          {
            id: 'a',
            src: 'A.mp4',
            in: '50f',
            speed: keys(20, -0.5, -2),
            duration: '30f',
            opacity: keys(30, 1, 0.5),
            effects,
          },
        ],
      },
      {
        clips: [
          {
            id: 't',
            text: 'Hi',
            duration: '30f',
            style: { size: keys(30, 10, 40) },
            box: [keys(30, 0, 50), 0, 80, 60],
          },
        ],
      },
    ],
  };
  const whole = readFrameSums(await render(cut, 'whole.y4m'));
  expect(new Set(whole).size).toBe(30);
  expect(readFrameSums(await render(cut, 'part.y4m', { range: '17f-19f' }))).toEqual(whole.slice(17, 19));
  await convertFile('cut.json', 'split.kinora');
  const answers = await edit('split.kinora', [
    { cmd: 'clip.split', id: 'a', at: '7f', newId: 'b' },
    { cmd: 'clip.split', id: 'b', at: '21f', newId: 'c' },
    { cmd: 'clip.split', id: 't', at: '13f', newId: 'u' },
    { cmd: 'clip.roll', id: 'b', by: '-3f' },
    { cmd: 'clip.roll', id: 't', by: '4f' },
  ]);
  expect(answers.filter(({ ok }) => !ok)).toEqual([]);
  await convertFile('split.kinora', 'split.yaml');
  await renderFile('split.yaml', 'split.y4m');
  expect(readFrameSums(path('split.y4m'))).toEqual(whole);
});
