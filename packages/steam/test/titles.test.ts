// Titles and subtitles are drawn, streamed and edited as they should be.
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  decodingErrors,
  expectColor,
  ffmpeg,
  readFrameSums,
  readRgb,
  readStreams,
  words,
} from '@kinora/tools/test-media';
import { beforeAll, describe, expect, test } from 'vitest';
import { oneTrack, ROOT, workspace } from './workspace.js';

const { path, write, render, renderFile, inspectFile, convertFile, edit, refusal } = workspace();
const timeline = { width: 320, height: 180, fps: 10 };
const FONTS = join(ROOT, 'node_modules/dejavu-fonts-ttf/ttf');

/** The rectangle of a frame's pixels that pass a test: by default, the bright ones. */
function inkIn(film, frame, passes = (rgb) => rgb[1] > 128) {
  const box = { left: Infinity, top: Infinity, right: -1, bottom: -1 };
  for (let y = 0; y < film.height; y++)
    for (let x = 0; x < film.width; x++) {
      if (!passes(film.at(frame, x, y))) continue;
      Object.assign(box, {
        left: Math.min(box.left, x),
        top: Math.min(box.top, y),
        right: Math.max(box.right, x + 1),
        bottom: y + 1,
      });
    }
  return box.right < 0 ? undefined : { ...box, width: box.right - box.left, height: box.bottom - box.top };
}
const near = (actual, expected, within = 1.5) =>
  expect(Math.abs(actual - expected), `${actual} for ${expected}`).toBeLessThanOrEqual(within);

describe('titles', () => {
  const HOSTILE = "{\\b1}<i>%{pts}';[x]";
  const titles = {
    plain: ['Hamburg', { size: 40 }],
    hostile: [HOSTILE, { size: 20 }],
    serif: ['Hamburg', { size: 40, font: 'own "serif".ttf' }],
    corner: ['H', { size: 40, align: 'right', valign: 'bottom', background: 'red', padding: 0 }],
    dressed: ['H', { size: 80, color: 'lime', outline: 4, outlineColor: 'red', shadow: 12, shadowColor: 'blue' }],
    wrapped: ['HHHH HHHH HHHH HHHH HHHH', { size: 30, align: 'left', lineHeight: 1.5 }],
    hebrew: [
      [
        { text: 'שלום', color: 'red' },
        { text: ' עולם', color: 'lime' },
      ],
      { size: 40 },
    ],
    joined: ['سلسلسل', { size: 40 }],
    apart: ['س\u200cل\u200cس\u200cل\u200cس\u200cل', { size: 40 }],
  };
  let ink;
  beforeAll(async () => {
    copyFileSync(join(FONTS, 'DejaVuSerif.ttf'), path('own "serif".ttf'));
    const film = readRgb(
      await render(
        oneTrack(
          timeline,
          Object.values(titles).map(([text, style]) => ({ text, style, duration: '1f' })),
        ),
        'titles.y4m',
      ),
    );
    ink = (name, passes) => inkIn(film, Object.keys(titles).indexOf(name), passes);
  });

  test.each([
    ['plain', 'DejaVuSans'],
    ['hostile', 'DejaVuSans'],
    ['serif', 'DejaVuSerif'],
  ])("%s is as large as ffmpeg's drawtext makes it", (name, font) => {
    const [text, { size }] = titles[name];
    const filter = `drawtext=fontfile=${join(FONTS, font)}.ttf:textfile=${path(write('text.txt', text))}:expansion=none:fontsize=${size}:fontcolor=white:x=9:y=9`;
    ffmpeg(words`-f lavfi -i color=s=400x100 -vf ${filter} -frames:v 1 ${path('peer.png')}`);
    const drawn = ink(name);
    const peer = inkIn(readRgb(path('peer.png')), 0);
    // FreeType rounds each advance to a pixel there.
    near(drawn.width, peer.width, 5);
    near(drawn.height, peer.height, 2);
    near((drawn.left + drawn.right) / 2, 160, 3);
  });

  test('alignment, background, outline, shadow and wrapping have their measures', () => {
    const only = (channel) => (rgb) => rgb[channel] > 128 && rgb.filter((level) => level > 128).length === 1;
    expect(ink('corner', only(0))).toMatchObject({
      right: 304,
      bottom: expect.closeTo(171, -0.4),
      height: expect.closeTo(50, -0.5),
    });
    const [outline, letter, shadow] = [0, 1, 2].map((channel) => ink('dressed', only(channel)));
    // DejaVu's capitals are 0.729 em high.
    near(letter.height, 58.3);
    near(outline.height, 58.3 + 8, 2);
    near(shadow.right, outline.right + 12, 2);
    near(ink('wrapped').height, 2 * 45 + 21.9);
    near(ink('wrapped').left, 16 + 3);
  });

  test('right-to-left text starts at the right, and Arabic letters join', () => {
    expect(ink('hebrew', ([red, green]) => red > 128 && green < 128).left).toBeGreaterThan(ink('hebrew').right);
    expect(ink('joined').width).toBeLessThan(0.8 * ink('apart').width);
  });

  test('a missing font or letter is warned of', async () => {
    write('lacking.json', oneTrack(timeline, [{ text: 'a\u{13460}\u{16fe1}', style: { font: 'No Such", serif' } }]));
    expect((await inspectFile('lacking.json')).problems.map(({ severity, code }) => `${severity} ${code}`)).toEqual([
      'warning no-font',
      'warning no-glyph',
    ]);
  });

  test('a timecode is the title of its digits', async () => {
    const style = { size: 30, valign: 'bottom', background: '#000000b0' };
    const burnt = [{ generator: { type: 'timecode', start: '00:59:59:09', size: 30 }, duration: '2f' }];
    const typed = ['00:59:59:09', '01:00:00:00'].map((text) => ({ text, style, duration: '1f' }));
    const sums = readFrameSums(await render(oneTrack(timeline, [...burnt, ...typed]), 'timecode.y4m'));
    expect([new Set(sums).size, sums.slice(0, 2)]).toEqual([2, sums.slice(2)]);
  });
});

describe('subtitles', () => {
  const story = [
    {
      clips: [
        { id: 'a', color: 'black', duration: 1 },
        { id: 'b', color: 'black', duration: 2 },
      ],
    },
  ];
  const SRT =
    '1\r\n00:00:00,200 --> 00:00:00,800\r\nCaf\xe9 <i>cr\xe8me</i> \x96 2 \x80\r\n\r\n00:00:00,600 --> 00:00:01,200\r\nThe second\r\n\r\n3\r\n00:00:02,000 --> 00:00:02,300\r\n{\\an8}Above\r\n';
  const file = { src: 'west.srt', language: 'fr', offset: '0.1s' };
  const timesIn = (text) =>
    [...text.matchAll(/(\d\d)[,.](\d\d\d) --> \S*(\d\d)[,.](\d\d\d)/g)].map(
      (match) => `${Number(match[1] + match[2])}-${Number(match[3] + match[4])}`,
    );
  const extracted = (name) => ffmpeg(words`-i ${name} -map 0:s:0 -f srt -`).toString();
  beforeAll(() => write('west.srt', Buffer.from(SRT, 'latin1')));

  test('are burnt in on their frames, with overlapping cues line under line', async () => {
    const film = readRgb(
      await render({ timeline, tracks: story, subtitles: [{ ...file, burn: true, style: { size: 20 } }] }, 'burnt.y4m'),
    );
    const places = Array.from({ length: 30 }, (_, frame) => inkIn(film, frame)).map((box) =>
      !box ? '.' : box.bottom < 60 ? '^' : box.height > 30 ? '2' : '1',
    );
    expect(places.join('')).toBe('...1111221111........^^^......');
    expectColor(film.at(4, 160, 90), [0, 0, 0]);
  });

  test.each([
    ['mp4', 'mov_text', 'fra', ['300-700', '700-900', '900-1300', '2100-2400']],
    ['mkv', 'subrip', 'fre', ['300-900', '700-1300', '2100-2400']],
    ['webm', 'webvtt', 'fre', ['300-900', '700-1300', '2100-2400']],
  ])('become a stream of an .%s file', async (extension, codec, language, times) => {
    const film = await render({ timeline, tracks: story, subtitles: [file] }, `stream.${extension}`);
    expect(readStreams(film)[2]).toMatchObject({ codec_name: codec, tags: { language } });
    expect(timesIn(ffmpeg(words`-copyts -i ${film} -map 0:s:0 -f srt -`).toString())).toEqual(times);
    expect(extracted(film).replace(/<\/?font[^>]*>/g, '')).toContain('Café <i>crème</i> – 2 €');
    expect(decodingErrors(film)).toBe('');
  });

  test('are timed text in a .mov file too, and keep italics beside a style that is turned off', async () => {
    const cues = [{ at: 0, duration: 1, text: [{ text: 'Hello', bold: false, italic: true }] }];
    const film = await render({ timeline, tracks: story, subtitles: [{ cues }] }, 'stream.mov', { range: '0s-0.3s' });
    expect(readStreams(film)[2]).toMatchObject({ codec_tag_string: 'tx3g' });
    expect(extracted(film)).toContain('<i>Hello');
  });

  test('are written beside a range of the film, and never over their source', async () => {
    const cut = {
      timeline,
      tracks: story,
      subtitles: [file, { language: 'de', cues: [{ at: 1, duration: 1, text: 'a <b> & c' }] }],
    };
    await render(cut, 'part.y4m', { sidecar: 'vtt', range: '0.5s-2.2s' });
    expect(timesIn(extracted(path('part.fr.vtt')))).toEqual(['0-400', '200-800', '1600-1700']);
    expect(readFileSync(path('part.de.vtt'), 'utf8')).toContain('a &lt;b&gt; &amp; c');
    write('french.json', { timeline, tracks: story, subtitles: [file] });
    const overSource = () => renderFile('french.json', 'west.mp4', { sidecar: 'srt', overwrite: true });
    expect(await refusal(overSource)).toContain('west.srt: it is one of the inputs');
  });

  test('are edited as objects, follow their clip, and stay when it goes', async () => {
    await convertFile(write('story.json', { timeline, tracks: story }), 'story.kinora');
    const starts = ({ inspection }) =>
      inspection.subtitles[0].cues.map(({ start, text }) => `${start} ${text.slice(0, 4)}`);
    const answers = await edit('story.kinora', [
      { cmd: 'subtitles.add', subtitles: { id: 's', src: 'west.srt', encoding: 'windows-1252', at: { start: 'b' } } },
      {
        cmd: 'cue.add',
        subtitles: 's',
        cue: { id: 'q', at: { end: 'a', offset: '-2f' }, duration: '2f', text: 'Old' },
      },
      { cmd: 'cue.set', id: 'q', set: { text: 'New' } },
      { cmd: 'clip.rippleTrim', id: 'a', edge: 'end', by: '5f' },
      { cmd: 'inspect' },
      { cmd: 'clip.nest', ids: ['a', 'b'], newId: 'both' },
      { cmd: 'clip.remove', id: 'both' },
      { cmd: 'inspect' },
    ]);
    expect(answers.filter(({ ok }) => !ok)).toEqual([]);
    for (const index of [4, 7]) expect(starts(answers[index])).toEqual(['13 New', '17 Café', '21 The ', '35 Abov']);
  });
});
