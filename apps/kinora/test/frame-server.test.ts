import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import {
  ffmpeg,
  makeNumberedVideo,
  readFrameSums,
  readNumbers,
  readSound,
  readStreams,
  words,
} from '@kinora/tools/test-media';
import { beforeAll, expect, test } from 'vitest';
import { COMMAND, oneTrack, workspace } from './harness.js';

const { path, run, start, write, render, files, folder, env } = workspace();
const cut = oneTrack({ fps: '30000/1001' }, [
  { src: 'A.mp4', duration: '110f' },
  { src: 'A.mp4', duration: '110f', transition: { duration: '10f' } },
]);

beforeAll(() => {
  const args = words`-f lavfi -i sine=440:r=48000:d=4 -ac 2 -preset ultrafast`;
  makeNumberedVideo(path('A.mp4'), { frames: 110, fps: '30000/1001', args });
  write('film.json', { kinora: 1, ...cut });
  write('long.json', {
    kinora: 1,
    ...oneTrack({ width: 640, height: 360 }, [{ color: 'red', duration: '01:00:00:00' }]),
  });
});

function served(...args) {
  const { status, stdout, stderr } = run(['render', ...args, '-o', '-'], { encoding: 'buffer' });
  expect(status, String(stderr)).toBe(0);
  return { stdout, stderr: String(stderr) };
}

test('NUT holds every frame and sample of the range, and Y4M is what a file gets', () => {
  const range = ['--range', '7f-200f'];
  const before = files();
  const { stdout, stderr } = served('film.json', ...range, '--json');
  expect(files()).toEqual(before);
  expect(JSON.parse(stderr)).toMatchObject({ frames: 193, encoded: 193 });
  const nut = path(write('served.nut', stdout));
  expect(readStreams(nut)).toMatchObject([
    { codec_name: 'rawvideo', pix_fmt: 'yuv420p', r_frame_rate: '30000/1001' },
    { codec_name: 'pcm_f32le', sample_rate: '48000', channels: 2 },
  ]);
  expect(readNumbers(nut).slice(0, 3)).toEqual([7, 8, 9]);

  const y4m = render(cut, 'film.y4m', ...range);
  expect(readFrameSums(nut)).toEqual(readFrameSums(y4m));
  expect(served('film.json', ...range, '--preset', 'y4m').stdout.equals(readFileSync(y4m))).toBe(true);
  const [heard, wanted] = [nut, render(cut, 'film.wav', ...range, '--preset', 'wav24')].map((file) =>
    readSound(file, 1),
  );
  expect(heard.length).toBe(wanted.length);
  expect(heard.reduce((most, sample, at) => Math.max(most, Math.abs(sample - wanted[at])), 0)).toBeLessThan(2 ** -23);
});

test('a 10-bit timeline is served in 10 bits', () => {
  write('deep.json', {
    kinora: 1,
    ...oneTrack({ width: 16, height: 16, depth: 10 }, [{ color: 'white', duration: '1f' }]),
  });
  const raw = ffmpeg(words`-i - -map 0:v -f rawvideo -`, served('deep.json').stdout);
  expect([raw.length, raw.readUInt16LE(0), raw.readUInt16LE(512)]).toEqual([768, 940, 512]);
});

test('it ends quietly when the reader goes away, and can be interrupted while the reader stalls', async () => {
  const script = 'set -o pipefail; "$@" render long.json -o - | head -c 1000000 | wc -c';
  const piped = spawnSync('bash', ['-c', script, '-', ...COMMAND], { cwd: folder, env, encoding: 'utf8' });
  expect(piped).toMatchObject({ status: 0, stdout: '1000000\n', stderr: '' });

  const stalled = start(['render', 'long.json', '-o', '-', '--preset', 'y4m']);
  await once(stalled.stdout, 'readable');
  stalled.kill('SIGINT');
  expect(await once(stalled, 'exit')).toEqual([1, null]);
});

test('what a pipe cannot take is refused, and no error gets into the stream', () => {
  expect(run(['render', 'film.json', '-o', '-', '--preset', 'h264', '--json'])).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('a pipe takes the preset nut, with sound, or y4m'),
  });
});
