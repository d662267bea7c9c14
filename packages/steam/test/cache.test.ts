// The cache of encoded chunks spares work, and never changes a byte of a film.
import {
  copyFileSync,
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import {
  ffmpeg,
  makeNumberedVideo,
  makePicture,
  makeSound,
  mapInSeries,
  readSound,
  seededRandom,
  warble,
  words,
} from '@kinora/tools/test-media';
import { ChunkCache } from '@kinora/vault';
import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { oneTrack, workspace } from './workspace.js';

const { path, write, newCache, renderFile, convertFile, edit } = workspace();
const CHUNKS = join(newCache().folder, 'chunks');
const chunks = () => (existsSync(CHUNKS) ? readdirSync(CHUNKS).map((name) => join(CHUNKS, name)) : []);
// Most of these tests are about the picture, so the sound is as cheap to encode as it can be.
const timeline = { width: 160, height: 90, fps: 30, channels: 1, sampleRate: 8000 };

beforeAll(() => {
  const sound = makeSound(path('sound.wav'), { seconds: 20, sampleRate: 8000, channels: 1, sample: warble(1) });
  for (const [name, filter] of [
    ['A.mp4', 'null'],
    ['B.mp4', 'hflip,hue=h=90'],
  ]) {
    ffmpeg(
      words`-f lavfi -i ${`testsrc2=s=160x90:r=30:d=20,${filter}`} -i ${sound} -pix_fmt yuv420p -g 30 -sc_threshold 0 ${path(name)}`,
    );
  }
  makePicture(path('logo.png'), 32, 32, (x) => [255, 255, 255, x * 8]);
});
beforeEach(() => rmSync(CHUNKS, { recursive: true, force: true }));

const shots = () =>
  [0, 1, 2, 3].map((at) => ({
    id: `s${at}`,
    src: at % 2 ? 'B.mp4' : 'A.mp4',
    in: `${20 + 37 * at}f`,
    duration: '450f',
  }));
const film = (clips = shots(), badge = {}) => ({
  timeline,
  tracks: [
    { clips },
    {
      clips: [
        {
          src: 'logo.png',
          box: [8, 8, 32, 32],
          duration: `${clips.reduce((sum, { duration }) => sum + parseInt(duration), 0)}f`,
        },
      ],
    },
    {
      clips: [
        { color: '#f008', at: { start: 's2', offset: '100f' }, duration: '60f', box: [20, 60, 100, 20], ...badge },
      ],
    },
  ],
});

/** Renders a cut or a file, and gives the summary with the bytes of the film. */
async function encode(cut, options) {
  const input = typeof cut === 'string' ? cut : write('cut.json', cut);
  const summary = await renderFile(input, 'out.mp4', { overwrite: true, ...options });
  return { ...summary, bytes: readFileSync(path('out.mp4')) };
}

/** Leaves the cache as a render of the unchanged film does. Only the first call renders. */
async function cacheTheFilm() {
  if (!existsSync(path('kept'))) await encode(film(), { cache: new ChunkCache(path('kept'), 20e9) });
  cpSync(path('kept/chunks'), CHUNKS, { recursive: true });
}

test('an unchanged film is all reused, and has the same bytes as a cold render and as one without the cache', async () => {
  const cold = await encode(film());
  const warm = await encode(film());
  const bare = await encode(film(), { cache: false });
  expect([cold, warm, bare]).toMatchObject([
    { cached: 0, encoded: 1800 },
    { cached: 1800, encoded: 0 },
    { cached: 0, encoded: 1800 },
  ]);
  expect([warm.bytes.equals(cold.bytes), bare.bytes.equals(cold.bytes)]).toEqual([true, true]);
});

test.each([
  ['a ripple trim of its first clip', () => film(shots().with(0, { ...shots()[0], duration: '437f' })), 0.12],
  ['a trim of its very start', () => film(shots().with(0, { ...shots()[0], in: '31f', duration: '439f' })), 0.12],
  ['a changed overlay', () => film(shots(), { color: '#00f8' }), 0.15],
  ['a reorder', () => film([2, 1, 0, 3].map((at) => shots()[at])), 0.25],
  [
    'a cut that changes no frame',
    () =>
      film(
        shots().toSpliced(1, 1, { ...shots()[1], duration: '101f' }, { src: 'B.mp4', in: '158f', duration: '349f' }),
      ),
    0,
  ],
  ['a change of gain', () => film(shots().with(1, { ...shots()[1], gain: -6 })), 0],
  [
    'nesting it behind a card',
    () => ({
      timeline,
      sequences: { all: { tracks: film().tracks } },
      tracks: [{ clips: [{ color: 'red', duration: '7f' }, { sequence: 'all' }] }],
    }),
    0.1,
  ],
])('after %s, few frames are encoded again', async (_, changed, share) => {
  await cacheTheFilm();
  const warm = await encode(changed());
  expect(warm.encoded / warm.frames).toBeLessThanOrEqual(share);
  expect(warm.bytes.equals((await encode(changed(), { cache: false })).bytes)).toBe(true);
});

test('over random edits, nothing stale is ever served', async () => {
  const random = seededRandom(5);
  const pick = (list) => list[Math.floor(random() * list.length)];
  const clips = shots().map((clip) => ({ ...clip, duration: '130f' }));
  await convertFile(write('cut.json', film(clips)), 'random.kinora');
  let reused = 0;
  for (let round = 0; round < 8; round++) {
    const id = pick(['s0', 's1', 's2', 's3', 'clip-1', 'clip-2']);
    const by = `${pick([-3, -1, 1, 2])}f`;
    const set = pick([
      { opacity: 0.5 + random() / 2 },
      { gain: -random() },
      { pan: random() },
      { box: [pick([0, 1]), 0, 150, 80] },
      { blend: 'screen' },
      { transition: { duration: pick(['4f', '5f']) } },
    ]);
    await edit('random.kinora', [
      pick([
        { cmd: 'clip.set', id, set },
        { cmd: 'clip.set', id, set },
        { cmd: pick(['clip.slip', 'clip.roll', 'clip.slide']), id, by },
        { cmd: 'clip.rippleTrim', id, edge: pick(['start', 'end']), by },
        {
          cmd: 'effect.add',
          clip: id,
          effect: pick([
            { type: 'fade', in: '9f' },
            { type: 'saturation', amount: random() },
          ]),
        },
        { cmd: 'undo' },
      ]),
    ]);
    const options = { encoderPreset: 'ultrafast', crf: pick([20, 20, 20, 21]) };
    const warm = await encode('random.kinora', options);
    expect(
      warm.bytes.equals((await encode('random.kinora', { ...options, cache: false })).bytes),
      `round ${round}`,
    ).toBe(true);
    reused += warm.cached;
  }
  expect(reused).toBeGreaterThan(1000);
});

test('a source that is rewritten is rendered anew, even with its old size and date', async () => {
  const make = (name, reel) => makeNumberedVideo(path(name), { frames: 30, reel });
  const cut = oneTrack({}, [{ src: 'raw.y4m' }]);
  utimesSync(make('raw.y4m', 1), 1e9, 1e9);
  const before = await encode(cut);
  copyFileSync(make('other.y4m', 2), path('raw.y4m'));
  utimesSync(path('raw.y4m'), 1e9, 1e9);
  const after = await encode(cut);
  expect([after.cached, after.bytes.equals(before.bytes)]).toEqual([0, false]);
});

test.each([
  [
    'a flipped bit',
    (file) =>
      writeFileSync(
        file,
        readFileSync(file).map((byte, at) => (at === 900 ? byte ^ 4 : byte)),
      ),
  ],
  ['a cut-off end', (file) => truncateSync(file, statSync(file).size >> 1)],
  ["another chunk's bytes", (file, other) => copyFileSync(other, file)],
])('a chunk with %s is noticed, made again and mended', async (_, damage) => {
  const cut = film(shots().map((clip) => ({ ...clip, duration: '120f' })));
  const cold = await encode(cut);
  const files = chunks().sort((a, b) => statSync(b).size - statSync(a).size);
  for (const file of files.slice(0, 2)) damage(file, files.at(-1));
  const mended = await encode(cut);
  expect([mended.warnings, mended.bytes.equals(cold.bytes)]).toEqual([
    expect.stringContaining('are encoded again: 2'),
    true,
  ]);
  expect(await encode(cut)).toMatchObject({ frames: 480, copied: 0, cached: 480, encoded: 0, warnings: '' });
});

test('the cache drops what was used longest ago, and clearing it spares other files', async () => {
  const short = (start) => oneTrack(timeline, [{ src: 'A.mp4', in: start, duration: '30f', opacity: 0.9 }]);
  const [first, second, third] = [1, 5, 9].map(short);
  await encode(first);
  await encode(second);
  const cache = newCache(Math.round(newCache().usage().bytes * 1.1));
  await encode(first, { cache });
  await encode(third, { cache });
  expect(
    await mapInSeries([first, second, third], async (cut) => (await encode(cut, { dryRun: true })).cached),
  ).toEqual([30, 0, 30]);
  writeFileSync(join(CHUNKS, 'notes.txt'), 'mine');
  cache.trim(0);
  expect([cache.usage(), readdirSync(CHUNKS)]).toMatchObject([{ chunks: 0, bytes: 0 }, ['notes.txt']]);
});

test('a dry run and a render without the cache write no chunk, and a cache that cannot be written is only a warning', async () => {
  write('cut.json', oneTrack(timeline, [{ color: 'red' }]));
  expect(await renderFile('cut.json', 'dry.mp4', { dryRun: true })).toMatchObject({
    encoded: 150,
    parts: [{ start: 0, frames: 150, from: 'encoded', reasons: ['there is no footage'] }],
  });
  await encode('cut.json', { cache: false });
  expect([existsSync(path('dry.mp4')), chunks()]).toEqual([false, []]);
  const cache = new ChunkCache(path('cut.json/cache'), 20e9);
  expect((await encode('cut.json', { cache })).warnings).toContain('cannot write to the cache');
});

describe('sound', () => {
  const SEAM = 1024 * 1024;
  // Bursts near each seam make the encoder switch its windows there.
  const model = warble(2);
  const sample = (time) => model(time) * (Math.floor(time * 7.3) % 2 ? 1 : 0.02);
  const cut = (more) =>
    oneTrack(
      { width: 32, height: 18, fps: 10, channels: 1 },
      [0, 1, 2, 3].map((at) => ({ src: 'long.wav', in: 25 * at, duration: 25, ...(at === 1 && more) })),
    );
  const cache = new ChunkCache(path('sound-cache'), 20e9);
  let heard;
  beforeAll(async () => {
    makeSound(path('long.wav'), { seconds: 100, channels: 1, sample });
    await encode(cut(), { cache });
    heard = readSound(path('out.mp4'));
  });

  test('is one stream: it is as close to the original at the seams of its chunks as elsewhere', () => {
    const errorAround = (middle) =>
      Math.sqrt(
        heard
          .subarray(middle - 2048, middle + 2048)
          .reduce((sum, value, at) => sum + (value - sample((middle - 2048 + at) / 48000)) ** 2, 0) / 4096,
      );
    const elsewhere = Array.from({ length: 100 }, (_, at) => errorAround(50_000 + at * 41_000));
    expect(Math.max(...elsewhere)).toBeLessThan(0.02);
    for (const seam of [1, 2, 3, 4]) expect(errorAround(seam * SEAM)).toBeLessThan(Math.max(...elsewhere));
  });

  test('is encoded again only where it changed', async () => {
    const before = cache.usage().chunks;
    await encode(cut({ gain: -3 }), { cache });
    expect(cache.usage().chunks - before).toBe(2);
  });
});
