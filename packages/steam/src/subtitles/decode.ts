// Turns the bytes of a subtitle file into text. Node 20's TextDecoder reads windows-1252 as Latin-1, so it is not used.
import { isUtf8 } from 'node:buffer';
import { encodingOf, invalid } from '@kinora/common';
import iconv from 'iconv-lite';
import { guessCodePage } from './code-page.js';
import { quoted, type CueCollector } from './reading.js';

export interface EncodingHints {
  /** Only a byte-order mark overrules this encoding. */
  readonly encoding?: string | undefined;
  readonly language?: string | undefined;
}

const MARKS = Object.entries({
  'utf-32le': 'fffe0000',
  'utf-32be': '0000feff',
  'utf-8': 'efbbbf',
  'utf-16le': 'fffe',
  'utf-16be': 'feff',
});

/** Line endings that were converted twice have two carriage returns. */
const LINE_END = /\r{0,2}\n|\r/g;

const ADVICE = 'set `encoding` to the one that the file was saved in';

function checkEncoding(label: string, name: string): string {
  // Files that claim Latin-1 have curly quotes all the same.
  if (/^(?:iso-?8859-1|latin-?1|(?:us-)?ascii)$/i.test(label)) return 'windows-1252';
  const exists: boolean = /^(?!base64|hex)[\w -]+$/i.test(label) && iconv.encodingExists(label);
  if (exists) return label;
  throw invalid(
    'bad-encoding',
    `cannot read ${name}: ${quoted(label)} is not a known encoding; ${ADVICE}, such as utf-8 or windows-1252`,
  );
}

/** A few damaged bytes do not make a code page of UTF-8. */
function isMostlyUtf8(bytes: Buffer): boolean {
  const text = bytes.toString('utf8', 0, 2 ** 20);
  return (text.match(/[\x80-\ufffc]/g)?.length ?? 0) >= 3 * (text.match(/\ufffd/g)?.length ?? 1);
}

/** Gives the encoding that the file shows or states, or that the user gives. */
function evidentEncoding(bytes: Buffer, given: string | undefined, name: string): string | undefined {
  const chosen = given === undefined ? undefined : checkEncoding(given.trim(), name);
  const marked = MARKS.find(([, mark]) => bytes.toString('hex', 0, 4).startsWith(mark))?.[0];
  if (marked !== undefined || chosen !== undefined) return marked ?? chosen;
  const unicode = encodingOf(bytes);
  // Editors save a file anew without changing its declaration, so the bytes count for more.
  if (unicode !== 'utf-8' || isUtf8(bytes)) return unicode;
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)/.exec(bytes.toString('latin1', 0, 256))?.[1];
  if (declared !== undefined && !/^utf/i.test(declared)) return checkEncoding(declared, name);
  return isMostlyUtf8(bytes) ? 'utf-8' : undefined;
}

const HIGH_BYTES = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|([\x80-\xff])/g;

/** Text from an older editor gets pasted into UTF-8 files. Its bytes are read as the commonest code page. */
function withoutStrayBytes(bytes: Buffer, collector: CueCollector): Buffer {
  const raw = bytes.toString('latin1');
  const page = iconv.decode(Buffer.from(Array.from({ length: 256 }, (_, byte) => byte)), 'windows-1252');
  const inUtf8 = Array.from(page, (character) => Buffer.from(character).toString('latin1'));
  let first: number | undefined;
  const mended = raw.replace(HIGH_BYTES, (sequence, stray: string | undefined, at: number) => {
    if (stray === undefined) return sequence;
    first ??= at;
    return inUtf8[stray.charCodeAt(0)] ?? '';
  });
  if (first !== undefined) {
    const line = raw.slice(0, first).split(LINE_END).length;
    collector.warn(
      line,
      `some bytes are not UTF-8 and were read as windows-1252; if letters come out wrong, ${ADVICE}`,
    );
  }
  return Buffer.from(mended, 'latin1');
}

/** Decodes a subtitle file into text whose lines end with `\n`. */
export function decodeSubtitles(bytes: Buffer, hints: EncodingHints, collector: CueCollector): string {
  const evident = evidentEncoding(bytes, hints.encoding, collector.name);
  const encoding = evident ?? guessCodePage(bytes, hints.language);
  const mixed = encoding === 'utf-8' && !isUtf8(bytes);
  const text = iconv.decode(mixed ? withoutStrayBytes(bytes, collector) : bytes, encoding).replace(LINE_END, '\n');
  const lineOf = (pattern: RegExp): number => text.slice(0, Math.max(text.search(pattern), 0)).split('\n').length;
  if (evident === undefined) {
    collector.warn(
      lineOf(/\P{ASCII}/u),
      `this is not Unicode text and was read as ${encoding}; if letters come out wrong, ${ADVICE}`,
    );
  }
  if (text.includes('\ufffd')) {
    collector.warn(lineOf(/\ufffd/), `a character is damaged or is not ${encoding}; mend it, or ${ADVICE}`);
  }
  // This code page keeps tone marks apart from their letters.
  return encoding.endsWith('1258') ? text.normalize() : text;
}
