// What the tests of copying share: footage in many encodings, and the check of a film that was cut from it.
import {
  decodingErrors,
  FRAMES_PER_REEL,
  makeNumberedVideo,
  parsePackets,
  readFrameSums,
  readNumbers,
  readPackets,
  readStreams,
  words,
} from '@kinora/tools/test-media';
import { beforeAll, expect } from 'vitest';

export const FRAMES_PER_SOURCE = 200;
export const x264 = (params, ...more) =>
  words`-c:v libx264 -crf 18 -x264-params ${`scenecut=0:b-adapt=0:${params}`} ${more}`;
const x265 = (params, ...more) =>
  words`-c:v libx265 -crf 20 -x265-params ${`log-level=none:scenecut=0:b-adapt=0:${params}`} ${more}`;
const TEN = ['-pix_fmt', 'yuv420p10le'];
export const ENCODINGS = {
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
const SOURCES = Object.entries(ENCODINGS).flatMap(([group, files]) =>
  Object.entries(files).map(([name, args], reel) => ({ group, name, args, reel, fps: [25, 1] })),
);
export const sourcesOf = (group) => SOURCES.filter((source) => source.group === group);

/** Makes the footage of some groups in a workspace. `sums` has the sum of each frame of each file. */
export function copying({ path, write, renderFile }, groups) {
  const sums = new Map();

  beforeAll(() => {
    for (const { name, args, reel } of groups.flatMap(sourcesOf))
      sums.set(name, readFrameSums(makeNumberedVideo(path(name), { frames: FRAMES_PER_SOURCE, reel, args })));
  });

  /** Renders a cut, which must go just as its dry run said. */
  async function renderPlanned(cut, output, options) {
    const settings = { overwrite: true, cache: false, ...options };
    const { warnings, ...planned } = await renderFile(write('cut.json', cut), output, { ...settings, dryRun: true });
    const { frames, copied, cached, encoded, sourceWouldCopy } = await renderFile('cut.json', output, settings);
    expect({ frames, copied, cached, encoded, sourceWouldCopy, parts: planned.parts }).toEqual(planned);
    return { ...planned, film: path(output) };
  }

  /** Every frame is the right one, each copied one is the source's to the bit, and the stream is valid. */
  function expectSeamless({ film, parts }, numbers, sources) {
    expect(readNumbers(film)).toEqual(numbers);
    expect(decodingErrors(film)).toBe('');
    const original = numbers.map(
      (number) => sums.get(sources[Math.floor(number / FRAMES_PER_REEL)].name)[number % FRAMES_PER_REEL],
    );
    const written = readFrameSums(film);
    for (const { start, frames } of parts.filter(({ from }) => from === 'copied')) {
      expect(written.slice(start, start + frames)).toEqual(original.slice(start, start + frames));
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

  return { sums, renderPlanned, expectSeamless };
}
