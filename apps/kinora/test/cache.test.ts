import { once } from 'node:events';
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
  readSound,
  seededRandom,
  warble,
  words,
} from '@kinora/tools/test-media';
import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { oneTrack, workspace } from './harness.js';

const { path, json, write, run, start, env, edit } = workspace();
const CHUNKS = join(env.XDG_CACHE_HOME, 'kinora/chunks');
const chunks = () => (existsSync(CHUNKS) ? readdirSync(CHUNKS).map((name) => join(CHUNKS, name)) : []);
const timeline = { width: 320, height: 180, fps: 30, channels: 1 };

beforeAll(() => {
  const sound = makeSound(path('sound.wav'), { seconds: 20, sample: warble(1) });
  for (const [name, filter] of [
    ['A.mp4', 'null'],
    ['B.mp4', 'hflip,hue=h=90'],
  ]) {
    ffmpeg(
      words`-f lavfi -i ${`testsrc2=s=320x180:r=30:d=20,${filter}`} -i ${sound} -pix_fmt yuv420p -g 30 -sc_threshold 0 ${path(name)}`,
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
        { color: '#f008', at: { start: 's2', offset: '100f' }, duration: '60f', box: [40, 120, 200, 40], ...badge },
      ],
    },
  ],
});
function render(cut, ...args) {
  const summary = json(
    'render',
    typeof cut === 'string' ? cut : write('cut.json', cut),
    '-o',
    'out.mp4',
    '--overwrite',
    ...args,
  );
  return { ...summary, bytes: readFileSync(path('out.mp4')) };
}

/** Leaves the cache as a render of the unchanged film does. Only the first call renders. */
function cacheTheFilm() {
  if (!existsSync(path('kept'))) render(film(), '--cache-dir', 'kept');
  cpSync(path('kept/chunks'), CHUNKS, { recursive: true });
}

test('an unchanged film is all reused, and has the same bytes as a cold render and as one without the cache', () => {
  const cold = render(film());
  const warm = render(film());
  const bare = render(film(), '--no-cache');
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
])('after %s, few frames are encoded again', (_, changed, share) => {
  cacheTheFilm();
  const warm = render(changed());
  expect(warm.encoded / warm.frames).toBeLessThanOrEqual(share);
  expect(warm.bytes.equals(render(changed(), '--no-cache').bytes)).toBe(true);
});

test('over random edits, nothing stale is ever served', () => {
  const random = seededRandom(5);
  const pick = (list) => list[Math.floor(random() * list.length)];
  const clips = shots().map((clip) => ({ ...clip, duration: '130f' }));
  json(
    'convert',
    write('cut.json', { ...film(clips), timeline: { ...timeline, width: 160, height: 90 } }),
    '-o',
    'random.kinora',
  );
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
    edit('random.kinora', [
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
    const options = ['--encoder-preset', 'ultrafast', '--crf', pick(['20', '20', '20', '21'])];
    const warm = render('random.kinora', ...options);
    expect(warm.bytes.equals(render('random.kinora', ...options, '--no-cache').bytes), `round ${round}`).toBe(true);
    reused += warm.cached;
  }
  expect(reused).toBeGreaterThan(1000);
});

test('a source that is rewritten is rendered anew, even with its old size and date', () => {
  const make = (name, reel) => makeNumberedVideo(path(name), { frames: 30, reel });
  const cut = oneTrack({}, [{ src: 'raw.y4m' }]);
  utimesSync(make('raw.y4m', 1), 1e9, 1e9);
  const before = render(cut);
  copyFileSync(make('other.y4m', 2), path('raw.y4m'));
  utimesSync(path('raw.y4m'), 1e9, 1e9);
  const after = render(cut);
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
])('a chunk with %s is noticed, made again and mended', (_, damage) => {
  const cut = film(shots().map((clip) => ({ ...clip, duration: '120f' })));
  const cold = render(cut);
  const files = chunks().sort((a, b) => statSync(b).size - statSync(a).size);
  for (const file of files.slice(0, 2)) damage(file, files.at(-1));
  const { status, stderr } = run(['render', 'cut.json', '-o', 'out.mp4', '--overwrite']);
  expect([status, stderr, readFileSync(path('out.mp4')).equals(cold.bytes)]).toEqual([
    0,
    expect.stringContaining('are encoded again: 2'),
    true,
  ]);
  expect(run(['render', 'cut.json', '-o', 'out.mp4', '--overwrite']).stderr).toMatch(
    /^out.mp4: 480 frames: 0 copied, 480 reused, 0 encoded, in .*\n$/,
  );
});

test('after SIGKILL, the same command goes on from the finished chunks', async () => {
  const args = ['render', write('cut.json', film()), '-o', 'resumed.mp4', '--encoder-preset', 'slow'];
  const child = start(args);
  await expect.poll(() => chunks().length, { timeout: 120_000, interval: 10 }).toBeGreaterThan(2);
  child.kill('SIGKILL');
  await once(child, 'close');
  const { cached, encoded } = json(...args);
  expect([cached > 0, encoded > 0]).toEqual([true, true]);
  expect(readFileSync(path('resumed.mp4')).equals(render(film(), '--encoder-preset', 'slow', '--no-cache').bytes)).toBe(
    true,
  );
});

test('renders at once share a cache that is too small for any of them, while it is being cleared', async () => {
  const { bytes } = render(film());
  const children = [0, 1, 2].map((at) =>
    start(['render', 'cut.json', '-o', `at-once-${at}.mp4`, '-D', 'cacheSize=300k']),
  );
  const ended = Promise.all(children.map(async (child) => (await once(child, 'close'))[0]));
  for (let turn = 0; turn < 3; turn++) await once(start(['cache', 'clear']), 'close');
  expect(await ended).toEqual([0, 0, 0]);
  expect([0, 1, 2].map((at) => readFileSync(path(`at-once-${at}.mp4`)).equals(bytes))).toEqual([true, true, true]);
  expect(json('cache').bytes).toBeLessThanOrEqual(300_000);
});

test('the cache drops what was used longest ago, and clearing it spares other files', () => {
  const short = (start) => oneTrack(timeline, [{ src: 'A.mp4', in: start, duration: '30f', opacity: 0.9 }]);
  const [first, second, third] = [1, 5, 9].map(short);
  render(first);
  render(second);
  const limit = ['-D', `cacheSize=${Math.round(json('cache').bytes * 1.1)}`];
  render(first, ...limit);
  render(third, ...limit);
  expect([first, second, third].map((cut) => render(cut, '--dry-run').cached)).toEqual([30, 0, 30]);
  writeFileSync(join(CHUNKS, 'notes.txt'), 'mine');
  expect([json('cache', 'clear'), readdirSync(CHUNKS)]).toMatchObject([{ chunks: 0, bytes: 0 }, ['notes.txt']]);
});

test('--dry-run and --no-cache write no chunk, and a cache that cannot be written is only a warning', () => {
  write('cut.json', oneTrack(timeline, [{ color: 'red' }]));
  expect(run(['render', 'cut.json', '-o', 'dry.mp4', '--dry-run']).stdout).toMatch(
    /^0 +150 +encoded +there is no footage\ndry.mp4: 150 frames: 0 copied, 0 reused, 150 encoded\n/m,
  );
  render('cut.json', '--no-cache');
  expect([existsSync(path('dry.mp4')), chunks()]).toEqual([false, []]);
  expect(run(['render', 'cut.json', '-o', 'wet.mp4', '--cache-dir', 'cut.json/cache'])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('warning: cannot write to the cache'),
  });
});

describe('against one unbroken pass of the same encoder, chunks add at most 5% to', () => {
  const subtitles = {
    clips: Array.from({ length: 24 }, (_, at) => ({
      color: '#fffc',
      at: at * 2.5,
      duration: 2,
      box: [40, 150, 100 + at * 5, 12],
    })),
  };
  const fastCuts = {
    clips: Array.from({ length: 120 }, (_, at) => ({
      src: at % 2 ? 'B.mp4' : 'A.mp4',
      in: `${(at * 131) % 570}f`,
      duration: `${8 + ((at * 7) % 15)}f`,
    })),
  };
  test.each([
    ['a fast-cut film', [fastCuts]],
    ['a subtitled film', [{ clips: shots() }, subtitles]],
  ])('%s', (_, tracks) => {
    render({ timeline, tracks }, '--no-copy');
    json('render', 'cut.json', '-o', 'raw-film.y4m', '--overwrite');
    const sizeOf = (...args) => ffmpeg([...args, '-an', '-f', 'h264', '-']).length;
    const unbroken = sizeOf(...words`-i ${path('raw-film.y4m')} -c:v libx264 -preset veryfast -crf 20`);
    expect(sizeOf('-i', path('out.mp4'), '-c', 'copy') / unbroken).toBeLessThan(1.05);
  });
});

describe('sound', () => {
  const SEAM = 1024 * 1024;
  // Bursts near each seam make the encoder switch its windows there.
  const model = warble(2);
  const sample = (time) => model(time) * (Math.floor(time * 7.3) % 2 ? 1 : 0.02);
  const cut = (more) =>
    oneTrack(
      { width: 32, height: 18, fps: 10 },
      [0, 1, 2, 3].map((at) => ({ src: 'long.wav', in: 25 * at, duration: 25, ...(at === 1 && more) })),
    );
  beforeAll(() => void makeSound(path('long.wav'), { seconds: 100, sample }));

  test('is one stream: it is as close to the original at the seams of its chunks as elsewhere', () => {
    render(cut());
    const heard = readSound(path('out.mp4'));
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

  test('is encoded again only where it changed', () => {
    render(cut());
    const before = chunks().length;
    render(cut({ gain: -3 }));
    expect(chunks().length - before).toBe(2);
  });
});
