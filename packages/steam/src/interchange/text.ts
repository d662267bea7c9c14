import { isAscii, isUtf8 } from 'node:buffer';
import { encodingOf } from '@kinora/common';
import { readTypedFile } from '../support/text-file.js';
import { CueCollector } from '../subtitles/reading.js';
import type { Notes } from './notes.js';

const LINE_END = /\r{0,2}\n|\r/g;

/**
 * Decodes the system code page that older editors write. It is guessed from the lines that are not ASCII, as the rest
 * would drown them.
 */
async function fromCodePage(bytes: Buffer, notes: Notes): Promise<string> {
  const { decodeSubtitles } = await import('../subtitles/decode.js');
  const lines = bytes.toString('latin1').split(LINE_END);
  const telling = [...lines.keys()].filter((at) => at === 0 || /[\x80-\xff]/.test(lines[at] ?? ''));
  const collector = new CueCollector(notes.name);
  collector.warn = (line, message) =>
    notes.assume(
      notes.place((telling[line - 1] ?? 0) + 1),
      message.replace(/set `encoding`.*/, 'save the file as UTF-8'),
    );
  const decoded = decodeSubtitles(
    Buffer.from(telling.map((at) => lines[at]).join('\n'), 'latin1'),
    {},
    collector,
  ).split('\n');
  telling.forEach((at, index) => (lines[at] = decoded[index] ?? ''));
  return lines.join('\n');
}

/** Reads a timeline's file as text whose lines end with `\n`. */
export async function readTimelineText(path: string, notes: Notes): Promise<string> {
  const legacy: Buffer[] = [];
  const unicode = readTypedFile(path, notes.name, (bytes) => {
    const encoding = encodingOf(bytes);
    if (encoding !== 'utf-8') return new TextDecoder(encoding).decode(bytes);
    if (isAscii(bytes)) return bytes.toString('latin1');
    if (!isUtf8(bytes)) legacy.push(bytes);
    return bytes.toString();
  });
  const text = (legacy[0] ? await fromCodePage(legacy[0], notes) : unicode).replace(/^\ufeff+/, '');
  return text.includes('\r') ? text.replace(LINE_END, '\n') : text;
}
