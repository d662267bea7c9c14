import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { Transform, type Readable } from 'node:stream';
import { encodingOf, fileError, invalid } from '@kinora/common';

const MAX_TEXT_MEGABYTES = 128;

function decode(bytes: Buffer, encoding: string, name: string, firstLine: number): string {
  const text = new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, '\n');
  if (encoding !== 'utf-8' || isUtf8(bytes)) return text;
  const line = firstLine + text.slice(0, text.indexOf('\ufffd')).split('\n').length - 1;
  throw invalid('bad-encoding', `${name}:${line}: this is not UTF-8 text; save the file as UTF-8`);
}

/** Reads a file that someone typed, with `textOf` to decode it. */
export function readTypedFile(path: string, name: string, textOf: (bytes: Buffer) => string): string {
  let bytes: Buffer;
  try {
    if (statSync(path).size > MAX_TEXT_MEGABYTES * 2 ** 20) {
      throw invalid('limit', `cannot read ${name}: it is over the limit of ${MAX_TEXT_MEGABYTES} MB`);
    }
    bytes = readFileSync(path);
  } catch (thrown) {
    throw fileError(`cannot read ${name}`, thrown);
  }
  const text = textOf(bytes);
  if (text.trim() === '') throw invalid('empty-file', `cannot read ${name}: the file is empty`);
  return text;
}

/** Reads a file in UTF-8 or UTF-16, with any line endings. */
export function readTextFile(path: string, name: string): string {
  return readTypedFile(path, name, (bytes) => decode(bytes, encodingOf(bytes), name, 1));
}

function converterFrom(encoding: string): (bytes: Buffer) => Buffer {
  const decoder = new TextDecoder(encoding);
  return (bytes) => (encoding === 'utf-8' ? bytes : Buffer.from(decoder.decode(bytes, { stream: true })));
}

/** Turns UTF-16 into UTF-8, and leaves all else as it is. */
function unwidening(): Transform {
  let head: Buffer = Buffer.alloc(0);
  let convert: ((bytes: Buffer) => Buffer) | undefined;
  return new Transform({
    // Each byte stays one character, so that each line can be checked on its own.
    encoding: 'latin1',
    transform(chunk: Buffer, _, done) {
      head = convert ? chunk : Buffer.concat([head, chunk]);
      if (head.length >= 2) convert ??= converterFrom(encodingOf(head));
      done(null, convert?.(head));
    },
    flush: (done) => done(null, convert ? undefined : head),
  });
}

export interface TextLine {
  readonly number: number;
  /** Throws if the line is not text. The lines after it are not affected. */
  readonly text: () => string;
}

/** This is like `readTextFile`, but gives each line as it comes. Blank ones are left out. */
export async function* textLines(stream: Readable, name: string, signal: AbortSignal): AsyncGenerator<TextLine> {
  const input = stream.pipe(unwidening());
  stream.on('error', (error) => input.destroy(error));
  let count = 0;
  try {
    for await (const line of createInterface({ input, crlfDelay: Infinity, signal })) {
      const number = ++count;
      const bytes = Buffer.from(line, 'latin1');
      if (signal.aborted) break;
      if (bytes.toString().trim() !== '') yield { number, text: () => decode(bytes, 'utf-8', name, number) };
    }
  } finally {
    stream.destroy();
  }
}
