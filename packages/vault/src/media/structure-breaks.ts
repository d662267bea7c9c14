// This finds where the structure of a file breaks. libav passes over such a place, or stops there, without a word.
import type { MappedFile } from '../file-mapping/mapped-file.js';
import { jpegScanStart } from './file-structure.js';
import type { Checkpoint } from './packet-scan.js';

/** No container is whole if its last so many bytes are zeros where an element should start. Fewer may be padding. */
const ZEROS_OF_A_LOST_END = Buffer.alloc(2048);
/** A transport stream has a sync byte at least every 204 bytes. */
const ZEROS_IN_BROADCAST = Buffer.alloc(256);
const SYNC_BYTE = 0x47;
/** A packet is plain, has Blu-ray's time before its sync byte, or has DVB's error correction at its end. */
const BROADCAST_PACKETS = [
  { bytes: 188, afterSync: 188 },
  { bytes: 192, afterSync: 188 },
  { bytes: 204, afterSync: 204 },
];
const HEAD_BYTES = 300;
const STEPS_BETWEEN_PAUSES = 1024;

/**
 * Gives the bytes from the start of one element to the next, or undefined if none starts at `head`. For an element
 * that holds others, that is only its header.
 */
type Stride = (head: Buffer) => number | undefined;

const MATROSKA_SEGMENT = 0x18538067;
const MATROSKA_CLUSTER = 0x1f43b675;
const lengthOfEbmlNumber = (firstByte = 0): number => Math.clz32(firstByte) - 23;

function matroskaStride(head: Buffer): number | undefined {
  const idBytes = lengthOfEbmlNumber(head[0]);
  const sizeBytes = lengthOfEbmlNumber(head[idBytes]);
  if (idBytes > 4 || sizeBytes > 8) return undefined;
  const id = head.readUIntBE(0, idBytes);
  if (id === MATROSKA_SEGMENT || id === MATROSKA_CLUSTER) return idBytes + sizeBytes;
  const digits = head.subarray(idBytes + 1, idBytes + sizeBytes);
  const size = digits.reduce((sum, byte) => 256 * sum + byte, head.readUInt8(idBytes) & (0xff >> sizeBytes));
  return idBytes + sizeBytes + size;
}

function mxfStride(head: Buffer): number | undefined {
  if (head.readUInt32BE(0) !== 0x060e2b34) return undefined;
  const first = head.readUInt8(16);
  if (first < 0x80) return 17 + first;
  const digits = head.subarray(17, 17 + (first & 0x7f));
  return 17 + digits.length + digits.reduce((sum, byte) => 256 * sum + byte, 0);
}

function aviStride(head: Buffer): number | undefined {
  const name = head.toString('latin1', 0, 4);
  if (!/^[ -~]{4}$/.test(name)) return undefined;
  if (name === 'RIFF' || name === 'LIST') return head.toString('latin1', 8, 12) === 'INFO' ? paddedChunk(head) : 12;
  return paddedChunk(head);
}

const paddedChunk = (head: Buffer): number => 8 + 2 * Math.ceil(head.readUInt32LE(4) / 2);

function oggStride(head: Buffer): number | undefined {
  if (head.toString('latin1', 0, 4) !== 'OggS') return undefined;
  const count = head.readUInt8(26);
  return head.subarray(27, 27 + count).reduce((sum, bytes) => sum + bytes, 27 + count);
}

function flvStride(head: Buffer): number | undefined {
  if (head.toString('latin1', 0, 3) === 'FLV') return head.readUInt32BE(5) + 4;
  return [8, 9, 18].includes(head.readUInt8(0) & 0x1f) ? 15 + head.readUIntBE(1, 3) : undefined;
}

function programStreamStride(head: Buffer): number | undefined {
  // A Video CD pads its sectors with a few zeros.
  const start = head.findIndex((byte) => byte !== 0) - 2;
  if (start > 0) return start;
  if (start < 0 || head[2] !== 1) return undefined;
  if (head[3] === 0xb9) return 4;
  if (head[3] === 0xba) return head.readUInt8(4) >> 6 === 1 ? 14 + (head.readUInt8(13) & 7) : 12;
  return head.readUInt8(3) > 0xba ? 6 + head.readUInt16BE(4) : undefined;
}

const STRIDES: Readonly<Record<string, Stride>> = {
  matroska: matroskaStride,
  mxf: mxfStride,
  avi: aviStride,
  ogg: oggStride,
  flv: flvStride,
  mpeg: programStreamStride,
};

export interface StructureBreak {
  readonly position: number;
  /** Whether the element there runs past the file's end, or zeros stand in its place. Other bytes may be a trailer. */
  readonly isLoss: boolean;
}

function breakAt(file: MappedFile, position: number): StructureBreak {
  return { position, isLoss: file.view(position, ZEROS_OF_A_LOST_END.length).equals(ZEROS_OF_A_LOST_END) };
}

function endsWithinPacket(file: MappedFile): boolean {
  const isSync = (back: number): boolean => back <= file.size && file.view(file.size - back, 1)[0] === SYNC_BYTE;
  return !BROADCAST_PACKETS.some(({ bytes, afterSync }) => isSync(afterSync) && isSync(afterSync + bytes));
}

async function breakInBroadcast(file: MappedFile, checkpoint: Checkpoint): Promise<StructureBreak | undefined> {
  for (let position = 0; position + ZEROS_IN_BROADCAST.length <= file.size;) {
    const bytes = file.view(position, Infinity);
    const offset = bytes.indexOf(ZEROS_IN_BROADCAST);
    if (offset >= 0) return breakAt(file, position + offset);
    position += bytes.length - ZEROS_IN_BROADCAST.length + 1;
    await checkpoint();
  }
  return endsWithinPacket(file) ? { position: file.size, isLoss: true } : undefined;
}

/** Follows a container's elements from its start, and gives the first place where none follows the last. */
export async function findBreak(
  file: MappedFile,
  container: string,
  checkpoint: Checkpoint,
): Promise<StructureBreak | undefined> {
  if (container === 'mpegts') return breakInBroadcast(file, checkpoint);
  const stride = STRIDES[container];
  const head = Buffer.alloc(HEAD_BYTES);
  for (let position = 0, steps = 1; stride && position < file.size; steps++) {
    head.fill(0, file.view(position, HEAD_BYTES).copy(head));
    const length = stride(head);
    // A file that starts with something else, such as a part of a DVD title, cannot be followed.
    if (length === undefined) return position === 0 ? undefined : breakAt(file, position);
    if (position + length > file.size + 1) return { position, isLoss: true };
    position += length;
    if (steps % STEPS_BETWEEN_PAUSES === 0) await checkpoint();
  }
  return undefined;
}

function holds(file: MappedFile, mark: Buffer, from: number): boolean {
  if (file.view(Math.max(0, file.size - mark.length), mark.length).equals(mark)) return true;
  for (let position = from; position + mark.length <= file.size;) {
    const bytes = file.view(position, Infinity);
    if (bytes.includes(mark)) return true;
    position += bytes.length - mark.length + 1;
  }
  return false;
}

const JPEG_END = Buffer.from('ffd9', 'hex');
const PNG_END = Buffer.from('49454e44ae426082', 'hex');

/** Says whether a JPEG or PNG file lacks the mark of its end. A phone may put a video or a depth map after that. */
export function isPictureCutShort(file: MappedFile): boolean {
  const start = file.view(0, 4).toString('latin1');
  if (start.startsWith('\xff\xd8')) return !holds(file, JPEG_END, jpegScanStart(file) ?? 0);
  return start === '\x89PNG' && !holds(file, PNG_END, 0);
}
