// Numbered videos in many codecs, containers and rates, each of which is hard to seek in for a reason of its own.
import { join } from 'node:path';
import { words } from './ffmpeg.js';
import { makeNumberedVideo } from './pictures.js';
import type { Reel } from './random-cuts.js';

interface Footage extends Reel {
  /** These are ffmpeg's output options. */
  readonly args: readonly string[];
}

const x264 = (params: string): string[] => words`-c:v libx264 -crf 18 -x264-params ${`scenecut=0:b-adapt=0:${params}`}`;

const KINDS: readonly Omit<Footage, 'reel'>[] = [
  { name: 'b-frames.mp4', fps: [25, 1], args: x264('keyint=30:bframes=3:b-pyramid=normal:ref=4') },
  { name: 'open-gop.mp4', fps: [30000, 1001], args: x264('keyint=24:bframes=3:open-gop=1') },
  { name: 'mpeg2.ts', fps: [25, 1], args: words`-c:v mpeg2video -q:v 3 -g 12 -bf 2 -sc_threshold 1000000000` },
  { name: 'prores.mov', fps: [24000, 1001], args: words`-c:v prores_ks -profile:v 2` },
  { name: 'milliseconds.mkv', fps: [30000, 1001], args: x264('keyint=50:bframes=2') },
  { name: 'fast.mkv', fps: [60000, 1001], args: x264('keyint=40:bframes=3:open-gop=1') },
  { name: 'open-gop.ts', fps: [50, 1], args: x264('keyint=25:bframes=3:open-gop=1') },
  {
    name: 'hevc.mp4',
    fps: [24, 1],
    args: words`-c:v libx265 -crf 20 -x265-params log-level=none:keyint=24:scenecut=0:b-adapt=0`,
  },
  { name: 'no-timestamps.avi', fps: [25, 1], args: x264('keyint=30:bframes=2') },
  {
    name: 'program-stream.mpg',
    fps: [30000, 1001],
    args: words`-c:v mpeg2video -q:v 3 -g 15 -bf 2 -sc_threshold 1000000000`,
  },
  { name: 'vp9.webm', fps: [30, 1], args: words`-c:v libvpx-vp9 -deadline realtime -cpu-used 8 -crf 20 -b:v 0 -g 45` },
  {
    name: 'fragments.mp4',
    fps: [30, 1],
    args: [...x264('keyint=30:bframes=2'), '-movflags', 'frag_keyframe+empty_moov'],
  },
  { name: 'intra-refresh.mkv', fps: [25, 1], args: x264('keyint=20:bframes=0:ref=1:intra-refresh=1') },
];

export const MIXED_FOOTAGE: readonly Footage[] = KINDS.map((kind, reel) => ({ ...kind, reel }));
export const MIXED_FOOTAGE_FRAMES = 300;

export function makeMixedFootage(folder: string): void {
  for (const { name, fps, args, reel } of MIXED_FOOTAGE)
    makeNumberedVideo(join(folder, name), { frames: MIXED_FOOTAGE_FRAMES, reel, fps: fps.join('/'), args });
}
