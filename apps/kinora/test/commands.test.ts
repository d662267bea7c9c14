import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { makeNumberedVideo, makeSound, warble, words } from '@kinora/tools/test-media';
import { beforeAll, describe, expect, test } from 'vitest';
import { ROOT, workspace } from './harness.js';

const { path, run, json, write, env } = workspace();
beforeAll(() => {
  const sound = makeSound(path('sound.wav'), { seconds: 8, sampleRate: 44100, sample: warble(1) });
  mkdirSync(path('footage'));
  makeNumberedVideo(path('footage/A.mp4'), { frames: 200, args: words`-i ${sound}` });
});

test('--version and --help answer on standard output', () => {
  const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  expect(run(['--version'])).toMatchObject({ status: 0, stdout: `${version}\n` });
  expect(run(['--help'])).toMatchObject({ status: 0, stdout: expect.stringMatching(/--headless[^]*render[^]*demo/) });
  expect(run(['render', '--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('--overwrite') });
});

test('probe reports both streams', () => {
  expect(json('probe', 'footage/A.mp4')).toMatchObject({
    duration: 8,
    video: { codec: 'h264', width: 160, height: 96, fps: '25', frames: 200, constantRate: true },
    audio: { codec: 'aac', sampleRate: 44100, channels: 2, samples: 8 * 44100 },
  });
});

describe('inspect', () => {
  const CUT = `kinora: 1
tracks:
  - id: story
    clips:
      - { id: wide, src: footage/A.mp4, in: 2s, duration: 90f }
      - { id: close, name: Großaufnahme, src: footage/A.mp4, in: "00:00:04:00", transition: { type: dissolve, duration: 15f } }
  - id: graphics
    clips:
      - { color: red, at: { start: close, offset: 1s }, duration: 2s }
      - { id: end, color: black, at: { end: close } }
`;
  const EXPECTED = {
    timeline: { width: 160, height: 96, fps: 25, frames: 300, sampleRate: 48000, channels: 2 },
    clips: [
      { id: 'wide', name: 'A.mp4', track: 'story', src: 'footage/A.mp4', start: 0, frames: 90 },
      { id: 'close', name: 'Großaufnahme', track: 'story', src: 'footage/A.mp4', start: 75, frames: 100 },
      { id: 'clip-1', name: 'clip-1', track: 'graphics', src: null, start: 100, frames: 50 },
      { id: 'end', name: 'end', track: 'graphics', src: null, start: 175, frames: 125 },
    ],
    problems: [],
  };

  test.each([
    ['plain', CUT],
    ['with a byte-order mark and CRLF', `\ufeff${CUT.replaceAll('\n', '\r\n')}`],
    ['as UTF-16', Buffer.from(`\ufeff${CUT}`, 'utf16le')],
    ['as big-endian UTF-16 with no mark', Buffer.from(CUT, 'utf16le').swap16()],
  ])('resolves a cut file saved %s', (_, content) => {
    expect(json('inspect', write('cut.yaml', content))).toMatchObject(EXPECTED);
  });

  test('finds media beside the cut file, also by a Windows path', () => {
    write('footage/cut.json', { tracks: [{ clips: [{ src: 'A.mp4' }, { src: '..\\footage\\A.mp4' }] }] });
    expect(json('inspect', 'footage/cut.json')).toMatchObject({ timeline: { frames: 400 }, problems: [] });
  });

  test('lists a missing file as a problem, and still places its clip', () => {
    const { clips, problems } = json(
      'inspect',
      write('gone.json', { tracks: [{ clips: [{ id: 'x', src: 'gone.mp4', duration: '9f' }] }] }),
    );
    expect([clips[0].frames, problems]).toMatchObject([9, [{ severity: 'error', code: 'not-found', id: 'x' }]]);
  });
});

test('settings come from the config file, then variables, then --define, then flags', () => {
  const crfOf = (args, variables) => {
    const { status, stderr } = run(
      [
        '--headless',
        'render',
        'footage/A.mp4',
        '--range',
        '1f-3f',
        '--no-copy',
        '-o',
        'crf.mp4',
        '--overwrite',
        ...args,
      ],
      { env: variables },
    );
    return status === 0 ? /crf=(\d+)/.exec(readFileSync(path('crf.mp4'), 'latin1'))[1] : stderr;
  };
  const config = join(env.XDG_CONFIG_HOME, 'kinora/config.json');
  expect(crfOf([])).toBe('20');
  mkdirSync(join(config, '..'), { recursive: true });
  writeFileSync(config, '{ "crf": 31 }');
  expect(crfOf([])).toBe('31');
  expect(crfOf([], { KINORA_CRF: '32' })).toBe('32');
  expect(crfOf(['--define', 'crf=33'], { KINORA_CRF: '32' })).toBe('33');
  expect(crfOf(['--crf', '34', '--define', 'crf=33'])).toBe('34');
  expect(crfOf([], { KINORA_THREADS: 'many' })).toContain('KINORA_THREADS: expected a whole number');
  writeFileSync(config, '{\n "thraeds": 1 }');
  expect(crfOf([])).toContain('config.json:2:2: thraeds: unknown setting "thraeds"; did you mean "threads"?');
  writeFileSync(config, '{}');
});
