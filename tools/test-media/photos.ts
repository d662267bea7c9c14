// These functions make photos as phones and design programs do, from the formats' own descriptions.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { words } from './ffmpeg.js';
import { makePicture } from './pictures.js';

/** Runs ImageMagick, whose libraries write TIFF and JPEG files as design programs do, and apply profiles. */
export function magick(args: readonly string[]): void {
  execFileSync('convert', args, { stdio: 'pipe' });
}

type Field = Uint8Array | string;

const joined = (fields: readonly Field[]): Buffer =>
  Buffer.concat(fields.map((field) => (typeof field === 'string' ? Buffer.from(field, 'latin1') : field)));

/** Writes big-endian numbers of `width` bytes. */
function numbers(width: number, ...values: number[]): Buffer {
  const bytes = Buffer.alloc(width * values.length);
  values.forEach((value, index) => bytes[value < 0 ? 'writeIntBE' : 'writeUIntBE'](value, index * width, width));
  return bytes;
}

const fixed = (...values: number[]): Buffer => numbers(4, ...values.map((value) => Math.round(value * 65536)));

const D50 = [0.9642, 1, 0.8249];
const COLORANTS = {
  srgb: { rXYZ: [0.4361, 0.2225, 0.0139], gXYZ: [0.3851, 0.7169, 0.0971], bXYZ: [0.1431, 0.0606, 0.7141] },
  p3: { rXYZ: [0.5151, 0.2412, -0.0011], gXYZ: [0.292, 0.6922, 0.0419], bXYZ: [0.1571, 0.0666, 0.7841] },
};

/** `kind` is the header's class, colour model and connection space. */
function profileOf(kind: string, tags: Record<string, readonly Field[]>): Buffer {
  const bodies = Object.entries({ ...tags, wtpt: ['XYZ \0\0\0\0', fixed(...D50)] }).map(([name, fields]) => ({
    name,
    body: joined(fields),
  }));
  let end = 132 + 12 * bodies.length;
  const table = bodies.flatMap(({ name, body }) => [name, numbers(4, (end += body.length) - body.length, body.length)]);
  const header = [numbers(4, end, 0, 0x02400000), kind, Buffer.alloc(12), 'acsp', Buffer.alloc(28), fixed(...D50)];
  return joined([...header, Buffer.alloc(48), numbers(4, bodies.length), ...table, ...bodies.map(({ body }) => body)]);
}

export function rgbProfile(gamut: keyof typeof COLORANTS): Buffer {
  const curve = ['para', numbers(2, 0, 0, 3, 0), fixed(2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045)];
  const colorants = Object.entries(COLORANTS[gamut]).map(
    ([name, xyz]) => [name, ['XYZ \0\0\0\0', fixed(...xyz)]] as const,
  );
  return profileOf('mntrRGB XYZ ', { ...Object.fromEntries(colorants), rTRC: curve, gTRC: curve, bTRC: curve });
}

/** Gives the profile of a press on which each ink moves a colour along a straight line in Lab. */
export function inkProfile(): Buffer {
  const nodes = Array.from({ length: 16 }, (_, node) => {
    const [cyan = 0, magenta = 0, yellow = 0, black = 0] = [8, 4, 2, 1].map((bit) => Number((node & bit) !== 0));
    const lightness = 100 - 25 * cyan - 30 * magenta - 5 * yellow - 40 * black;
    return [652.8 * lightness, 256 * (128 - 20 * cyan + 45 * magenta), 256 * (128 - 25 * cyan + 50 * yellow)];
  });
  const straight = (count: number): number[] => Array.from({ length: count }, () => [0, 65535]).flat();
  const table = numbers(2, 2, 2, ...straight(4), ...nodes.flat().map(Math.round), ...straight(3));
  return profileOf('scnrCMYKLab ', {
    A2B0: ['mft2\0\0\0\0', numbers(1, 4, 3, 2, 0), fixed(1, 0, 0, 0, 1, 0, 0, 0, 1), table],
  });
}

function box(type: string, ...fields: Field[]): Buffer {
  const body = joined(fields);
  return joined([numbers(4, 8 + body.length), type, body]);
}

/** These are the properties that a HEIF picture can have. Turns are quarters against the clock. */
export const HEIF = {
  turn: (quarters: number): Buffer => box('irot', numbers(1, quarters)),
  mirror: (swapped: 'sides' | 'top and bottom'): Buffer => box('imir', numbers(1, Number(swapped === 'sides'))),
  /** `right` and `down` say how far the middle of the crop lies from the picture's. */
  crop: (width: number, height: number, right: number, down: number): Buffer =>
    box('clap', numbers(4, width, 1, height, 1, right, 1, down, 1)),
  profile: (profile: Buffer): Buffer => box('colr', 'prof', profile),
};

export interface Tile {
  readonly setup: Buffer;
  readonly data: Buffer;
}

const TILE_SIDE = 64;

/** Codes a tile of 64x64 pixels in one colour as HEVC, by way of an MP4 file at `path`. */
export function makeTile(path: string, color: readonly number[]): Tile {
  const args = words`-vf scale=out_range=full -pix_fmt yuvj420p -c:v libx265 -preset ultrafast -tag:v hvc1 -x265-params log-level=none:qp=4:info=0`;
  const file = readFileSync(makePicture(path, TILE_SIDE, TILE_SIDE, () => [...color, 255], args));
  const boxOf = (type: string): Buffer => {
    const start = file.indexOf(type) - 4;
    return file.subarray(start, start + file.readUInt32BE(start));
  };
  return { setup: boxOf('hvcC'), data: boxOf('mdat').subarray(8) };
}

export interface TileGrid {
  readonly tiles: readonly Tile[];
  readonly columns: number;
  readonly width: number;
  readonly height: number;
  readonly properties?: readonly Buffer[];
}

/** Writes a HEIC file whose picture is a grid of tiles, as a phone does. The grid is item 1, and its tiles follow. */
export function makeHeic(path: string, { tiles, columns, width, height, properties = [] }: TileGrid): void {
  const plain = numbers(4, 0);
  const sizeOf = (...sides: number[]): Buffer => box('ispe', plain, numbers(4, ...sides));
  const grid = joined([numbers(1, 0, 0, tiles.length / columns - 1, columns - 1), numbers(2, width, height)]);
  const items = [
    { type: 'grid', data: grid, boxes: [sizeOf(width, height), ...properties] },
    ...tiles.map(({ setup, data }) => ({ type: 'hvc1', data, boxes: [setup, sizeOf(TILE_SIDE, TILE_SIDE)] })),
  ];
  const ids = items.map((_, index) => index + 1);
  const headerFor = (dataStart: number): Buffer => {
    let end = dataStart;
    let property = 0;
    const names = items.map(({ type }, index) => box('infe', numbers(2, 0x200, 0, index + 1, 0), type, '\0'));
    const places = items.flatMap(({ data: { length } }, index) => [
      numbers(2, index + 1, 0, 1),
      numbers(4, (end += length) - length, length),
    ]);
    const links = items.flatMap(({ boxes }, index) => [
      numbers(2, index + 1),
      numbers(1, boxes.length, ...boxes.map(() => 0x80 | ++property)),
    ]);
    const meta = [
      box('hdlr', plain, plain, 'pict', Buffer.alloc(13)),
      box('pitm', plain, numbers(2, 1)),
      box('iinf', plain, numbers(2, items.length), ...names),
      box('iloc', plain, numbers(2, 0x4400, items.length), ...places),
      box('iref', plain, box('dimg', numbers(2, 1, tiles.length, ...ids.slice(1)))),
      box(
        'iprp',
        box('ipco', ...items.flatMap(({ boxes }) => boxes)),
        box('ipma', plain, numbers(4, items.length), ...links),
      ),
    ];
    return joined([box('ftyp', 'heic', plain, 'mif1heic'), box('meta', plain, ...meta)]);
  };
  writeFileSync(path, joined([headerFor(headerFor(0).length + 8), box('mdat', ...items.map(({ data }) => data))]));
}
