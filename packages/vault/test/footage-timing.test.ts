// Files whose clocks, starts or structure are unusual play whole and in sync.
import { mkdirSync, readFileSync } from 'node:fs';
import { formatRate } from '@kinora/common';
import {
  alignment,
  count,
  ffmpeg,
  makeNumberedVideo,
  makeSound,
  mapInSeries,
  readFrameSums,
  readNumbers,
  readPackets,
  warble,
  words,
} from '@kinora/tools/test-media';
import { beforeAll, describe, expect, test } from 'vitest';
import { workspace } from './workspace.js';

const { path, write, probe, renderShots, renderSound } = workspace();
const model = warble(3);
const H264 = words`-c:v libx264 -g 25 -sc_threshold 0 -bf 2`;

beforeAll(() => {
  makeSound(path('sound.wav'), { seconds: 6, sample: model });
  makeNumberedVideo(path('base.mov'), { frames: 150, args: words`-i ${path('sound.wav')} ${H264} -c:a pcm_s16le` });
});
const derive = (name, before, after) => ffmpeg(words`${before} -i ${path('base.mov')} ${after} ${path(name)}`) && name;

/** The numbers of a file's frames as Kinora plays it, and how far the sound under some of them is from its own, in ms. */
async function played(src, at) {
  const numbers = readNumbers(await renderShots([{ src }]));
  const [sound] = await renderSound([{ src, length: numbers.length / 25 }]);
  const offsets = at.map((frame) => {
    const { lag, error } = alignment(sound.subarray(frame * 1920, (frame + 1) * 1920), (sample) =>
      model(numbers[frame] / 25 + sample / 48000),
    );
    return error < 0.04 ? Math.round(Math.abs(lag) / 48) : NaN;
  });
  return { numbers, offsets, sound };
}
const withoutRepeats = (numbers) => numbers.filter((number, at) => number !== numbers[at - 1]);

test('an edit list hides the frames before it', async () => {
  const { numbers, offsets } = await played(derive('edited.mp4', ['-ss', '1.4'], words`-c:v copy -c:a aac`), [2, 90]);
  expect([numbers, offsets]).toEqual([count(115, 35), [0, 0]]);
});

test.each([
  ['starts at a negative time', 'negative.mkv', words`-c copy -output_ts_offset -0.4 -avoid_negative_ts disabled`],
  ['starts late', 'late-start.mkv', words`-c copy -output_ts_offset 1000`],
  ['wraps its clock', 'wrap.ts', words`-c:v copy -c:a mp2 -output_ts_offset 95440`],
  ['has no duration and no index', 'live.mkv', words`-c copy -live 1`],
  [
    'is fragmented',
    'fragments.mp4',
    words`-c:v libx264 -bf 0 -g 25 -c:a flac -strict -2 -movflags frag_keyframe+empty_moov`,
  ],
])('a file that %s plays whole and in sync', async (_, name, args) => {
  const { numbers, offsets } = await played(derive(name, [], args), [5, 60, 140]);
  expect(numbers).toEqual(count(150));
  // MP2 does not state its delay, and the picture starts 10 ms after it.
  expect(offsets).toEqual(name.endsWith('.ts') ? offsets.map(() => offsets[0]) : [0, 0, 0]);
});

test('a picture that starts after its sound keeps its offset', async () => {
  ffmpeg(
    words`-itsoffset 1 -i ${path('base.mov')} -i ${path('sound.wav')} -map 0:v -map 1:a -c copy ${path('late.mkv')}`,
  );
  const { numbers, sound } = await played('late.mkv', []);
  expect(numbers).toEqual([...Array(25).fill(0), ...count(150)]);
  expect(alignment(sound.subarray(0, 4800), (sample) => model(sample / 48000))).toMatchObject({ lag: 0 });
});

describe('a transport stream', () => {
  const bytes = () => readFileSync(path(derive('whole.ts', [], words`-c:v copy -c:a s302m -strict -2`)));

  test('that starts within a group plays from its first whole picture', async () => {
    const whole = bytes();
    const start = Number(readPackets(path('whole.ts'), 'v')[37].pos);
    const { numbers } = await played(write('middle.ts', whole.subarray(start)), []);
    expect(withoutRepeats(numbers)).toEqual(count(100, 50));
  });

  test('without key frames is cut exactly', async () => {
    derive('refresh.ts', [], words`-an -c:v libx264 -x264-params intra-refresh=1:keyint=20:bframes=0:ref=1`);
    const shots = [131, 77].map((start) => ({ src: 'refresh.ts', start, length: 3 }));
    expect(readNumbers(await renderShots(shots))).toEqual([...count(3, 131), ...count(3, 77)]);
  });

  test('of two recordings plays on across the join, in sync and with no warning', async () => {
    const { numbers, offsets } = await played(write('joined.ts', Buffer.concat([bytes(), bytes()])), [100, 160, 290]);
    expect([numbers, offsets, (await probe('joined.ts')).warnings]).toEqual([
      [...count(150), ...count(150)],
      [0, 0, 0],
      [],
    ]);
  });
});

test('a gap in the sound is silent, and what follows it stays in sync', async () => {
  const { offsets, sound } = await played(
    derive('gap.mkv', [], words`-c:v copy -af ${"aselect='not(between(t,2,3))'"} -c:a pcm_s16le`),
    [10, 120],
  );
  expect([offsets, Math.max(...sound.subarray(110_000, 130_000))]).toEqual([[0, 0], 0]);
});

test('the start timecode of a camera is reported', async () => {
  derive('camera.mov', [], words`-c copy -timecode 10:20:30:04`);
  expect([(await probe('camera.mov')).timecode, (await probe('base.mov')).timecode]).toEqual([
    '10:20:30:04',
    undefined,
  ]);
});

describe('parts', () => {
  const VOBS = [1, 2, 3].map((part) => `VIDEO_TS/VTS_01_${part}.VOB`);
  beforeAll(() => {
    const bytes = readFileSync(path(derive('title.vob', [], words`-c:v mpeg2video -q 2 -bf 2 -g 12 -c:a ac3 -f dvd`)));
    mkdirSync(path('VIDEO_TS'));
    const size = Math.ceil(bytes.length / 3) | 1;
    VOBS.forEach((name, at) => write(name, bytes.subarray(at * size, (at + 1) * size)));
  });

  test('of a DVD title play as the title does', async () => {
    const [joined, whole] = await mapInSeries([VOBS, 'title.vob'], (src) => played(src, []));
    expect([joined.numbers, Buffer.from(joined.sound.buffer).equals(Buffer.from(whole.sound.buffer))]).toEqual([
      count(150),
      true,
    ]);
  });

  test('that are whole Matroska files are refused, as only the first would play', async () => {
    const whole = derive('whole.mkv', [], words`-t 0.2 -c copy`);
    await expect(probe([whole, whole])).rejects.toThrow('is a file of its own');
  });
});

/** Flags MPEG-2 film as a DVD does: 29.97 interlaced frames a second, by repeating fields of whole pictures. */
function withPulldown(stream) {
  const TOP_FIRST = 0x80;
  const REPEAT = 0x02;
  const CADENCE = [TOP_FIRST | REPEAT, 0, REPEAT, TOP_FIRST];
  const startCode = Buffer.of(0, 0, 1);
  let picture = 0;
  for (let at = stream.indexOf(startCode); at >= 0; at = stream.indexOf(startCode, at + 3)) {
    const extension = stream[at + 3] === 0xb5 ? stream[at + 4] >> 4 : undefined;
    // These are the sequence's rate, its flag for progressive frames, and the flags of a picture.
    if (stream[at + 3] === 0xb3) stream[at + 7] = (stream[at + 7] & 0xf0) | 4;
    if (extension === 1) stream[at + 5] &= ~0x08;
    if (extension === 8) stream[at + 7] = (stream[at + 7] & ~(TOP_FIRST | REPEAT)) | CADENCE[picture++ % 4];
  }
  return stream;
}

test('soft telecine plays at 23.976, with each picture once and not deinterlaced', async () => {
  makeNumberedVideo(path('film.m2v'), { frames: 48, fps: '24000/1001', args: words`-q:v 2 -bf 0 -g 12` });
  write('flagged.m2v', withPulldown(readFileSync(path('film.m2v'))));
  ffmpeg(words`-fflags +genpts -i ${path('flagged.m2v')} -c copy -f dvd ${path('film.vob')}`);
  const { fps, interlaced, type } = (await probe('film.vob')).picture;
  expect([formatRate(fps), interlaced]).toEqual(['24000/1001', false]);
  const film = await renderShots([{ src: 'film.vob' }], { fps: [24000, 1001], type });
  expect(readFrameSums(film)).toEqual(readFrameSums(path('film.m2v')));
});
