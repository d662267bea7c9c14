import { readFileSync } from 'node:fs';
import {
  decodingErrors,
  ffmpeg,
  FRAMES_PER_REEL,
  makeNumberedVideo,
  parsePackets,
  readFrameSums,
  readNumbers,
  readPackets,
  readStreams,
  words,
} from '@kinora/tools/test-media';
import { evaluateInFirefox, launchChromium } from '@kinora/tools/browser';
import { beforeAll, describe, expect, test } from 'vitest';
import { randomCuts } from './cutting.js';
import { oneTrack, sampleOf, workspace } from './harness.js';

const { path, json, write, run } = workspace({ threads: 1 });
const FRAMES = 200;
const x264 = (params, ...more) => words`-c:v libx264 -crf 18 -x264-params ${`scenecut=0:b-adapt=0:${params}`} ${more}`;
const x265 = (params, ...more) =>
  words`-c:v libx265 -crf 20 -x265-params ${`log-level=none:scenecut=0:b-adapt=0:${params}`} ${more}`;
const TEN = ['-pix_fmt', 'yuv420p10le'];
const GROUPS = {
  h264: {
    'pyramid.mp4': x264('keyint=20:bframes=3:b-pyramid=normal:ref=4'),
    'baseline.mp4': x264('keyint=15', '-profile:v', 'baseline'),
    'deep.mkv': x264('keyint=34:bframes=16:ref=8:cqm=jvt:slices=3'),
    'shallow.ts': x264('keyint=12:bframes=1:8x8dct=0:cabac=0:sps-id=3'),
    'open-gop.mp4': x264('keyint=16:bframes=3:open-gop=1'),
    'all-idr.mov': x264('keyint=1'),
    'refresh.mkv': x264('keyint=20:bframes=0:ref=1:intra-refresh=1'),
  },
  'h264 in 10 bits': {
    'ten-a.mp4': x264('keyint=20:bframes=3', ...TEN),
    'ten-b.mkv': x264('keyint=11:bframes=0', ...TEN),
  },
  hevc: {
    'cra.mp4': x265('keyint=18:bframes=4:open-gop=1'),
    'idr.mkv': x265('keyint=15:bframes=2:open-gop=0:ctu=32'),
    'radl.mp4': x265('keyint=16:min-keyint=16:bframes=3:open-gop=0:radl=2'),
    'layers.ts': x265('keyint=24:bframes=7:temporal-layers=1:ctu=16'),
  },
  'hevc in 10 bits': {
    'ten-cra.mp4': x265('keyint=18:bframes=4', ...TEN),
    'ten-p.mov': x265('keyint=10:bframes=0', ...TEN),
  },
  prores: { 'prores-a.mov': words`-c:v prores_ks -profile:v 2`, 'prores-b.mkv': words`-c:v prores_aw -profile:v 2` },
};
const SOURCES = Object.entries(GROUPS).flatMap(([group, files]) =>
  Object.entries(files).map(([name, args], reel) => ({ group, name, args, reel, fps: [25, 1] })),
);
const sourcesOf = (group) => SOURCES.filter((source) => source.group === group);
const sums = new Map();

beforeAll(() => {
  for (const { name, args, reel } of SOURCES)
    sums.set(name, readFrameSums(makeNumberedVideo(path(name), { frames: FRAMES, reel, args })));
});

function render(cut, output, ...args) {
  const command = ['render', write('cut.json', cut), '-o', output, '--overwrite', '--no-cache', ...args];
  const { parts, ...planned } = json(...command, '--dry-run');
  const summary = json(...command);
  expect({ ...summary, seconds: 0 }).toEqual({ ...planned, seconds: 0 });
  return { ...summary, parts, film: path(output) };
}

/** Every frame is the right one, each copied one is the source's to the bit, and the stream is sound. */
function expectSeamless({ film, parts }, numbers, sources) {
  expect(readNumbers(film)).toEqual(numbers);
  expect(decodingErrors(film)).toBe('');
  const original = numbers.map(
    (number) => sums.get(sources[Math.floor(number / FRAMES_PER_REEL)].name)[number % FRAMES_PER_REEL],
  );
  const own = readFrameSums(film);
  for (const { start, frames } of parts.filter(({ from }) => from === 'copied')) {
    expect(own.slice(start, start + frames)).toEqual(original.slice(start, start + frames));
  }

  const { codec_name: codec, codec_tag_string: tag } = readStreams(film)[0];
  const packets = readPackets(film, 'v');
  const step = packets[0].duration;
  expect(packets.map(({ pts }) => pts).sort((a, b) => a - b)).toEqual(numbers.map((_, frame) => frame * step));
  if (!film.endsWith('.mkv'))
    expect(packets.filter(({ pts, dts }, at) => dts > pts || dts !== packets[0].dts + at * step)).toEqual([]);
  if (codec === 'prores') return;

  const parsed = parsePackets(film);
  const setTypes = codec === 'h264' ? [7, 8] : [32, 33, 34];
  if (!film.endsWith('.mkv')) expect(tag).toBe(codec === 'h264' ? 'avc1' : 'hvc1');
  expect(parsed.filter(({ unitTypes }) => unitTypes.some((type) => setTypes.includes(type)))).toEqual([]);
  expect(parsed.filter(({ idrId }, at) => idrId !== undefined && idrId === parsed[at - 1]?.idrId)).toEqual([]);
}

describe.each([
  ['h264', ['mp4', 'mov', 'mkv']],
  ['h264 in 10 bits', ['mp4']],
  ['hevc', ['mp4', 'mkv']],
  ['hevc in 10 bits', ['mov']],
  ['prores', ['mov', 'mkv']],
])('random cuts of %s', (group, extensions) => {
  test.each(sampleOf(extensions))('are copied into %s without a wrong frame', (extension) => {
    const sources = sourcesOf(group);
    const { cut, numbers } = randomCuts({
      seed: extension.charCodeAt(1),
      count: 45,
      sources,
      fps: [25, 1],
      frames: FRAMES,
      longest: [3, 70, 70],
    });
    cut.tracks.push({ clips: [{ color: 'transparent', at: '30f', duration: '3f' }] });
    const result = render(cut, `random.${extension}`, '--codec', group.split(' ')[0]);
    expect(result.copied / result.frames).toBeGreaterThan(group === 'prores' ? 0.99 : 0.35);
    expect(readStreams(result.film)[0].pix_fmt).toBe(
      group === 'prores' ? 'yuv422p10le' : group.includes('10') ? 'yuv420p10le' : 'yuv420p',
    );
    expectSeamless(result, numbers, sources);
  });
});

function nearKeyFrames(sources, name, key) {
  const { reel } = sources.find((source) => source.name === name);
  const ranges = [-2, -1, 0, 1, 2].flatMap((head) => [-2, -1, 0, 1, 2].map((tail) => [key + head, 3 * key + tail]));
  return {
    cut: oneTrack(
      {},
      ranges.map(([from, to]) => ({ src: name, in: `${from}f`, duration: `${to - from}f` })),
    ),
    numbers: ranges.flatMap(([from, to]) =>
      Array.from({ length: to - from }, (_, at) => reel * FRAMES_PER_REEL + from + at),
    ),
  };
}

test.each([
  ['h264', 'pyramid.mp4', 20],
  ['h264', 'baseline.mp4', 15],
  ['h264', 'open-gop.mp4', 16],
  ['hevc', 'cra.mp4', 18],
  ['hevc', 'radl.mp4', 16],
])('%s cuts of %s within two frames of its key frames', (codec, name, key) => {
  const { cut, numbers } = nearKeyFrames(sourcesOf(codec), name, key);
  const result = render(cut, 'near.mp4', '--codec', codec);
  expect(result.copied / result.frames).toBeGreaterThan(0.55);
  expectSeamless(result, numbers, sourcesOf(codec));
});

test('a shot is copied from its first key frame to its last reference frame, also beneath an overlay that ends', () => {
  const tracks = [
    { clips: [{ src: 'pyramid.mp4', in: '15f', duration: '100f' }] },
    { clips: [{ color: '#f008', at: '30f', duration: '10f' }] },
  ];
  const { parts } = render({ tracks }, 'shot.mp4');
  // Reference frames are each fourth of a group of 20.
  expect(parts.map(({ start, frames, from }) => `${start}+${frames} ${from}`)).toEqual([
    '0+5 encoded',
    '5+25 copied',
    '30+15 encoded',
    '45+53 copied',
    '98+2 encoded',
  ]);
  expect(parts[2].reasons).toContain('layers are combined, or the picture does not fill the frame');
});

test('one encoded frame between two copies, or before one, costs no further frame', () => {
  const lone = { src: 'pyramid.mp4', in: '5f', duration: '1f' };
  const clips = [lone, { src: 'baseline.mp4', duration: '30f' }, lone, { src: 'pyramid.mp4', duration: '20f' }];
  const result = render(oneTrack({}, clips), 'lone.mp4');
  const count = (length, from) => Array.from({ length }, (_, at) => from + at);
  expect(result.encoded).toBe(2);
  expectSeamless(result, [5, ...count(30, FRAMES_PER_REEL), 5, ...count(20, 0)], sourcesOf('h264'));
});

test('a whole file is copied whole under the plain sample entry, unless --no-copy says otherwise', () => {
  const cut = oneTrack({}, [{ src: 'open-gop.mp4' }]);
  expect([render(cut, 'whole.mp4').copied, readStreams(path('whole.mp4'))[0].codec_tag_string]).toEqual([
    FRAMES,
    'avc1',
  ]);
  expect(readFrameSums(path('whole.mp4'))).toEqual(sums.get('open-gop.mp4'));
  expect(render(cut, 'whole.mp4', '--no-copy')).toMatchObject({ copied: 0, encoded: FRAMES });
});

test.each([
  [
    'turned',
    (from, to) => ffmpeg(words`-i ${from} -c copy -metadata:s:v rotate=180 ${to}`),
    'stored upside down, and the output upright',
  ],
  [
    'full range',
    (from, to) => ffmpeg(words`-i ${from} -g 10 -pix_fmt yuvj420p ${to}`),
    'yuvj420p bt601 full, and the output',
  ],
  [
    'another matrix',
    (from, to) => ffmpeg(words`-i ${from} -g 10 -colorspace bt709 ${to}`),
    'yuv420p bt709 limited, and the output',
  ],
  ['another size', (from, to) => ffmpeg(words`-i ${from} -g 10 -s 320x192 ${to}`), 'the source is 320x192'],
  [
    'wide pixels',
    (from, to) => ffmpeg(words`-i ${from} -g 10 -vf scale=80:96,setsar=2 ${to}`),
    'pixels are not square',
  ],
  ['interlaced', (from, to) => ffmpeg(words`-i ${from} -g 10 -flags +ildct ${to}`), 'interlac'],
  ['another rate', (from, to) => ffmpeg(words`-i ${from} -g 10 -r 50 ${to}`), 'repeated or left out'],
  [
    'an open GOP in CAVLC',
    (from, to) => ffmpeg(words`-i ${from} ${x264('keyint=16:open-gop=1:cabac=0')} ${to}`),
    '(an open GOP), and only CABAC',
  ],
])('footage that is %s is encoded, and --verbose says why', (_, make, reason) => {
  make(path('pyramid.mp4'), path('odd.mp4'));
  const cut = oneTrack({ width: 160, height: 96, fps: 25, colorSpace: 'bt601' }, [
    { src: 'odd.mp4', in: '5f', duration: '60f' },
  ]);
  const { status, stderr } = run(['render', write('odd.json', cut), '-o', 'odd-out.mp4', '--overwrite', '--verbose']);
  expect([status, stderr]).toEqual([0, expect.stringContaining('60 frames: 0 copied')]);
  expect(stderr).toContain(reason);
});

test('a stream that changes its size is copied only as far as it has the first one', () => {
  ffmpeg(words`-i ${path('shallow.ts')} -frames:v 48 -s 320x192 -g 12 -c:v libx264 ${path('large.ts')}`);
  write('changing.ts', Buffer.concat([readFileSync(path('shallow.ts')), readFileSync(path('large.ts'))]));
  const { copied, frames, film } = render(oneTrack({}, [{ src: 'changing.ts' }]), 'changing.mp4');
  // The join breaks the count of TS packets, so the last three frames before it rank as damaged.
  expect([copied, frames, decodingErrors(film)]).toEqual([FRAMES - 3, FRAMES + 48, '']);
  expect(readNumbers(film).slice(FRAMES)).toEqual(readNumbers(path('shallow.ts')).slice(0, 48));
});

test('footage whose packets are damaged is encoded, with a warning', () => {
  const bytes = readFileSync(path('pyramid.mp4'));
  const { pos } = readPackets(path('pyramid.mp4'), 'v')[50];
  write('hit.mp4', bytes.fill(0x55, Number(pos), Number(pos) + 8));
  const { status, stderr } = run(['render', 'hit.mp4', '-o', 'hit-out.mp4']);
  expect([status, stderr, decodingErrors(path('hit-out.mp4'))]).toEqual([
    0,
    expect.stringMatching(/hit.mp4 is damaged near .*not copied/),
    '',
  ]);
});

test('a copy starts at the first frame that an edit list shows, if that is a key frame, and otherwise the plan says why', () => {
  const partsFrom = (seconds) => {
    ffmpeg(words`-ss ${seconds} -i ${path('open-gop.mp4')} -t 2 -c copy ${path('listed.mp4')}`);
    const cut = oneTrack({}, [{ src: 'listed.mp4', duration: '30f' }]);
    const result = render(cut, 'listed-out.mp4');
    expectSeamless(result, readNumbers(path('listed.mp4')).slice(0, 30), sourcesOf('h264'));
    return result.parts;
  };
  expect(partsFrom(32 / 25)[0].from).toBe('copied');
  expect(partsFrom(36 / 25).slice(0, 2)).toMatchObject([
    { frames: 12, reasons: [expect.stringContaining('a key frame that the file hides')] },
    { from: 'copied' },
  ]);
});

test('a long copy of open GOPs has an IDR picture now and then, and offers no other key frame', () => {
  ffmpeg(
    words`-stream_loop 1 -i ${path('baseline.mp4')} -frames:v 300 ${GROUPS.h264['open-gop.mp4']} ${path('long.mp4')}`,
  );
  const { parts, film } = render(oneTrack({}, [{ src: 'long.mp4' }]), 'long-out.mp4');
  expect(parts.filter(({ from }) => from !== 'copied')).toMatchObject([
    { start: 253, frames: 3, reasons: ['long.mp4: an open GOP is closed here, so that players can seek'] },
  ]);
  expect(readFrameSums(film).slice(256)).toEqual(readFrameSums(path('long.mp4')).slice(256));
  // ffmpeg finds key frames by itself, so the count is read from the file's table of them.
  const bytes = readFileSync(film);
  expect(bytes.readUInt32BE(bytes.indexOf('stss') + 8)).toBe(3);
});

test('when the IDs for parameter sets run out, the rarest footage is encoded', () => {
  // Each offset makes another picture set. There is room for 17, of which one is the encoder's.
  const names = Array.from({ length: 18 }, (_, index) => `offset-${index}.mp4`);
  const outputs = names.flatMap((name, index) => [...x264(`psy=0:chroma-qp-offset=${index - 9}`), path(name)]);
  ffmpeg(words`-t 0.48 -i ${path('baseline.mp4')} ${outputs}`);
  const rare = [names[3], names[11]];
  const clips = [...names, ...names.filter((name) => !rare.includes(name))].map((src) => ({ src }));
  const { parts, film } = render(oneTrack({}, clips), 'crowded.mp4');
  expect(parts.filter(({ from }) => from !== 'copied').flatMap(({ reasons }) => reasons)).toEqual(
    rare.map((name) => `${name}: the film's header has no IDs left for its parameter sets`),
  );
  expect(decodingErrors(film)).toBe('');
  expect(readFrameSums(film).slice(-12)).toEqual(readFrameSums(path(names[17])));
});

/** Runs in a browser. Plays a film and then seeks to some frames, and gives the time and number of each picture seen. */
async function watch([base64, frames]) {
  const video = Object.assign(document.body.appendChild(document.createElement('video')), { muted: true });
  const context = new OffscreenCanvas(160, 96).getContext('2d', { willReadFrequently: true });
  const event = (name) =>
    new Promise((resolve, reject) => {
      Object.assign(video, { [`on${name}`]: resolve, onerror: () => reject(new Error(video.error.message)) });
      setTimeout(() => reject(new Error(`no ${name} event at ${video.currentTime}s`)), 60_000);
    });
  const shown = () => {
    const frame = new VideoFrame(video);
    context.drawImage(frame, 0, 0);
    const bits = Array.from(
      { length: 16 },
      (_, cell) => context.getImageData(20 + 40 * (cell % 4), 12 + 24 * (cell >> 2), 1, 1).data[1] > 128,
    );
    const result = [
      Math.round(frame.timestamp / 40_000),
      bits.reduce((number, bit, cell) => number | (bit << cell), 0),
    ];
    frame.close();
    return result;
  };
  video.src = URL.createObjectURL(
    new Blob([Uint8Array.from(atob(base64), (char) => char.charCodeAt(0))], { type: 'video/mp4' }),
  );
  await event('canplaythrough');
  const played = [];
  let watching = video.requestVideoFrameCallback(function note() {
    played.push(shown());
    watching = video.requestVideoFrameCallback(note);
  });
  video.playbackRate = 2;
  await Promise.all([event('ended'), video.play()]);
  video.cancelVideoFrameCallback(watching);
  const afterSeeks = [];
  for (const [frame, number] of frames) {
    video.currentTime = (frame + 0.5) / 25;
    await event('seeked');
    // The new frame reaches the page a moment after the event.
    for (let turn = 0; turn < 500 && shown()[1] !== number; turn++) await new Promise((go) => setTimeout(go, 10));
    afterSeeks.push(shown());
  }
  return { played, afterSeeks };
}

describe('across the seams of H.264', () => {
  let numbers;
  let sought;
  let input;

  beforeAll(() => {
    const sources = sourcesOf('h264');
    const random = randomCuts({ seed: 3, count: 12, sources, fps: [25, 1], frames: FRAMES, longest: [60] });
    const { reel } = sources.find(({ name }) => name === 'open-gop.mp4');
    random.cut.tracks[0].clips.push({ src: 'open-gop.mp4', in: '30f', duration: '50f' });
    numbers = [...random.numbers, ...Array.from({ length: 50 }, (_, frame) => reel * FRAMES_PER_REEL + 30 + frame)];
    const { film, parts } = render(random.cut, 'browser.mp4');
    expect([readStreams(film)[0].codec_tag_string, parts.length > 10]).toEqual(['avc1', true]);
    expect(parts.find(({ start }) => start === numbers.length - 48)?.from).toBe('copied');
    const seams = parts
      .flatMap(({ start }) => [start - 1, start, start + 1])
      .filter((frame) => frame >= 0 && frame < numbers.length);
    const frames = new Set([...seams.filter((_, at) => at % 2).reverse(), ...seams]);
    sought = [...frames].map((frame) => [frame, numbers[frame]]);
    input = [readFileSync(film).toString('base64'), sought];
  });

  test('Chromium plays and seeks', async () => {
    const browser = await launchChromium();
    try {
      const { played, afterSeeks } = await (await browser.newPage()).evaluate(watch, input);
      expect(afterSeeks).toEqual(sought);
      expect(played.length).toBeGreaterThan(20);
      expect(played).toEqual(played.map(([frame]) => [frame, numbers[frame]]));
    } finally {
      await browser.close();
    }
  });

  // Firefox does not give a picture's own time, so what it plays can only be checked for its order.
  test('Firefox plays and seeks', async () => {
    const { played, afterSeeks } = await evaluateInFirefox(watch, input);
    expect(afterSeeks.map(([, number]) => number)).toEqual(sought.map(([, number]) => number));
    expect(played.length).toBeGreaterThan(20);
    let frame = 0;
    expect(played.filter(([, number]) => (frame = numbers.indexOf(number, frame)) < 0)).toEqual([]);
  });
});
