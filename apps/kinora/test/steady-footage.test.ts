// Nearly steady footage in real containers. The timing itself is tested in bulk in vault.
import { readFileSync } from 'node:fs';
import {
  ffmpeg,
  makeNumberedVideo,
  readFrameSums,
  readFrameTimes,
  readNumbers,
  readStreams,
  seededRandom,
  words,
} from '@kinora/tools/test-media';
import { expect, test } from 'vitest';
import { oneTrack, workspace } from './harness.js';

const { path, json, write, render } = workspace({ threads: 1 });
const count = (length, from = 0) => Array.from({ length }, (_, at) => from + at);
const FRAMES = 120;
const H264 = words`-c:v libx264 -preset veryfast -g 30 -sc_threshold 0`;

/** Frame N comes at `time`, an expression in seconds. Sound starts at zero. */
function record(name, fps, time, args) {
  makeNumberedVideo(path(name), {
    frames: FRAMES,
    fps,
    args: words`-f lavfi -i sine=r=48000:d=1 -vf ${`settb=1/90000,setpts='(${time})/TB'`} -vsync passthrough
      -enc_time_base:v 1/90000 ${args}`,
  });
  return name;
}

const CONTAINERS = [
  ['phone.mp4', 30, words`-c:a aac -video_track_timescale 90000`],
  ['phone.mov', 24, words`-c:a pcm_s16le -video_track_timescale 600`],
  ['recorder.mkv', 60, words`-c:a pcm_s16le`],
  ['camcorder.ts', 25, words`-c:a s302m -ac 2 -strict -2`],
];

test.each(CONTAINERS.map((row, seed) => [...row, seed]))('jittery %s is copied whole', (name, fps, args, seed) => {
  const random = seededRandom(seed + 1);
  const jitter = 0.05 + 0.1 * random();
  const phase = jitter + 0.2 * random();
  record(name, fps, `(N+${phase}+${jitter}*(2*random(0)-1))/${fps}`, [...H264, ...args]);
  const offGrid = readFrameTimes(path(name), 'v').map((time, frame) => time * fps - frame);
  expect(Math.max(...offGrid) - Math.min(...offGrid)).toBeGreaterThan(jitter);

  expect(json('render', name, '-o', 'whole.mp4', '--overwrite')).toMatchObject({ frames: FRAMES, copied: FRAMES });
  expect(readNumbers(path('whole.mp4'))).toEqual(count(FRAMES));
  expect(readStreams(path('whole.mp4'))[0].r_frame_rate).toBe(`${fps}/1`);
});

test('a remuxed recording is cut by its own frame numbers, forwards and backwards', () => {
  makeNumberedVideo(path('screen.mkv'), { frames: FRAMES, fps: 60, args: H264 });
  ffmpeg(words`-i ${path('screen.mkv')} -c copy ${path('screen.mp4')}`);
  const clips = [{ in: '46f', duration: '5f' }, { in: '115f' }, { speed: -1, duration: '5f' }];
  const cut = oneTrack(
    {},
    clips.map((clip) => ({ src: 'screen.mp4', ...clip })),
  );
  expect(readNumbers(render(cut, 'cut.y4m'))).toEqual([...count(5, 46), ...count(5, 115), ...count(5, 115).reverse()]);
});

test('a timeline keeps an odd rate that it has stored, and shows every frame once', () => {
  const src = record('slow-clock.mov', 30, '(20*N+floor(N/75))/600', words`${H264} -video_track_timescale 600`);
  const film = render(oneTrack({ fps: '360000/12007' }, [{ src }]), 'odd.y4m');
  expect(readFileSync(film, 'latin1').slice(0, 60)).toContain('F360000:12007 ');
  expect(readNumbers(film)).toEqual(count(FRAMES));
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

test('soft telecine plays at 23.976, with each picture once and not deinterlaced', () => {
  makeNumberedVideo(path('film.m2v'), { frames: 48, fps: '24000/1001', args: words`-q:v 2 -bf 0 -g 12` });
  write('flagged.m2v', withPulldown(readFileSync(path('film.m2v'))));
  ffmpeg(words`-fflags +genpts -i ${path('flagged.m2v')} -c copy -f dvd ${path('film.vob')}`);
  expect(json('probe', 'film.vob').video).toMatchObject({ fps: '24000/1001', interlaced: false });
  const film = render(oneTrack({}, [{ src: 'film.vob' }]), 'film.y4m');
  expect(readFrameSums(film)).toEqual(readFrameSums(path('film.m2v')));
});
