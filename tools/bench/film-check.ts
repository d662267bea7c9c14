// Checks that the tools in a race made the same film, as the system's ffmpeg reads it.
import { ffmpeg, readStreams, words } from '../test-media/ffmpeg.js';

const WIDTH = 160;
const HEIGHT = 90;
/** The mean squared difference that encoding may leave in a thumbnail. It is a PSNR of 38 dB. */
const MOST_ERROR = 10;
/** Where little moves, encoding can leave a frame a little nearer to its neighbour than to its original. */
const NEIGHBOUR_MARGIN = 1.5;

/** A small grey picture of each frame, as it is stored. `withHidden` includes the frames that an edit list hides. */
export function readThumbnails(path: string, withHidden = false): Buffer[] {
  const filter = `scale=${WIDTH}:${HEIGHT}:flags=area,format=gray`;
  const reading = words`-noautorotate -ignore_editlist ${Number(withHidden)}`;
  const bytes = ffmpeg(words`${reading} -i ${path} -map 0:v -vsync passthrough -vf ${filter} -f rawvideo -`);
  const size = WIDTH * HEIGHT;
  return Array.from({ length: bytes.length / size }, (_, frame) => bytes.subarray(frame * size, (frame + 1) * size));
}

function difference(a: Buffer | undefined, b: Buffer | undefined): number {
  if (!a || !b) return Infinity;
  return a.reduce((sum, level, index) => sum + (level - (b[index] ?? 0)) ** 2, 0) / a.length;
}

/** A frame that a film must show: a number among the thumbnails of its source. */
export interface WantedFrame {
  readonly source: readonly Buffer[];
  readonly frame: number;
}

/** How many frames of a film are like the wanted one, and not more like the one before or after that. */
export function countRightFrames(film: readonly Buffer[], wanted: readonly WantedFrame[]): number {
  return wanted.filter(({ source, frame }, index) => {
    const error = difference(film[index], source[frame]);
    const neighbour = Math.min(difference(film[index], source[frame - 1]), difference(film[index], source[frame + 1]));
    return error < MOST_ERROR && error <= NEIGHBOUR_MARGIN * neighbour;
  }).length;
}

/** The codec, size, depth, range, colour and rotation of a film's picture. */
export function describeFormat(path: string): string {
  const stream = readStreams(path).find(({ codec_type }) => codec_type === 'video') ?? {};
  const fields = ['codec_name', 'width', 'height', 'pix_fmt', 'color_range', 'color_space', 'color_transfer'];
  const rotation = /"rotation":(-?\d+)/.exec(JSON.stringify(stream))?.[1] ?? '0';
  return [...fields.map((field) => stream[field] ?? 'untagged'), `turned by ${rotation}`].join(' ');
}
