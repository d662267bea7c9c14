// A clip chooses its sound among the streams and channels of its file, or takes that of another.
import { readFileSync } from 'node:fs';
import { ffmpeg, makeNumberedVideo, makeSound, readSound, words } from '@kinora/tools/test-media';
import { beforeAll, expect, test } from 'vitest';
import { oneTrack, workspace } from './workspace.js';

const { path, write, render, inspectFile, probe, convertFile, edit } = workspace();
/** Each channel holds one level, which shows where it went. */
const levels = (name, values, more) =>
  makeSound(path(name), { seconds: 1, channels: values.length, sample: (_, channel) => values[channel], ...more }) &&
  name;

/** The left and right level in the middle of each of some clips. */
async function heard(clips) {
  const film = await render(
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

test('a clip chooses its stream and its channels', async () => {
  const choices = [
    true,
    { stream: 2 },
    { channels: [2, 1] },
    { channels: [2] },
    { channels: [null, 1] },
    [{ stream: 1 }, { stream: 2, channels: [1, null] }],
  ];
  expect(
    await heard([
      ...choices.map((audio) => ({ src: 'two.mkv', audio })),
      { src: 'poly.wav', audio: { channels: [9, 10] } },
    ]),
  ).toEqual([
    [0.1, 0.2],
    [0.3, 0.3],
    [0.2, 0.1],
    [0.2, 0.2],
    [0, 0.1],
    [0.4, 0.2],
    [0.45, 0.5],
  ]);
  expect((await probe('two.mkv')).audioStreams).toMatchObject([
    { stream: 1, channels: 2, language: null },
    { stream: 2, channels: 1, language: 'fra' },
  ]);
});

test('a choice that the file does not offer is an error that says what it has', async () => {
  ffmpeg(words`-f lavfi -i anullsrc=cl=7.1+TFL+TFR:d=0.1 ${path('dome.wav')}`);
  const clips = [
    { src: 'two.mkv', audio: { stream: 3 } },
    { src: 'two.mkv', audio: { channels: [3] } },
    { src: 'dome.wav' },
    { src: 'two.mkv', audio: { src: 'gone.wav' } },
  ];
  expect(
    (await inspectFile(write('bad.json', oneTrack({}, clips)))).problems.map(
      ({ severity, message }) => `${severity}: ${message}`,
    ),
  ).toEqual([
    'error: two.mkv has 2 sound streams',
    'error: two.mkv has 2 channels',
    expect.stringContaining('error: dome.wav has 10 channels; choose'),
    expect.stringContaining('error: cannot read gone.wav'),
  ]);
});

test('sound from a separate file keeps its delay through trims, a project and a cut file', async () => {
  makeSound(path('take.wav'), { seconds: 3, sample: (time) => (Math.round(time * 48000) === 24000 ? 0.5 : 0) });
  const clip = { id: 'c', src: 'two.mkv', audio: { src: 'take.wav', delay: '0.125s' } };
  const answers = await edit('dual.kinora', [
    { cmd: 'clip.add', track: 't', clip },
    { cmd: 'clip.rippleTrim', id: 'c', edge: 'start', by: '5f' },
    { cmd: 'clip.split', id: 'c', at: '3f' },
    { cmd: 'asset.remove', id: 'take.wav' },
  ]);
  expect(answers.map(({ ok, error }) => ok || error.code)).toEqual([true, true, true, 'in-use']);
  await convertFile('dual.kinora', 'dual.json');
  const sound = readSound(await render(JSON.parse(readFileSync(path('dual.json'), 'utf8')), 'dual.wav'));
  expect([sound.length, sound.findIndex(Boolean)]).toEqual([0.8 * 48000, 24000 + 6000 - 9600]);
});
