// A newcomer's cut file is forgiven what is unambiguous, and told all of its mistakes at once.
import { readFileSync } from 'node:fs';
import { makeNumberedVideo, makeSound, readNumbers } from '@kinora/tools/test-media';
import { beforeAll, describe, expect, test } from 'vitest';
import { makeFirstCut } from '../src/generate/init.js';
import { workspace } from './workspace.js';

const { path, write, engine, renderFile, inspectFile, convertFile, refusal } = workspace();
beforeAll(() => {
  makeNumberedVideo(path('A.mp4'), { frames: 50 });
  makeSound(path('my: music.wav'), { seconds: 3, sampleRate: 8000, sample: () => 0.1 });
  write('bad.srt', '1\n00:00:02,000 --> 00:00:01,000\nBackwards\n\n2\n00:00:00,000 --> 00:00:01,000\nFine\n');
});

const withClip = (clip) => write('cut.yaml', `tracks:\n  - clips:\n      - { ${clip} }\n`);
const mistakesOf = async (name) => (await refusal(() => renderFile(name, 'no.y4m'))).split('\n');
const warningsOf = async (name) =>
  (await inspectFile(name)).problems.map(({ place, message }) => `${place}: ${message}`);

test('mistakes of every kind are reported at once, in the order of their lines', async () => {
  const lines = [
    'width: 1280',
    'tracks:',
    '  - clips:',
    '      - { src: gone.mp4, duration: soon }',
    '      - 7',
    '      - { color: red, opacity: 80, effects: [{ type: blurr }, { type: blur, radius: -1 }] }',
    '      - { color: rde, at: { end: nobody } }',
    '      - { scr: A.mp4 }',
  ];
  const mistakes = await mistakesOf(write('cut.yaml', lines.join('\n')));
  expect(mistakes.map((line) => /^cut.yaml:(\d+):\d+: (\S+):/.exec(line).slice(1).join(' '))).toEqual([
    '1 width',
    '4 tracks[0].clips[0].src',
    '4 tracks[0].clips[0].duration',
    '5 tracks[0].clips[1]',
    '6 tracks[0].clips[2].opacity',
    '6 tracks[0].clips[2].effects[0].type',
    '6 tracks[0].clips[2].effects[1].radius',
    '7 tracks[0].clips[3].color',
    '7 tracks[0].clips[3].at',
    '8 tracks[0].clips[4].scr',
  ]);
});

describe('what is unambiguous is taken', () => {
  test('out is where a clip ends in its source, at any speed', async () => {
    const clips = ['in: 10f, out: 13f', 'out: 2f', 'in: 20f, out: 26f, speed: 2'].map(
      (times) => `{ src: A.mp4, ${times} }`,
    );
    await renderFile(write('out.yaml', `kinora: "1"\ntracks: [{ clips: [${clips.join()}] }]`), 'out.y4m');
    expect(readNumbers(path('out.y4m'))).toEqual([10, 11, 12, 0, 1, 20, 22, 24]);
  });

  test.each([
    ['spaces.yaml', 'tracks:\n~~-~clips:\n~ ~ ~ - {~text:~"a~b",~duration: 0:02 }\n'],
    ['spaces.json', '{~"tracks":~[{ "clips": [{~"text":~"a~b", "duration": "2000~ms" }] }]~}'],
  ])('no-break spaces count as spaces in %s, but stay in a text', async (name, text) => {
    const { clips } = await inspectFile(write(name, text.replaceAll('~', '\u00a0')));
    expect(clips).toMatchObject([{ name: 'a\u00a0b', frames: 60 }]);
  });
});

test.each([
  ['src: A.mp4, volume: 0.3', 'write "gain", which is in decibels: 30% is gain: -10.5'],
  ['src: A.mp4, fadeOut: 2s', 'that is an effect: write effects: [{ type: fade, out: 2s }]'],
  ['src: A.mp4, start: 2s', '"in" for where it starts in its source, or "at" for where in the film'],
  ['src: A.mp4, zebra: 1', 'allowed here: id, name, src,'],
  ['src: A.mp4, opacity: 50%', 'write 0.5'],
  ['src: A.mp4, in: 1s, out: 1s', 'must be after "in"'],
  ['src: A.mp4, out: 1s, duration: 1s', 'give either out or duration'],
  ['text: Hello, world', 'put quotes around a text that has a comma in it'],
  ['text: Hello, fontSize: 40', 'write style: { size: 40 }, in pixels'],
  ['color: red, effects: [{ type: blur, amount: 3 }]', 'did you mean "radius", in pixels?'],
  ['color: red, effects: [{ type: fadeIn }]', 'write { type: fade, in: 1s }'],
  ['color: #ff0000', 'put quotes around a colour'],
])('a clip with %s gets one hint', async (clip, hint) => {
  expect(await mistakesOf(withClip(clip))).toEqual([expect.stringContaining(hint)]);
});

test('a setting of the timeline is told where it goes', async () => {
  expect(await mistakesOf(write('cut.yaml', 'width: 1280\ntracks: []'))).toEqual([
    'cut.yaml:1:1: width: unknown field "width"; it goes under "timeline", as in timeline: { width: 1280 }',
  ]);
});

test.each([
  ['{ type: fade, duration: 1s }', 'this fade does nothing: give "in" or "out", as in { type: fade, in: 1s }'],
  ['{ type: blur }', 'this blur does nothing: give "radius"'],
  ['{ type: gain, gain: 3 }', 'this gain does nothing: this clip has no sound'],
  ['{ type: blur, radius: 2, at: 9s }', 'which is 5s long'],
  ['{ type: fade, in: 1s }, { type: vignette }'],
])('the effect %s says if it does nothing', async (effect, why) => {
  expect(await warningsOf(withClip(`color: red, effects: [${effect}]`))).toEqual(
    why ? [expect.stringContaining(why)] : [],
  );
});

test('inspect shows each warning of convert and of render', async () => {
  const lines = [
    'tracks: [{ clips: [{ src: A.mp4, in: 48f, duration: 3f, effects: [{ type: fade }] }] }]',
    'subtitles: [{ src: bad.srt }]',
    'assets: [{ src: unused.mp4 }]',
  ];
  const shown = await warningsOf(write('warns.yaml', lines.join('\n')));
  const converted = await convertFile('warns.yaml', 'warns.json');
  const rendered = await renderFile('warns.yaml', 'warns.mkv');
  const said = `${converted.warnings}\n${rendered.warnings}`;
  expect(shown).toHaveLength(4);
  for (const topic of ['left out', 'does nothing', 'past the end', 'unused.mp4'])
    expect([said, shown.join()]).toEqual([expect.stringContaining(topic), expect.stringContaining(topic)]);
});

describe('init', () => {
  const init = (files, output) => makeFirstCut(files, { output, schema: path('cut.schema.json') }, engine().library);

  test('writes a cut of its files, whose examples are valid too', async () => {
    await init(['A.mp4', 'my: music.wav'], 'first.yaml');
    const text = readFileSync(path('first.yaml'), 'utf8');
    expect(text).toMatch(/^# yaml-language-server: \$schema=\.\/cut\.schema\.json\n/);
    expect(await inspectFile('first.yaml')).toMatchObject({
      timeline: { fps: 25, frames: 50 },
      clips: [{ name: 'A.mp4' }, { name: 'my: music.wav', frames: 50 }],
      problems: [],
    });
    const { clips, problems } = await inspectFile(write('more.yaml', text.replaceAll('# - {', '- {')));
    expect([clips.length, problems]).toEqual([5, []]);
  });

  test('names each file that it cannot read, and replaces nothing', async () => {
    expect(await refusal(() => init(['x.mp4', 'A.mp4', 'y.mp4'], 'none.yaml'))).toMatch(/x\.mp4.*\n.*y\.mp4/);
    write('mine.yaml', 'mine');
    expect(await refusal(() => init([], 'mine.yaml'))).toContain('already exists');
  });
});
