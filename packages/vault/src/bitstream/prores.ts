import type { StreamTags } from './vui.js';

/** A frame's header has its primaries, transfer and matrix from this byte on. */
const COLORS_AT = 22;

/** Changes a ProRes frame in place, so that it states the colours of the film that it is copied into. */
export function retagProres(frame: Uint8Array, { colorPrimaries, colorTrc, colorSpace }: StreamTags): void {
  if (frame.length >= COLORS_AT + 3) frame.set([colorPrimaries, colorTrc, colorSpace], COLORS_AT);
}
