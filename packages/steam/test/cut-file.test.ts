// Cut files and media as people save them, and what an inspection says of them.
import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import {
  count,
  ffmpeg,
  makeNumberedVideo,
  makePicture,
  makeSound,
  readNumbers,
  warble,
  words,
} from '@kinora/tools/test-media';
import { beforeAll, describe, expect, test } from 'vitest';
import { oneTrack, workspace } from './workspace.js';

const { path, write, render, renderFile, writeFrame, inspectFile, probe, edit, refusal } = workspace();
beforeAll(() => {
  const sound = makeSound(path('sound.wav'), { seconds: 8, sampleRate: 44100, sample: warble(1) });
  mkdirSync(path('footage'));
  makeNumberedVideo(path('footage/A.mp4'), { frames: 200, args: words`-i ${sound}` });
});

test('probe reports both streams', async () => {
  expect(await probe('footage/A.mp4')).toMatchObject({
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
  ])('resolves a cut file saved %s', async (_, content) => {
    expect(await inspectFile(write('cut.yaml', content))).toMatchObject(EXPECTED);
  });

  test('finds media beside the cut file, also by a Windows path', async () => {
    write('footage/cut.json', { tracks: [{ clips: [{ src: 'A.mp4' }, { src: '..\\footage\\A.mp4' }] }] });
    expect(await inspectFile('footage/cut.json')).toMatchObject({ timeline: { frames: 400 }, problems: [] });
  });

  test('lists a missing file as a problem, and still places its clip', async () => {
    const { clips, problems } = await inspectFile(
      write('gone.json', { tracks: [{ clips: [{ id: 'x', src: 'gone.mp4', duration: '9f' }] }] }),
    );
    expect([clips[0].frames, problems]).toMatchObject([9, [{ severity: 'error', code: 'not-found', id: 'x' }]]);
  });
});

test('a file gives its timeline an even size', async () => {
  makePicture(path('odd.webm'), 99, 67, () => [255, 0, 0, 255], words`-pix_fmt yuv420p`);
  expect((await inspectFile('odd.webm')).timeline).toMatchObject({ width: 100, height: 68 });
});

test('a summary names the start timecode, and a time that is a label of it gets a hint', async () => {
  ffmpeg(words`-i ${path('footage/A.mp4')} -c copy -timecode 10:20:30:04 ${path('labelled.mov')}`);
  expect([(await probe('labelled.mov')).timecode, (await probe('footage/A.mp4')).timecode]).toEqual([
    '10:20:30:04',
    null,
  ]);
  const [{ message }] = (
    await inspectFile(write('label.json', oneTrack({}, [{ src: 'labelled.mov', in: '10:20:31:04' }])))
  ).problems;
  expect(message).toContain('counts from the start of the file, not from its timecode 10:20:30:04');
});

test('the parts of a DVD title are noticed on import, and the offer can be taken up', async () => {
  const VOBS = [1, 2, 3].map((part) => `VIDEO_TS/VTS_01_${part}.VOB`);
  ffmpeg(
    words`-i ${path('footage/A.mp4')} -t 6 -c:v mpeg2video -q 2 -bf 2 -g 12 -c:a ac3 -ar 48000 -f dvd ${path('title.vob')}`,
  );
  const bytes = readFileSync(path('title.vob'));
  mkdirSync(path('VIDEO_TS'));
  const size = Math.ceil(bytes.length / 3) | 1;
  VOBS.forEach((name, at) => write(name, bytes.subarray(at * size, (at + 1) * size)));
  write('VIDEO_TS/VTS_01_0.VOB', bytes.subarray(0, 20480));
  const [{ id, parts }] = await edit('dvd.kinora', [{ cmd: 'asset.import', src: VOBS[0] }]);
  expect([parts, (await probe(VOBS[0])).warnings.join()]).toEqual([VOBS, expect.stringContaining('VTS_01_3.VOB')]);
  await edit('dvd.kinora', [
    { cmd: 'asset.relink', id, src: parts },
    { cmd: 'clip.add', track: 't', clip: { asset: id } },
  ]);
  expect(await inspectFile('dvd.kinora')).toMatchObject({ timeline: { frames: 150 }, problems: [] });
});

test('numbered pictures play one a frame, or at a rate of their own, and a missing one is told of', async () => {
  mkdirSync(path('shot'));
  makeNumberedVideo(path('shot/f_%04d.png'), { frames: 12, args: words`-start_number 998` });
  const clips = [
    { src: 'shot/f_%04d.png', in: '9f' },
    { src: 'shot\\f_####.png', fps: 12, duration: '6f' },
  ];
  expect(readNumbers(await render(oneTrack({ fps: 24 }, clips), 'shot.y4m'))).toEqual([9, 10, 11, 0, 0, 1, 1, 2, 2]);
  rmSync(path('shot/f_1000.png'));
  expect((await renderFile('shot/f_%04d.png', 'shot.y4m', { overwrite: true })).warnings).toContain(
    'lacks the number after shot/f_0999.png',
  );
  expect(readNumbers(path('shot.y4m'))).toEqual([0, 1, 1, ...count(9, 3)]);
  expect(await refusal(() => writeFrame('shot/f_%04d.png', 'shot/f_1001.png', { at: '0', overwrite: true }))).toContain(
    'one of the inputs',
  );
});
