// Sound of every kind is recognised, mixed down and read to the sample.
import { alignment, ffmpeg, makePicture, makeSound, warble, words } from '@kinora/tools/test-media';
import { expect, test } from 'vitest';
import { workspace } from './workspace.js';

const { path, probe, renderSound } = workspace();
/** Each channel holds one level, which shows where it went. */
const levels = (name, values, more) =>
  makeSound(path(name), { seconds: 1, channels: values.length, sample: (_, channel) => values[channel], ...more }) &&
  name;

test('any rate and layout is mixed down as ffmpeg does it', async () => {
  const sources = [
    levels('5.1.wav', [0.1, 0.2, 0.3, 0.4, 0.5, 0.6], { sampleRate: 96000 }),
    levels('7.1.wav', [0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2, 0.1], { sampleRate: 11025 }),
  ];
  const expected = sources.map((name) => {
    const bytes = ffmpeg(words`-i ${path(name)} -ac 2 -f s16le -`);
    return [400, 402].map((at) => expect.closeTo(bytes.readInt16LE(at) / 32768, 2));
  });
  const sides = await renderSound(sources.map((src) => ({ src, length: 1 })));
  expect([24000, 72000].map((middle) => sides.map((side) => side[middle]))).toEqual(expected);
});

test.each([
  ['delay.mp3', 44100, words`-b:a 192k`],
  ['delay.m4a', 44100, words`-b:a 192k`],
  ['delay.opus', 48000, words`-b:a 192k`],
  ['delay.webm', 48000, words`-b:a 192k`],
  ['delay.ogg', 44100, words`-q:a 8`],
  ['delay.flac', 96000, []],
])("%s starts on its first true sample, past the encoder's delay", async (src, sampleRate, args) => {
  const model = warble(4);
  makeSound(path(src), { seconds: 6, sampleRate, sample: model, args });
  const starts = [0, 4.5, 1.25, 3];
  const [heard] = await renderSound(starts.map((start) => ({ src, start, length: 0.5 })));
  starts.forEach((start, clip) => {
    const { lag, error } = alignment(heard.subarray(clip * 24000, clip * 24000 + 6000), (sample) =>
      model(start + sample / 48000),
    );
    expect(lag).toBe(0);
    expect(error).toBeLessThan(0.02);
  });
});

test.each(['mp3', 'm4a', 'flac'])('cover art in an %s is no picture', async (extension) => {
  const cover = makePicture(path('cover.png'), 32, 32, () => [255, 0, 0, 255]);
  ffmpeg(
    words`-i ${path(levels('song.wav', [0.1, 0.2]))} -i ${cover} -map 0 -map 1 -c:v png -disposition:v attached_pic ${path(`song.${extension}`)}`,
  );
  expect(await probe(`song.${extension}`)).toMatchObject({
    picture: undefined,
    sounds: [{ samples: expect.closeTo(48000, -3) }],
  });
});

test('a steady tone is not taken for another format, whose packets its bytes happen to look like', async () => {
  const sample = (time) => 0.02 * Math.sin(2 * Math.PI * 1000 * time);
  makeSound(path('tone.wav'), { seconds: 1, sample, args: words`-c:a pcm_f32le` });
  expect((await probe('tone.wav')).container).toBe('wav');
});
