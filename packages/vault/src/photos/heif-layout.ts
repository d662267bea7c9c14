// This works out how a HEIF item is made of coded tiles, and how it is cropped and turned.
import { clamp } from '@kinora/common';
import type { MappedFile } from '../file-mapping/mapped-file.js';
import { reoriented, undone } from '../stream/orientation.js';
import { turned, UPRIGHT, type Orientation, type Rect, type Size } from '../stream/stream-type.js';
import { bodyOf, type Box, type HeifItem } from './heif-boxes.js';
import { checkSize, unsupported } from './photo.js';

export interface Layout {
  /** The tiles lie row by row. A picture that is no grid is its only tile. */
  readonly tiles: readonly HeifItem[];
  readonly columns: number;
  /** The part of the tiles that is shown, before it is turned. */
  readonly window: Rect;
  readonly orientation: Orientation;
  /** The item's own properties come first, and then those of what it is made from. */
  readonly properties: readonly Box[];
}

/** These are libav's decoders and the boxes that set them up, by the type of an item. */
export const CODINGS: Readonly<Record<string, { codec: 'hevc' | 'av1' | 'h264' | 'mjpeg'; setup: string }>> = {
  hvc1: { codec: 'hevc', setup: 'hvcC' },
  av01: { codec: 'av1', setup: 'av1C' },
  avc1: { codec: 'h264', setup: 'avcC' },
  jpeg: { codec: 'mjpeg', setup: 'jpgC' },
};

const MAX_DEPTH = 8;

/** Gives where an area of a picture of `size` comes to lie, once the picture has an orientation. */
function oriented(area: Rect, size: Size, { mirror, turn }: Orientation): Rect {
  let moved = mirror ? { ...area, x: size.width - area.x - area.width } : area;
  for (let degrees = 0; degrees < turn; degrees += 90) {
    const { x, y, width, height } = moved;
    moved = { x: (degrees === 90 ? size.width : size.height) - y - height, y: x, width: height, height: width };
  }
  return moved;
}

/** A clean aperture is four fractions: its width and height, and how far its middle lies from the picture's. */
function cropped({ window, orientation }: Layout, clap: Buffer): Rect {
  const shown = turned(window, orientation);
  const fraction = (index: number): number => clap.readInt32BE(8 * index) / (clap.readInt32BE(8 * index + 4) || 1);
  const width = clamp(Math.round(fraction(0)), 1, shown.width);
  const height = clamp(Math.round(fraction(1)), 1, shown.height);
  const x = clamp(Math.floor((shown.width - width) / 2 + fraction(2)), 0, shown.width - width);
  const y = clamp(Math.floor((shown.height - height) / 2 + fraction(3)), 0, shown.height - height);
  const stored = oriented({ x, y, width, height }, shown, undone(orientation));
  return { ...stored, x: window.x + stored.x, y: window.y + stored.y };
}

/** HEIF counts quarter turns against the clock. */
const TURNS = [0, 270, 180, 90] as const;

function transformed(layout: Layout, { type, body }: Box): Layout {
  const then = (next: Orientation): Layout => ({ ...layout, orientation: reoriented(layout.orientation, next) });
  if (type === 'clap') return { ...layout, window: cropped(layout, body) };
  if (type === 'irot') return then({ mirror: false, turn: TURNS[body.readUInt8(0) & 3] ?? 0 });
  // Mode 0 swaps top and bottom, and mode 1 left and right.
  return type === 'imir' ? then({ mirror: true, turn: body.readUInt8(0) & 1 ? 0 : 180 }) : layout;
}

function tiled(file: MappedFile, tiles: readonly HeifItem[], columns: number, size: Size): Layout {
  const foreign = tiles.find(({ type }) => !Object.hasOwn(CODINGS, type));
  if (foreign) {
    const kind = foreign.type === 'iovl' ? 'overlays' : `"${foreign.type.replace(/\W/g, '')}" items`;
    throw unsupported(file, `HEIF pictures that are made of ${kind}`);
  }
  if (tiles.some(({ references }) => references.has('pred')))
    throw unsupported(file, 'HEIF pictures that are predicted from others');
  checkSize(file, size);
  const properties = tiles[0]?.properties ?? [];
  return { tiles, columns, window: { x: 0, y: 0, ...size }, orientation: UPRIGHT, properties };
}

function gridLayout(file: MappedFile, grid: HeifItem, tiles: readonly HeifItem[]): Layout {
  const { data } = grid.read();
  const sideBytes = data.readUInt8(1) & 1 ? 4 : 2;
  const columns = data.readUInt8(3) + 1;
  if (tiles.length !== (data.readUInt8(2) + 1) * columns) throw new RangeError('a grid lacks tiles');
  const size = { width: data.readUIntBE(4, sideBytes), height: data.readUIntBE(4 + sideBytes, sideBytes) };
  return tiled(file, tiles, columns, size);
}

/** Damage throws a `RangeError`. */
export function layoutOf(file: MappedFile, item: HeifItem, items: ReadonlyMap<number, HeifItem>, depth = 0): Layout {
  const inputs = (item.references.get('dimg') ?? []).flatMap((id) => items.get(id) ?? []);
  const [input] = inputs;
  let layout: Layout;
  if (item.type === 'grid') layout = gridLayout(file, item, inputs);
  // An identity only adds its own properties. A tone map's first input is the picture without its gain map.
  else if (item.type === 'iden' || item.type === 'tmap') {
    if (!input || depth > MAX_DEPTH) throw new RangeError('a picture is made of nothing');
    layout = layoutOf(file, input, items, depth + 1);
    if (item.type === 'tmap') return layout;
  } else {
    const ispe = bodyOf(item.properties, 'ispe') ?? Buffer.alloc(12);
    layout = tiled(file, [item], 1, { width: ispe.readUInt32BE(4), height: ispe.readUInt32BE(8) });
  }
  return { ...item.properties.reduce(transformed, layout), properties: [...item.properties, ...layout.properties] };
}
