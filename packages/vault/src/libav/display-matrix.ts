import type { Orientation } from '../graph/stream-type.js';

/** Reads libav's 3×3 display matrix, which maps a stored point (x, y) to (a·x + c·y, b·x + d·y). */
export function orientationOf(matrix: Buffer | null): Orientation | undefined {
  if (!matrix || matrix.length < 36) return undefined;
  const [a, b, c, d] = [matrix.readInt32LE(0), matrix.readInt32LE(4), matrix.readInt32LE(12), matrix.readInt32LE(16)];
  const mirror = a * d - b * c < 0;
  // Mirroring leaves the y axis alone, so where that axis ends up gives the turn.
  if (Math.abs(d) >= Math.abs(c)) return { mirror, turn: d >= 0 ? 0 : 180 };
  return { mirror, turn: c < 0 ? 90 : 270 };
}
