import { writeFileSync } from 'node:fs';
import { invalid, type Span } from '@kinora/common';
import { numbering, y4mFrameBytes, y4mHeader, type EncoderSettings, type PictureType } from '@kinora/vault';
import type { OutputRequirements, RenderSource } from '../../render-source.js';
import { plainSlot, type OutputSlot } from './output-slot.js';

/**
 * Runs are short, so that all workers finish together. A worker's next run usually goes on where its last one ended.
 */
const RUN = 8;

/** Gives the `index`th run of `length` frames. */
export function runOf({ frames }: RenderSource, index: number, length = RUN): Span<number> {
  const start = frames.start + index * length;
  return { start, end: Math.min(frames.end, start + length) };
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

const rgb = (format: string, alpha = false): Partial<PictureType> => ({
  format,
  matrix: 'rgb',
  range: 'full',
  alpha: alpha ? 'straight' : 'none',
});

/** JPEG has only this matrix and range. */
const JPEG_PIXELS = { format: 'yuvj444p', matrix: 'bt601', range: 'full' } as const;

/** Each frame in a file of its own, which has the frame's number in its name. One frame alone needs none. */
export function imageSlot(
  kind: 'png' | 'jpeg',
  requirements: OutputRequirements,
  deep: boolean,
  numbered: boolean,
): OutputSlot {
  const { alpha } = requirements;
  const [pixels, settings]: [Partial<PictureType>, EncoderSettings] =
    kind === 'png'
      ? [
          rgb(deep ? (alpha ? 'rgba64be' : 'rgb48be') : alpha ? 'rgba' : 'rgb24', alpha),
          { encoder: 'png', options: { pred: 'paeth', compression_level: 3 } },
        ]
      : [JPEG_PIXELS, { encoder: 'mjpeg', options: { qmin: 2, qmax: 2 } }];
  const series = ({ frames, length }: RenderSource, path: string): string[] => {
    const pathOf = numbered ? numbering(path) : undefined;
    if (pathOf) return Array.from({ length }, (_, at) => pathOf(frames.start + at));
    if (length === 1) return [path];
    throw invalid(
      'bad-option',
      `cannot write ${length} frames to ${path}: give the name a place for their numbers, as in frames/%04d.${kind}`,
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
    { ...requirements, pixels: rgb('bgra', true) },
    (renderSource, { scheduler, signal, path, onAdvance }) =>
      // It goes through the frames twice.
      scheduler.run(
        'writeGif',
        { run: renderSource.pictureRun(renderSource.frames), path },
        { signal, onAdvance: (count) => onAdvance(count / 2) },
      ),
  );
}
