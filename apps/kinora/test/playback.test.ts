// The command and the script API that play. Playback itself is tested in steam.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { makeNumberedVideo, makeSound, readNumbers, readSound, warble, words } from '@kinora/tools/test-media';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { oneTrack, ROOT, untilOutput, workspace } from './harness.js';

const { home, path, run, json, write, start } = workspace();
const { open } = await import(join(ROOT, 'dist/index.js'));
const until = (holds) => vi.waitFor(() => expect(holds()).toBeTruthy(), { timeout: 120_000, interval: 5 });
const traced = (name, kind) =>
  JSON.parse(readFileSync(path(name), 'utf8')).traceEvents.filter((event) => event.name === kind && event.ph === 'X');

beforeAll(() => {
  process.env.KINORA_CACHE_DIR = join(home, 'cache');
  process.env.XDG_CONFIG_HOME = join(home, 'config');
  const sound = makeSound(path('sound.wav'), { seconds: 8, sample: warble(1) });
  makeNumberedVideo(path('A.mov'), {
    frames: 200,
    args: words`-i ${sound} -g 20 -bf 2 -sc_threshold 0 -c:a pcm_s16le`,
  });
});

test('a playback of the script API has its transport, and follows edits', async () => {
  const project = await open(path(write('cut.json', oneTrack({}, [{ id: 'a', src: 'A.mov' }]))), { threads: 1 });
  let shown;
  const playback = project.playback({
    picture: ({ frame, width, data }) => void (shown = { frame, width, luma: data[0] }),
  });
  await playback.seek('7f');
  await playback.step(2);
  expect([shown.frame, playback.state().frame]).toEqual([9, 9]);
  await playback.scrub('20f');
  playback.resize('80x48');
  await until(() => shown.frame === 20 && shown.width === 80 && shown.luma > 16);
  await project.edit({ cmd: 'clip.set', id: 'a', set: { opacity: 0 } });
  await until(() => shown.luma === 16);

  const speeds = [];
  playback.watch(({ speed }) => speeds.push(speed));
  playback.loop('10f-25f');
  playback.play(2);
  await until(() => shown.frame < 20 && playback.report().delivered > 0);
  playback.pause();
  expect([speeds.includes(2), playback.state().playing]).toEqual([true, false]);
  playback.close();

  write('thumbnail.jpg', await project.thumbnail('A.mov', '5f'));
  expect(readNumbers(path('thumbnail.jpg'))).toEqual([5]);
  expect([(await project.waveform('A.mov')).peaks.length, await project.proxy('A.mov')]).toEqual([1600, false]);
  await project.close();
});

describe('kinora play', () => {
  test('backwards writes Y4M in order, counts each frame, and decodes none twice', () => {
    const { status, stdout, stderr } = run(
      ['play', 'A.mov', '--sink', '-', '--speed', '-1', '--range', '0-60f', '--trace', 'back.json', '--json'],
      { encoding: 'buffer' },
    );
    const report = JSON.parse(stderr);
    const numbers = readNumbers(path(write('back.y4m', stdout)));
    expect([status, report.frames, numbers.length]).toEqual([0, 60, report.delivered]);
    expect(numbers).toEqual([...new Set(numbers)].filter((number) => number >= 0 && number < 60).sort((a, b) => b - a));
    const decoded = traced('back.json', 'previewFrame').reduce((sum, { args }) => sum + (args.decoded ?? 0), 0);
    expect(decoded).toBeGreaterThanOrEqual(report.delivered);
    expect(decoded).toBeLessThanOrEqual(report.delivered === 60 ? 60 : 80);
  });

  test('writes the sound as interleaved floats', () => {
    json('play', 'A.mov', '--range', '0-20f', '--sound', 'heard.f32');
    const heard = readSound(path('heard.f32'), 0, words`-f f32le -ar 48000 -ac 2`);
    const wanted = readSound(path('A.mov')).subarray(0, 36000);
    // Playback is faded in.
    expect(wanted.every((sample, at) => at < 480 || Math.abs(sample - heard[at]) < 7e-5)).toBe(true);
  });

  test('ends quietly when its reader goes away', async () => {
    const child = start(['play', 'A.mov', '--sink', '-', '--loop']);
    const report = untilOutput(child.stderr, /delivered/);
    await once(child.stdout, 'data');
    child.stdout.destroy();
    expect([(await once(child, 'exit'))[0], await report]).toEqual([0, expect.stringMatching(/^\d+ frames: /)]);
  });

  test.each([
    ['throw new Error("broken")', 'acme.bad@1 failed: broken'],
    ['for (;;);', 'hung for 3 s'],
    ['process.exit(3)', 'took its worker down'],
  ])('goes on past a job that does %s', (deed, message) => {
    const plugin = write(
      'bad.mjs',
      `export default { id: 'acme.bad', version: 1, description: '', accepts: ['yuv'], parameters: {}, yuv() { ${deed} } };`,
    );
    write(
      'bad.json',
      oneTrack({}, [
        { src: 'A.mov', duration: '1f', effects: [{ type: 'acme.bad' }] },
        { src: 'A.mov', in: '1f', duration: '30f' },
      ]),
    );
    const { status, stderr } = run([
      'play',
      'bad.json',
      '--sink',
      'bad.y4m',
      '--overwrite',
      '--plugin',
      plugin,
      '-D',
      'patience=3',
    ]);
    expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
    expect(Math.min(...readNumbers(path('bad.y4m')))).toBeGreaterThan(0);
  });
});
