import { KinoraError, seconds } from '@kinora/common';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { readTextFile } from '../src/support/text-file.js';
import { cue, subtitleDisk } from './subtitle-disk.js';

const { save, read } = subtitleDisk();
const srtOf = (text) => `1\r\n00:00:01,000 --> 00:00:02,000\r\n${text}\r\n`;
const expectWarnings = ({ warnings }, ...parts) =>
  expect(warnings).toEqual(parts.map((part) => expect.stringMatching(part)));

const SRT = `7
00:00:05.5 --> 00:00:07,25  X1:10 X2:20 Y1:1 Y2:2
{\\an8}<I>Top</I> <font color=Red><b>red</font> bold

after a gap
7
\u00a000:01,000-->00:06,000\u00a0
a < b, <3 {laughs} <Ann>
1984

00:00:08,000 --> 00:00:08,000
never
`;

const VTT = `WEBVTT - a title
Language: fr

STYLE
::cue(.loud) { color: rgb(255, 128, 0); font-weight: bold }

REGION
id:a

first
00:01.000 --> 00:02.000 line:10% position:20% align:start
<v Ann>A &amp; B&#33; <c.loud>loud</c><00:01.500> <ruby>漢<rt>kan</rt></ruby>

NOTE not shown
nor this

second cue
00:03.000 --> 00:04.000 line:-1
<c.yellow>a < b</c>
`;

const ASS = String.raw`[Script Info]
PlayResX: 960
PlayResY: 540
ScaledBorderAndShadow: yes
[V4+ Styles]
Format: Name, Fontname, Fontsize, PrimaryColour, OutlineColour, Italic, Outline, Shadow, Alignment, MarginL, MarginR, MarginV
Style: Default,Arial,25,&H0000FFFF,&H80000000,0,2,0,2,10,10,27
Style: Sign,Georgia,50,&H00FFFFFF,&H00000000,-1,0,0,7,96,0,54
[Events]
Format: Layer, Start, End, Style, MarginV, Text
Comment: 0,0:00:00.00,0:00:01.00,Default,0,hidden
Dialogue: 0,0:00:01.00,0:00:02.50,Default,0,One, {\b1\c&HFF0000&}two{\r}\Nthree\hfour\nfive
Dialogue: 0,0:00:03.00,0:00:04.00,Sign,108,{\k10\t(0,5,\fs9)}Sign{\k5}{\p1}m 0 0 l 1 1{\p0}
Dialogue: 0,0:00:05.00,0:00:06.00,Sign,0,{\a11\pos(9600,135)\fs9999\fnNoto Sans\i0}Far
`;

const INTEROP = `<?xml version="1.0"?>
<DCSubtitle Version="1.0"><Language>French</Language><Font Size="42" Effect="border"><Font Italic="yes">
<Subtitle TimeIn="00:00:01:125" TimeOut="00:00:02.5" FadeUpTime="20">
<Text VAlign="bottom" VPosition="8">low <Font Italic="no" Weight="bold" Color="80FF0000">red</Font></Text>
<Text VAlign="bottom" VPosition="15">high</Text></Subtitle></Font>
<Subtitle TimeIn="00:00:03:000" TimeOut="00:00:04:000"><Image>a.png</Image></Subtitle>
</Font></DCSubtitle>`;

const smpteOf = (year, head) => `<d:SubtitleReel xmlns:d="http://www.smpte-ra.org/schemas/428-7/${year}/DCST">${head}
<d:SubtitleList><d:Subtitle TimeIn="01:00:01:12" TimeOut="01:00:02:00"><d:Text Valign="bottom" Vposition="10">speech</d:Text>
<d:Font Size="79.2" Effect="none"><d:Text Valign="top" Vposition="18" Halign="right" Hposition="5">sign</d:Text></d:Font>
</d:Subtitle></d:SubtitleList></d:SubtitleReel>`;

describe('encodings', () => {
  test.each(['utf-8', 'utf-16le', 'utf-16be'])('%s, with and without a mark', (encoding) => {
    for (const addBOM of [true, false]) {
      const bytes = iconv.encode(srtOf('é 漢 😀'), encoding, { addBOM });
      expect(read('a.srt', bytes)).toEqual({ cues: [cue(1000, 2000, 'é 漢 😀')], warnings: [] });
    }
  });

  test.each([
    ['windows-1252', 'Café “déjà” 5 €'],
    ['windows-1252', 'Grüße'],
    ['windows-1252', '¿Qué pasó, señor?'],
    ['windows-1252', 'It’s… naïve'],
    ['windows-1250', 'Zażółć gęślą jaźń, proszę pana. Nie wiem, co się stało.'],
    ['windows-1250', 'Děkuji', 'cs'],
    ['windows-1251', 'Привет, как дела?'],
    ['windows-1251', 'Да', 'rus'],
    ['windows-1253', 'Καλημέρα, τι κάνεις;'],
    ['windows-1254', 'Günaydın, nasılsın? Çok teşekkür ederim.'],
    ['windows-1255', 'שלום, מה שלומך היום?'],
    ['windows-1256', 'مرحبا كيف حالك اليوم'],
    ['windows-1257', 'Labas rytas, kaip sekasi? Ačiū, aš žinau.'],
    ['windows-1258', 'Đi ăn cơm', 'vi'],
    ['Shift_JIS', 'こんにちは、元気ですか'],
    ['GB18030', '你好，我们今天去哪里？'],
    ['Big5', '你好，我們今天去哪裡？'],
    ['EUC-KR', '안녕하세요, 오늘 어디 가요?'],
  ])('guesses %s for %s', (encoding, text, language?) => {
    const list = read('a.srt', iconv.encode(srtOf(text), encoding), { language });
    expect(list.cues[0].text).toBe(text);
    expectWarnings(list, `^a.srt:3: .*${encoding}.*set .encoding`);
  });

  test('a stray byte does not spoil UTF-8', () => {
    const list = read('a.srt', Buffer.concat([Buffer.from(srtOf('“déjà”')), Buffer.from('Zoë', 'latin1')]));
    expect(list.cues[0].text).toBe('“déjà”\nZoë');
    expectWarnings(list, '^a.srt:4: .*windows-1252');
  });

  test('a stated encoding needs no guess, and cut files still refuse code pages', () => {
    const bytes = iconv.encode(srtOf('Да'), 'cp1251');
    expect(read('a.srt', bytes, { encoding: 'cp1251' })).toEqual({ cues: [cue(1000, 2000, 'Да')], warnings: [] });
    expect(() => read('a.srt', bytes, { encoding: 'base64' })).toThrow('not a known encoding');
    expect(() => readTextFile(save('a.json', bytes), 'a.json')).toThrow('a.json:3: this is not UTF-8');
    const xml = INTEROP.replace('?>', ' encoding="windows-1251"?>').replace('French', 'Да');
    expect(read('a.xml', iconv.encode(xml, 'cp1251')).language).toBe('Да');
  });
});

describe('formats', () => {
  test('untidy SRT', () => {
    const list = read('a.txt', SRT);
    const runs = [
      { text: 'Top', italic: true },
      { text: ' ' },
      { text: 'red', bold: true, color: '#ff0000' },
      { text: ' bold\n\nafter a gap', bold: true },
    ];
    expect(list.cues).toEqual([
      cue(1000, 6000, 'a < b, <3 {laughs} <Ann>\n1984'),
      cue(5500, 7250, runs, { valign: 'top' }),
    ]);
    expectWarnings(list, '^a.txt:2: .*coordinates', '^a.txt:11: .*no length');
  });

  test('WebVTT, under the name of SRT', () => {
    const list = read('a.srt', VTT);
    const runs = [{ text: 'A & B! ' }, { text: 'loud', bold: true, color: '#ff8000' }, { text: ' 漢' }];
    expect(list.cues).toEqual([
      cue(1000, 2000, runs, { align: 'left', valign: 'top', x: 0.2, y: 0.1 }),
      cue(3000, 4000, [{ text: 'a < b', color: '#ffff00' }]),
    ]);
    expect(list.language).toBe('fr');
    expectWarnings(list, ':7: .*regions', ':12: .*speakers', ':12: .*karaoke', ':12: .*ruby');
  });

  test('ASS', () => {
    const list = read('a.ass', ASS);
    const runs = [{ text: 'One, ' }, { text: 'two\n', bold: true, color: '#0000ff' }, { text: 'three\u00a0four five' }];
    const speech = { font: 'Arial', size: 43, color: '#ffff00', outline: 4, outlineColor: '#0000007f', shadow: 0 };
    const sign = { font: 'Georgia', size: 86, color: '#ffffff', outline: 0, shadow: 0 };
    expect(list.cues).toEqual([
      cue(1000, 2500, runs, { ...speech, y: 0.95 }),
      cue(3000, 4000, [{ text: 'Sign', italic: true }], { ...sign, align: 'left', valign: 'top', x: 0.1, y: 0.2 }),
      cue(5000, 6000, 'Far', {
        ...sign,
        font: 'Noto Sans',
        size: 2000,
        align: 'right',
        valign: 'middle',
        x: 2,
        y: 0.25,
      }),
    ]);
    expectWarnings(list, ':13: .*karaoke .and 1 more', ':13: .*animation', ':13: .*drawings');
  });

  test('SSA without Format lines', () => {
    const ssa = '[V4 Styles]\nStyle: Default,Arial,20,255,0,0,0,0,0,1,1,0,6,0,0,72\n[Events]\n';
    const { cues } = read('a.ssa', `${ssa}Dialogue: Marked=0,0:00:01.00,0:00:02.00,*Default,,0000,0000,0000,,Hi, you`);
    expect(cues).toMatchObject([cue(1000, 2000, 'Hi, you', { size: 64.5, color: '#ff0000', valign: 'top', y: 0.25 })]);
  });

  test('Interop', () => {
    const list = read('a.xml', INTEROP);
    const runs = [
      { text: 'high\nlow ', italic: true },
      { text: 'red', bold: true, color: '#ff000080' },
    ];
    expect(list.cues).toEqual([cue(1500, 2500, runs)]);
    expectWarnings(list, ':3: .*fades', ':6: .*image subtitles', ':6: .*no text');
  });

  test.each([
    [2007, '<d:EditRate>24 1</d:EditRate>', seconds(3, 2), 1],
    [2010, '<d:EditRate>24000 1001</d:EditRate><d:TimeCodeRate>24</d:TimeCodeRate>', seconds(36 * 1001, 24000), 1],
    [2014, '<d:TimeCodeRate>48</d:TimeCodeRate><d:StartTime>00:59:59:00</d:StartTime>', seconds(9, 4), 0],
  ])('SMPTE of %i', (year, head, start, warnings) => {
    const list = read('a.xml', smpteOf(year, head));
    expect(list.cues.map(({ end, ...rest }) => rest)).toEqual([
      {
        start,
        text: 'sign',
        style: { size: 108, outline: 0, shadow: 0, align: 'right', valign: 'top', x: 0.95, y: 0.1 },
      },
      { start, text: 'speech' },
    ]);
    expect(list.warnings).toHaveLength(warnings);
  });
});

describe('bad files', () => {
  test.each([
    ['a.srt', `${srtOf('a')}\n2\n00:00:0x,000 --> 00:00:04,000\nb`, 'a.srt:6: .* is not a start and an end'],
    ['a.srt', `${srtOf('a')}\n2\n00:00:03,000 00:00:04,000\nb`, 'a.srt:6: .* is not a start and an end'],
    ['a.srt', '1\n999:00:00,000 --> 999:00:01,000\na', 'a.srt:2: .*240 hours'],
    ['a.srt', ' \n', 'the file is empty'],
    ['a.txt', 'Dear Ann', 'a.txt:1: this is not SRT, WebVTT'],
    ['a.ass', ASS.replace('0:00:03.00', 'soon'), 'a.ass:13: the start "soon"'],
    ['a.xml', INTEROP.replace('high</Text>', 'high'), 'a.xml:5: this is not well-formed'],
    ['a.xml', INTEROP.replace(' TimeOut="00:00:02.5"', ''), 'a.xml:3: TimeOut is missing'],
    ['a.xml', '<tt/>', 'a.xml:1: this is not cinema XML'],
    ['a.xml', '<!DOCTYPE a [<!ENTITY e SYSTEM "a.srt">]>\n<DCSubtitle>&e;</DCSubtitle>', 'a.xml:2: .*entit'],
    ['a.xml', '<Font>'.repeat(1000), 'nested more than 256'],
  ])('%s is refused with its cause (%#)', (name, text, message) => {
    expect(() => read(name, text)).toThrow(new RegExp(message));
  });

  test('a damaged file gives sound cues or an explained error', () => {
    const edit = fc.tuple(
      fc.nat(),
      fc.nat(12),
      fc.constantFrom('', '\n', '-', '9999999999', '1e999', ...'<>{}\\&,:"\0é'),
    );
    const files = fc.constantFrom(SRT, VTT, ASS, INTEROP, smpteOf(2010, '<d:EditRate>24 1</d:EditRate>'));
    const property = fc.property(files, fc.array(edit, { minLength: 1, maxLength: 5 }), (file, edits) => {
      const text = edits.reduce(
        (now, [at, cut, put]) => now.slice(0, at % now.length) + put + now.slice((at % now.length) + cut),
        file,
      );
      let cues;
      try {
        ({ cues } = read('a.srt', text));
      } catch (error) {
        return error instanceof KinoraError && /^a\.srt:\d+: /.test(error.message);
      }
      const finite = (style = {}) =>
        Object.values(style).every((value) => typeof value === 'string' || Number.isFinite(value));
      return cues.every(
        ({ start, end, style }) => Number.isSafeInteger(start) && start >= 0 && end > start && finite(style),
      );
    });
    expect(fc.check(property, { seed: 1, numRuns: 500 }).counterexample).toBeNull();
  });
});
