// Sound as recorders make it: a microphone on each channel, several streams, and takes that are split into chapters.
import { readFileSync } from 'node:fs';
import { count, ffmpeg, makeNumberedVideo, makeSound, readNumbers, readSound, words } from '@kinora/tools/test-media';
import { beforeAll, describe, expect, test } from 'vitest';
import { oneTrack, workspace } from './workspace.js';

const { path, write, render, inspectFile, probe, edit } = workspace();
const RATE = 48000;

/** Writes a broadcast WAV file as a field recorder does, with no speakers named. `start` counts samples from midnight. */
function recording(name, channels, sample, { description = '', start = 0, length = RATE / 5 } = {}) {
  const chunk = (type, body) =>
    Buffer.concat([Buffer.from(type), Buffer.from(Uint32Array.of(body.length).buffer), body]);
  const format = Buffer.from(
    Uint32Array.of(3 + (channels << 16), RATE, 4 * channels * RATE, 4 * channels + (32 << 16)).buffer,
  );
  const notes = Buffer.alloc(602);
  notes.write(description);
  notes.writeUInt32LE(start, 338);
  const samples = new Float32Array(length * channels).map((_, at) => sample(at % channels, Math.floor(at / channels)));
  const chunks = [chunk('bext', notes), chunk('fmt ', format), chunk('data', Buffer.from(samples.buffer))];
  return write(name, chunk('RIFF', Buffer.concat([Buffer.from('WAVE'), ...chunks])));
}

const messagesOf = async (...clips) =>
  (await inspectFile(write('told.json', oneTrack({}, clips)))).problems.map(({ message }) => message);
const soundOf = async (...clips) => readSound(await render(oneTrack({ fps: 25 }, clips), 'out.wav'));
const largestError = (heard, expected) =>
  heard.reduce((largest, sample, at) => Math.max(largest, Math.abs(sample - expected(at))), 0);

test('each microphone of a recorder is heard, and has its name', async () => {
  const sizes = [3, 6, 8, 10];
  // The channel with a level is the one that surround sound would keep for bass effects.
  const clips = sizes.map((size) => ({
    src: recording(`poly${size}.wav`, size, (channel) => (channel === Math.min(3, size - 1) ? size / 20 : 0)),
  }));
  const sound = await soundOf(...clips);
  for (const index of count(4)) expect(sound[9600 * index + 4800]).toBeCloseTo(0.05, 3);
  expect(await messagesOf(clips[0], { ...clips[1], audio: { channels: [1, 2] } })).toEqual([
    expect.stringContaining('poly3.wav has 3 channels that are for no speakers'),
  ]);
  recording('named.wav', 3, () => 0, { description: 'sTAKE=1\r\nsTRK1=Boom\r\nsTRK2=Ann\r\nsTRK5=Bo\r\n' });
  expect((await probe('named.wav')).audio.channelNames).toEqual(['Boom', 'Ann', 'Bo']);
});

test('a channel or a stream that is not heard is named, until the clip chooses', async () => {
  makeSound(path('marked.wav'), { seconds: 0.2, channels: 6, sample: () => 0.1 });
  const mono = words`-f lavfi -i sine=d=0.2 -map 0 -map 1 -map 1 -c:a pcm_s16le`;
  makeNumberedVideo(path('camera.mov'), { frames: 5, args: mono });
  const chosen = { src: 'camera.mov', audio: [{ stream: 1 }, { stream: 2 }] };
  expect(await messagesOf({ src: 'marked.wav' }, { src: 'camera.mov' }, chosen)).toEqual([
    expect.stringContaining('channel 4 of marked.wav is taken for bass effects'),
    expect.stringContaining('camera.mov has 2 sound streams, and only the channels of stream 1 play'),
  ]);
});

test('another stream plays if the default one cannot be decoded', async () => {
  const levels = words`-f lavfi -i aevalsrc=0.1:d=0.2 -f lavfi -i aevalsrc=0.3:d=0.2:s=48000`;
  ffmpeg(words`${levels} -map 0 -map 1 -c:a:0 alac -c:a:1 pcm_s16le ${path('plain.mov')}`);
  write('spatial.mov', Buffer.from(readFileSync(path('plain.mov'), 'latin1').replaceAll('alac', 'apac'), 'latin1'));
  expect((await soundOf({ src: 'spatial.mov' }))[4800]).toBeCloseTo(0.3, 3);
  expect(await messagesOf({ src: 'spatial.mov' })).toEqual([expect.stringContaining('sound stream 2 plays in place')]);
});

describe('the chapters of a take', () => {
  const tone = (sample) => 0.5 * Math.sin((2 * Math.PI * 437 * sample) / RATE);
  const CHAPTERS = ['GX010042.MP4', 'GX020042.MP4', 'GX030042.MP4'];
  beforeAll(() => {
    for (const index of count(3))
      recording(`t${index}.wav`, 1, (_, at) => tone(9600 * index + at), { start: 1e6 + 9600 * index });
    // A camera runs one encoder, and deals its packets out to the files.
    const sound = makeSound(path('tone.wav'), { seconds: 1.92, sample: (time) => tone(time * RATE) });
    makeNumberedVideo(path('take.mp4'), { frames: 48, args: words`-i ${sound} -g 16 -sc_threshold 0 -bf 0 -b:a 256k` });
    const dealing = words`-f segment -segment_frames 16,32 -segment_start_number 1 -reset_timestamps 1 -avoid_negative_ts disabled`;
    ffmpeg(words`-i ${path('take.mp4')} -c copy ${dealing} -segment_format mp4 ${path('GX%02d0042.MP4')}`);
  });

  test('have no dip between their clips, while files that do not run on are still faded', async () => {
    expect(largestError(await soundOf({ src: 't0.wav' }, { src: 't1.wav' }, { src: 't2.wav' }), tone)).toBeLessThan(
      1e-4,
    );
    expect(Math.abs((await soundOf({ src: 't0.wav' }, { src: 't2.wav' }))[9599])).toBeLessThan(0.01);
  });

  test('play as one file, from any place', async () => {
    const parts = ['t0.wav', 't1.wav', 't2.wav'];
    const afterFade = (await soundOf({ src: parts, in: '4f' })).subarray(320);
    expect(largestError(afterFade, (at) => tone(8000 + at))).toBeLessThan(1e-4);
    const whole = readSound(path('take.mp4'));
    const joined = await soundOf({ src: CHAPTERS });
    expect([joined.length, largestError(joined, (at) => whole[at]) < 1e-3]).toEqual([1.92 * RATE, true]);
    const clips = [{ src: CHAPTERS, in: '30f' }, { src: CHAPTERS }];
    expect(readNumbers(await render(oneTrack({}, clips), 'out.mp4'))).toEqual([...count(18, 30), ...count(48)]);
  });

  test('must be coded alike', async () => {
    expect(await messagesOf({ src: ['t0.wav', recording('wide.wav', 2, () => 0)] })).toEqual([
      expect.stringContaining('wide.wav is not coded as t0.wav is'),
    ]);
  });

  test("are noticed on import, by their names or by the recorder's clock", async () => {
    const files = [CHAPTERS[1], 't0.wav', 't2.wav', 't1.wav'];
    const answers = await edit(
      'take.kinora',
      files.map((src) => ({ cmd: 'asset.import', src })),
    );
    expect(answers.map(({ parts }) => parts)).toEqual([CHAPTERS, undefined, undefined, ['t0.wav', 't1.wav', 't2.wav']]);
  });
});
