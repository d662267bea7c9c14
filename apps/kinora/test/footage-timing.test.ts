import { mkdirSync, readFileSync } from 'node:fs';
import {
  alignment,
  ffmpeg,
  makeNumberedVideo,
  makeSound,
  readNumbers,
  readPackets,
  readSound,
  warble,
  words,
} from '@kinora/tools/test-media';
import { beforeAll, describe, expect, test } from 'vitest';
import { oneTrack, workspace } from './harness.js';

const { path, json, write, run, render, edit } = workspace({ threads: 1 });
const count = (length, from = 0) => Array.from({ length }, (_, at) => from + at);
const model = warble(3);
const H264 = words`-c:v libx264 -g 25 -sc_threshold 0 -bf 2`;

beforeAll(() => {
  makeSound(path('sound.wav'), { seconds: 6, sample: model });
  makeNumberedVideo(path('base.mov'), { frames: 150, args: words`-i ${path('sound.wav')} ${H264} -c:a pcm_s16le` });
});
const derive = (name, before, after) => ffmpeg(words`${before} -i ${path('base.mov')} ${after} ${path(name)}`) && name;

/** The numbers of a file's frames as Kinora plays it, and how far the sound under some of them is from its own, in ms. */
function played(src, at) {
  const film = render(oneTrack({ fps: 25 }, [{ src }]), 'out.mkv', '--codec', 'ffv1');
  const numbers = readNumbers(film);
  const sound = readSound(film);
  const offsets = at.map((frame) => {
    const { lag, error } = alignment(sound.subarray(frame * 1920, (frame + 1) * 1920), (sample) =>
      model(numbers[frame] / 25 + sample / 48000),
    );
    return error < 0.04 ? Math.round(Math.abs(lag) / 48) : NaN;
  });
  return { numbers, offsets, sound };
}
const withoutRepeats = (numbers) => numbers.filter((number, at) => number !== numbers[at - 1]);

test('an edit list hides the frames before it', () => {
  const { numbers, offsets } = played(derive('edited.mp4', ['-ss', '1.4'], words`-c:v copy -c:a aac`), [2, 90]);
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
])('a file that %s plays whole and in sync', (_, name, args) => {
  const { numbers, offsets } = played(derive(name, [], args), [5, 60, 140]);
  expect(numbers).toEqual(count(150));
  // MP2 does not state its delay, and the picture starts 10 ms after it.
  expect(offsets).toEqual(name.endsWith('.ts') ? offsets.map(() => offsets[0]) : [0, 0, 0]);
});

test('a picture that starts after its sound keeps its offset', () => {
  ffmpeg(
    words`-itsoffset 1 -i ${path('base.mov')} -i ${path('sound.wav')} -map 0:v -map 1:a -c copy ${path('late.mkv')}`,
  );
  const { numbers, sound } = played('late.mkv', []);
  expect(numbers).toEqual([...Array(25).fill(0), ...count(150)]);
  expect(alignment(sound.subarray(0, 4800), (sample) => model(sample / 48000))).toMatchObject({ lag: 0 });
});

describe('a transport stream', () => {
  const bytes = () => readFileSync(path(derive('whole.ts', [], words`-c:v copy -c:a s302m -strict -2`)));

  test('that starts within a group plays from its first whole picture', () => {
    const whole = bytes();
    const start = Number(readPackets(path('whole.ts'), 'v')[37].pos);
    const { numbers } = played(write('middle.ts', whole.subarray(start)), []);
    expect(withoutRepeats(numbers)).toEqual(count(100, 50));
  });

  test('without key frames is cut exactly', () => {
    derive('refresh.ts', [], words`-an -c:v libx264 -x264-params intra-refresh=1:keyint=20:bframes=0:ref=1`);
    const clips = [131, 77].map((frame) => ({ src: 'refresh.ts', in: `${frame}f`, duration: '3f' }));
    expect(readNumbers(render(oneTrack({}, clips), 'out.y4m'))).toEqual([...count(3, 131), ...count(3, 77)]);
  });

  test('of two recordings plays on across the join, in sync and with no warning', () => {
    const { numbers, offsets } = played(write('joined.ts', Buffer.concat([bytes(), bytes()])), [100, 160, 290]);
    expect([numbers, offsets, json('probe', 'joined.ts').warnings]).toEqual([
      [...count(150), ...count(150)],
      [0, 0, 0],
      [],
    ]);
  });
});

test('a gap in the sound is silent, and what follows it stays in sync', () => {
  const { offsets, sound } = played(
    derive('gap.mkv', [], words`-c:v copy -af ${"aselect='not(between(t,2,3))'"} -c:a pcm_s16le`),
    [10, 120],
  );
  expect([offsets, Math.max(...sound.subarray(110_000, 130_000))]).toEqual([[0, 0], 0]);
});

test('the start timecode of a camera is reported', () => {
  derive('camera.mov', [], words`-c copy -timecode 10:20:30:04`);
  expect([json('probe', 'camera.mov').timecode, json('probe', 'base.mov').timecode]).toEqual(['10:20:30:04', null]);
});

test('a time that is a label of the start timecode gets a hint', () => {
  derive('labelled.mov', [], words`-c copy -timecode 10:20:30:04`);
  const [{ message }] = json(
    'inspect',
    write('label.json', oneTrack({}, [{ src: 'labelled.mov', in: '10:20:31:04' }])),
  ).problems;
  expect(message).toContain('counts from the start of the file, not from its timecode 10:20:30:04');
});

describe('damage', () => {
  const half = (name) =>
    write(`cut-${name}`, readFileSync(path(name)).subarray(0, readFileSync(path(name)).length >> 1));

  test.each([
    ['front.mp4', words`-c:v copy -an -movflags faststart`],
    ['front.mkv', words`-c:v copy -an`],
    ['front.avi', words`-c:v mpeg4 -q 2 -an`],
  ])('%s cut in half gives its first frames, and says where it ends', (name, args) => {
    const { status, stderr } = run(['render', half(derive(name, [], args)), '-o', 'half.y4m', '--overwrite']);
    expect([status, stderr]).toEqual([0, expect.stringMatching(/cut-front.* is truncated: it breaks off at [23]/)]);
    expect(readNumbers(path('half.y4m')).slice(0, 50)).toEqual(count(50));
  });

  test.each(['wav', 'flac', 'mp3'])('a truncated %s says so, and a whole one does not', (extension) => {
    const name = derive(`tone.${extension}`, [], ['-vn']);
    expect([name, half(name)].map((one) => json('probe', one).warnings)).toEqual([
      [],
      [expect.stringMatching(/breaks off at [23]/)],
    ]);
  });

  test.each(['mkv', 'ts'])('a hole in an %s is told of, and the frames after it keep their places', (extension) => {
    const name = derive(`holed.${extension}`, [], words`-c:v copy -an`);
    const bytes = readFileSync(path(name));
    const packets = readPackets(path(name), 'v');
    write(name, bytes.fill(0, Number(packets[55].pos) - 8, Number(packets[62].pos) + 376));
    const { stderr } = run(['render', name, '-o', 'holed.y4m', '--overwrite']);
    expect(stderr).toMatch(/holed.* is damaged near 2/);
    expect(readNumbers(path('holed.y4m')).slice(100)).toEqual(count(50, 100));
  });

  test('an MP4 whose index was never written names that as the cause', () => {
    expect(run(['probe', half(derive('back.mp4', [], words`-c:v copy -an`))])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('truncated before its index'),
    });
  });
});

describe('parts', () => {
  const VOBS = [1, 2, 3].map((part) => `VIDEO_TS/VTS_01_${part}.VOB`);
  beforeAll(() => {
    const bytes = readFileSync(path(derive('title.vob', [], words`-c:v mpeg2video -q 2 -bf 2 -g 12 -c:a ac3 -f dvd`)));
    mkdirSync(path('VIDEO_TS'));
    const size = Math.ceil(bytes.length / 3) | 1;
    VOBS.forEach((name, at) => write(name, bytes.subarray(at * size, (at + 1) * size)));
    write('VIDEO_TS/VTS_01_0.VOB', bytes.subarray(0, 20480));
  });

  test('of a DVD title play as the title does', () => {
    const [joined, whole] = [VOBS, 'title.vob'].map((src) => played(src, []));
    expect([joined.numbers, Buffer.from(joined.sound.buffer).equals(Buffer.from(whole.sound.buffer))]).toEqual([
      count(150),
      true,
    ]);
  });

  test('are noticed on import, and the offer can be taken up', () => {
    const [{ id, parts }] = edit('dvd.kinora', [{ cmd: 'asset.import', src: VOBS[0] }]);
    expect([parts, json('probe', VOBS[0]).warnings.join()]).toEqual([VOBS, expect.stringContaining('VTS_01_3.VOB')]);
    edit('dvd.kinora', [
      { cmd: 'asset.relink', id, src: parts },
      { cmd: 'clip.add', track: 't', clip: { asset: id } },
    ]);
    expect(json('inspect', 'dvd.kinora')).toMatchObject({ timeline: { frames: 150 }, problems: [] });
  });

  test('that are whole files are refused, as only the first would play', () => {
    const [{ message }] = json(
      'inspect',
      write('two.json', oneTrack({}, [{ src: ['base.mov', 'base.mov'] }])),
    ).problems;
    expect(message).toContain('is a file of its own');
  });
});

test('2,000 files on one timeline render with 256 descriptors', () => {
  mkdirSync(path('many'));
  const variants = count(4).map((reel) =>
    readFileSync(makeNumberedVideo(path('one.mp4'), { frames: 2, reel, args: words`-i ${path('sound.wav')} -t 0.08` })),
  );
  const clips = count(2000).map((at) => ({ src: write(`many/${at}.mp4`, variants[at % 4]), in: '1f', duration: '1f' }));
  const { status, stderr } = run(['render', write('many.json', oneTrack({}, clips)), '-o', 'many.mp4'], {
    before: 'ulimit -n 256',
  });
  expect(status, stderr).toBe(0);
  expect(readNumbers(path('many.mp4'))).toEqual(count(2000).map((at) => (at % 4) * 4096 + 1));
});
