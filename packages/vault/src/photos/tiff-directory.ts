// A TIFF file describes each of its pictures in a directory of numbered tags.
import type { MappedFile } from '../file-mapping/mapped-file.js';

export const TAGS = {
  subfileType: 254,
  width: 256,
  height: 257,
  bitsPerSample: 258,
  compression: 259,
  photometric: 262,
  stripOffsets: 273,
  orientation: 274,
  samplesPerPixel: 277,
  rowsPerStrip: 278,
  stripByteCounts: 279,
  planarConfiguration: 284,
  predictor: 317,
  colorMap: 320,
  tileWidth: 322,
  tileLength: 323,
  tileOffsets: 324,
  tileByteCounts: 325,
  subDirectories: 330,
  extraSamples: 338,
  sampleFormat: 339,
  jpegTables: 347,
  iccProfile: 34675,
} as const;

type TagName = keyof typeof TAGS;

/** These are the bytes that one value takes, by the number of its type. Other types take one. */
const TYPE_BYTES: Readonly<Record<number, number>> = { 3: 2, 4: 4, 13: 4, 16: 8, 18: 8 };

const MAX_TAGS = 4096;

/** The first directory of a file. Whatever lies past the file's end throws a `RangeError`. */
export class TiffDirectory {
  readonly isLittleEndian: boolean;
  /** BigTIFF has offsets of eight bytes. */
  readonly isBig: boolean;
  readonly #entries = new Map<number, Buffer>();

  static startsFile(file: MappedFile): boolean {
    return /^(49492[ab]00|4d4d002[ab])$/.test(file.view(0, 4).toString('hex'));
  }

  constructor(private readonly file: MappedFile) {
    const header = file.copy(0, 16);
    this.isLittleEndian = header[0] === 0x49;
    this.isBig = this.#number(header, 2, 2) === 43;
    const offsetBytes = this.isBig ? 8 : 4;
    const countBytes = this.isBig ? 8 : 2;
    const entryBytes = 4 + 2 * offsetBytes;
    const start = this.#number(header, offsetBytes, offsetBytes);
    const count = Math.min(MAX_TAGS, this.#number(file.view(start, countBytes), 0, countBytes));
    const entries = file.copy(start + countBytes, count * entryBytes);
    for (let position = 0; position < count * entryBytes; position += entryBytes)
      this.#entries.set(this.#number(entries, position, 2), entries.subarray(position, position + entryBytes));
  }

  #number(bytes: Buffer, position: number, length: number): number {
    if (length === 8)
      return Number(this.isLittleEndian ? bytes.readBigUInt64LE(position) : bytes.readBigUInt64BE(position));
    return this.isLittleEndian ? bytes.readUIntLE(position, length) : bytes.readUIntBE(position, length);
  }

  #valuesOf(name: TagName): { bytes: Buffer; width: number } | undefined {
    const entry = this.#entries.get(TAGS[name]);
    if (!entry) return undefined;
    const offsetBytes = this.isBig ? 8 : 4;
    const width = TYPE_BYTES[this.#number(entry, 2, 2)] ?? 1;
    const length = width * this.#number(entry, 4, offsetBytes);
    // Values that fit stand in the place of their offset.
    const place = 4 + offsetBytes;
    const bytes =
      length <= offsetBytes
        ? entry.subarray(place, place + length)
        : this.file.copy(this.#number(entry, place, offsetBytes), length);
    if (bytes.length < length) throw new RangeError('a tag ends early');
    return { bytes, width };
  }

  has(name: TagName): boolean {
    return this.#entries.has(TAGS[name]);
  }

  bytes(name: TagName): Buffer | undefined {
    return this.#valuesOf(name)?.bytes;
  }

  numbers(name: TagName): number[] {
    const { bytes = Buffer.alloc(0), width = 1 } = this.#valuesOf(name) ?? {};
    return Array.from({ length: bytes.length / width }, (_, index) => this.#number(bytes, index * width, width));
  }

  number(name: TagName, usual: number): number {
    return this.numbers(name)[0] ?? usual;
  }
}
