/** Those of films, by libav's names. */
export const FILM_ENCODERS = ['libx264', 'libx265', 'libsvtav1', 'libvpx-vp9', 'prores_ks', 'dnxhd', 'ffv1'] as const;

/** Each encoder's own parameters. They could name files to write, so a render node takes just these. */
export const ENCODER_PARAMS = {
  // `stitchable` gives every chunk the same parameter sets. Without `cpu-independent`, the bytes vary with the processor,
  // and under AVX-512 even from run to run.
  x264: { 'x264-params': 'stitchable=1:cpu-independent=1' },
  x265: { 'x265-params': 'pools=none:frame-threads=1:open-gop=0:info=0:log-level=none' },
  svtav1: { 'svtav1-params': 'lp=1' },
} as const;
