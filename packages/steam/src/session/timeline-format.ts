import { KinoraError, parseRate, patched, present, rate, type Rate } from '@kinora/common';
import {
  busFormat,
  customaryMatrix,
  opaqueType,
  type BusFormat,
  type Colorimetry,
  type OutputFormat,
  type PictureInfo,
  type Size,
} from '@kinora/vault';
import type { MediaMap } from './media-map.js';
import { MAX_SIDE } from './limits.js';
import { MAIN, sourceKey, type Id, type Timeline, type TimelineFormat } from './model.js';
import { trackAncestries, type Session } from './session.js';

export const DEFAULT_SIZE: Size = { width: 1920, height: 1080 };
export const DEFAULT_FPS = rate(30);

/** 4:2:0 needs even sides. */
export const roundToEven = (side: number): number => Math.min(MAX_SIDE, Math.max(2, 2 * Math.round(side / 2)));

/** Fills in what a timeline leaves open from a video, and then from the defaults. */
export function completeFormat(stated: Partial<TimelineFormat>, video?: PictureInfo): TimelineFormat {
  const model = video?.display ?? DEFAULT_SIZE;
  const aspect = model.width / model.height;
  const width = stated.width ?? roundToEven(stated.height === undefined ? model.width : stated.height * aspect);
  const height = stated.height ?? roundToEven(stated.width === undefined ? model.height : stated.width / aspect);
  // Y4M cannot say which matrix it uses, so a small timeline is BT.601, as readers assume, unless its footage is not.
  const hd = customaryMatrix({ width, height }) === 'bt709' || video?.type.matrix === 'bt709';
  return {
    width,
    height,
    fps: stated.fps ?? video?.fps ?? DEFAULT_FPS,
    sampleRate: stated.sampleRate ?? 48000,
    channels: stated.channels ?? 2,
    depth: stated.depth,
    colorSpace: stated.colorSpace ?? (hd ? 'bt709' : 'bt601'),
  };
}

export function mainTimeline(session: Session): Timeline {
  return present(session.timelines.get(MAIN));
}

export function formatOf(session: Session, id: Id): TimelineFormat {
  const main = completeFormat(mainTimeline(session));
  if (id === MAIN) return main;
  const timeline = present(session.timelines.get(id));
  const size = { width: timeline.width ?? main.width, height: timeline.height ?? main.height };
  const colorSpace = main.colorSpace === 'bt601' && customaryMatrix(size) === 'bt709' ? 'bt709' : main.colorSpace;
  return completeFormat({ ...main, colorSpace, ...timeline });
}

/** These fields are common to a stored clip and a written one. */
export interface VideoUse {
  readonly video?: boolean | null | undefined;
  readonly fps?: Rate | string | number | null | undefined;
}

function rateIn({ fps }: VideoUse): Rate | undefined {
  try {
    return typeof fps === 'object' || fps === undefined ? (fps ?? undefined) : parseRate(fps);
  } catch {
    // It is refused, with its place, when the clip is read.
    return undefined;
  }
}

/** Gives the moving picture of a clip's file, unless the clip leaves it out. */
export function videoOf(src: readonly string[] | undefined, clip: VideoUse, media: MediaMap): PictureInfo | undefined {
  const info = src && clip.video !== false ? media.get(sourceKey(src)) : undefined;
  const picture = info instanceof KinoraError || info?.picture?.still ? undefined : info?.picture;
  return picture?.sequence ? { ...picture, fps: rateIn(clip) ?? picture.fps } : picture;
}

/** Finds the first video of the main sequence, or else of another. */
export function firstVideo(session: Session, media: MediaMap): PictureInfo | undefined {
  for (const ancestry of session.sequences.group().flatMap(({ id }) => trackAncestries(session, id))) {
    for (const clip of session.clips.group(ancestry.at(-1)?.id)) {
      const video =
        'asset' in clip.content ? videoOf(session.assets.get(clip.content.asset)?.src, clip, media) : undefined;
      if (video) return video;
    }
  }
  return undefined;
}

export function isSettled({ width, height, fps, colorSpace }: Timeline): boolean {
  return [width, height, fps, colorSpace].every((value) => value !== undefined);
}

/** Gives the timeline with its format fixed by its first video clip. From then on, no edit changes what a frame is. */
export function withSettledFormat(timeline: Timeline, video: PictureInfo): Timeline {
  const { width, height, fps, colorSpace } = completeFormat(timeline, video);
  return patched(timeline, { width, height, fps, colorSpace });
}

const COLOR_SPACES: Readonly<Record<TimelineFormat['colorSpace'], Colorimetry>> = {
  bt709: { matrix: 'bt709' },
  bt601: { matrix: 'bt601' },
  hlg: { matrix: 'bt2020', primaries: 'bt2020', transfer: 'hlg' },
  pq: { matrix: 'bt2020', primaries: 'bt2020', transfer: 'pq' },
};

/** Gives what a timeline's buses hold. HDR gets 10 bits even where the output will have 8. */
export function outputFormat(
  timeline: TimelineFormat,
  format: BusFormat = timeline.depth === 10 ? 'yuv420p10le' : 'yuv420p',
  colors: Colorimetry = COLOR_SPACES[timeline.colorSpace],
): OutputFormat {
  const { fps, sampleRate, channels } = timeline;
  const picture = opaqueType(timeline, { ...colors, format: colors.transfer ? busFormat(format, true) : format });
  return { picture, fps, sound: { sampleRate, channels } };
}
