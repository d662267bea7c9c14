// A HEIF file, which HEIC and AVIF files both are, lists items: coded pictures, and recipes that make one from others.
import type { MappedFile } from '../file-mapping/mapped-file.js';

export interface Box {
  readonly type: string;
  readonly body: Buffer;
}

export interface HeifItem {
  readonly id: number;
  /** The four letters of a codec or a recipe, such as `hvc1` or `grid`. */
  readonly type: string;
  /** The properties are in the order in which they apply. */
  readonly properties: Box[];
  /** The items to which this one refers, by the kind of reference. */
  readonly references: Map<string, number[]>;
  /** Reads the item's bytes, and says whether the file has all of them. */
  read: () => { data: Buffer; whole: boolean };
}

/** A photo of 200 megapixels lists its tiles in well under this many bytes. */
const MAX_META_BYTES = 2 ** 24;

/** Reads one big-endian number after another. Past the end it throws a `RangeError`. */
class Fields {
  #position = 0;

  constructor(private readonly bytes: Buffer) {}

  number(length: number): number {
    const start = this.#position;
    this.#position += length;
    if (length === 8) return Number(this.bytes.readBigUInt64BE(start));
    return length === 0 ? 0 : this.bytes.readUIntBE(start, length);
  }

  /** Reads a count of `length` bytes, and then so many entries. */
  list<T>(length: number, entry: () => T): T[] {
    const count = this.number(length);
    if (count > this.bytes.length) throw new RangeError('a list ends early');
    return Array.from({ length: count }, entry);
  }

  get rest(): Buffer {
    return this.bytes.subarray(this.#position);
  }
}

/** Gives the fields of a box that starts with a version and flags. */
function versioned(body: Buffer): { version: number; flags: number; fields: Fields } {
  const fields = new Fields(body);
  return { version: fields.number(1), flags: fields.number(3), fields };
}

/** `left` is the number of bytes from the box's start to the end of what holds it. */
function headerOf(start: Buffer, left: number): { type: string; headerBytes: number; size: number } {
  const stated = start.readUInt32BE(0);
  const size = stated === 1 ? Number(start.readBigUInt64BE(8)) : stated || left;
  if (size < 8) throw new RangeError('a box has no size');
  return { type: start.toString('latin1', 4, 8), headerBytes: stated === 1 ? 16 : 8, size };
}

function boxesIn(bytes: Buffer): Box[] {
  const boxes: Box[] = [];
  for (let rest = bytes; rest.length >= 8;) {
    const { type, headerBytes, size } = headerOf(rest, rest.length);
    boxes.push({ type, body: rest.subarray(headerBytes, size) });
    rest = rest.subarray(size);
  }
  return boxes;
}

export const bodyOf = (boxes: readonly Box[], type: string): Buffer | undefined =>
  boxes.find((box) => box.type === type)?.body;

function metaBoxes(file: MappedFile): Box[] | undefined {
  for (let position = 0; position < file.size;) {
    const { type, headerBytes, size } = headerOf(file.view(position, 16), file.size - position);
    if (type === 'meta') {
      if (size > Math.min(MAX_META_BYTES, file.size - position)) throw new RangeError('the list of items ends early');
      return boxesIn(file.copy(position, size).subarray(headerBytes + 4));
    }
    position += size;
  }
  return undefined;
}

function listItems(iinf: Buffer): Map<number, HeifItem> {
  const { version, fields } = versioned(iinf);
  fields.number(version === 0 ? 2 : 4);
  const items = boxesIn(fields.rest).map(({ body }): HeifItem => {
    const entry = versioned(body);
    const id = entry.fields.number(entry.version === 3 ? 4 : 2);
    const type = entry.fields.rest.toString('latin1', 2, 6);
    return { id, type, properties: [], references: new Map(), read: () => ({ data: Buffer.alloc(0), whole: false }) };
  });
  return new Map(items.map((item) => [item.id, item]));
}

/** An item's bytes lie in stretches of the file, or of the `idat` box. */
function locateItems(items: ReadonlyMap<number, HeifItem>, iloc: Buffer, file: MappedFile, idat?: Buffer): void {
  const { version, fields } = versioned(iloc);
  const widths = fields.number(2);
  const [offsetBytes = 0, lengthBytes = 0, baseBytes = 0, indexBytes = 0] = [12, 8, 4, 0].map(
    (shift) => (widths >> shift) & 15,
  );
  const idBytes = version < 2 ? 2 : 4;
  fields.list(idBytes, () => {
    const item = items.get(fields.number(idBytes));
    const method = version === 0 ? 0 : fields.number(2) & 15;
    const isInOtherFile = fields.number(2) !== 0;
    const base = fields.number(baseBytes);
    const stretches = fields.list(2, () => {
      fields.number(version === 0 ? 0 : indexBytes);
      return { start: base + fields.number(offsetBytes), length: fields.number(lengthBytes) };
    });
    if (!item || isInOtherFile || method > 1) return;
    item.read = () => {
      const wanted = stretches.reduce((sum, { length }) => sum + (length || file.size), 0);
      if (stretches.length > 1 && wanted > file.size) return { data: Buffer.alloc(0), whole: false };
      // A length of zero stands for all that is left.
      const pieces = stretches.map(({ start, length }) =>
        method === 0
          ? file.copy(start, length || file.size)
          : (idat ?? Buffer.alloc(0)).subarray(start, start + (length || file.size)),
      );
      const whole = stretches.every(({ length }, index) => (pieces[index]?.length ?? 0) >= length);
      return { data: Buffer.concat(pieces), whole };
    };
  });
}

function addProperties(items: ReadonlyMap<number, HeifItem>, iprp: Buffer): void {
  const boxes = boxesIn(iprp);
  const properties = boxesIn(bodyOf(boxes, 'ipco') ?? Buffer.alloc(0));
  for (const { body } of boxes.filter(({ type }) => type === 'ipma')) {
    const { version, flags, fields } = versioned(body);
    fields.list(4, () => {
      const item = items.get(fields.number(version === 0 ? 2 : 4));
      // The top bit of each number marks a property that a reader must understand.
      const numbers = fields.list(1, () => (flags & 1 ? fields.number(2) & 0x7fff : fields.number(1) & 0x7f));
      item?.properties.push(...numbers.flatMap((number) => properties[number - 1] ?? []));
    });
  }
}

function addReferences(items: ReadonlyMap<number, HeifItem>, iref: Buffer): void {
  const { version, fields } = versioned(iref);
  const idBytes = version === 0 ? 2 : 4;
  for (const { type, body } of boxesIn(fields.rest)) {
    const reference = new Fields(body);
    const item = items.get(reference.number(idBytes));
    item?.references.set(
      type,
      reference.list(2, () => reference.number(idBytes)),
    );
  }
}

/** Gives a file's items and the one to show, or undefined if it names none. Damage throws a `RangeError`. */
export function readItems(file: MappedFile): { items: Map<number, HeifItem>; primary: HeifItem } | undefined {
  const boxes = metaBoxes(file) ?? [];
  const [pitm, iinf, iloc, iprp, iref] = ['pitm', 'iinf', 'iloc', 'iprp', 'iref'].map((type) => bodyOf(boxes, type));
  if (!pitm || !iinf || !iloc) return undefined;
  const items = listItems(iinf);
  locateItems(items, iloc, file, bodyOf(boxes, 'idat'));
  if (iprp) addProperties(items, iprp);
  if (iref) addReferences(items, iref);
  const { version, fields } = versioned(pitm);
  const primary = items.get(fields.number(version === 0 ? 2 : 4));
  return primary && { items, primary };
}
