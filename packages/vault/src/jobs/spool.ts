// A spool holds one encoder's packets on disk until they are muxed, so that memory does not grow with the film.
import { closeSync, fstatSync, openSync, readSync, writeFileSync } from 'node:fs';
import { KinoraError } from '@kinora/common';
import type { CodedPacket, CodedStream } from '../libav/encoder.js';

/** Each packet has its size, duration and key flag as 32-bit numbers, then its timestamp as a double. */
const HEADER_BYTES = 20;

export interface Spool {
  readonly path: string;
  readonly stream: CodedStream;
  /** In frames, or in samples. */
  readonly length: number;
}

export class SpoolWriter implements Disposable {
  readonly #descriptor: number;

  constructor(path: string) {
    this.#descriptor = openSync(path, 'w');
  }

  readonly write = ({ data, pts, duration, key }: CodedPacket): void => {
    const header = Buffer.allocUnsafe(HEADER_BYTES);
    header.writeUInt32LE(data.length, 0);
    header.writeUInt32LE(duration, 4);
    header.writeUInt32LE(Number(key), 8);
    header.writeDoubleLE(pts, 12);
    writeFileSync(this.#descriptor, Buffer.concat([header, data]));
  };

  [Symbol.dispose](): void {
    closeSync(this.#descriptor);
  }
}

export function* readSpool(path: string): Generator<CodedPacket> {
  const descriptor = openSync(path, 'r');
  try {
    let left = fstatSync(descriptor).size;
    const take = (count: number): Buffer => {
      const bytes = Buffer.allocUnsafe(Math.min(count, left));
      if (readSync(descriptor, bytes) < count) throw new KinoraError('external', 'io', `${path} was cut short`);
      left -= count;
      return bytes;
    };
    while (left > 0) {
      const header = take(HEADER_BYTES);
      const [duration, key] = [header.readUInt32LE(4), header.readUInt32LE(8) === 1];
      yield { data: take(header.readUInt32LE(0)), duration, key, pts: header.readDoubleLE(12) };
    }
  } finally {
    closeSync(descriptor);
  }
}
