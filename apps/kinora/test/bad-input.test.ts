import { once } from 'node:events';
import { copyFileSync, linkSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:net';
import { makeNumberedVideo, readNumbers, words } from '@kinora/tools/test-media';
import { beforeAll, describe, expect, test } from 'vitest';
import { oneTrack, untilOutput, workspace } from './harness.js';

const { path, run, write, files, start, render } = workspace();
beforeAll(() => {
  makeNumberedVideo(path('good.mp4'), { frames: 50 });
  write('empty.mp4', '');
  write('letter.mp4', 'Dear reader, this is no film.\n'.repeat(100));
  write('headless.mp4', readFileSync(path('good.mp4')).subarray(0, 3000));
  write('list.mp4', 'ffconcat version 1.0\nfile good.mp4\n');
  mkdirSync(path('folder.mp4'));
});

/** One message on one line, the right status, and nothing left behind. */
function expectRefusal(args, message, status = 2, options = {}) {
  const before = files();
  const result = run(args, options);
  expect(result.stderr).toMatch(/^kinora: error: .*\n$/);
  expect(result.stderr).toContain(message);
  expect([result.status, result.stdout, files()]).toEqual([status, '', before]);
}

const yaml = (clip) =>
  write('bad.yaml', `tracks:\n  - clips:\n      - { id: first, src: good.mp4 }\n      - { ${clip} }\n`);

test.each([
  ['src: gone.mp4', 'bad.yaml:4:11: tracks[0].clips[1].src: cannot read gone.mp4: no such file or folder'],
  ['src: empty.mp4', 'cannot read empty.mp4: the file is empty'],
  ['src: letter.mp4', 'cannot read letter.mp4: it is not a media file'],
  ['src: headless.mp4', 'cannot read headless.mp4: it is truncated before its index'],
  ['src: list.mp4', 'cannot read list.mp4: it is not a media file'],
  ['src: folder.mp4', 'cannot read folder.mp4: it is a folder'],
  [
    'src: good.mp4, duraton: 1s',
    'bad.yaml:4:26: tracks[0].clips[1].duraton: unknown field "duraton"; did you mean "duration"?',
  ],
  ['src: good.mp4, at: { strat: first }', 'clips[1].at.strat: unknown field "strat"; did you mean "start"?'],
  ['src: good.mp4, at: { end: frist }', 'clips[1].at: no clip or label has the ID "frist"; did you mean "first"?'],
  ['src: good.mp4, in: 2s', 'bad.yaml:4:26: tracks[0].clips[1].in: 2s is past the end of good.mp4, which is 2s long'],
  ['src: good.mp4, in: soon', 'clips[1].in: "soon" is not a time'],
  ['src: good.mp4, duration: 0', 'clips[1].duration: must be more than zero'],
  ['src: good.mp4, opacity: 80', 'clips[1].opacity: must be at most 1, found 80'],
  ['src: good.mp4, box: [0, 0, 10]', 'clips[1].box'],
  ['src: good.mp4, color: red', 'clips[1]: a clip needs exactly one of'],
  ['color: rde', '"rde" is not a colour; did you mean'],
  ['id: first, color: red', '"first" is already the ID of bad.yaml:3:9'],
  ['id: loop, color: red, at: { end: loop }', 'loop → loop'],
  ['color: red, transition: { type: dissolve, duration: 3s }', 'a transition of 3s is longer than the clip before it'],
  ['src: [', 'not valid YAML'],
])('a clip with %s is refused', (clip, message) => expectRefusal(['render', yaml(clip), '-o', 'out.mp4'], message));

test.each([
  ['{"tracks": [\n  {"clips": []}\n  {"clips": []}]}', 'bad.json:3:3: not valid JSON: comma expected'],
  ['{"tracks": [], "tracks": []}', 'bad.json:1:16: "tracks" is given twice'],
  ['{"traks": []}', 'bad.json:1:2: traks: unknown field "traks"; did you mean "tracks"?'],
  ['{"tracks": []}', 'bad.json: the timeline is empty'],
  ['{"kinora": 2, "reels": []}', 'bad.json has format 2'],
  ['{"timeline": {"width": 641}, "tracks": []}', 'timeline.width: must be even'],
  ['{"timeline": {"fps": "fast"}, "tracks": []}', 'timeline.fps: "fast" is not a frame rate'],
  ['[]', 'expected an object with fields, found a list'],
  [' \n', 'the file is empty'],
  [Buffer.from('{\n"tracks": [{"id": "caf\xe9"}]}', 'latin1'), 'bad.json:2: this is not UTF-8 text'],
])('the cut file %j is refused', (text, message) =>
  expectRefusal(['render', write('bad.json', text), '-o', 'out.mp4'], message),
);

test.each([
  ['render gone.json -o out.mp4', 'cannot read gone.json: no such file or folder'],
  ['render letter.mp4 -o out.mp4', 'cannot read letter.mp4: it is not a media file'],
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

test('all missing files are listed at once, each once', () => {
  const { status, stderr } = run([
    'render',
    write(
      'bad.json',
      oneTrack(
        {},
        ['a', 'b', 'a'].map((name) => ({ src: `${name}.mp4` })),
      ),
    ),
    '-o',
    'out.mp4',
  ]);
  expect([status, stderr.match(/cannot read \w\.mp4/g)]).toEqual([2, ['cannot read a.mp4', 'cannot read b.mp4']]);
});

test('only --verbose shows a stack, and --json gives the code', () => {
  expect(run(['probe', 'gone.mp4', '--verbose']).stderr).toMatch(/\n\s+at /);
  expect(JSON.parse(run(['probe', 'gone.mp4', '--json']).stdout).error.code).toBe('not-found');
});

test('a clip that outlasts its source holds the last frame, with a warning', () => {
  const { status, stderr } = run([
    'render',
    write('long.json', oneTrack({}, [{ src: 'good.mp4', in: '48f', duration: '5f' }])),
    '-o',
    'held.y4m',
  ]);
  expect([status, readNumbers(path('held.y4m'))]).toEqual([0, [48, 49, 49, 49, 49]]);
  expect(stderr).toMatch(/warning: .*duration: the clip runs 0.12s past the end of good.mp4/);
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

  test('is never an input, under any name', () => {
    linkSync(path('good.mp4'), path('hard.mp4'));
    symlinkSync('good.mp4', path('soft.mp4'));
    const cut = write('uses.json', oneTrack({}, [{ src: 'good.mp4' }]));
    for (const output of ['good.mp4', './folder.mp4/../good.mp4', 'hard.mp4', 'soft.mp4']) {
      expectRefusal(['render', cut, '-o', output, '--overwrite'], 'it is one of the inputs');
    }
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
    render(oneTrack({}, [{ src: 'good.mp4' }]), 'next.y4m');
    expect(leftovers()).toEqual([]);
  });
});

test.each([
  'a b.mp4',
  'concat:a|b.mp4',
  `it's "so" [1],;%03d$HOME.mp4`,
  '映画 фильм فيلم 🎬.mp4',
  '-dash.mp4',
  'back\\slash.mp4',
])('the name %s is only a name', (name) => {
  copyFileSync(path('good.mp4'), path(name));
  expect(readNumbers(render(oneTrack({}, [{ src: name, in: '7f', duration: '2f' }]), `pipe:${name}`))).toEqual([7, 8]);
});

test('neither a src nor a playlist makes Kinora open a connection', async () => {
  let connections = 0;
  const server = createServer((socket) => socket.destroy(void connections++)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${server.address().port}/a.ts`;
  write('playlist.mp4', `#EXTM3U\n#EXT-X-TARGETDURATION:1\n#EXTINF:1,\n${url}\n#EXT-X-ENDLIST\n`);
  const child = start([
    'render',
    write('url.json', oneTrack({}, [{ src: url }, { src: 'playlist.mp4' }])),
    '-o',
    'url.mp4',
  ]);
  const [[status], stderr] = await Promise.all([once(child, 'close'), untilOutput(child.stderr, /playlist.*\n/)]);
  server.close();
  expect([status, connections]).toEqual([2, 0]);
  expect(stderr).toMatch(/no such file or folder\n.*not a media file/);
});
