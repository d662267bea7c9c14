// A refusal is one message and a status, and leaves nothing behind.
import { mkdirSync, readFileSync } from 'node:fs';
import { count, makeNumberedVideo, readNumbers, words } from '@kinora/tools/test-media';
import { beforeAll, describe, expect, test } from 'vitest';
import { oneTrack, workspace } from './harness.js';

const { path, run, write, files } = workspace();
beforeAll(() => {
  makeNumberedVideo(path('good.mp4'), { frames: 50 });
  write('empty.mp4', '');
  write('letter.mp4', 'Dear reader, this is no film.\n'.repeat(100));
  mkdirSync(path('folder.mp4'));
  write('bad.yaml', 'tracks:\n  - clips:\n      - { src: good.mp4, duraton: 1s }\n');
});

/** One message on one line, the right status, and nothing left behind. */
function expectRefusal(args, message, status = 2, options = {}) {
  const before = files();
  const result = run(args, options);
  expect(result.stderr).toMatch(/^kinora: error: .*\n$/);
  expect(result.stderr).toContain(message);
  expect([result.status, result.stdout, files()]).toEqual([status, '', before]);
}

test.each([
  ['render gone.json -o out.mp4', 'cannot read gone.json: no such file or folder'],
  ['render letter.mp4 -o out.mp4', 'cannot read letter.mp4: it is not a media file'],
  ['render bad.yaml -o out.mp4', 'bad.yaml:3:26: tracks[0].clips[0].duraton: unknown field "duraton"'],
  ['probe empty.mp4', 'the file is empty'],
  ['render good.mp4', "required option '-o"],
  ['render good.mp4 -o out.xyz', 'the name must end in .mp4'],
  ['render good.mp4 -o nowhere/out.mp4', 'cannot write nowhere/out.mp4: no such file or folder'],
  ['render good.mp4 -o folder.mp4 --overwrite', 'it is not a plain file'],
  ['render good.mp4 -o out.mp4 --thread 2', 'Did you mean --threads?'],
  ['render good.mp4 -o out.mp4 --threads 0', '--threads: expected a whole number from 1'],
  ['render good.mp4 -o out.mp4 --crf 99', '--crf: expected a number from 0 to 63'],
  ['render good.mp4 -o out.mp4 --crf 60', 'the CRF must be from 0 to 51'],
  ['render good.mp4 -o out.mp4 --encoder-preset quick', 'unknown encoder preset "quick"'],
  [
    'render good.mp4 -o out.mp4 --range 1s-9s',
    '--range 1s-9s: that goes past the end of the timeline, which is 50 frames long',
  ],
  ['frame good.mp4 -o out.png --at 2s', '--at 2s: that is outside the timeline'],
  ['rendr good.mp4', 'did you mean "render"?'],
])('kinora %s is refused', (line, message) => expectRefusal(line.split(' '), message));

test('only --verbose shows a stack, and --json gives the code', () => {
  expect(run(['probe', 'gone.mp4', '--verbose']).stderr).toMatch(/\n\s+at /);
  expect(JSON.parse(run(['probe', 'gone.mp4', '--json']).stdout).error.code).toBe('not-found');
});

test('damage in a source gives a warning that says where, and the rest of the frames', () => {
  const bytes = readFileSync(makeNumberedVideo(path('hit.mp4'), { frames: 100, args: words`-g 10 -sc_threshold 0` }));
  write('hit.mp4', bytes.fill(0x55, bytes.length >> 1, (bytes.length >> 1) + 400));
  const { status, stderr } = run(['render', 'hit.mp4', '-o', 'hit.y4m']);
  const numbers = readNumbers(path('hit.y4m'));
  expect([status, numbers.length, numbers[20], numbers[99]]).toEqual([0, 100, 20, 99]);
  expect(stderr).toMatch(/warning: hit.mp4 is damaged near [12]/);
});

describe('an output', () => {
  test('that exists is replaced only with --overwrite', () => {
    write('mine.mp4', 'precious');
    expectRefusal(['render', 'good.mp4', '-o', 'mine.mp4'], 'mine.mp4 already exists; add --overwrite');
    expect(readFileSync(path('mine.mp4'), 'utf8')).toBe('precious');
    expect(run(['render', 'good.mp4', '-o', 'mine.mp4', '--overwrite']).status).toBe(0);
    expect(readNumbers(path('mine.mp4'))).toHaveLength(50);
  });

  test.each(['mp4', 'mkv', 'y4m', 'wav'])('that the disk cannot hold leaves an older %s as it was', (extension) => {
    const output = write(`full.${extension}`, 'older');
    const args = [
      'render',
      write('big.json', oneTrack({}, Array(16).fill({ src: 'good.mp4' }))),
      '-o',
      output,
      '--overwrite',
    ];
    expectRefusal(args, `cannot write ${output}: the file is too large for the disk`, 1, { before: 'ulimit -f 60' });
    expect(readFileSync(path(output), 'utf8')).toBe('older');
  });
});

test('2,000 files on one timeline render with 256 descriptors', () => {
  mkdirSync(path('many'));
  const variants = count(4).map((reel) =>
    readFileSync(
      makeNumberedVideo(path('variant.mp4'), { frames: 2, reel, args: words`-f lavfi -i sine=r=48000 -ac 2 -t 0.08` }),
    ),
  );
  const clips = count(2000).map((at) => ({ src: write(`many/${at}.mp4`, variants[at % 4]), in: '1f', duration: '1f' }));
  const { status, stderr } = run(['render', write('many.json', oneTrack({}, clips)), '-o', 'many.mp4'], {
    before: 'ulimit -n 256',
  });
  expect(status, stderr).toBe(0);
  expect(readNumbers(path('many.mp4'))).toEqual(count(2000).map((at) => (at % 4) * 4096 + 1));
});

test.runIf(process.platform === 'linux')('a limit on the address space is named, with a way out that works', () => {
  const args = ['render', 'good.mp4', '-o', 'limited.mp4', '--no-copy', '--threads', '1'];
  const before = 'ulimit -v 8000000';
  expectRefusal(args, 'ulimit -v', 1, { before });
  expect(run(args, { before, env: { NODE_OPTIONS: '--disable-wasm-trap-handler' } }).status).toBe(0);
});
