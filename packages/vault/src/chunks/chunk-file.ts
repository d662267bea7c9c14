// A chunk is a run of encoded packets on disk: their bytes, a JSON summary, and the summary's length and CRC.
import { closeSync, fstatSync, openSync, readFileSync, readSync, rmSync, writeFileSync } from 'node:fs';
import { crc32 } from 'node:zlib';
import { KinoraError, present } from '@kinora/common';
import type { CodedPacket, CodedStream } from '../libav/encoder.js';

const TRAILER_BYTES = 8;

/** A chunk's key, and where its file is. */
export interface ChunkRef {
  readonly key: string;
  readonly path: string;
}

interface Summary {
  readonly key: string;
  /** The CRC of the packets' bytes. */
  readonly crc: number;
  readonly stream: Omit<CodedStream, 'extradata'> & { readonly extradata: string };
  /** These arrays have an entry for each packet, in the order of decoding. */
  readonly size: number[];
  readonly pts: number[];
  readonly duration: number[];
  readonly keyFrames: number[];
  /** The side data of packets. In the file, each follows the bytes of its packet. */
  readonly sides: [packet: number, type: number, size: number][];
}

export class ChunkWriter implements Disposable {
  readonly #descriptor: number;
  readonly #columns: Omit<Summary, 'key' | 'crc' | 'stream'> = {
    size: [],
    pts: [],
    duration: [],
    keyFrames: [],
    sides: [],
  };
  /** Sound packets are tiny, and are written many at a time. */
  #pending: Uint8Array[] = [];
  #pendingBytes = 0;
  #crc = 0;

  constructor(private readonly ref: ChunkRef) {
    // The path may be a link to a file of the cache, which must not be written through.
    rmSync(ref.path, { force: true });
    this.#descriptor = openSync(ref.path, 'wx');
  }

  readonly write = ({ data, pts, duration, key, side }: CodedPacket): void => {
    const columns = this.#columns;
    if (key) columns.keyFrames.push(columns.size.length);
    if (side) columns.sides.push([columns.size.length, side.type, side.data.length]);
    columns.size.push(data.length);
    columns.pts.push(pts);
    columns.duration.push(duration);
    this.#pending.push(data, ...(side ? [side.data] : []));
    if ((this.#pendingBytes += data.length) > 65536) this.#flush();
  };

  finish(coded: CodedStream): void {
    const stream = { ...coded, extradata: Buffer.from(coded.extradata ?? []).toString('base64') };
    this.#flush();
    const summary: Summary = { key: this.ref.key, crc: this.#crc, stream, ...this.#columns };
    const text = Buffer.from(JSON.stringify(summary));
    const trailer = Buffer.alloc(TRAILER_BYTES);
    trailer.writeUInt32LE(text.length, 0);
    trailer.writeUInt32LE(crc32(text), 4);
    writeFileSync(this.#descriptor, Buffer.concat([text, trailer]));
  }

  #flush(): void {
    const bytes = Buffer.concat(this.#pending);
    this.#crc = crc32(bytes, this.#crc);
    writeFileSync(this.#descriptor, bytes);
    this.#pending = [];
    this.#pendingBytes = 0;
  }

  [Symbol.dispose](): void {
    closeSync(this.#descriptor);
  }
}

/** However reading a chunk fails, the remedy is to make it again. */
function orLost<T>({ path }: ChunkRef, read: () => T): T {
  try {
    return read();
  } catch (thrown) {
    throw new KinoraError('external', 'chunk-lost', `the encoded chunk ${path} is damaged or gone`, thrown);
  }
}

export interface ChunkSummary {
  readonly stream: CodedStream;
  readonly packets: number;
  /** For pictures, this is how many frames decoding runs ahead of display. */
  readonly reordering: number;
}

/** Reads only the summary. */
export function readChunkSummary(ref: ChunkRef): ChunkSummary {
  return orLost(ref, () => {
    const descriptor = openSync(ref.path, 'r');
    try {
      const { size } = fstatSync(descriptor);
      const tail = (length: number): Buffer => {
        const bytes = Buffer.alloc(Math.min(length, size));
        readSync(descriptor, bytes, 0, bytes.length, size - bytes.length);
        return bytes;
      };
      const { stream, pts } = summaryIn(tail(tail(TRAILER_BYTES).readUInt32LE(0) + TRAILER_BYTES), ref);
      const reordering = pts.reduce((most, time, index) => Math.max(most, index - time), 0);
      return {
        stream: { ...stream, extradata: Buffer.from(stream.extradata, 'base64') },
        packets: pts.length,
        reordering,
      };
    } finally {
      closeSync(descriptor);
    }
  });
}

function summaryIn(bytes: Buffer, { key }: ChunkRef): Summary {
  const end = bytes.length - TRAILER_BYTES;
  const text = bytes.subarray(end - bytes.readUInt32LE(end), end);
  if (crc32(text) !== bytes.readUInt32LE(end + 4)) throw new Error('its summary has changed');
  const summary = JSON.parse(text.toString()) as Summary;
  if (summary.key !== key) throw new Error('it has another key');
  return summary;
}

/** Checks the whole chunk before it gives any packet. */
export function readChunk(ref: ChunkRef): CodedPacket[] {
  return orLost(ref, () => {
    const bytes = readFileSync(ref.path);
    const { crc, size, pts, duration, keyFrames, sides } = summaryIn(bytes, ref);
    const keys = new Set(keyFrames);
    const sideOf = new Map(sides.map(([packet, ...side]) => [packet, side]));
    let end = 0;
    const take = (length: number): Buffer => bytes.subarray(end, (end += length));
    const packets = size.map((length, index) => {
      const data = take(length);
      const side = sideOf.get(index);
      const timing = { pts: present(pts[index]), duration: present(duration[index]) };
      return { data, ...timing, key: keys.has(index), side: side && { type: side[0], data: take(side[1]) } };
    });
    if (crc32(bytes.subarray(0, end)) !== crc) throw new Error('its packets have changed');
    return packets;
  });
}
