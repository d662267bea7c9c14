import { readFileSync } from 'node:fs';
import { KinoraError } from '@kinora/common';
import { KERNELS_URL } from '../built-files.js';

type Kernel = (...args: (number | boolean)[]) => void;
type Name =
  | ('mix' | 'over' | 'blend' | 'halve' | 'toRgb' | 'fromRgb')
  | ('linear' | 'curve' | 'cube' | 'key' | 'lightCurve' | 'amplify' | 'mixChannels')
  | ('shape' | 'multiply' | 'cross' | 'resample' | 'turn');

/** The functions of packages/vault/assembly, where their arguments are explained. */
type Exports = Readonly<Record<Name, Kernel>> & {
  readonly memory: { readonly buffer: ArrayBuffer; grow(pages: number): number };
};

// TypeScript declares WebAssembly only together with the DOM.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Exports };
};

const PAGE_BYTES = 64 * 1024;

function instantiate(): Exports {
  try {
    return new WebAssembly.Instance(new WebAssembly.Module(readFileSync(KERNELS_URL))).exports;
  } catch (thrown) {
    if (!(thrown instanceof RangeError)) throw thrown;
    const cause = 'each thread reserves 10 GB of address space, which it does not use, and the system refuses that';
    const advice = 'Raise ulimit -v, or set NODE_OPTIONS=--disable-wasm-trap-handler';
    throw new KinoraError('external', 'limit', `${cause}. ${advice}`, thrown);
  }
}

/** The SIMD kernels, with the memory that they work in. Each user lays it out as it likes, and keeps nothing there. */
export class Workbench {
  readonly run = instantiate();
  /** The kernels' memory. Views of it are valid only until the next `reserve`. */
  bytes = new Uint8Array(0);

  reserve(bytes: number): void {
    if (bytes <= this.bytes.length) return;
    this.run.memory.grow(Math.ceil((bytes - this.bytes.length) / PAGE_BYTES));
    this.bytes = new Uint8Array(this.run.memory.buffer);
  }

  floats(offset: number, count: number): Float32Array {
    return new Float32Array(this.bytes.buffer, offset, count);
  }
}
