import { readFileSync } from 'node:fs';
import { ffmpeg, makeNumberedVideo, makePicture, makeSound, readSound, words } from '@kinora/tools/test-media';
import { beforeAll, expect, test } from 'vitest';
import { oneTrack, workspace } from './harness.js';

const { path, json, write, render, edit } = workspace({ threads: 1 });
/** Each channel holds one level, which shows where it went. */
const levels = (name, values, more) =>
  makeSound(path(name), { seconds: 1, channels: values.length, sample: (_, channel) => values[channel], ...more }) &&
  name;

/** The left and right level in the middle of each of some clips. */
function heard(clips) {
  const film = render(
    oneTrack(
      { fps: 25 },
      clips.map((clip) => ({ duration: 1, ...clip })),
    ),
    'out.wav',
  );
  const sides = [0, 1].map((channel) => readSound(film, channel));
  return clips.map((_, at) => sides.map((side) => Number(side[48000 * at + 24000].toFixed(3)) + 0));
}

beforeAll(() => {
  const inputs = [levels('a.wav', [0.1, 0.2]), levels('b.wav', [0.3])].flatMap((name) => ['-i', path(name)]);
  makeNumberedVideo(path('two.mkv'), {
    frames: 25,
    args: words`${inputs} -map 0 -map 1 -map 2 -c:a flac -metadata:s:a:1 language=fra`,
  });
  levels(
    'poly.wav',
    Array.from({ length: 10 }, (_, channel) => (channel + 1) / 20),
  );
});

test('any rate and layout is mixed down as ffmpeg does it', () => {
  const sources = [
    levels('5.1.wav', [0.1, 0.2, 0.3, 0.4, 0.5, 0.6], { sampleRate: 96000 }),
    levels('7.1.wav', [0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2, 0.1], { sampleRate: 11025 }),
  ];
  const expected = sources.map((name) => {
    const bytes = ffmpeg(words`-i ${path(name)} -ac 2 -f s16le -`);
    return [400, 402].map((at) => expect.closeTo(bytes.readInt16LE(at) / 32768, 2));
  });
  expect(heard(sources.map((src) => ({ src })))).toEqual(expected);
});

test('a clip chooses its stream and its channels', () => {
  const choices = [
    true,
    { stream: 2 },
    { channels: [2, 1] },
    { channels: [2] },
    { channels: [null, 1] },
    [{ stream: 1 }, { stream: 2, channels: [1, null] }],
  ];
  expect(
    heard([...choices.map((audio) => ({ src: 'two.mkv', audio })), { src: 'poly.wav', audio: { channels: [9, 10] } }]),
  ).toEqual([
    [0.1, 0.2],
    [0.3, 0.3],
    [0.2, 0.1],
    [0.2, 0.2],
    [0, 0.1],
    [0.4, 0.2],
    [0.45, 0.5],
  ]);
  expect(json('probe', 'two.mkv').audioStreams).toMatchObject([
    { stream: 1, channels: 2, language: null },
    { stream: 2, channels: 1, language: 'fra' },
  ]);
});

test('a choice that the file does not offer is an error that says what it has', () => {
  const clips = [
    { src: 'two.mkv', audio: { stream: 3 } },
    { src: 'two.mkv', audio: { channels: [3] } },
    { src: 'poly.wav' },
    { src: 'two.mkv', audio: { src: 'gone.wav' } },
  ];
  expect(
    json('inspect', write('bad.json', oneTrack({}, clips))).problems.map(
      ({ severity, message }) => `${severity}: ${message}`,
    ),
  ).toEqual([
    'error: two.mkv has 2 sound streams',
    'error: two.mkv has 2 channels',
    expect.stringContaining('error: poly.wav has 10 channels; choose'),
    expect.stringContaining('error: cannot read gone.wav'),
  ]);
});

test('sound from a separate file keeps its delay through trims, a project and a cut file', () => {
  makeSound(path('take.wav'), { seconds: 3, sample: (time) => (Math.round(time * 48000) === 24000 ? 0.5 : 0) });
  const clip = { id: 'c', src: 'two.mkv', audio: { src: 'take.wav', delay: '0.125s' } };
  const answers = edit('dual.kinora', [
    { cmd: 'clip.add', track: 't', clip },
    { cmd: 'clip.rippleTrim', id: 'c', edge: 'start', by: '5f' },
    { cmd: 'clip.split', id: 'c', at: '3f' },
    { cmd: 'asset.remove', id: 'take.wav' },
  ]);
  expect(answers.map(({ ok, error }) => ok || error.code)).toEqual([true, true, true, 'in-use']);
  json('convert', 'dual.kinora', '-o', 'dual.json');
  const sound = readSound(render(JSON.parse(readFileSync(path('dual.json'), 'utf8')), 'dual.wav'));
  expect([sound.length, sound.findIndex(Boolean)]).toEqual([0.8 * 48000, 24000 + 6000 - 9600]);
});

test.each(['mp3', 'm4a', 'flac'])('cover art in an %s is no picture', (extension) => {
  const cover = makePicture(path('cover.png'), 32, 32, () => [255, 0, 0, 255]);
  ffmpeg(
    words`-i ${path('a.wav')} -i ${cover} -map 0 -map 1 -c:v png -disposition:v attached_pic ${path(`song.${extension}`)}`,
  );
  expect(json('probe', `song.${extension}`)).toMatchObject({
    video: null,
    audio: { samples: expect.closeTo(48000, -3) },
  });
});

test('a steady tone is not taken for another format, whose packets its bytes happen to look like', () => {
  const sample = (time) => 0.02 * Math.sin(2 * Math.PI * 1000 * time);
  makeSound(path('tone.wav'), { seconds: 1, sample, args: words`-c:a pcm_f32le` });
  expect(json('probe', 'tone.wav').container).toBe('wav');
});
