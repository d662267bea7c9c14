import { rate } from '@kinora/common';
import { customaryMatrix, opaqueType, type OutputFormat, type PictureInfo, type Size } from '@kinora/vault';
import type { TimelineFormat } from './model.js';

const DEFAULT_SIZE: Size = { width: 1920, height: 1080 };
export const MAX_SIDE = 16384;

/** 4:2:0 needs even sides. */
const even = (side: number): number => Math.min(MAX_SIDE, Math.max(2, 2 * Math.round(side / 2)));

/** Fills in what a timeline leaves open from its first video clip, and then from the defaults. */
export function completeFormat(stated: Partial<TimelineFormat>, video: PictureInfo | undefined): TimelineFormat {
  const model = video?.display ?? DEFAULT_SIZE;
  const aspect = model.width / model.height;
  const width = stated.width ?? even(stated.height === undefined ? model.width : stated.height * aspect);
  const height = stated.height ?? even(stated.width === undefined ? model.height : stated.width / aspect);
  // Y4M cannot say which matrix it uses, so a small timeline is BT.601, as readers assume, unless its footage is not.
  const hd = customaryMatrix({ width, height }) === 'bt709' || video?.type.matrix === 'bt709';
  return {
    width,
    height,
    fps: stated.fps ?? video?.fps ?? rate(30),
    sampleRate: stated.sampleRate ?? 48000,
    channels: stated.channels ?? 2,
    colorSpace: stated.colorSpace ?? (hd ? 'bt709' : 'bt601'),
  };
}

export function outputFormat(timeline: TimelineFormat): OutputFormat {
  const { fps, sampleRate, channels, colorSpace } = timeline;
  return { picture: opaqueType(timeline, colorSpace), fps, sound: { sampleRate, channels } };
}
