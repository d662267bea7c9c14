// An SEI unit holds messages that a decoder can do without.
import { escaped, unescaped } from './nal-units.js';

/** The types of message that H.264 and HEVC number alike. */
export const SEI = {
  bufferingPeriod: 0,
  pictureTiming: 1,
  userData: 5,
  displayOrientation: 47,
  alternativeTransfer: 147,
} as const;

/**
 * A buffering period names a sequence set by its old ID, and describes a buffer that a seam upsets. Picture timing
 * counts from it, and can only be read with its set. The film's own header states its rotation and its transfer.
 */
export const MISLEADING_SEI: readonly number[] = [
  SEI.bufferingPeriod,
  SEI.pictureTiming,
  SEI.displayOrientation,
  SEI.alternativeTransfer,
];

const STOP_BYTE = 0x80;

export interface SeiMessage {
  readonly type: number;
  readonly payload: Buffer;
  /** The payload with its type and size. */
  readonly bytes: Buffer;
}

/** Gives no messages for a unit whose sizes do not add up. */
export function readMessages(unit: Buffer, headerBytes: number): SeiMessage[] {
  const plain = unescaped(unit);
  const end = plain.findLastIndex((byte) => byte !== 0);
  const messages: SeiMessage[] = [];
  let offset = headerBytes;
  const readNumber = (): number => {
    let sum = 0;
    for (; plain[offset] === 255; offset++) sum += 255;
    sum += plain[offset] ?? 0;
    offset++;
    return sum;
  };
  while (offset < end) {
    const start = offset;
    const type = readNumber();
    const size = readNumber();
    offset += size;
    messages.push({ type, payload: plain.subarray(offset - size, offset), bytes: plain.subarray(start, offset) });
  }
  return offset <= end + 1 ? messages : [];
}

/** Gives the unit itself if it has no unwanted message, and undefined if it has no others. */
export function withoutMessages(
  unit: Buffer,
  headerBytes: number,
  isUnwanted: (message: SeiMessage) => boolean,
): Buffer | undefined {
  const messages = readMessages(unit, headerBytes);
  const kept = messages.filter((message) => !isUnwanted(message)).map(({ bytes }) => bytes);
  if (kept.length === messages.length) return unit;
  if (kept.length === 0) return undefined;
  return escaped(Buffer.concat([unit.subarray(0, headerBytes), ...kept, Buffer.from([STOP_BYTE])]));
}
