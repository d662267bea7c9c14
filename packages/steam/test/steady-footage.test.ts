// Nearly steady footage in real containers. The timing itself is tested in bulk in vault.
import { readFileSync } from 'node:fs';
import {
  count,
  ffmpeg,
  makeNumberedVideo,
  readFrameTimes,
  readNumbers,
  readStreams,
  seededRandom,
  words,
} from '@kinora/tools/test-media';
import { expect, test } from 'vitest';
import { oneTrack, workspace } from './workspace.js';

const { path, render, renderFile } = workspace();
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

test.each(CONTAINERS.map((row, seed) => [...row, seed]))(
  'jittery %s is copied whole',
  async (name, fps, args, seed) => {
    const random = seededRandom(seed + 1);
    const jitter = 0.05 + 0.1 * random();
    const phase = jitter + 0.2 * random();
    record(name, fps, `(N+${phase}+${jitter}*(2*random(0)-1))/${fps}`, [...H264, ...args]);
    const offGrid = readFrameTimes(path(name), 'v').map((time, frame) => time * fps - frame);
    expect(Math.max(...offGrid) - Math.min(...offGrid)).toBeGreaterThan(jitter);

    expect(await renderFile(name, 'whole.mp4', { overwrite: true })).toMatchObject({ frames: FRAMES, copied: FRAMES });
    expect(readNumbers(path('whole.mp4'))).toEqual(count(FRAMES));
    expect(readStreams(path('whole.mp4'))[0].r_frame_rate).toBe(`${fps}/1`);
  },
);

test('a remuxed recording is cut by its own frame numbers, forwards and backwards', async () => {
  makeNumberedVideo(path('screen.mkv'), { frames: FRAMES, fps: 60, args: H264 });
  ffmpeg(words`-i ${path('screen.mkv')} -c copy ${path('screen.mp4')}`);
  const clips = [{ in: '46f', duration: '5f' }, { in: '115f' }, { speed: -1, duration: '5f' }];
  const cut = oneTrack(
    {},
    clips.map((clip) => ({ src: 'screen.mp4', ...clip })),
  );
  expect(readNumbers(await render(cut, 'cut.y4m'))).toEqual([
    ...count(5, 46),
    ...count(5, 115),
    ...count(5, 115).reverse(),
  ]);
});

test('a timeline keeps an odd rate that it has stored, and shows every frame once', async () => {
  const src = record('slow-clock.mov', 30, '(20*N+floor(N/75))/600', words`${H264} -video_track_timescale 600`);
  const film = await render(oneTrack({ fps: '360000/12007' }, [{ src }]), 'odd.y4m');
  expect(readFileSync(film, 'latin1').slice(0, 60)).toContain('F360000:12007 ');
  expect(readNumbers(film)).toEqual(count(FRAMES));
});
