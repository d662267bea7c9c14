import { readFileSync } from 'node:fs';
import { KERNELS_URL } from '../built-files.js';
import { BLEND_MODES, type BlendMode } from '../graph/nodes.js';
import { LUMA_WEIGHTS, type Matrix } from '../graph/stream-type.js';

interface KernelExports {
  readonly memory: { readonly buffer: ArrayBuffer; grow(pages: number): number };
  mix(wide: boolean, target: number, source: number, count: number, weight: number): void;
  over(
    wide: boolean,
    target: number,
    source: number,
    alpha: number,
    count: number,
    zero: number,
    opacity: number,
  ): void;
  blend(
    wide: boolean,
    source: number,
    backdrop: number,
    step: number,
    count: number,
    mode: number,
    kr: number,
    kb: number,
  ): void;
  halve(wide: boolean, target: number, source: number, width: number, rows: number, rowsEach: number): void;
}

// TypeScript declares WebAssembly only together with the DOM.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: KernelExports };
};

/** Pictures pass through the kernels in strips of this many samples, which stay in the processor's cache. */
export const STRIP_SAMPLES = 64 * 1024;
const SLOT_BYTES = 2 * STRIP_SAMPLES + 64;
const PAGE_BYTES = 64 * 1024;

/** Where each strip lies in `Kernels.memory`. */
export const SLOT = { target: 0, source: SLOT_BYTES, alpha: 2 * SLOT_BYTES, spare: 3 * SLOT_BYTES } as const;

/** Where `blend` takes a plane of its source, and of its backdrop. */
export const planeSlot = (picture: 'source' | 'backdrop', plane: number): number =>
  (plane + (picture === 'source' ? 0 : 4)) * SLOT_BYTES;

const q15 = (weight: number): number => Math.min(32767, Math.round(weight * 32768));

/** The SIMD kernels of assembly/kernels.ts. Each reads its slots, and leaves its result in the target slot. */
export class Kernels {
  readonly memory: Uint8Array;
  readonly #wasm: KernelExports;

  constructor() {
    this.#wasm = new WebAssembly.Instance(new WebAssembly.Module(readFileSync(KERNELS_URL))).exports;
    this.#wasm.memory.grow(Math.ceil((8 * SLOT_BYTES) / PAGE_BYTES));
    this.memory = new Uint8Array(this.#wasm.memory.buffer);
  }

  mix(wide: boolean, count: number, weight: number): void {
    this.#wasm.mix(wide, SLOT.target, SLOT.source, count, q15(weight));
  }

  over(wide: boolean, count: number, zero: number, opacity: number): void {
    this.#wasm.over(wide, SLOT.target, SLOT.source, SLOT.alpha, count, zero, q15(opacity));
  }

  /** Changes the source's colour planes in place. */
  blend(wide: boolean, count: number, mode: BlendMode, matrix: Matrix): void {
    this.#wasm.blend(
      wide,
      planeSlot('source', 0),
      planeSlot('backdrop', 0),
      SLOT_BYTES,
      count,
      BLEND_MODES.indexOf(mode),
      ...LUMA_WEIGHTS[matrix],
    );
  }

  /** From the spare slot, which holds twice the width and `rowsEach` times the rows, into `slot`. */
  halve(wide: boolean, slot: number, width: number, rows: number, rowsEach: number): void {
    this.#wasm.halve(wide, slot, SLOT.spare, width, rows, rowsEach);
  }
}
