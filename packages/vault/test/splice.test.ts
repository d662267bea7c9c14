import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import {
  decodingErrors,
  ffmpeg,
  makeNumberedVideo,
  parseHeader,
  parsePackets,
  readFrameSums,
  readNumbers,
  words,
} from '@kinora/tools/test-media';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { editSlice, growthOf, replacing } from '../src/bitstream/bit-edits.js';
import { readSliceHeader } from '../src/bitstream/h264-slice.js';
import { H264 } from '../src/bitstream/h264.js';
import { NalStream } from '../src/bitstream/nal-stream.js';
import { joinAnnexB, splitAnnexB } from '../src/bitstream/nal-units.js';
import { readChunk } from '../src/chunks/chunk-file.js';
import { BT709, chunkOf, splice, surveyed } from './splicing.js';

const folder = mkdtempSync(join(tmpdir(), 'kinora-'));
const path = (name) => join(folder, name);
beforeAll(() => void makeNumberedVideo(path('plain.y4m'), { frames: 60 }));
afterAll(() => rmSync(folder, { recursive: true }));

const x264 = (params, ...more) =>
  words`-c:v libx264 -x264-params ${`scenecut=0:b-adapt=0:keyint=12:${params}`} ${more}`;
const x265 = (params, ...more) =>
  words`-c:v libx265 -preset ultrafast -x265-params ${`log-level=none:keyint=12:${params}`} ${more}`;

/** Makes all the files in one run of ffmpeg, and surveys them. */
function encoded(files, from) {
  const outputs = Object.entries(files).flatMap(([name, args]) => [...args, path(name)]);
  ffmpeg(words`-i ${path('plain.y4m')} ${outputs}`);
  return Promise.all(Object.keys(files).map((name) => surveyed(path(name), from)));
}

/** Splices runs, and expects each frame to be its source's, with no complaint and no parameter set in any packet. */
function expectExact(sources, runs, options) {
  const film = splice(path('film.mp4'), sources, runs, options);
  const sums = new Map(sources.map((source) => [source.path, readFrameSums(source.path)]));
  expect(readFrameSums(film)).toEqual(
    runs.flatMap(({ media, frames }) => sums.get(media).slice(frames.start, frames.end)),
  );
  expect(decodingErrors(film)).toBe('');
  const packets = parsePackets(film);
  const setTypes = sources[0].media.picture.codec === 'h264' ? [7, 8] : [32, 33, 34];
  expect(packets.flatMap(({ unitTypes }) => unitTypes).filter((type) => setTypes.includes(type))).toEqual([]);
  return { film, packets };
}

const secondGroups = (sources) => sources.map(({ run }) => run(1, 36));
const hrd = 'vbv-maxrate=900:vbv-bufsize=900';
const odd = words`-vf setsar=1 -color_primaries bt470bg -color_trc iec61966-2-1 -colorspace bt470bg -chroma_sample_location center`;

describe.each([
  {
    codec: 'h264',
    files: {
      'main.mp4': x264('bframes=2', ...words`-profile:v main -level 5.1`),
      'timed.ts': x264(`nal-hrd=vbr:pic-struct=1:${hrd}:cqm=jvt`, ...odd),
      'fields-allowed.mkv': x264('fake-interlaced=1:slices=2:sps-id=9:cabac=0'),
    },
    record: 'avcC',
    profileAndLevel: { 5: 100, 7: 51 },
  },
  {
    codec: 'hevc',
    files: {
      'high-level.mp4': x265('level-idc=5.1:scaling-list=default'),
      'timed-hevc.ts': x265(`hrd=1:${hrd}:temporal-layers=1`, ...odd),
      'repeating.mkv': x265('repeat-headers=1:atc-sei=18:slices=2:ctu=16'),
    },
    record: 'hvcC',
    profileAndLevel: { 16: 153 },
  },
])('the header of spliced $codec', ({ files, record, profileAndLevel }) => {
  let sources;
  beforeAll(async () => void (sources = await encoded(files)));

  test('holds all sets with the tags of the film, and states the highest level', () => {
    const tags = { ...BT709, colorSpace: 9, colorTrc: 18, chromaLocation: 3, pixelAspect: { num: 1, den: 1 } };
    const { film, packets } = expectExact(sources, secondGroups(sources), { tags });
    const header = parseHeader(film);
    const wanted = {
      colour_primaries: 1,
      transfer_characteristics: 18,
      matrix_coefficients: 9,
      video_full_range_flag: 0,
      chroma_sample_loc_type_top_field: 2,
      aspect_ratio_idc: 1,
    };
    for (const [field, value] of Object.entries(wanted)) expect(header(field), field).toEqual([value, value, value]);
    const bytes = readFileSync(film);
    for (const [at, value] of Object.entries(profileAndLevel))
      expect(bytes[bytes.indexOf(record) + Number(at)]).toBe(value);

    // These messages name or need a sequence set, or would override its transfer.
    const misleading = (all) =>
      all.flatMap(({ messageTypes }) => messageTypes).filter((type) => [0, 1, 129, 147].includes(type));
    expect(misleading(parsePackets(sources[1].path))).toContain(0);
    expect(misleading(packets)).toEqual([]);
  });

  test('can leave tags unspecified, and state any shape of pixel', () => {
    const colors = { colorSpace: 2, colorPrimaries: 2, colorTrc: 2, colorRange: 0, chromaLocation: 0 };
    const tags = { ...colors, pixelAspect: { num: 64, den: 45 } };
    const header = parseHeader(splice(path('film.mp4'), sources, secondGroups(sources), { tags }));
    expect(['video_signal_type_present_flag', 'chroma_loc_info_present_flag', 'sar_width'].map(header)).toEqual([
      [0, 0, 0],
      [0, 0, 0],
      [64, 64, 64],
    ]);
  });
});

test.each([
  ['H.264', 'yuvj422p', x264, 'cqm=jvt'],
  ['H.264', 'yuv444p', x264, 'cqm=jvt:open-gop=1'],
  ['HEVC', 'yuv422p10le', x265, 'ctu=16'],
  ['HEVC', 'yuvj444p', x265, 'ctu=16'],
])('%s in %s is spliced', async (_, format, encoder, params) => {
  const args = words`-pix_fmt ${format} -frames:v 36`;
  const sources = await encoded({ 'one.mp4': encoder('ref=1', ...args), 'other.mp4': encoder(params, ...args) });
  expectExact(sources, secondGroups(sources), { tags: { ...BT709, colorRange: format.includes('j') ? 2 : 1 } });
});

test('an encoded chunk loses the sets that x265 repeats beside HDR metadata, and keeps that', async () => {
  const [source] = await encoded({ 'beside.mp4': x265('ctu=16', ...words`-frames:v 12`) });
  const options = { 'x265-params': 'log-level=none:pools=none:info=0:max-cll=1000,400' };
  const chunk = await chunkOf(source, path('chunk'), { encoder: 'libx265', options });
  expect(splitAnnexB(readChunk(chunk)[0].data).map((unit) => unit[0] >> 1)).toContain(33);
  const film = splice(path('film.mp4'), [source], [source.run(0), chunk]);
  const { unitTypes, messageTypes } = parsePackets(film).at(-1);
  expect(unitTypes.filter((type) => [32, 33, 34].includes(type))).toEqual([]);
  expect([messageTypes.includes(144), decodingErrors(film), readNumbers(film).at(-1)]).toEqual([true, '', 0]);
});

const isH264Slice = (unit) => [1, 5].includes(unit[0] & 31);

/** Writes an Annex B stream with changed units, and puts it into the container that `name` asks for. */
function remuxed(name, raw, change) {
  const changed = path(`changed-${raw}`);
  writeFileSync(changed, joinAnnexB(splitAnnexB(readFileSync(path(raw))).flatMap(change)));
  ffmpeg(words`-f ${extname(raw).slice(1)} -r 25 -i ${changed} -c copy ${path(name)}`);
  return surveyed(path(name));
}

describe('a picture set that changes between key frames', () => {
  beforeAll(() => encoded({ 'usual.h264': x264('bframes=0'), 'offset.h264': x264('bframes=0:chroma-qp-offset=6') }));

  /** The stream has sets at its start, and another picture set from its 18th frame on. */
  function changing(name) {
    const otherSet = splitAnnexB(readFileSync(path('offset.h264'))).find((unit) => (unit[0] & 31) === 8);
    let slices = 0;
    return remuxed(name, 'usual.h264', (unit) => {
      if ([7, 8].includes(unit[0] & 31)) return slices > 0 ? [] : [unit];
      return isH264Slice(unit) && ++slices === 18 ? [otherSet, unit] : [unit];
    });
  }

  test('is found by the survey of a stream that has sets among its packets', async () => {
    const source = await changing('changing.ts');
    expect(source.keys[1].chains).toHaveLength(2);
    expectExact([source], [source.run(3), source.run(1, 30)]);
  });

  test('stops the copy if no key frame gave a sign of it', async () => {
    const source = await changing('surprising.mp4');
    expect(() => splice(path('film.mp4'), [source], [source.run(1)])).toThrow(
      /surprising.mp4 changes its parameter sets between key frames near .*0\.68/,
    );
  });
});

test("Dolby Vision's units are kept only on request, and further layers never", async () => {
  await encoded({ 'base.hevc': x265('bframes=0', ...words`-frames:v 12`) });
  const dolby = Buffer.from('\x7c\x01dolby\x80', 'latin1');
  const secondLayer = Buffer.from('\x02\x09layer\x80', 'latin1');
  const source = await remuxed('layered.mp4', 'base.hevc', (unit) =>
    unit[0] >> 1 < 32 ? [unit, secondLayer, dolby] : [unit],
  );
  const found = (keepsDolbyVision) => {
    const film = splice(path('film.mp4'), [source], [source.run(0)], { keepsDolbyVision });
    expect(readFrameSums(film)).toEqual(readFrameSums(path('base.hevc')));
    return [dolby, secondLayer].map((unit) => readFileSync(film).includes(unit));
  };
  expect([found(true), found(false)]).toEqual([
    [true, false],
    [false, false],
  ]);
});

describe('H.264 with open GOPs', () => {
  test('is copied from each recovery point to its end', async () => {
    const sources = await encoded(
      {
        'flat.mp4': x264('open-gop=1:bframes=2:b-pyramid=none:ref=1'),
        'pyramid.ts': x264('open-gop=1:bframes=3:b-pyramid=normal:ref=5:weightp=2:direct=temporal'),
        'deep.mkv': x264('open-gop=1:bframes=7:ref=16:slices=3'),
        'disc.ts': x264(`open-gop=1:bluray-compat=1:bframes=3:b-pyramid=strict:fake-interlaced=1:nal-hrd=vbr:${hrd}`),
      },
      1,
    );
    const runs = [0, 1, 2].flatMap((index) => sources.map(({ run }) => run(index)));
    expect(sources.flatMap(({ keys }) => keys).filter(({ entry }) => !entry?.recovers)).toEqual([]);
    expect(runs.map(({ frames }) => frames.end)).toEqual(runs.map(() => 60));
    const { packets } = expectExact(sources, runs);
    expect(packets.filter(({ idrId }) => idrId !== undefined)).toHaveLength(runs.length);
  });

  test('is copied where references end only for lack of room, and leading ones took some of it', async () => {
    await encoded({ 'marking.h264': x264('open-gop=1:bframes=3:b-pyramid=normal:ref=1:weightp=0') });
    // x264 names the references that end, so its commands for that are taken out.
    const stream = new NalStream(H264, Buffer.alloc(0));
    const source = await remuxed('sliding.h264', 'marking.h264', (unit) => {
      const [slice] = stream.read(joinAnnexB([unit])).slices;
      const header = (unit[0] & 31) === 1 && readSliceHeader(slice);
      if (!header?.forgets) return [unit];
      const edit = replacing(header.marking, '0');
      const padding = replacing(header.padding, '1'.repeat((-header.padding.start - growthOf([edit])) & 7));
      return [Buffer.concat(editSlice(unit, [edit, padding]))];
    });
    const runs = [source.run(1), source.run(2)];
    expect(runs.map(({ frames }) => frames.end)).toEqual([60, 60]);
    expectExact([source], runs);
  });

  test('gives the reason where it cannot be copied', async () => {
    const files = {
      'gradual.mp4': x264('intra-refresh=1:bframes=0:ref=1'),
      'mbaff.mp4': x264('open-gop=1:interlaced=1'),
    };
    const sources = await encoded(files, 1);
    expect(sources.map(({ run, keys }) => [run(0), keys[0].unfit])).toEqual([
      [undefined, expect.stringContaining('gradual refresh')],
      [undefined, expect.stringContaining('MBAFF')],
    ]);
  });

  test('is not copied past a picture that may refer to one before the key frame', async () => {
    // A cut too soon for a key frame makes an I picture that ends no references. A message then makes it a key frame.
    const cut = words`-vf ${'drawbox=t=fill:enable=lt(n\\,20)'}`;
    const params = 'scenecut=90:keyint=100:min-keyint=50:bframes=0';
    await encoded({ 'one.h264': x264(`${params}:ref=1`, ...cut), 'three.h264': x264(`${params}:ref=3`, ...cut) });
    const recoveryPoint = Buffer.from([6, 6, 1, 0xc4, 0x80]);
    const marked = () => {
      let frame = 0;
      return (unit) => (isH264Slice(unit) && frame++ === 20 ? [recoveryPoint, unit] : [unit]);
    };
    const safe = await remuxed('one.ts', 'one.h264', marked());
    const reaching = await remuxed('three.ts', 'three.h264', marked());
    const runs = [safe.run(1), reaching.run(1)];
    expect(runs.map(({ frames }) => frames)).toEqual([
      { start: 20, end: 60 },
      { start: 20, end: 21 },
    ]);
    expect(reaching.keys[1].hindrance).toContain('may refer to frames before them');
    expectExact([safe], [safe.run(1), safe.run(0)]);
  });
});
