import { rate, seconds } from '@kinora/common';
import { ffmpeg, words } from '@kinora/tools/test-media';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tidyText } from '../src/subtitles/runs.js';
import { cuePayload } from '../src/subtitles/srt/write.js';
import { SUBTITLE_FORMATS, subtitleText } from '../src/subtitles/write.js';
import { cue, film, subtitleDisk } from './subtitle-disk.js';

const { save, read } = subtitleDisk();
const again = (format, cues, target = film) => read('a.txt', subtitleText(format, { cues }, target));

const AWKWARD = [
  '<i>',
  '</b>',
  '{\\an8}',
  '{i}',
  '{y:i}',
  '\\N',
  '-->',
  '&amp;',
  '00:00:01,000 --> 00:00:02,000',
  '12',
  'NOTE',
  'WEBVTT',
  '[Events]',
  ']]>',
];

test.each(SUBTITLE_FORMATS)('%s reads back as it was written', (format) => {
  const piece = fc.constantFrom(...AWKWARD, ...'<>{}\\-"& é😀i\u2060', '\na', '\n\n1', '\n00:01:02 --> ');
  const run = fc.record(
    {
      text: fc.array(piece, { maxLength: 5 }).map((pieces) => pieces.join('')),
      bold: fc.boolean(),
      italic: fc.boolean(),
      underline: fc.boolean(),
      color: fc.constantFrom('#ff0000', '#12ab34'),
    },
    { requiredKeys: ['text'] },
  );
  const text = fc.array(run, { maxLength: 3 }).map(tidyText).filter(Boolean);
  const timed = fc.tuple(fc.nat(100_000), fc.integer({ min: 1, max: 500 }), text);
  const property = fc.property(fc.array(timed, { minLength: 1, maxLength: 4 }), (drawn) => {
    const cues = drawn
      .map(([at, length, text]) => cue(at * 40, (at + length) * 40, text))
      .sort((a, b) => a.start - b.start);
    expect(again(format, cues)).toEqual({ cues, warnings: [] });
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test.each(SUBTITLE_FORMATS)('%s keeps the side that a cue is on', (format) => {
  const places = ['left', undefined, 'right'].flatMap((align) =>
    ['top', 'middle', undefined].map((valign) => ({ align, valign })),
  );
  const { cues } = again(
    format,
    places.map((place) => cue(0, 40, 'a\nb', place)),
  );
  expect(cues.map(({ style }) => ({ align: style?.align, valign: style?.valign }))).toEqual(places);
});

test.each(['vtt', 'smpte', 'interop'])('%s keeps a position', (format) => {
  const style = { align: 'right', x: 0.8, y: expect.closeTo(0.4, 3) };
  expect(again(format, [cue(0, 40, 'a\nb', { ...style, y: 0.4 })]).cues[0].style).toEqual(style);
});

test.each([
  ['srt', '{\\an8}', '\\N\u00a0\\N'],
  ['vtt', '', '\\N\\h\\N'],
])('ffmpeg reads our %s', (format, top, gap) => {
  const cues = [
    cue(1000, 2500, [{ text: 'a ' }, { text: 'b', italic: true }], { valign: 'top' }),
    cue(2000, 3000, 'c\n\n7'),
    cue(3_600_000, 3_601_000, '<i>d</i> < b > <3\n00:00:01,000 --> 00:00:02,000\n{\\an8}e'),
  ];
  const path = save(`out.${format}`, subtitleText(format, { cues }, film));
  const events = ffmpeg(words`-i ${path} -f ass -`)
    .toString()
    .match(/^Dialogue.*/gm)
    .map((line) => line.replace('Default,,0,0,0,,', ''));
  expect(events.slice(0, 2)).toEqual([
    `Dialogue: 0,0:00:01.00,0:00:02.50,${top}a {\\i1}b{\\i0}`,
    `Dialogue: 0,0:00:02.00,0:00:03.00,c${gap}7`,
  ]);
  expect(events[2]).not.toContain('{\\an8}');
  expect(events.slice(2).map((line) => line.replace(/\u2060|\\(?=[{}])/g, ''))).toEqual([
    'Dialogue: 0,1:00:00.00,1:00:01.00,<i>d</i> < b > <3\\N00:00:01,000 --> 00:00:02,000\\N{\\an8}e',
  ]);
});

test('harmless SRT text is written as it is', () => {
  expect(cuePayload(cue(0, 1, 'a < b <3 {laughs} -- R&D'))).toBe('a < b <3 {laughs} -- R&D');
});

test('SMPTE counts frames, and a short cue keeps one', () => {
  const frame = (count) => seconds(count * 1001, 24000);
  const { cues } = again('smpte', [{ start: frame(90_001), end: frame(90_001) + 1, text: 'a' }], {
    ...film,
    fps: rate(24000, 1001),
  });
  expect(cues).toEqual([{ start: frame(90_001), end: frame(90_002), text: 'a' }]);
});

test.each(['smpte', 'interop'])('%s depends on its contents alone', (format) => {
  const write = (text) => subtitleText(format, { cues: [cue(0, 40, text)], language: 'de' }, film);
  const idOf = (text) => /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/.exec(write(text))[0];
  expect(write('a')).toBe(write('a'));
  expect(idOf('a')).not.toBe(idOf('b'));
  expect(read('a.xml', write('a\0'))).toEqual({ cues: [cue(0, 40, 'a')], language: 'de', warnings: [] });
});
