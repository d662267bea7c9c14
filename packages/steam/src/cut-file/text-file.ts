import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { fileError, invalid } from '@kinora/common';

export const MAX_TEXT_MEGABYTES = 128;

function encodingOf(bytes: Buffer): string {
  // Without a byte-order mark, UTF-16 still shows itself: these files start with an ASCII character.
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] !== 0 && bytes[1] === 0)) return 'utf-16le';
  if ((bytes[0] === 0xfe && bytes[1] === 0xff) || (bytes[0] === 0 && bytes[1] !== 0)) return 'utf-16be';
  return 'utf-8';
}

/** Reads a file that someone typed, in UTF-8 or UTF-16, with any line endings. */
export function readTextFile(path: string, name: string): string {
  let bytes: Buffer;
  try {
    if (statSync(path).size > MAX_TEXT_MEGABYTES * 2 ** 20) {
      throw invalid('limit', `cannot read ${name}: it is over the limit of ${MAX_TEXT_MEGABYTES} MB`);
    }
    bytes = readFileSync(path);
  } catch (thrown) {
    throw fileError(`cannot read ${name}`, thrown);
  }
  const encoding = encodingOf(bytes);
  const text = new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, '\n');
  if (encoding === 'utf-8' && !isUtf8(bytes)) {
    const line = text.slice(0, text.indexOf('\ufffd')).split('\n').length;
    throw invalid('bad-encoding', `${name}:${line}: this is not UTF-8 text; save the file as UTF-8`);
  }
  if (text.trim() === '') throw invalid('empty-file', `cannot read ${name}: the file is empty`);
  return text;
}
