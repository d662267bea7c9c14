// Each preset and option of delivery gives the file that it should.
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import {
  alignment,
  count,
  decodingErrors,
  expectColor,
  ffmpeg,
  makeNumberedVideo,
  makePicture,
  makeSound,
  readChapters,
  readFrameSums,
  readNumbers,
  readPackets,
  readRgb,
  readSound,
  readStreams,
  warble,
  words,
} from '@kinora/tools/test-media';
import { beforeAll, describe, expect, test } from 'vitest';
import { makeSlideshow } from '../src/generate/slideshow.js';
import { oneTrack, workspace } from './workspace.js';

const { path, write, engine, render, renderFile, writeFrame, probe, refusal } = workspace();
const model = warble(4);
const cut = (duration = '300f') => oneTrack({ width: 320, height: 192 }, [{ src: 'shot.mkv', duration }]);

beforeAll(() => {
  makeSound(path('sound.wav'), { seconds: 12, sample: model });
  makeNumberedVideo(path('shot.mkv'), { frames: 300, args: words`-i ${path('sound.wav')} -g 25 -c:a flac` });
  makePicture(path('alpha.png'), 96, 64, (x) => [250, 100, 0, [0, 100, 255][Math.floor(x / 32)]]);
});

function expectSound(file, seconds) {
  const sound = readSound(file);
  for (const from of [9600, seconds * 48000 - 9600]) {
    const { lag, error } = alignment(sound.subarray(from, from + 4800), (sample) => model((from + sample) / 48000));
    expect([lag, error < 0.03]).toEqual([0, true]);
  }
  return sound.length;
}

test.each([
  ['web-h264', 'mp4', 'h264 yuv420p aac'],
  ['hevc', 'mp4', 'hevc yuv420p aac'],
  ['av1', 'mp4', 'av1 yuv420p aac'],
  ['av1', 'webm', 'av1 yuv420p opus'],
  ['vp9', 'webm', 'vp9 yuv420p opus'],
  ['prores-422', 'mov', 'prores yuv422p10le pcm_s24le'],
  ['prores-4444', 'mov', 'prores yuva444p12le pcm_s24le'],
  ['dnxhr', 'mov', 'dnxhd yuv422p pcm_s24le'],
  ['ffv1', 'mkv', 'ffv1 yuv420p pcm_s24le'],
])('the preset %s as %s has every frame and its sound', async (preset, extension, streams) => {
  const frames = streams.includes('pcm') ? 60 : 300;
  write('cut.json', cut(`${frames}f`));
  const { warnings } = await renderFile('cut.json', `${preset}.${extension}`, { preset, encoderPreset: 'ultrafast' });
  expect(warnings).toBe('');
  const film = path(`${preset}.${extension}`);
  const [picture, sound] = readStreams(film);
  expect([`${picture.codec_name} ${picture.pix_fmt} ${sound.codec_name}`, decodingErrors(film)]).toEqual([streams, '']);
  expect(readNumbers(film)).toEqual(count(frames));
  expectSound(film, frames / 25);
});

test('FFV1 loses nothing, and DNxHR is copied', async () => {
  expect(readFrameSums(await render(oneTrack({}, [{ src: 'shot.mkv' }]), 'lossless.mkv', { codec: 'ffv1' }))).toEqual(
    readFrameSums(path('shot.mkv')),
  );
  const first = await render(cut('30f'), 'first.mov', { preset: 'dnxhr' });
  ffmpeg(words`-i ${first} -c:v dnxhd -profile:v dnxhr_sq -colorspace bt709 ${path('avid.mov')}`);
  expect(await renderFile('avid.mov', 'second.mov', { preset: 'dnxhr', range: '3f-20f' })).toMatchObject({
    copied: 17,
  });
  expect(readFrameSums(path('second.mov'))).toEqual(readFrameSums(path('avid.mov')).slice(3, 20));
});

test.each([
  ['wav', 'pcm_s16le'],
  ['wav', 'pcm_s24le', 'wav24'],
  ['flac', 'flac'],
  ['mp3', 'mp3'],
  ['m4a', 'aac'],
  ['opus', 'opus'],
])('sound as %s in %s starts and ends on the sample', async (extension, codec, preset) => {
  const file = await render(cut('64f'), `alone.${extension}`, { preset });
  expect([readStreams(file).map(({ codec_name }) => codec_name), decodingErrors(file)]).toEqual([[codec], '']);
  expect([expectSound(file, 2.56), (await probe(`alone.${extension}`)).audio.samples]).toEqual([122880, 122880]);
  expect(Number(readStreams(file)[0].duration)).toBeCloseTo(2.56, 0);
});

test('sound is mixed in the nearest form that its codec has', async () => {
  const file = await render({ ...cut('10f'), timeline: { sampleRate: 96000, channels: 6 } }, 'surround.mp3', {
    bitrate: '128k',
  });
  expect(readStreams(file)[0]).toMatchObject({ sample_rate: '48000', channels: 2, bit_rate: '128000' });
});

describe('alpha', () => {
  const overlay = oneTrack({ width: 96, height: 64 }, [{ src: 'alpha.png', duration: '3f' }]);
  const pixels = (file, decoder = []) => {
    const rgba = ffmpeg(
      words`${decoder} -i ${file} -frames:v 1 -sws_flags accurate_rnd+full_chroma_int -pix_fmt rgba -f rawvideo -`,
    );
    return [16, 48, 80].map((x) => [...rgba.subarray(4 * (32 * 96 + x), 4 * (32 * 96 + x + 1))]);
  };

  test.each([['over.mov', 'prores4444'], ['over.mkv', 'ffv1'], ['over.webm'], ['over-%d.png']])(
    'is kept in %s, with straight colours',
    async (name, preset) => {
      const [clear, half, solid] = pixels(
        await render(overlay, name, { preset }),
        name.endsWith('webm') ? ['-c:v', 'libvpx-vp9'] : [],
      );
      expectColor([clear[3], ...half, ...solid], [0, 250, 100, 0, 100, 250, 100, 0, 255], 4);
    },
  );

  test('is on or off in a GIF, and is black when it is not wanted', async () => {
    expect(pixels(await render(overlay, 'over.gif')).map((pixel) => pixel[3])).toEqual([0, 0, 255]);
    expectColor(pixels(await render(overlay, 'flat.mov', { preset: 'prores4444', alpha: false }))[1], [98, 39, 0, 255]);
  });

  test('does not turn the fade of an ordinary film clear', async () => {
    const faded = oneTrack({}, [{ src: 'shot.mkv', duration: '5f', effects: [{ type: 'fade', in: '3f' }] }]);
    expect(readStreams(await render(faded, 'faded.mkv', { preset: 'ffv1' }))[0].pix_fmt).toBe('yuv420p');
  });
});

test('numbered pictures have the numbers of their frames, and none replaces a file unasked', async () => {
  const renderRange = (range) => renderFile(write('cut.json', cut()), 'frames/%04d.png', { range });
  await renderRange('2f-22f');
  expect(readdirSync(path('frames'))).toEqual(count(20, 2).map((frame) => `${String(frame).padStart(4, '0')}.png`));
  expect(readNumbers(path('frames/%04d.png'))).toEqual(count(20, 2));
  expect(await refusal(() => renderRange('21f-30f'))).toContain('frames/0021.png already exists');
});

test.each(['png', 'jpg'])('a frame as %s has the right colours', async (extension) => {
  await writeFrame(
    write('cut.json', oneTrack({ width: 1280, height: 720 }, [{ color: '#d03050' }])),
    `frame.${extension}`,
    { at: '0', size: '64x' },
  );
  const picture = readRgb(path(`frame.${extension}`));
  expect(picture).toMatchObject({ width: 64, height: 36 });
  expectColor(picture.at(0, 30, 20), [0xd0, 0x30, 0x50], 2);
});

test('a GIF has a palette that fits its colours, and keeps time', async () => {
  const colors = [
    [201, 77, 13],
    [19, 131, 177],
  ];
  const clips = colors.map((color) => ({ color: `#${Buffer.from(color).toString('hex')}`, duration: 1 }));
  const gif = await render(oneTrack({ width: 32, height: 32, fps: 60 }, clips), 'two.gif');
  const video = readRgb(gif);
  colors.forEach((color, at) => expectColor(video.at(at * 30, 9, 9), color, 1));
  expect([video.frames, Number(readStreams(gif)[0].duration)]).toEqual([60, expect.closeTo(2, 1)]);
});

test.each(['mp4', 'mov', 'm4a', 'mkv', 'webm'])('labels become the chapters of an %s', async (extension) => {
  const titles = ['Début; a=b\\ #1', '第二章'];
  const labels = [
    { name: titles[1], at: '35f' },
    { name: 'before', at: 0 },
    { name: titles[0], at: '10f' },
  ];
  const film = await render({ ...cut('60f'), labels }, `chapters.${extension}`, { range: '10f-' });
  const chapters = readChapters(film).map(({ start_time: from, end_time: to, tags }) => [
    Number(from),
    Number(to),
    tags.title,
  ]);
  expect([chapters, decodingErrors(film)]).toEqual([
    [
      [0, 1, titles[0]],
      [1, expect.closeTo(2, 1), titles[1]],
    ],
    '',
  ]);
  expect((await probe(`chapters.${extension}`)).warnings).toEqual([]);
});

test('a size fits the film inside, and copies only what already has that size', async () => {
  const sized = (size) => renderFile(write('cut.json', cut('50f')), 'sized.mp4', { overwrite: true, size });
  expect([(await sized('96p')).copied, (await sized('200x96')).copied]).toEqual([50, 0]);
  const video = readRgb(path('sized.mp4'));
  expect([video.width, video.height, video.at(0, 30, 40)[0] > 20]).toEqual([200, 96, true]);
  expectColor(video.at(0, 8, 40), [0, 0, 0]);
});

test('a bit rate is met, and footage is copied only if it is within it', async () => {
  ffmpeg(words`-f lavfi -i testsrc2=s=320x180:d=12,noise=alls=20:allf=t -preset ultrafast -b:v 2M ${path('busy.mp4')}`);
  const limited = async (rate) =>
    (await renderFile('busy.mp4', 'limited.mp4', { overwrite: true, bitrate: rate })).copied;
  expect([await limited('4M'), await limited('400k')]).toEqual([300, 0]);
  const bitrate = readPackets(path('limited.mp4'), 'v').reduce((sum, { size }) => sum + 8 * size, 0) / 12;
  expect(Math.abs(bitrate / 400_000 - 1)).toBeLessThan(0.15);
});

test.each([
  ['no.mp4', { preset: 'prores' }, 'cannot hold prores; write a .mov or .mkv file'],
  ['no.webm', { codec: 'h264' }, 'cannot hold h264'],
  ['no.mp4', { preset: 'vp8' }, 'did you mean "vp9"'],
  ['no.mp4', { alpha: true }, 'that format has none'],
  ['no.mov', { preset: 'dnxhr', size: '128x' }, 'at least 256x120'],
  ['no.mov', { preset: 'prores', bitrate: '1M' }, 'takes no bit rate'],
  ['no.mp4', { size: '641x360' }, 'must be even'],
  ['no.png', {}, 'a place for their numbers'],
])('%s with %j is refused before any work', async (output, options, message) => {
  write('cut.json', cut());
  expect(await refusal(() => renderFile('cut.json', output, options))).toContain(message);
});

describe("the user's own ffmpeg", () => {
  test('gets picture, sound and colours, and its arguments as they were written', async () => {
    const film = await render(cut('130f'), 'external.mkv', {
      ffmpeg: words`-c:v mpeg4 -q 2 -c:a flac -metadata:s:v ${'title=a b $(c)'}`,
    });
    expect(readStreams(film)[0]).toMatchObject({
      codec_name: 'mpeg4',
      color_space: 'smpte170m',
      tags: { title: 'a b $(c)' },
    });
    expect([readNumbers(film), expectSound(film, 5.2)]).toEqual([count(130), 130 * 1920]);
  });

  test('may write several files', async () => {
    mkdirSync(path('hls'));
    await render(cut('100f'), 'hls/film.m3u8', { ffmpeg: words`-preset ultrafast -g 50` });
    expect(readdirSync(path('hls'))).toEqual(['film.m3u8', 'film0.ts', 'film1.ts']);
  });
});

test('a slideshow takes each kind of photo, and names each file that it skips', async () => {
  mkdirSync(path('mixed/old'), { recursive: true });
  makeNumberedVideo(path('mixed/a.gif'), { frames: 3 });
  write('mixed/b.svg', '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 4"/>');
  for (const name of ['c.HEIC', 'd.dng', 'e.MOV', '.DS_Store']) write(`mixed/${name}`, 'other');
  const made = await makeSlideshow(['mixed'], { size: '32x32', fps: '2', output: 'mixed.json' }, engine().library);
  expect([made.photos, made.skipped.map(({ file }) => file)]).toEqual([
    2,
    ['mixed/c.HEIC', 'mixed/d.dng', 'mixed/e.MOV', 'mixed/old'],
  ]);
  expect((await renderFile('mixed.json', 'mixed.y4m')).frames).toBe(made.frames);
});

test('a slideshow shares the length of its music among the photos, in the order of their numbers', async () => {
  mkdirSync(path('photos'));
  const colors = { 'IMG_9.jpg': [200, 0, 0], 'IMG_10.png': [0, 200, 0], 'IMG_11.webp': [0, 0, 200] };
  for (const [name, color] of Object.entries(colors))
    makePicture(path(`photos/${name}`), 48, 64, () => [...color, 255]);
  await makeSlideshow(
    ['photos'],
    { audio: 'sound.wav', size: '128x72', fps: '10', output: 'photos/show.json' },
    engine().library,
  );
  const [{ clips }] = JSON.parse(readFileSync(path('photos/show.json'), 'utf8')).tracks;
  expect(clips.map(({ src, duration }) => `${src} ${duration}`)).toEqual([
    'IMG_9.jpg 47f',
    'IMG_10.png 46f',
    'IMG_11.webp 47f',
  ]);
  await renderFile('photos/show.json', 'show.mp4');
  const video = readRgb(path('show.mp4'));
  Object.values(colors).forEach((color, at) => expectColor(video.at(20 + 40 * at, 64, 36), color, 5));
  expect(video.frames).toBe(120);
  expectSound(path('show.mp4'), 12);
});
