import type { HdrMetadata } from '../stream/picture-tags.js';

/** The encoders of films, by libav's names. */
export const FILM_ENCODERS = ['libx264', 'libx265', 'libsvtav1', 'libvpx-vp9', 'prores_ks', 'dnxhd', 'ffv1'] as const;

/** Each encoder's own parameters. They could name files to write, so a render node takes just these. */
export const ENCODER_PARAMS = {
  // `stitchable` gives every chunk the same parameter sets. Without `cpu-independent`, the bytes vary with the processor,
  // and under AVX-512 even from run to run.
  x264: { 'x264-params': 'stitchable=1:cpu-independent=1' },
  x265: { 'x265-params': 'pools=none:frame-threads=1:open-gop=0:info=0:log-level=none' },
  svtav1: { 'svtav1-params': 'lp=1' },
} as const;

/** Gives x265's parameters with HDR metadata added, which it then repeats at each key frame. */
export function x265Params({ mastering, lightLevel }: HdrMetadata = {}): { 'x265-params': string } {
  const params: string[] = [ENCODER_PARAMS.x265['x265-params']];
  if (mastering) {
    const { chromaticities, brightest, darkest } = mastering;
    const point = (index: number): string => `(${chromaticities.slice(2 * index, 2 * index + 2).join()})`;
    params.push(`master-display=G${point(1)}B${point(2)}R${point(0)}WP${point(3)}L(${brightest},${darkest})`);
  }
  if (lightLevel) params.push(`max-cll=${lightLevel.maxCll},${lightLevel.maxFall}`);
  return { 'x265-params': params.join(':') };
}

/** This matches all that `x265Params` gives, and nothing that could name a file. */
export const X265_PARAMS_PATTERN = new RegExp(
  `^${ENCODER_PARAMS.x265['x265-params']}(:master-display=[GBRWPL\\d(),]+)?(:max-cll=\\d+,\\d+)?$`,
);
