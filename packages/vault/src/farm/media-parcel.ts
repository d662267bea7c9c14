// A parcel is what a node learns of a file: its index, which saves reading it through, and how to recognise it.
import { createHash } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import { deflateSync, inflateSync } from 'node:zlib';
import * as z from 'zod/mini';
import { DescriptorPool } from '../file-mapping/descriptor-pool.js';
import { modifiedOf, partOf, type FileRef } from '../file-mapping/file-ref.js';
import { MappedFile } from '../file-mapping/mapped-file.js';
import { sharedFloats, sharedInts, type MediaInfo, type PictureInfo } from '../stream/media-info.js';
import { orientation, rate, size, time, type, validated } from './job-schema.js';

const BLOCK_BYTES = 128 * 1024;
const SAMPLED_BLOCKS = 32;
const MAX_PARCEL_BYTES = 500e6;

/** Whether a file is so small that its sample covers all of it. */
export const isSampledWhole = ({ parts }: FileRef): boolean =>
  parts.reduce((sum, part) => sum + part.size, 0) <= SAMPLED_BLOCKS * BLOCK_BYTES;

/** Hashes a file, either whole or by a sample of blocks from all over it. */
export async function digestOf(file: FileRef, extent: 'sample' | 'whole', signal: AbortSignal): Promise<string> {
  using descriptors = new DescriptorPool(1);
  const hash = createHash('sha256');
  for (const ref of extent === 'whole' ? file.parts.map((_, index) => partOf(file, index)) : [file]) {
    const mapped = new MappedFile(ref, descriptors);
    const step = extent === 'whole' ? BLOCK_BYTES : Math.max(BLOCK_BYTES, Math.floor(mapped.size / SAMPLED_BLOCKS));
    for (let position = 0; position < mapped.size; position += step) {
      hash.update(mapped.view(position, BLOCK_BYTES));
      await setImmediate();
      signal.throwIfAborted();
    }
  }
  return hash.digest('hex');
}

const bufferIn = (text: string): ArrayBuffer => new Uint8Array(Buffer.from(text, 'base64')).buffer;
const floats = z.pipe(
  z.string(),
  z.transform((text) => sharedFloats(new Float64Array(bufferIn(text)))),
);
const ints = z.pipe(
  z.string(),
  z.transform((text) => sharedInts(new Int32Array(bufferIn(text)))),
);

const picture: z.ZodMiniType<PictureInfo> = z.object({
  codec: z.string(),
  tag: z.string(),
  profile: z.number(),
  type,
  developed: z.optional(type),
  drawn: z.optional(z.literal(true)),
  crop: z.optional(z.object({ top: z.int(), bottom: z.int(), left: z.int(), right: z.int() })),
  colorCodes: z.object({ primaries: z.int(), transfer: z.int(), matrix: z.int() }),
  pixelAspect: rate,
  // A node finds the HDR metadata that it needs among the encoder's settings.
  hdr: z.object({}),
  orientation,
  display: size,
  still: z.boolean(),
  sequence: z.boolean(),
  interlaced: z.boolean(),
  shape: z.number(),
  fps: rate,
  constantRate: z.boolean(),
  exactRate: z.boolean(),
  times: floats,
  end: time,
  slack: time,
  packets: z.object({
    stream: z.int(),
    position: floats,
    size: ints,
    pts: floats,
    dts: floats,
    broken: z.array(z.int()),
  }),
  frameOfPacket: ints,
  entryPackets: ints,
  entryFrames: ints,
  // JSON turns an infinite cost into null.
  keyFrameCost: z.catch(z.number(), Infinity),
});

const parcel = z.object({
  name: z.string(),
  numbered: z.optional(z.literal(true)),
  parts: z.array(z.object({ path: z.string(), name: z.string(), size: z.int(), modified: z.string() })),
  sample: z.string(),
  container: z.string(),
  picture: z.optional(picture),
});

export type MediaParcel = z.output<typeof parcel>;

export async function pack({ file, container, picture }: MediaInfo, signal: AbortSignal): Promise<Buffer> {
  const packed: MediaParcel = {
    name: file.name,
    numbered: file.numbered,
    parts: file.parts.map((part) => ({
      path: part.path,
      name: part.name,
      size: part.size,
      modified: modifiedOf(part),
    })),
    sample: await digestOf(file, 'sample', signal),
    container,
    picture,
  };
  const text = JSON.stringify(packed, (_, value: unknown) =>
    ArrayBuffer.isView(value)
      ? Buffer.from(value.buffer, value.byteOffset, value.byteLength).toString('base64')
      : value,
  );
  return deflateSync(text, { level: 1 });
}

export function unpack(packed: Buffer | null): MediaParcel {
  return validated(parcel, "the description of a job's file", () =>
    packed ? JSON.parse(inflateSync(packed, { maxOutputLength: MAX_PARCEL_BYTES }).toString()) : undefined,
  );
}
