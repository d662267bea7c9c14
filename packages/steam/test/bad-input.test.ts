// Bad cut files and bad media are refused with their place and cause, and poor media gets a warning.
import { once } from 'node:events';
import { copyFileSync, linkSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:net';
import { makeNumberedVideo, readNumbers, words } from '@kinora/tools/test-media';
import { beforeAll, expect, test } from 'vitest';
import { oneTrack, workspace } from './workspace.js';

const { path, write, render, renderFile, refusal } = workspace();
beforeAll(() => {
  makeNumberedVideo(path('good.mp4'), { frames: 50 });
  write('empty.mp4', '');
  write('letter.mp4', 'Dear reader, this is no film.\n'.repeat(100));
  write('headless.mp4', readFileSync(path('good.mp4')).subarray(0, 3000));
  write('list.mp4', 'ffconcat version 1.0\nfile good.mp4\n');
  mkdirSync(path('folder.mp4'));
});

/** The message must have one line. */
async function expectRefusal(input, message) {
  const refused = await refusal(() => renderFile(input, 'out.mp4'));
  expect(refused).toMatch(/^.*$/);
  expect(refused).toContain(message);
}

const yaml = (clip) =>
  write('bad.yaml', `tracks:\n  - clips:\n      - { id: first, src: good.mp4 }\n      - { ${clip} }\n`);

test.each([
  ['src: gone.mp4', 'bad.yaml:4:11: tracks[0].clips[1].src: cannot read gone.mp4: no such file or folder'],
  ['src: empty.mp4', 'cannot read empty.mp4: the file is empty'],
  ['src: letter.mp4', 'cannot read letter.mp4: it is not a media file'],
  ['src: headless.mp4', 'cannot read headless.mp4: it is truncated before its index'],
  ['src: list.mp4', 'list.mp4: files of the format "Virtual concatenation script" are not supported'],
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
  ['color: red }\n---\ntracks: { a: 1', 'bad.yaml:5:1: a second YAML document starts here'],
])('a clip with %s is refused', (clip, message) => expectRefusal(yaml(clip), message));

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
])('the cut file %j is refused', (text, message) => expectRefusal(write('bad.json', text), message));

test('all missing files are listed at once, each once', async () => {
  write(
    'bad.json',
    oneTrack(
      {},
      ['a', 'b', 'a'].map((name) => ({ src: `${name}.mp4` })),
    ),
  );
  const message = await refusal(() => renderFile('bad.json', 'out.mp4'));
  expect(message.match(/cannot read \w\.mp4/g)).toEqual(['cannot read a.mp4', 'cannot read b.mp4']);
});

test('a clip that outlasts its source holds the last frame, with a warning', async () => {
  write('long.json', oneTrack({}, [{ src: 'good.mp4', in: '48f', duration: '5f' }]));
  const { warnings } = await renderFile('long.json', 'held.y4m');
  expect(readNumbers(path('held.y4m'))).toEqual([48, 49, 49, 49, 49]);
  expect(warnings).toMatch(/duration: the clip runs 0.12s past the end of good.mp4/);
});

test('a truncated source gives a warning that says where it ends', async () => {
  const bytes = readFileSync(makeNumberedVideo(path('short.mkv'), { frames: 100, args: words`-g 10` }));
  const { warnings } = await renderFile(write('short.mkv', bytes.subarray(0, bytes.length >> 1)), 'short.y4m');
  expect(warnings).toMatch(/short.mkv is truncated: it breaks off at [12]/);
});

test('an output is never an input, under any name', async () => {
  linkSync(path('good.mp4'), path('hard.mp4'));
  symlinkSync('good.mp4', path('soft.mp4'));
  const cut = write('uses.json', oneTrack({}, [{ src: 'good.mp4' }]));
  for (const output of ['good.mp4', './folder.mp4/../good.mp4', 'hard.mp4', 'soft.mp4'])
    expect(await refusal(() => renderFile(cut, output, { overwrite: true }))).toMatch(/^.*it is one of the inputs.*$/);
});

test.each([
  'a b.mp4',
  'concat:a|b.mp4',
  `it's "so" [1],;%03d$HOME.mp4`,
  '映画 фильм فيلم 🎬.mp4',
  '-dash.mp4',
  'back\\slash.mp4',
])('the name %s is only a name', async (name) => {
  copyFileSync(path('good.mp4'), path(name));
  expect(readNumbers(await render(oneTrack({}, [{ src: name, in: '7f', duration: '2f' }]), `pipe:${name}`))).toEqual([
    7, 8,
  ]);
});

test('neither a src nor a playlist makes Kinora open a connection', async () => {
  let connections = 0;
  const server = createServer((socket) => socket.destroy(void connections++)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${server.address().port}/a.ts`;
  write('playlist.mp4', `#EXTM3U\n#EXT-X-TARGETDURATION:1\n#EXTINF:1,\n${url}\n#EXT-X-ENDLIST\n`);
  write('url.json', oneTrack({}, [{ src: url }, { src: 'playlist.mp4' }]));
  const message = await refusal(() => renderFile('url.json', 'url.mp4'));
  await once(server.close(), 'close');
  expect(connections).toBe(0);
  expect(message).toMatch(/no such file or folder\n.*not a media file/);
});
