// This gives the samples of a TIFF picture as they are stored, whatever they stand for. libav unpacks each strip or tile.
import { present } from '@kinora/common';
import type { MappedFile } from '../file-mapping/mapped-file.js';
import { copyOf } from '../libav/canvas.js';
import { TileDecoder } from '../libav/tile-decoder.js';
import type { Size } from '../stream/stream-type.js';
import { unmarkInks } from './jpeg-segments.js';
import { checkSize } from './photo.js';
import { convertedCanvas, rasterType, rowOf, type Row } from './raster.js';
import { TAGS, type TiffDirectory } from './tiff-directory.js';

export const UNCOMPRESSED = 1;
export const JPEG = 7;
export const YCBCR = 6;

/** How the samples of a picture are stored. */
export interface SampleLayout extends Size {
  readonly channels: number;
  readonly bits: number;
  readonly compression: number;
  readonly photometric: number;
}

/** A strip or a tile. In a planar file it has one channel, and otherwise all. */
interface Piece extends Size {
  readonly channels: number;
  readonly data: Buffer;
}

/** Wraps compressed bytes as a grey TIFF file with a pixel for each byte, which libav unpacks and leaves as it is. */
function asGrayTiff(data: Buffer, { width, height }: Size, compression: number): Buffer {
  const headerBytes = 128;
  const tags = [
    [TAGS.width, width],
    [TAGS.height, height],
    [TAGS.bitsPerSample, 8],
    [TAGS.compression, compression],
    [TAGS.photometric, 1],
    [TAGS.stripOffsets, headerBytes],
    [TAGS.rowsPerStrip, height],
    [TAGS.stripByteCounts, data.length],
  ] as const;
  const header = Buffer.alloc(headerBytes);
  header.write('49492a0008000000', 'hex');
  header.writeUInt16LE(tags.length, 8);
  tags.forEach(([tag, value], index) => {
    const entry = header.subarray(10 + 12 * index);
    entry.writeUInt16LE(tag);
    // Each tag has one value of four bytes.
    entry.write('040001000000', 2, 'hex');
    entry.writeUInt32LE(value, 8);
  });
  return Buffer.concat([header, data]);
}

/** Gives the rows of a piece, which may be fewer than it should have. */
function unpacked(piece: Piece, layout: SampleLayout, directory: TiffDirectory, decoder: TileDecoder): Row[] {
  const rowBytes = (piece.width * piece.channels * layout.bits) / 8;
  let rows: Buffer[];
  if (layout.compression === UNCOMPRESSED) {
    const length = Math.min(piece.height, Math.floor(piece.data.length / rowBytes));
    rows = Array.from({ length }, (_, y) => piece.data.subarray(y * rowBytes, (y + 1) * rowBytes));
  } else {
    using picture = decoder.decode(asGrayTiff(piece.data, { ...piece, width: rowBytes }, layout.compression));
    using canvas = picture && copyOf(picture);
    rows = canvas ? Array.from({ length: piece.height }, (_, y) => Buffer.from(rowOf(canvas, y, 1))) : [];
  }
  const isPredicted = directory.number('predictor', 1) === 2 && layout.compression !== UNCOMPRESSED;
  return rows.map((bytes) => {
    if (layout.bits === 16 && !directory.isLittleEndian) bytes.swap16();
    const row = layout.bits === 16 ? new Uint16Array(bytes.buffer, bytes.byteOffset, bytes.length / 2) : bytes;
    // A predicted sample is stored as its difference from the one to its left.
    for (let index = piece.channels; isPredicted && index < row.length; index++)
      row[index] = (row[index] ?? 0) + (row[index - piece.channels] ?? 0);
    return row;
  });
}

/** Gives the rows of a piece that is a JPEG picture. YCbCr comes as RGB. */
function unpackedJpeg(piece: Piece, layout: SampleLayout, tables: Buffer | undefined, decoder: TileDecoder): Row[] {
  // The shared tables are a JPEG file without a picture. They go between the piece's start marker and its picture.
  const whole = tables ? Buffer.concat([tables.subarray(0, -2), piece.data.subarray(2)]) : piece.data;
  if (piece.channels === 4) unmarkInks(whole);
  using picture = decoder.decode(whole);
  if (!picture) return [];
  const { type } = picture;
  const rowsBy = (row: (y: number) => Row): Row[] => Array.from({ length: type.height }, (_, y) => row(y));
  if (layout.photometric === YCBCR || (type.matrix === 'rgb' && piece.channels === 3)) {
    using rgb = convertedCanvas(picture, rasterType(type, false, 'none'));
    return rowsBy((y) => rowOf(rgb, y).slice());
  }
  // Other components are what the TIFF file says they are, whatever libav takes them for. Its RGB has green first.
  using canvas = copyOf(picture);
  const planes = type.matrix === 'rgb' ? [2, 0, 1, 3].flatMap((plane) => canvas.planes[plane] ?? []) : canvas.planes;
  if (planes.length !== piece.channels || /42\d|41\d|440/.test(type.format)) return [];
  return rowsBy((y) => {
    const row = new Uint8Array(type.width * planes.length);
    planes.forEach(({ data, stride }, channel) => {
      for (let x = 0; x < type.width; x++) row[x * planes.length + channel] = data[y * stride + x] ?? 0;
    });
    return row;
  });
}

/** Gives all samples, pixel by pixel and row by row. Those that are lost to damage are zero. */
export function readSamples(
  file: MappedFile,
  directory: TiffDirectory,
  layout: SampleLayout,
): { samples: Row; damaged: boolean } {
  const { width, height, channels } = layout;
  const isTiled = directory.has('tileOffsets');
  const offsets = directory.numbers(isTiled ? 'tileOffsets' : 'stripOffsets');
  const lengths = directory.numbers(isTiled ? 'tileByteCounts' : 'stripByteCounts');
  const pieceWidth = directory.number('tileWidth', width);
  const pieceHeight = directory.number('tileLength', Math.min(height, directory.number('rowsPerStrip', 0) || height));
  checkSize(file, { width: pieceWidth, height: pieceHeight });
  const pieceChannels = directory.number('planarConfiguration', 1) === 2 ? 1 : channels;
  const columns = Math.ceil(width / pieceWidth);
  const piecesInPlane = columns * Math.ceil(height / pieceHeight);
  const pieces = (piecesInPlane * channels) / pieceChannels;
  const tables = directory.bytes('jpegTables');
  const samples = new (layout.bits === 16 ? Uint16Array : Uint8Array)(width * height * channels);
  using decoder = new TileDecoder(layout.compression === JPEG ? 'mjpeg' : 'tiff');
  let damaged = offsets.length < pieces;
  for (let index = 0; index < Math.min(pieces, offsets.length); index++) {
    const left = (index % columns) * pieceWidth;
    const top = Math.floor((index % piecesInPlane) / columns) * pieceHeight;
    const shownRows = Math.min(pieceHeight, height - top);
    const length = lengths[index] ?? file.size;
    const data = file.copy(present(offsets[index]), length);
    const piece = { width: pieceWidth, height: shownRows, channels: pieceChannels, data };
    const rows =
      layout.compression === JPEG
        ? unpackedJpeg(piece, layout, tables, decoder)
        : unpacked(
            { ...piece, height: directory.has('tileWidth') ? pieceHeight : shownRows },
            layout,
            directory,
            decoder,
          );
    damaged ||= rows.length < shownRows || data.length < (lengths[index] ?? 0);
    const shownSamples = Math.min(pieceWidth, width - left) * pieceChannels;
    const plane = Math.floor(index / piecesInPlane);
    rows.slice(0, shownRows).forEach((row, y) => {
      const start = ((top + y) * width + left) * channels + plane;
      if (pieceChannels === channels) samples.set(row.subarray(0, shownSamples), start);
      else for (let x = 0; x < shownSamples; x++) samples[start + x * channels] = row[x] ?? 0;
    });
  }
  return { samples, damaged: damaged || decoder.faults > 0 };
}
