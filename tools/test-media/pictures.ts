import { ffmpeg, words } from './ffmpeg.js';

/** A numbered frame is a grid of 4×4 dark and bright cells: four bits of reel number, then twelve of frame number. */
const WIDTH = 160;
const HEIGHT = 96;
const SIDE = 4;
export const FRAMES_PER_REEL = 4096;

export interface NumberedVideo {
  readonly frames: number;
  /** From 0 to 15, to tell files apart. */
  readonly reel?: number;
  readonly fps?: string | number;
  /** More inputs, and ffmpeg's output options. */
  readonly args?: readonly string[];
}

/** Makes a video whose frame `n` shows the number `reel * FRAMES_PER_REEL + n`, over a texture that moves. */
export function makeNumberedVideo(path: string, { frames, reel = 0, fps = 25, args = [] }: NumberedVideo): string {
  const size = (WIDTH * HEIGHT * 3) / 2;
  const raw = Buffer.alloc(frames * size, 128);
  for (let frame = 0; frame < frames; frame++) {
    const number = reel * FRAMES_PER_REEL + frame;
    for (let y = 0; y < HEIGHT; y++) {
      for (let x = 0; x < WIDTH; x++) {
        const cell = Math.floor((y * SIDE) / HEIGHT) * SIDE + Math.floor((x * SIDE) / WIDTH);
        raw[frame * size + y * WIDTH + x] = ((number >> cell) & 1 ? 180 : 40) + (((x + frame) ^ (y + 2 * frame)) & 31);
      }
    }
  }
  ffmpeg(
    words`-f rawvideo -pix_fmt yuv420p -s ${`${WIDTH}x${HEIGHT}`} -r ${fps} -i - -threads 1 ${args} ${`file:${path}`}`,
    raw,
  );
  return path;
}

/** The number on each frame of a video. A cell that is neither dark nor bright makes it -1. */
export function readNumbers(path: string): number[] {
  const filter = `scale=${SIDE}:${SIDE}:flags=area,format=yuv444p,extractplanes=y`;
  const cells = ffmpeg(words`-i ${`file:${path}`} -map 0:v -vsync passthrough -vf ${filter} -f rawvideo -`);
  return Array.from({ length: cells.length / SIDE ** 2 }, (_, frame) => {
    const levels = [...cells.subarray(frame * SIDE ** 2, (frame + 1) * SIDE ** 2)];
    if (levels.some((level) => Math.abs(level - 55) > 20 && Math.abs(level - 195) > 20)) return -1;
    return levels.reduce((number, level, cell) => number | (Number(level > 128) << cell), 0);
  });
}

export interface RgbVideo {
  readonly width: number;
  readonly height: number;
  readonly frames: number;
  readonly at: (frame: number, x: number, y: number) => number[];
}

/** A video or picture as a player would show it, by its colour tags. */
export function readRgb(path: string): RgbVideo {
  const filter = 'scale=flags=neighbor+accurate_rnd+full_chroma_int,format=rgb24';
  // Each PPM picture states its size, which spares a start of ffprobe.
  const ppm = ffmpeg(words`-i ${`file:${path}`} -map 0:v -vsync passthrough -vf ${filter} -c:v ppm -f image2pipe -`);
  const [header = '', across, down] = /^P6\n(\d+) (\d+)\n255\n/.exec(ppm.toString('latin1', 0, 32)) ?? [];
  const width = Number(across);
  const height = Number(down);
  const frameBytes = header.length + width * height * 3;
  const at = (frame: number, x: number, y: number): number[] => {
    const start = frame * frameBytes + header.length + (y * width + x) * 3;
    return [...ppm.subarray(start, start + 3)];
  };
  return { width, height, frames: ppm.length / frameBytes, at };
}

/** Makes a picture, or a video of one frame, from a function that gives each pixel's red, green, blue and alpha. */
export function makePicture(
  path: string,
  width: number,
  height: number,
  pixel: (x: number, y: number) => readonly number[],
  args: readonly string[] = [],
): string {
  const rgba = Buffer.alloc(width * height * 4);
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) rgba.set(pixel(x, y), (y * width + x) * 4);
  ffmpeg(words`-f rawvideo -pix_fmt rgba -s ${`${width}x${height}`} -i - ${args} ${`file:${path}`}`, rgba);
  return path;
}
