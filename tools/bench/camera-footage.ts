// These are the shots of the cuts workload as phones record them, made from the plain shots and kept beside them.
import { existsSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ffmpeg, words } from '../test-media/ffmpeg.js';

export type Shot = 'A' | 'B';

/** A way of recording the two shots. Every one has a key frame each second, in closed groups. */
export interface Recording {
  /** The start of the recording's file names. */
  readonly prefix: string;
  /** The options that make a film of the same codec, depth, range and colour, apart from its quality. */
  readonly coding: readonly string[];
  /** The options that turn a plain shot into this one. The plain shots have none. */
  readonly conversion?: readonly string[];
}

export const PLAIN: Recording = { prefix: '', coding: words`-c:v libx264` };

/** Each frame after the first is up to 2 ms early or late. ffmpeg's `random` gives the same numbers on every run. */
const JITTER = "settb=1/90000,setpts='N*3000+if(N,(random(0)-0.5)*360,0)'";

export const PHONE_H264: Recording = {
  prefix: 'phone-h264-',
  coding: words`-c:v libx264 -pix_fmt yuvj420p -color_range pc -colorspace bt709 -color_primaries bt709 -color_trc bt709`,
  conversion: words`-vf ${`scale=in_range=tv:out_range=pc,${JITTER}`} -vsync passthrough -enc_time_base:v 1/90000
    -video_track_timescale 90000 -g 30 -sc_threshold 0`,
};

export const PHONE_HLG: Recording = {
  prefix: 'phone-hlg-',
  coding: words`-c:v libx265 -tag:v hvc1 -pix_fmt yuv420p10le -color_range tv -colorspace bt2020nc -color_primaries bt2020
    -color_trc arib-std-b67`,
  conversion: words`-vf zscale=t=arib-std-b67:p=bt2020:m=bt2020nc:npl=203,format=yuv420p10le
    -x265-params keyint=30:min-keyint=30:scenecut=0:open-gop=0:log-level=error`,
};

/** This option has a picture shown upright, and leaves it stored on its side. ffmpeg heeds it only when it copies. */
export const STAND_UPRIGHT = words`-metadata:s:v rotate=270`;

export const shotName = ({ prefix }: Recording, shot: Shot): string => `${prefix}${shot}.mp4`;
export const reelName = ({ prefix }: Recording): string => `${prefix}reel.mp4`;

/** Shot A is split at this key frame, and shot B lies between its halves on the reel. */
const REEL_SPLIT = 300;
const SHOT_FRAMES = 600;

/** Where a frame of a shot lies on the reel. */
export function frameOnReel(shot: Shot, frame: number): number {
  if (shot === 'B') return REEL_SPLIT + frame;
  return frame < REEL_SPLIT ? frame : SHOT_FRAMES + frame;
}

/** Makes a file unless it is there. A run that is interrupted leaves no half of one under its name. */
function ensureFile(folder: string, name: string, make: (path: string, scratch: string) => void): void {
  if (existsSync(join(folder, name))) return;
  console.error(`Making ${join(folder, name)}`);
  const scratch = mkdtempSync(join(folder, 'making-'));
  try {
    make(join(scratch, name), scratch);
    renameSync(join(scratch, name), join(folder, name));
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

/** Joins the packets of both shots into one file in the order of the edit, for a tool that cuts only one file. */
function makeReel(folder: string, recording: Recording, path: string, scratch: string): void {
  const shotA = join(folder, shotName(recording, 'A'));
  const shotB = join(folder, shotName(recording, 'B'));
  ffmpeg(words`-i ${shotA} -an -c copy -f segment -segment_frames ${REEL_SPLIT} -reset_timestamps 1
    ${join(scratch, 'a%d.mp4')}`);
  ffmpeg(words`-i ${shotB} -an -c copy ${join(scratch, 'b.mp4')}`);
  const list = join(scratch, 'list.txt');
  writeFileSync(list, 'file a0.mp4\nduration 10\nfile b.mp4\nduration 20\nfile a1.mp4\n');
  ffmpeg(words`-f concat -auto_convert 0 -i ${list} -f lavfi -i sine=440:r=48000:d=40 -ac 2 -c:v copy
    ${recording.conversion ? STAND_UPRIGHT : []} ${path}`);
}

export function ensureRecording(folder: string, recording: Recording): void {
  const { coding, conversion } = recording;
  for (const shot of ['A', 'B'] as const) {
    if (!conversion) continue;
    ensureFile(folder, shotName(recording, shot), (path, scratch) => {
      const plain = join(folder, shotName(PLAIN, shot));
      const sideways = join(scratch, 'lying.mp4');
      ffmpeg(words`-i ${plain} ${conversion} ${coding} -preset veryfast -crf 18 -c:a copy ${sideways}`);
      ffmpeg(words`-i ${sideways} -c copy ${STAND_UPRIGHT} ${path}`);
    });
  }
  ensureFile(folder, reelName(recording), (path, scratch) => makeReel(folder, recording, path, scratch));
}
