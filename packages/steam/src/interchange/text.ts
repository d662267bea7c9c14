import { isAscii, isUtf8 } from 'node:buffer';
import { encodingOf } from '@kinora/common';
import { readTypedFile } from '../cut-file/text-file.js';
import type { Notes } from './notes.js';

/** Older editors write their system's code page. The tables for those are loaded only for such a file. */
async function fromCodePage(bytes: Buffer, notes: Notes): Promise<string> {
  const { default: iconv } = await import('iconv-lite');
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w-]+)/.exec(bytes.toString('latin1', 0, 256))?.[1];
  if (declared !== undefined && !/^(?:utf|base64|hex)/i.test(declared) && iconv.encodingExists(declared))
    return iconv.decode(bytes, /^iso-8859-1$/i.test(declared) ? 'windows-1252' : declared);
  const encoding = (await import('../subtitles/code-page.js')).guessCodePage(bytes, undefined);
  const raw = bytes.toString('latin1');
  const line = raw.slice(0, raw.search(/[\x80-\xff]/)).split(/\r\n?|\n/).length;
  notes.assume(
    notes.place(line),
    `this is not Unicode text and was read as ${encoding}; if names come out wrong, save it as UTF-8`,
  );
  return iconv.decode(bytes, encoding);
}

/** Lines end with `\n`. */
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
  return text.includes('\r') ? text.replace(/\r{1,2}\n|\r/g, '\n') : text;
}
