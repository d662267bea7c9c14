import { writeFileSync } from 'node:fs';
import { invalid, type Span } from '@kinora/common';
import {
  colorimetryOf,
  isWide,
  numbering,
  y4mFrameBytes,
  y4mHeader,
  type EncoderSettings,
  type PictureType,
  type Size,
} from '@kinora/vault';
import type { OutputRequirements, RenderSource } from '../../render-source.js';
import { plainSlot, type OutputSlot } from './output-slot.js';
import type { FilmFacts } from './slot-request.js';

/**
 * Runs are short, so that all workers finish together. A worker's next run usually goes on where its last one ended.
 */
const RUN = 8;

/** Gives the `index`th run of `length` frames. */
export function runOf({ frames }: RenderSource, index: number, length = RUN): Span<number> {
  const start = frames.start + index * length;
  return { start, end: Math.min(frames.end, start + length) };
}

/** Y4M gets the timeline's pictures as they are. Their chroma stays where the footage has it, if the header can say so. */
export function y4mRequirements(size: Size | undefined, { format: { picture }, video }: FilmFacts): OutputRequirements {
  const siting = video?.type.siting;
  const canState = !isWide(picture) && (siting === 'center' || siting === 'topleft');
  return { size, hdr: true, colors: canState ? { ...colorimetryOf(picture), siting } : undefined };
}

export function y4mSlot(requirements: OutputRequirements): OutputSlot {
  return plainSlot(requirements, (renderSource, { scheduler, signal, path, onAdvance }) => {
    const { picture, fps } = renderSource.format;
    const header = y4mHeader(picture, fps);
    writeFileSync(path, header);
    return scheduler.stream(
      'writeY4m',
      Math.ceil(renderSource.length / RUN),
      (index) => ({
        run: renderSource.pictureRun(runOf(renderSource, index)),
        path,
        position: header.length + index * RUN * y4mFrameBytes(picture),
      }),
      { signal, onAdvance, consecutive: true },
    );
  });
}

export const rgbPixels = (format: string, alpha = false): Partial<PictureType> => ({
  format,
  matrix: 'rgb',
  range: 'full',
  alpha: alpha ? 'straight' : 'none',
});

/** How the files of an image format are coded. */
export interface ImageCoding {
  /** The format's name, which a message suggests as an extension. */
  readonly name: string;
  /** Gives what the encoder takes. `deep` asks for more than 8 bits. */
  readonly pixels: (deep: boolean, alpha: boolean) => Partial<PictureType>;
  readonly settings: EncoderSettings;
}

/** Makes a slot that writes a file for each frame, with the frame's number in its name. One frame alone needs no number. */
export function imageSlot(
  coding: ImageCoding,
  requirements: OutputRequirements,
  { deep, numbered }: { deep: boolean; numbered: boolean },
): OutputSlot {
  const { name, settings } = coding;
  const pixels = coding.pixels(deep, requirements.alpha === true);
  const series = ({ frames, length }: RenderSource, path: string): string[] => {
    const pathOf = numbered ? numbering(path) : undefined;
    if (pathOf) return Array.from({ length }, (_, at) => pathOf(frames.start + at));
    if (length === 1) return [path];
    throw invalid(
      'bad-option',
      `cannot write ${length} frames to ${path}: give the name a place for their numbers, as in frames/%04d.${name}`,
    );
  };
  const slot = plainSlot({ ...requirements, pixels }, (renderSource, { scheduler, signal, path, onAdvance }) => {
    const paths = series(renderSource, path);
    return scheduler.stream(
      'writeImages',
      Math.ceil(renderSource.length / RUN),
      (index) => ({
        run: renderSource.pictureRun(runOf(renderSource, index)),
        settings,
        paths: paths.slice(index * RUN, (index + 1) * RUN),
      }),
      { signal, onAdvance, consecutive: true },
    );
  });
  return { ...slot, series };
}

export function gifSlot(requirements: OutputRequirements): OutputSlot {
  return plainSlot(
    { ...requirements, pixels: rgbPixels('bgra', true) },
    (renderSource, { scheduler, signal, path, onAdvance }) =>
      // The job goes through the frames twice.
      scheduler.run(
        'writeGif',
        { run: renderSource.pictureRun(renderSource.frames), path },
        { signal, onAdvance: (count) => onAdvance(count / 2) },
      ),
  );
}
