// HEIC and AVIF photos. libav decodes their tiles, but does not say how those fit together.
import { present } from '@kinora/common';
import type { MappedFile } from '../file-mapping/mapped-file.js';
import { newCanvas, type Canvas } from '../libav/canvas.js';
import { cropping } from '../libav/conversion.js';
import type { Picture } from '../libav/picture.js';
import { TileDecoder, type StatedColors } from '../libav/tile-decoder.js';
import { lightOf, subsampling, type PictureType } from '../stream/stream-type.js';
import { colorSpaceOf } from './develop.js';
import { bodyOf, readItems, type HeifItem } from './heif-boxes.js';
import { CODINGS, layoutOf, type Layout } from './heif-layout.js';
import { checkSize, parsing, unreadable, type Photo } from './photo.js';
import { converted, convertedCanvas, isDeep, rasterType, rowOf, unpremultiply } from './raster.js';

/** Files of other brands, such as `avis` and `msf1`, are animations, which libav reads as it does MP4. */
const BRANDS = /^.{4}ftyp(hei[cxms]|mif[12]|avi[fo]|avci|jpeg)/s;
const ALPHA_NAMES = /urn:mpeg:(hevc:2015:auxid:1|avc:2015:auxid:1|mpegB:cicp:systems:auxiliary:alpha)\0/;

/** Gives the contents of the first `colr` box of some kinds. */
function colorBox({ properties }: Layout, ...kinds: string[]): Buffer | undefined {
  const box = properties.find(({ type, body }) => type === 'colr' && kinds.includes(body.toString('latin1', 0, 4)));
  return box?.body.subarray(4);
}

function statedColors(layout: Layout): StatedColors | undefined {
  const nclx = colorBox(layout, 'nclx');
  if (!nclx || nclx.length < 7) return undefined;
  const codes = { primaries: nclx.readUInt16BE(0), transfer: nclx.readUInt16BE(2), matrix: nclx.readUInt16BE(4) };
  return { ...codes, fullRange: nclx.readUInt8(6) >= 128 };
}

function blackPicture(): Picture {
  const canvas = newCanvas(rasterType({ width: 16, height: 16 }, false, 'none'));
  present(canvas.planes[0]).data.fill(0);
  return canvas;
}

/** Copies a tile into a canvas of the same planar format. */
function paste(tile: Canvas, canvas: Canvas, left: number, top: number): void {
  const sampleBytes = isDeep(tile.type) ? 2 : 1;
  tile.planes.forEach((from, plane) => {
    const to = present(canvas.planes[plane]);
    const [across, down] = tile.type.matrix === 'rgb' ? [1, 1] : subsampling(tile.type, plane);
    const rowBytes = Math.floor(tile.type.width / across) * sampleBytes;
    const start = Math.floor(top / down) * to.stride + Math.floor(left / across) * sampleBytes;
    for (let y = 0; y < Math.floor(tile.type.height / down); y++)
      to.data.set(from.data.subarray(y * from.stride, y * from.stride + rowBytes), start + y * to.stride);
  });
}

/** Decodes the tiles of one layout, and notes whether any is damaged. */
class Tiles implements Disposable {
  damaged = false;
  #decoder: TileDecoder | undefined;
  #setup: Buffer | undefined;

  constructor(
    private readonly file: MappedFile,
    private readonly layout: Layout,
  ) {}

  #decode(tile: HeifItem): Picture | undefined {
    const { codec, setup: setupBox } = present(CODINGS[tile.type]);
    const setup = bodyOf(tile.properties, setupBox);
    if (!this.#decoder || setup !== this.#setup) {
      this.#decoder?.[Symbol.dispose]();
      this.#decoder = new TileDecoder(codec, setup);
      this.#setup = setup;
    }
    const { data, whole } = tile.read();
    const picture = this.#decoder.decode(data, statedColors(this.layout));
    this.damaged ||= !whole || !picture || this.#decoder.faults > 0;
    return picture;
  }

  first(): Picture {
    const picture = this.#decode(present(this.layout.tiles[0]));
    if (!picture) throw unreadable(this.file, 'its picture is damaged or truncated, and cannot be decoded');
    return picture;
  }

  /** A tile that cannot be decoded is left black. */
  #joined(first: Picture): Picture {
    const { tiles, columns } = this.layout;
    if (tiles.length === 1) return first.share();
    const { width, height } = first.type;
    const type = { ...first.type, width: columns * width, height: (tiles.length / columns) * height };
    checkSize(this.file, type);
    using canvas = newCanvas(type);
    tiles.forEach((tile, index) => {
      using picture = (index === 0 ? first.share() : this.#decode(tile)) ?? blackPicture();
      using conformed = convertedCanvas(picture, first.type);
      paste(conformed, canvas, (index % columns) * width, Math.floor(index / columns) * height);
    });
    return canvas.share();
  }

  /** Gives the layout's window. `first` is its first tile. */
  picture(first: Picture): Picture {
    const { x, y, width, height } = this.layout.window;
    using whole = this.#joined(first);
    const margins = { left: x, top: y, right: whole.type.width - x - width, bottom: whole.type.height - y - height };
    if (Math.min(margins.right, margins.bottom) < 0) throw unreadable(this.file, 'it is damaged, and lacks a part');
    const type = { ...whole.type, width, height };
    const isWhole = whole.type.width === width && whole.type.height === height;
    using shown = isWhole ? whole.share() : converted(whole, type, cropping(whole.type, type, margins));
    return isLimitedGray(type) ? inFullRange(shown) : shown.share();
  }

  [Symbol.dispose](): void {
    this.#decoder?.[Symbol.dispose]();
  }
}

/** libav's scaler takes all grey for full range, whatever it is told. */
const isLimitedGray = ({ format, range }: PictureType): boolean => format.startsWith('gray') && range === 'limited';

function inFullRange(gray: Picture): Picture {
  const bits = Number(/\d+/.exec(gray.type.format)?.[0] ?? 8);
  const step = 2 ** (bits - 8);
  const white = 2 ** bits - 1;
  const c0 = `clip((val - ${16 * step}) * ${white / (219 * step)} + 0.5, 0, ${white})`;
  return converted(gray, { ...gray.type, range: 'full' }, [['lut', { c0 }]]);
}

function withAlphaType(type: PictureType): PictureType {
  return { ...rasterType(type, isDeep(type), 'straight'), ...lightOf(type) };
}

function withAlpha(colors: Picture, alpha: Picture, premultiplied: boolean): Canvas {
  const deep = isDeep(colors.type);
  const canvas = convertedCanvas(colors, withAlphaType(colors.type));
  const { width, height } = colors.type;
  const format = deep ? 'gray16le' : 'gray';
  using levels = convertedCanvas(alpha, { ...alpha.type, width, height, format, range: 'full' });
  for (let y = 0; y < height; y++) {
    const row = rowOf(canvas, y);
    const alphas = rowOf(levels, y, 1);
    for (let x = 0; x < width; x++) row[4 * x + 3] = alphas[x] ?? 0;
    if (premultiplied) unpremultiply(row, deep ? 65535 : 255);
  }
  return canvas;
}

function layoutsOf(
  file: MappedFile,
): { colors: Layout; alpha: Layout | undefined; premultiplied: boolean } | undefined {
  const { items, primary } = readItems(file) ?? {};
  if (!items || !primary) return undefined;
  const colors = layoutOf(file, primary, items);
  const alphaItem = [...items.values()].find(
    ({ references, properties }) =>
      references.get('auxl')?.includes(primary.id) &&
      ALPHA_NAMES.test(bodyOf(properties, 'auxC')?.toString('latin1') ?? ''),
  );
  const alpha = alphaItem && layoutOf(file, alphaItem, items);
  // Some writers crop only the colours, and mean the same crop for the alpha.
  const isCroppedAlike = alpha && bodyOf(colors.properties, 'clap') && !bodyOf(alpha.properties, 'clap');
  return {
    colors,
    alpha: isCroppedAlike ? { ...alpha, window: colors.window } : alpha,
    premultiplied: primary.references.has('prem'),
  };
}

export function openHeif(file: MappedFile): Photo | undefined {
  const layouts = BRANDS.test(file.view(0, 12).toString('latin1'))
    ? parsing(file, 'list of pictures', () => layoutsOf(file))
    : undefined;
  if (!layouts) return undefined;
  const { colors, alpha, premultiplied } = layouts;
  const { codec } = present(CODINGS[present(colors.tiles[0]).type]);
  const profile = colorBox(colors, 'prof', 'rICC');
  return {
    describe() {
      using tiles = new Tiles(file, colors);
      using tile = tiles.first();
      const { width, height } = colors.window;
      const type: PictureType = { ...tile.type, width, height, ...(isLimitedGray(tile.type) && { range: 'full' }) };
      return {
        container: codec === 'av1' ? 'avif' : 'heif',
        codec,
        type: alpha ? withAlphaType(type) : type,
        colorSpace: colorSpaceOf(tile, codec, profile),
        orientation: colors.orientation,
        warnings: [],
      };
    },
    read() {
      using tiles = new Tiles(file, colors);
      using first = tiles.first();
      using picture = tiles.picture(first);
      const colorSpace = colorSpaceOf(first, codec, profile);
      if (!alpha) return { picture: picture.share(), colorSpace, damaged: tiles.damaged };
      using alphaTiles = new Tiles(file, alpha);
      using firstLevels = alphaTiles.first();
      using levels = alphaTiles.picture(firstLevels);
      const damaged = tiles.damaged || alphaTiles.damaged;
      return { picture: withAlpha(picture, levels, premultiplied), colorSpace, damaged };
    },
  };
}
