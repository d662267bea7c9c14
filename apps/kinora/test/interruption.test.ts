// A render that is interrupted or killed leaves nothing half made, and loses no finished work.
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ffmpeg, words } from '@kinora/tools/test-media';
import { beforeAll, describe, expect, test } from 'vitest';
import { oneTrack, untilOutput, workspace } from './harness.js';

const { env, path, json, write, files, start, render } = workspace();
const chunkFolder = join(env.XDG_CACHE_HOME, 'kinora/chunks');

describe('a render of ten hours', () => {
  async function interrupt(signal) {
    const child = start([
      'render',
      write('hours.json', oneTrack({}, [{ color: 'red', duration: '10:00:00' }])),
      '-o',
      'hours.mp4',
    ]);
    let stderr = '';
    child.stderr.on('data', (data) => (stderr += data));
    await expect.poll(() => files().some((name) => name.startsWith('.kinora-')), { timeout: 60_000 }).toBe(true);
    child.kill(signal);
    return [(await once(child, 'close'))[0], stderr.replace(/^hours.mp4: .*\n/gm, '')];
  }
  const leftovers = () => files().filter((name) => name.startsWith('.kinora-') || name === 'hours.mp4');

  test.each(['SIGINT', 'SIGTERM'])('stops cleanly on %s', async (signal) => {
    expect(await interrupt(signal)).toEqual([
      1,
      `kinora: error: interrupted by ${signal}; hours.mp4 was not written\n`,
    ]);
    expect(leftovers()).toEqual([]);
  });

  test('leaves no output when killed, and the next render clears its scratch folder', async () => {
    await interrupt('SIGKILL');
    expect(leftovers()).toEqual([expect.stringMatching(/^\.kinora-/)]);
    render(oneTrack({}, [{ color: 'red', duration: '1f' }]), 'next.y4m');
    expect(leftovers()).toEqual([]);
  });
});

test("the user's ffmpeg is stopped with the render", async () => {
  const long = write(
    'long.json',
    oneTrack({ width: 640, height: 360, channels: 1, sampleRate: 8000 }, [{ color: 'red', duration: 3600 }]),
  );
  const child = start(['render', long, '-o', 'stopped.mkv', '--ffmpeg', '-preset slow']);
  await untilOutput(child.stderr, /%/);
  child.kill('SIGINT');
  expect([(await once(child, 'close'))[0], files().filter((name) => /^stopped|^\.kinora/.test(name))]).toEqual([1, []]);
});

describe('the cache', () => {
  let expected;
  beforeAll(() => {
    ffmpeg(
      words`-f lavfi -i testsrc2=s=160x90:r=30:d=20 -f lavfi -i sine=d=20 -pix_fmt yuv420p -g 30 -preset veryfast ${path('A.mp4')}`,
    );
    const clips = [20, 57, 94, 131].map((start) => ({ src: 'A.mp4', in: `${start}f`, duration: '450f', opacity: 0.9 }));
    expected = readFileSync(render(oneTrack({ channels: 1, sampleRate: 8000 }, clips), 'expected.mp4', '--no-cache'));
  });

  test('lets the same command go on from the finished chunks after SIGKILL', async () => {
    json('cache', 'clear');
    const args = ['render', 'cut.json', '-o', 'resumed.mp4', '--threads', '1'];
    const child = start(args);
    const chunks = () => (existsSync(chunkFolder) ? readdirSync(chunkFolder) : []);
    await expect.poll(() => chunks().length, { timeout: 120_000, interval: 10 }).toBeGreaterThan(2);
    child.kill('SIGKILL');
    await once(child, 'close');
    const { cached, encoded } = json(...args);
    expect([cached > 0, encoded > 0]).toEqual([true, true]);
    expect(readFileSync(path('resumed.mp4')).equals(expected)).toBe(true);
  });

  test('is shared by renders at once, while it is too small for any of them and is being cleared', async () => {
    json('render', 'cut.json', '-o', 'warm.mp4');
    expect(json('cache').bytes).toBeGreaterThan(600_000);
    const children = [0, 1, 2].map((at) =>
      start(['render', 'cut.json', '-o', `at-once-${at}.mp4`, '-D', 'cacheSize=300k']),
    );
    const ended = Promise.all(children.map(async (child) => (await once(child, 'close'))[0]));
    for (let turn = 0; turn < 3; turn++) await once(start(['cache', 'clear']), 'close');
    expect(await ended).toEqual([0, 0, 0]);
    expect([0, 1, 2].map((at) => readFileSync(path(`at-once-${at}.mp4`)).equals(expected))).toEqual([true, true, true]);
    expect(json('cache').bytes).toBeLessThanOrEqual(300_000);
  });
});
