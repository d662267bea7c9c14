// Which frames are copied, and why the others are not.
import { readFileSync } from 'node:fs';
import {
  count,
  decodingErrors,
  ffmpeg,
  FRAMES_PER_REEL,
  readFrameSums,
  readNumbers,
  readPackets,
  readStreams,
  words,
} from '@kinora/tools/test-media';
import { expect, test } from 'vitest';
import { copying, ENCODINGS, FRAMES_PER_SOURCE, sourcesOf, x264 } from './copying.js';
import { oneTrack, workspace } from './workspace.js';

const space = workspace();
const { path, write, renderFile } = space;
const { sums, renderPlanned, expectSeamless } = copying(space, ['h264']);

test('a shot is copied from its first key frame to its last reference frame, also beneath an overlay that ends', async () => {
  const tracks = [
    { clips: [{ src: 'pyramid.mp4', in: '15f', duration: '100f' }] },
    { clips: [{ color: '#f008', at: '30f', duration: '10f' }] },
  ];
  const { parts } = await renderPlanned({ tracks }, 'shot.mp4');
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

test('one encoded frame between two copies, or before one, costs no further frame', async () => {
  const lone = { src: 'pyramid.mp4', in: '5f', duration: '1f' };
  const clips = [lone, { src: 'baseline.mp4', duration: '30f' }, lone, { src: 'pyramid.mp4', duration: '20f' }];
  const result = await renderPlanned(oneTrack({}, clips), 'lone.mp4');
  expect(result.encoded).toBe(2);
  expectSeamless(result, [5, ...count(30, FRAMES_PER_REEL), 5, ...count(20, 0)], sourcesOf('h264'));
});

test('a whole file is copied whole under the plain sample entry, unless copying is turned off', async () => {
  const cut = oneTrack({}, [{ src: 'open-gop.mp4' }]);
  expect([(await renderPlanned(cut, 'whole.mp4')).copied, readStreams(path('whole.mp4'))[0].codec_tag_string]).toEqual([
    FRAMES_PER_SOURCE,
    'avc1',
  ]);
  expect(readFrameSums(path('whole.mp4'))).toEqual(sums.get('open-gop.mp4'));
  expect(await renderPlanned(cut, 'whole.mp4', { copy: false })).toMatchObject({
    copied: 0,
    encoded: FRAMES_PER_SOURCE,
  });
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
])('footage that is %s is encoded, and the plan says why', async (_, make, reason) => {
  make(path('pyramid.mp4'), path('odd.mp4'));
  const cut = oneTrack({ width: 160, height: 96, fps: 25, colorSpace: 'bt601' }, [
    { src: 'odd.mp4', in: '5f', duration: '60f' },
  ]);
  const { frames, copied, parts } = await renderFile(write('odd.json', cut), 'odd-out.mp4', { overwrite: true });
  expect([frames, copied]).toEqual([60, 0]);
  expect(parts.flatMap(({ reasons }) => reasons).join('\n')).toContain(reason);
});

test('a stream that changes its size is copied only as far as it has the first one', async () => {
  ffmpeg(words`-i ${path('shallow.ts')} -frames:v 48 -s 320x192 -g 12 -c:v libx264 ${path('large.ts')}`);
  write('changing.ts', Buffer.concat([readFileSync(path('shallow.ts')), readFileSync(path('large.ts'))]));
  const { copied, frames, film } = await renderPlanned(oneTrack({}, [{ src: 'changing.ts' }]), 'changing.mp4');
  // The join breaks the count of TS packets, so the last three frames before it rank as damaged.
  expect([copied, frames, decodingErrors(film)]).toEqual([FRAMES_PER_SOURCE - 3, FRAMES_PER_SOURCE + 48, '']);
  expect(readNumbers(film).slice(FRAMES_PER_SOURCE)).toEqual(readNumbers(path('shallow.ts')).slice(0, 48));
});

test('footage whose packets are damaged is encoded, with a warning', async () => {
  const bytes = readFileSync(path('pyramid.mp4'));
  const { pos } = readPackets(path('pyramid.mp4'), 'v')[50];
  write('hit.mp4', bytes.fill(0x55, Number(pos), Number(pos) + 8));
  const { warnings } = await renderFile('hit.mp4', 'hit-out.mp4');
  expect(warnings).toMatch(/hit.mp4 is damaged near .*not copied/);
  expect(decodingErrors(path('hit-out.mp4'))).toBe('');
});

test('a copy starts at the first frame that an edit list shows, if that is a key frame, and otherwise the plan says why', async () => {
  const partsFrom = async (seconds) => {
    ffmpeg(words`-ss ${seconds} -i ${path('open-gop.mp4')} -t 2 -c copy ${path('listed.mp4')}`);
    const cut = oneTrack({}, [{ src: 'listed.mp4', duration: '30f' }]);
    const result = await renderPlanned(cut, 'listed-out.mp4');
    expectSeamless(result, readNumbers(path('listed.mp4')).slice(0, 30), sourcesOf('h264'));
    return result.parts;
  };
  expect((await partsFrom(32 / 25))[0].from).toBe('copied');
  expect((await partsFrom(36 / 25)).slice(0, 2)).toMatchObject([
    { frames: 12, reasons: [expect.stringContaining('a key frame that the file hides')] },
    { from: 'copied' },
  ]);
});

test('a long copy of open GOPs has an IDR picture now and then, and offers no other key frame', async () => {
  ffmpeg(
    words`-stream_loop 1 -i ${path('baseline.mp4')} -frames:v 300 ${ENCODINGS.h264['open-gop.mp4']} ${path('long.mp4')}`,
  );
  const { parts, film } = await renderPlanned(oneTrack({}, [{ src: 'long.mp4' }]), 'long-out.mp4');
  expect(parts.filter(({ from }) => from !== 'copied')).toMatchObject([
    { start: 253, frames: 3, reasons: ['long.mp4: an open GOP is closed here, so that players can seek'] },
  ]);
  expect(readFrameSums(film).slice(256)).toEqual(readFrameSums(path('long.mp4')).slice(256));
  // ffmpeg finds key frames by itself, so the count is read from the file's table of them.
  const bytes = readFileSync(film);
  expect(bytes.readUInt32BE(bytes.indexOf('stss') + 8)).toBe(3);
});

test('when the IDs for parameter sets run out, the rarest footage is encoded', async () => {
  // Each offset makes another picture set. There is room for 17, of which one is the encoder's.
  const names = Array.from({ length: 18 }, (_, index) => `offset-${index}.mp4`);
  const outputs = names.flatMap((name, index) => [...x264(`psy=0:chroma-qp-offset=${index - 9}`), path(name)]);
  ffmpeg(words`-t 0.48 -i ${path('baseline.mp4')} ${outputs}`);
  const rare = [names[3], names[11]];
  const clips = [...names, ...names.filter((name) => !rare.includes(name))].map((src) => ({ src }));
  const { parts, film } = await renderPlanned(oneTrack({}, clips), 'crowded.mp4');
  expect(parts.filter(({ from }) => from !== 'copied').flatMap(({ reasons }) => reasons)).toEqual(
    rare.map((name) => `${name}: the film's header has no IDs left for its parameter sets`),
  );
  expect(decodingErrors(film)).toBe('');
  expect(readFrameSums(film).slice(-12)).toEqual(readFrameSums(path(names[17])));
});
