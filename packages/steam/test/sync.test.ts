// Recordings of one scene are lined up by their sound.
import { mkdirSync, readFileSync } from 'node:fs';
import { alignment, ffmpeg, makeSound, readSound, seededRandom, words } from '@kinora/tools/test-media';
import { beforeAll, expect, test } from 'vitest';
import { syncFiles } from '../src/generate/sync.js';
import { workspace } from './workspace.js';

const { path, engine, withWarnings, renderFile, refusal } = workspace();

/** Syllables of changing pitch and level, as a function of seconds, so that any piece can be made at any rate. */
function babble(seed) {
  const random = seededRandom(seed);
  const syllables = Array.from({ length: 1000 }, () => ({
    pause: 0.06 * random(),
    length: 0.05 + 0.05 * random(),
    level: random() < 0.2 ? 0 : 0.03 + 0.07 * random(),
    partials: Array.from({ length: 4 }, (_, at) => [200 + 700 * (at + random()), 3000 * (random() - 0.5)]),
  }));
  return (time) => {
    const { pause, length, level, partials } = syllables[Math.floor(time * 6)];
    const within = time - Math.floor(time * 6) / 6 - pause;
    if (within < 0 || within > length) return 0;
    const swell = level * Math.sin((Math.PI * within) / length);
    return partials.reduce(
      (sum, [hertz, glide]) => sum + swell * Math.sin(2 * Math.PI * within * (hertz + glide * within)),
      0,
    );
  };
}

const scene = babble(1);
const sound = (name, seconds, sample, more) =>
  makeSound(path(name), { seconds, sampleRate: 8000, channels: 1, sample, ...more });
const record = (name, from, seconds, more) => sound(name, seconds, (time) => scene(from + time), more);

/** Its sound begins `late` seconds after its picture. */
function film(name, from, seconds, codec, late = 0) {
  const heard = record(`${name}.wav`, from + late, seconds - late, { sampleRate: 48000 });
  ffmpeg(
    words`-f lavfi -i ${`color=s=32x32:r=25:d=${seconds}`} -itsoffset ${late} -i ${heard} -c:a ${codec} ${path(name)}`,
  );
}

/** Lines up files with the first one, and gives the results with the warnings. */
function sync(reference, others, options = {}) {
  return withWarnings(async () => ({ files: await syncFiles(reference, others, options, engine()) }));
}

function expectOffsets({ files }, offsets) {
  expect(files).toHaveLength(offsets.length);
  files.forEach(({ src, offset }, at) => expect(Math.abs(offset - offsets[at]), src).toBeLessThan(0.001));
}

beforeAll(() => {
  film('a.mp4', 10, 8, 'aac');
  film('early.mkv', 8.487, 6, 'flac', 0.5);
  record('boom.flac', 7.6543, 9, { sampleRate: 44100 });
  record('long.wav', 0, 48);
});

test('offsets are found across rates, codecs, channels, microphones and overlaps', async () => {
  const random = seededRandom(2);
  const room = (time) => scene(time) + 0.5 * scene(time - 0.013) + 0.4 * scene(time - 0.041);
  // The noise has about the power of the scene.
  sound('far.mp3', 9, (time) => -room(12.3456 + time) + 0.2 * (random() - 0.5), {
    args: words`-af highpass=300,lowpass=3000,volume=-30dB -ar 22050`,
  });
  sound('opposed.wav', 4, (time, channel) => (channel ? -1 : 1) * scene(11 + time), { channels: 2 });
  const others = ['boom.flac', 'far.mp3', 'early.mkv', 'long.wav', 'opposed.wav'];
  const result = await sync('a.mp4', others);
  expectOffsets(result, [-2.3457, 2.3456, -1.513, -10, 1]);
  expect(result.files.map(({ src }) => src)).toEqual(others);
  expect(result.files[0].confidence).toBeGreaterThan(0.8);
  expect(result.files[1].confidence).toBeLessThan(result.files[0].confidence);
});

test('a short clip is found in a long recording, and drift is measured and warned of', async () => {
  record('short.wav', 41.2345, 2);
  sound('fast.wav', 40, (time) => scene(5 + time / 1.001));
  const result = await sync('long.wav', ['short.wav', 'fast.wav']);
  expectOffsets(result, [41.2345, 5]);
  expect(result.files[0].drift).toBeNull();
  expect(Math.abs(result.files[1].drift - 1000)).toBeLessThan(5);
  expect(result.warnings).toMatch(/fast\.wav runs [\d.]+ ppm faster .* 40 ms apart/);
  expect(result.warnings).not.toContain('short.wav');
});

/** `zero` is the scene's time at the start of the film. */
function expectScene(output, zero, start, gain) {
  const heard = readSound(path(output)).subarray(start * 48000, (start + 0.5) * 48000);
  const { lag, error } = alignment(heard, (sample) => gain * scene(zero + start + sample / 48000));
  expect(Math.abs(lag)).toBeLessThanOrEqual(2);
  expect(error).toBeLessThan(0.02);
}

test('in the cut file, a recording becomes the sound of the reference', async () => {
  mkdirSync(path('cuts'));
  expectOffsets(await sync('a.mp4', ['boom.flac'], { output: 'cuts/boom.yaml' }), [-2.3457]);
  expect(readFileSync(path('cuts/boom.yaml'), 'utf8')).toContain('../boom.flac');
  await renderFile('cuts/boom.yaml', 'boom-out.wav');
  expectScene('boom-out.wav', 10, 3, 1);
});

test('a camera that started first gets a track, and stays in step between frames', async () => {
  await sync('a.mp4', ['early.mkv'], { output: 'cameras.json' });
  const { tracks } = JSON.parse(readFileSync(path('cameras.json'), 'utf8'));
  expect(tracks.map(({ clips: [{ src, at }] }) => `${src} ${at}`)).toEqual(['a.mp4 37f', 'early.mkv 0f']);
  await renderFile('cameras.json', 'cameras.wav');
  // First the early camera alone, then both.
  expectScene('cameras.wav', 10 - 37 / 25, 0.75, 1);
  expectScene('cameras.wav', 10 - 37 / 25, 3, 2);
});

const tone = (time) => 0.3 * Math.sin(2 * Math.PI * 440 * time);

test.each([
  ['unrelated.wav', (name) => sound(name, 4, babble(3)), /unrelated\.wav with a\.mp4: .*no sound in common/],
  ['quiet.wav', (name) => sound(name, 3, () => 0), /quiet\.wav with a\.mp4: quiet\.wav is silent/],
  ['tone.m4a', (name) => sound(name, 3, tone, { sampleRate: 48000 }), /tone\.m4a with a\.mp4: .*steady tone/],
  ['loop.wav', (name) => sound(name, 6, (time) => scene(11 + (time % 3))), /loop\.wav with a\.mp4: several offsets/],
  ['blip.wav', (name) => record(name, 11, 0.5), /blip\.wav is too short/],
  ['mute.mp4', (name) => ffmpeg(words`-i ${path('a.mp4')} -an -c copy ${path(name)}`), /mute\.mp4 has no sound/],
])('%s is refused with its cause, and nothing is written', async (name, make, cause) => {
  make(name);
  expect(await refusal(() => sync('a.mp4', [name], { output: 'refused.json' }))).toMatch(cause);
});

test('an output is replaced only when asked, and never if it is an input', async () => {
  record('take.json', 11, 2, { args: words`-f wav` });
  const syncOver = (other, overwrite) => sync('a.mp4', [other], { output: 'take.json', overwrite });
  await expect(syncOver('take.json', true)).rejects.toMatchObject({ code: 'output-is-input' });
  await expect(syncOver('boom.flac', false)).rejects.toMatchObject({ code: 'output-exists' });
  await syncOver('boom.flac', true);
  expect(readFileSync(path('take.json'), 'utf8')).toContain('boom.flac');
});
