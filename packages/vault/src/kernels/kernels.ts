import { BLEND_MODES, type BlendMode } from '../graph/nodes.js';
import { LUMA_WEIGHTS, type Matrix } from '../stream/stream-type.js';
import type { Workbench } from './workbench.js';

/** Pictures pass through the kernels in strips of this many samples, which stay in the processor's cache. */
export const STRIP_SAMPLES = 64 * 1024;
const SLOT_BYTES = 2 * STRIP_SAMPLES + 64;

/** Where each strip lies in `Kernels.memory`. */
export const SLOT = { target: 0, source: SLOT_BYTES, alpha: 2 * SLOT_BYTES, spare: 3 * SLOT_BYTES } as const;

/** Where `blend` takes a plane of its source, and of its backdrop. */
export const planeSlot = (picture: 'source' | 'backdrop', plane: number): number =>
  (plane + (picture === 'source' ? 0 : 4)) * SLOT_BYTES;

const q15 = (weight: number): number => Math.min(32767, Math.round(weight * 32768));

/** The kernels that composite. Each reads its slots, and leaves its result in the target slot. */
export class Kernels {
  constructor(private readonly workbench: Workbench) {
    workbench.reserve(8 * SLOT_BYTES);
  }

  get memory(): Uint8Array {
    return this.workbench.bytes;
  }

  mix(wide: boolean, count: number, weight: number): void {
    this.workbench.run.mix(wide, SLOT.target, SLOT.source, count, q15(weight));
  }

  over(wide: boolean, count: number, zero: number, opacity: number): void {
    this.workbench.run.over(wide, SLOT.target, SLOT.source, SLOT.alpha, count, zero, q15(opacity));
  }

  /** Changes the source's colour planes in place. */
  blend(wide: boolean, count: number, mode: BlendMode, matrix: Matrix): void {
    this.workbench.run.blend(
      wide,
      planeSlot('source', 0),
      planeSlot('backdrop', 0),
      SLOT_BYTES,
      count,
      BLEND_MODES.indexOf(mode),
      ...LUMA_WEIGHTS[matrix],
    );
  }

  /** Halves the spare slot, which holds twice the width and `rowsEach` times the rows, into `slot`. */
  halve(wide: boolean, slot: number, width: number, rows: number, rowsEach: number, sitedLeft: boolean): void {
    this.workbench.run.halve(wide, slot, SLOT.spare, width, rows, rowsEach, sitedLeft);
  }
}
