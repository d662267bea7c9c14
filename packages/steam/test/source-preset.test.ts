// The preset `source` delivers a film in the format of its footage.
import { readFileSync } from 'node:fs';
import {
  count,
  decodingErrors,
  expectColor,
  ffmpeg,
  makeNumberedVideo,
  readFrameSums,
  readFrameTags,
  readNumbers,
  readRgb,
  readSideData,
  readStreams,
  words,
} from '@kinora/tools/test-media';
import { beforeAll, expect, test } from 'vitest';
import { oneTrack, workspace } from './workspace.js';

const { path, write, renderFile, probe, refusal } = workspace();
const X264 = words`-c:v libx264 -crf 12 -g 12 -sc_threshold 0 -bf 0`;
const X265 = words`-c:v libx265 -crf 12 -x265-params log-level=none:keyint=12:bframes=0:scenecut=0 -tag:v hvc1`;
const tagged = (matrix, primaries, transfer) =>
  words`-colorspace ${matrix} -color_primaries ${primaries} -color_trc ${transfer}`;
const HLG = [...X265, '-pix_fmt', 'yuv420p10le', ...tagged('bt2020nc', 'bt2020', 'arib-std-b67')];
const STORED = {
  90: { filter: 'transpose=cclock', matrix: [0, 1, -1, 0] },
  180: { filter: 'hflip,vflip', matrix: [-1, 0, 0, -1] },
  270: { filter: 'transpose=clock', matrix: [0, -1, 1, 0] },
  mirrored: { filter: 'transpose=cclock_flip', matrix: [0, 1, 1, 0] },
};

/** Makes numbered footage that reads right once its display matrix is applied. */
function shoot(name, args, stored) {
  const { filter, matrix } = STORED[stored] ?? {};
  makeNumberedVideo(path(name), { frames: 60, args: [...(filter ? ['-vf', filter] : []), ...args] });
  if (!matrix) return name;
  const bytes = readFileSync(path(name));
  matrix.forEach((cell, at) => bytes.writeInt32BE(cell * 65536, bytes.lastIndexOf('tkhd') + 44 + [0, 4, 12, 16][at]));
  return write(name, bytes);
}

/** Adds a box to the picture's sample entry, in a file whose index is at its end. */
function withBox(file, entry, name, content) {
  const box = Buffer.concat([Buffer.alloc(4), Buffer.from(name), content]);
  box.writeUInt32BE(box.length);
  let start = file.lastIndexOf('moov') - 4;
  for (const outer of ['moov', 'trak', 'mdia', 'minf', 'stbl', 'stsd', entry]) {
    start = file.indexOf(outer, start) - 4;
    file.writeUInt32BE(file.readUInt32BE(start) + box.length, start);
  }
  const end = start + file.readUInt32BE(start) - box.length;
  return Buffer.concat([file.subarray(0, end), box, file.subarray(end)]);
}

function formatOf(name) {
  const [stream] = readStreams(path(name));
  const fields = 'codec_name codec_tag_string width height pix_fmt color_space color_primaries color_transfer';
  const turn = stream.side_data_list?.find(({ displaymatrix }) => displaymatrix)?.displaymatrix;
  return {
    ...Object.fromEntries(fields.split(' ').map((field) => [field, stream[field]])),
    full: stream.color_range === 'pc',
    siting: stream.chroma_location,
    pixelAspect: stream.sample_aspect_ratio ?? '1:1',
    turn: turn?.trim().split('\n').slice(0, 2),
  };
}

beforeAll(() => {
  shoot('phone.mp4', [...X264, '-pix_fmt', 'yuvj420p', ...tagged('bt470bg', 'bt470bg', 'smpte170m')], 90);
  shoot('plain.mp4', X264);
});

test.each([
  ['turned, full-range BT.601', () => 'phone.mp4'],
  ['upside-down Display P3', () => shoot('p3.mov', [...X264, ...tagged('smpte170m', 'smpte432', 'bt709')], 180)],
  ['mirrored, full-range HEVC', () => shoot('selfie.mp4', [...X265, '-pix_fmt', 'yuvj420p'], 'mirrored')],
  ['turned HLG', () => shoot('hlg.mov', [...HLG, '-chroma_sample_location', 'topleft'], 270)],
  [
    'anamorphic sRGB',
    () => shoot('wide.mp4', [...X264, '-aspect', '20:9', ...tagged('bt709', 'bt709', 'iec61966-2-1')]),
  ],
  ['10-bit 4:2:2', () => shoot('422.mov', [...X264, '-pix_fmt', 'yuv422p10le'])],
  ['turned ProRes', () => shoot('prores.mov', words`-c:v prores_ks -profile:v 1`, 90)],
])('%s footage is copied, and the frames around the copies match it', async (_, make) => {
  const src = make();
  const output = `out-${src}`;
  // The box is nearly clear, so that the numbers can be read through it.
  const tracks = [
    { clips: [{ src, in: '7f', duration: '50f' }] },
    { clips: [{ color: '#ffffff08', at: '24f', duration: '3f', box: [10, 10, 61, 41] }] },
  ];
  const options = { preset: 'source', crf: 12 };
  const { parts } = await renderFile(write('cut.json', { tracks }), output, { ...options, dryRun: true });
  expect((await renderFile('cut.json', output, options)).copied).toBeGreaterThan(38);
  expect(formatOf(output)).toEqual(formatOf(src));
  expect(readFrameTags(path(output))).toHaveLength(1);
  expect([readNumbers(path(output)), decodingErrors(path(output))]).toEqual([count(50, 7), '']);

  const original = readFrameSums(path(src)).slice(7);
  const sums = readFrameSums(path(output));
  for (const { start, frames } of parts.filter(({ from }) => from === 'copied'))
    expect(sums.slice(start, start + frames)).toEqual(original.slice(start, start + frames));
});

test('other clips and colours are converted into the format of the footage that fills most of the film', async () => {
  const clips = [
    { src: 'plain.mp4', duration: '20f' },
    { color: '#c83c28', duration: '2f' },
    { src: 'phone.mp4', duration: '12f' },
    { src: write('phone-2.mp4', readFileSync(path('phone.mp4'))), in: '12f', duration: '12f' },
  ];
  write('mixed.json', oneTrack({}, clips));
  expect(await renderFile('mixed.json', 'mixed.mp4', { preset: 'source' })).toMatchObject({ copied: 24, encoded: 22 });
  expect(formatOf('mixed.mp4')).toEqual(formatOf('phone.mp4'));
  expect(readNumbers(path('mixed.mp4')).toSpliced(20, 2)).toEqual([...count(20), ...count(24)]);
  expectColor(readRgb(path('mixed.mp4')).at(20, 0, 0), [200, 60, 40]);
  expect(
    (await renderFile('mixed.json', 'mixed.mp4', { preset: 'source', range: '0f-20f', dryRun: true })).copied,
  ).toBe(20);
});

test('Dolby Vision stays through a pure copy, and is otherwise left out with a word', async () => {
  // This record says profile 8.4, which is an iPhone's.
  const record = Buffer.concat([Buffer.from([1, 0, 16, 37, 64]), Buffer.alloc(19)]);
  write('dolby.mp4', withBox(readFileSync(path(shoot('base.mp4', HLG))), 'hvc1', 'dvvC', record));
  const said = async (range) =>
    (await renderFile('dolby.mp4', 'vision.mp4', { overwrite: true, preset: 'source', range })).warnings;
  expect(await said()).not.toContain('Dolby');
  expect(readSideData(path('vision.mp4'), 'stream')).toMatchObject({ dv_profile: 8, dv_bl_signal_compatibility_id: 4 });
  expect(await said('5f-40f')).toContain(
    'the Dolby Vision metadata of dolby.mp4 is left out, as some frames are encoded; the film is plain HLG',
  );
  expect(readSideData(path('vision.mp4'), 'stream')).toEqual({});
  write('five.mp4', withBox(readFileSync(path('base.mp4')), 'hvc1', 'dvcC', record.fill(10, 2, 3)));
  expect((await probe('five.mp4')).warnings).toEqual([expect.stringContaining('Dolby Vision of profile 5')]);
});

test('a preset that copies little keeps its format, and says what source would copy', async () => {
  expect(await renderFile('phone.mp4', 'web.mp4')).toMatchObject({ frames: 60, sourceWouldCopy: 60 });
  expect(formatOf('web.mp4')).toMatchObject({ width: 160, pix_fmt: 'yuv420p', full: false, turn: undefined });
  const plan = (src, options) => renderFile(src, 'none.mp4', { dryRun: true, ...options });
  expect((await plan('phone.mp4')).sourceWouldCopy).toBe(60);
  for (const args of [['plain.mp4'], ['phone.mp4', { copy: false }], ['phone.mp4', { size: '80x48' }]])
    expect(await plan(...args)).not.toHaveProperty('sourceWouldCopy');
});

test('where source cannot follow the footage, it says so', async () => {
  const renderSource = (src, output) => renderFile(src, output, { preset: 'source', overwrite: true });
  expect((await renderSource('phone.mp4', 'phone.mkv')).warnings).toMatch(
    /few players heed a turn.*phone.mp4 is encoded upright/,
  );
  expect(readNumbers(path('phone.mkv'))).toEqual(count(60));
  expect((await renderSource(shoot('dvd.mpg', words`-q 2`), 'dvd.mp4')).warnings).toContain(
    'mpeg1video, which Kinora does not write',
  );
  expect(await refusal(() => renderSource('plain.mp4', 'plain.webm'))).toContain(
    'gives h264 here, which that container cannot hold; write a .mp4',
  );
});

test('the preset h264 writes 10 bits only to copy such 4:2:0, or when asked', async () => {
  const deep = shoot('deep.mp4', [...X264, '-pix_fmt', 'yuv420p10le']);
  const profileOf = async (timeline, clip) => {
    const cut = write('depth.json', oneTrack(timeline, [{ duration: '12f', ...clip }]));
    await renderFile(cut, 'depth.mp4', { overwrite: true });
    return readStreams(path('depth.mp4'))[0].profile;
  };
  expect([
    await profileOf({}, { src: deep }),
    await profileOf({ depth: 10 }, { src: 'plain.mp4' }),
    await profileOf({}, { src: deep, effects: [{ type: 'blur', radius: 2 }] }),
    await profileOf({}, { src: shoot('deep-422.mp4', [...X264, '-pix_fmt', 'yuv422p10le']) }),
  ]).toEqual(['High 10', 'High 10', 'High', 'High']);
});

test("a container's crop is honoured, and keeps the footage from being copied", async () => {
  ffmpeg(words`-i ${path('plain.mp4')} -vf pad=176:128:8:16:green ${X264} ${path('padded.mov')}`);
  const aperture = Buffer.from(Uint32Array.of(160, 1, 96, 1, 0, 1, 0, 1).buffer).swap32();
  write('cropped.mov', withBox(readFileSync(path('padded.mov')), 'avc1', 'clap', aperture));
  const { parts } = await renderFile('cropped.mov', 'cropped.mp4', { preset: 'source' });
  expect(parts.flatMap(({ reasons }) => reasons).join()).toContain("the source's container crops its picture");
  expect([formatOf('cropped.mp4').height, readNumbers(path('cropped.mp4'))]).toEqual([96, count(60)]);
});
