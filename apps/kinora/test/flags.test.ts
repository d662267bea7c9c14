// Each flag reaches the layer that acts on it, and each result is worded. What the options do is tested in steam.
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import {
  count,
  ffmpeg,
  makeNumberedVideo,
  makePicture,
  makeSound,
  readNumbers,
  readRgb,
  readSound,
  readStreams,
  seededRandom,
  warble,
  words,
} from '@kinora/tools/test-media';
import { beforeAll, describe, expect, test } from 'vitest';
import { oneTrack, workspace } from './harness.js';

const { path, run, json, write, files } = workspace({ threads: 1 });
const timeline = { width: 160, height: 96, fps: 25 };

beforeAll(() => {
  const sound = makeSound(path('sound.wav'), { seconds: 4, sample: warble(1) });
  makeNumberedVideo(path('A.mp4'), { frames: 100, args: words`-i ${sound} -g 10 -bf 0 -sc_threshold 0` });
  write('film.json', {
    timeline,
    timelines: { tall: { width: 54, height: 96, fps: 50 } },
    buses: [{ id: 'voice' }],
    tracks: [{ clips: [{ src: 'A.mp4' }] }, { output: 'voice', clips: [{ src: 'sound.wav', at: 2, duration: 1 }] }],
    subtitles: [{ language: 'de', cues: [{ at: 1, duration: 1, text: 'Hallo' }] }],
  });
  write('overlay.json', oneTrack(timeline, [{ color: '#ff000080', duration: '1f' }]));
});

describe('render', () => {
  test('takes a timeline, a range, a size, a codec and what to do with subtitles', () => {
    const flags = words`--timeline tall --range 1s-2s --size 108x --codec ffv1 --subtitles none`;
    expect(json('render', 'film.json', '-o', 'tall.mkv', ...flags).frames).toBe(50);
    expect(readStreams(path('tall.mkv'))).toMatchObject([
      { codec_name: 'ffv1', width: 108, height: 192 },
      { codec_type: 'audio' },
    ]);
  });

  test('takes a bus, a loudness, a bit rate and a sidecar', () => {
    json('render', 'film.json', '-o', 'voice.mp3', ...words`--bus voice --loudness -40 --bitrate 128k --sidecar vtt`);
    const sound = readSound(path('voice.mp3'));
    const peakOf = (second) => Math.max(...sound.subarray(second * 48000, (second + 0.5) * 48000));
    expect([peakOf(1), peakOf(2.25) > 0.005, peakOf(2.25) < 0.05]).toEqual([0, true, true]);
    expect(readStreams(path('voice.mp3'))[0].bit_rate).toBe('128000');
    expect(readFileSync(path('voice.vtt'), 'utf8')).toContain('Hallo');
  });

  test('keeps alpha unless --no-alpha says otherwise', () => {
    const formatOf = (...flags) => {
      json('render', 'overlay.json', '-o', 'overlay.mkv', '--overwrite', '--preset', 'ffv1', ...flags);
      return readStreams(path('overlay.mkv'))[0].pix_fmt;
    };
    expect([formatOf(), formatOf('--no-alpha')]).toEqual([expect.stringMatching(/^yuva/), 'yuv420p']);
  });

  test('shows its plan under --dry-run and --verbose, and says what it reused', () => {
    write('red.json', oneTrack(timeline, [{ color: 'red', duration: '150f' }]));
    const args = ['render', 'red.json', '-o', 'red.mp4', '--overwrite', '--cache-dir', 'red-cache'];
    expect(run([...args, '--dry-run']).stdout).toMatch(
      /^0 +150 +encoded +there is no footage\nred.mp4: 150 frames: 0 copied, 0 reused, 150 encoded\n/m,
    );
    expect(existsSync(path('red.mp4'))).toBe(false);
    expect(run([...args, '--verbose']).stderr).toMatch(/^0 +150 +encoded +there is no footage$/m);
    expect(run(args).stderr).toMatch(/^red.mp4: 150 frames: 0 copied, 150 reused, 0 encoded, in .*\n$/);
    expect(json(...args, '--no-cache')).toMatchObject({ cached: 0, encoded: 150 });
    expect(json('cache', 'clear', '--cache-dir', 'red-cache')).toMatchObject({ chunks: 0, bytes: 0 });
  });

  test('says what the preset source would copy', () => {
    makeNumberedVideo(path('full.mp4'), { frames: 60, args: words`-pix_fmt yuvj420p` });
    expect(run(['render', 'full.mp4', '-o', 'web.mp4']).stderr).toContain(
      '--preset source keeps the format of the footage, and would copy 60 of the 60 frames',
    );
  });

  test('splits the arguments of --ffmpeg as a shell does, and expands nothing', () => {
    json(
      'render',
      'overlay.json',
      '-o',
      'external.mkv',
      '--ffmpeg',
      '-c:v mpeg4 -c:a flac -metadata:s:v "title=a b $(c)"',
    );
    expect(readStreams(path('external.mkv'))[0]).toMatchObject({ codec_name: 'mpeg4', tags: { title: 'a b $(c)' } });
  });

  test("quotes the user's ffmpeg when it fails, and names it when it is missing", () => {
    const args = ['render', 'A.mp4', '-o', 'failed.mkv', '--ffmpeg', '-c:v nothing'];
    expect(run(args)).toMatchObject({ status: 1, stderr: expect.stringContaining("Unknown encoder 'nothing'") });
    expect(run(args, { env: { PATH: '' } })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('none on the PATH'),
    });
    expect(files().filter((name) => /^failed|^\.kinora/.test(name))).toEqual([]);
  });
});

test('frame and inspect take a time', () => {
  expect(json('frame', 'A.mp4', '--at', '1.03s', '-o', 'frame.png', '--size', '80x')).toEqual({ frame: 25 });
  expect([readNumbers(path('frame.png')), readRgb(path('frame.png')).width]).toEqual([[25], 80]);
  expect(json('inspect', 'A.mp4', '--at', '39f').graph).toMatchObject({ kind: 'source', src: 'A.mp4', frame: 39 });
});

test("another editor's timeline takes --media-dir and --fps, and what is assumed without them is said", () => {
  mkdirSync(path('rushes'));
  makeNumberedVideo(path('rushes/tape7.mov'), { frames: 30, args: words`-timecode 10:00:00:00` });
  write('cut.edl', 'TITLE: cut\n001 TAPE7 V C 10:00:01:00 10:00:01:03 01:00:00:00 01:00:00:03\n');
  json('render', 'cut.edl', '--media-dir', 'rushes', '-o', 'edl.y4m');
  expect(readNumbers(path('edl.y4m'))).toEqual([25, 26, 27]);
  expect(run(['inspect', 'cut.edl', '--json'])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('24 fps is assumed'),
  });
  json('convert', 'cut.edl', '--fps', '29.97', '-o', 'cut.otio');
  expect(JSON.parse(readFileSync(path('cut.otio'), 'utf8')).global_start_time.rate).toBe(30000 / 1001);
});

test('slideshow takes its music, size and rate', () => {
  const photos = ['1.png', '2.png'].map((name) => makePicture(path(name), 48, 64, () => [200, 0, 0, 255]));
  const flags = words`--audio sound.wav --size 128x72 --fps 10 -o show.json`;
  expect(json('slideshow', ...photos, ...flags)).toMatchObject({ output: 'show.json', photos: 2, frames: 40 });
  expect(JSON.parse(readFileSync(path('show.json'), 'utf8')).timeline).toMatchObject({ width: 128, height: 72 });
});

test('sync reports each offset, as data or as a clip to paste', () => {
  const random = seededRandom(1);
  const levels = count(60).map(() => random() ** 3);
  const sample = (time) => levels[Math.floor(time * 10)] * (random() - 0.5);
  makeSound(path('boom.flac'), { seconds: 6, sampleRate: 8000, channels: 1, sample });
  ffmpeg(words`-ss 2.345 -i ${path('boom.flac')} ${path('camera.wav')}`);
  const {
    reference,
    files: [synced],
  } = json('sync', 'camera.wav', 'boom.flac');
  expect([reference, Object.keys(synced)]).toEqual(['camera.wav', ['src', 'offset', 'confidence', 'drift']]);
  const { stdout } = run(['sync', 'camera.wav', 'boom.flac', '-o', 'boom.yaml']);
  expect(stdout).toMatch(/audio: \{ src: "boom.flac", delay: -2\.345\d*s \}/);
  expect(readFileSync(path('boom.yaml'), 'utf8')).toContain('boom.flac');
});
