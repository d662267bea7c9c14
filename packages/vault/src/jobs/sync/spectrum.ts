import FFT from 'fft.js';

/** Complex numbers, each as its real part and then its imaginary part. */
export type Complex = Float64Array;

export const powerOfTwoFrom = (count: number): number => 2 ** Math.ceil(Math.log2(Math.max(4, count)));

export const hann = (size: number): Float64Array =>
  Float64Array.from({ length: size }, (_, index) => Math.sin((Math.PI * index) / size) ** 2);

export const powerAt = (values: Complex, index: number): number =>
  (values[2 * index] ?? 0) ** 2 + (values[2 * index + 1] ?? 0) ** 2;

/** Transforms of one size. A result is valid until the next call. */
export class Fourier {
  readonly #fft: FFT;
  readonly #result: Complex;

  constructor(readonly size: number) {
    this.#fft = new FFT(size);
    this.#result = this.blank();
  }

  blank(): Complex {
    return new Float64Array(2 * this.size);
  }

  /** Only the lower half of the bins is filled in. */
  ofReal(values: Float64Array): Complex {
    this.#fft.realTransform(this.#result, values);
    return this.#result;
  }

  forward(values: Complex): Complex {
    this.#fft.transform(this.#result, values);
    return this.#result;
  }

  inverse(spectrum: Complex): Complex {
    this.#fft.inverseTransform(this.#result, spectrum);
    return this.#result;
  }
}

/** Adds to `sum` the first `bins` of the spectrum whose inverse tells, for each shift, how well `part` fits `whole`. */
export function addCorrelation(sum: Complex, whole: Complex, part: Complex, bins: number): void {
  for (let re = 0, im = 1; re < 2 * bins; re += 2, im += 2) {
    const a = whole[re] ?? 0;
    const b = whole[im] ?? 0;
    const c = part[re] ?? 0;
    const d = part[im] ?? 0;
    sum[re] = (sum[re] ?? 0) + a * c + b * d;
    sum[im] = (sum[im] ?? 0) + b * c - a * d;
  }
}

/** Where the largest of the values from `start` up to `end` is. */
export function peakOf(values: Float32Array, start = 0, end = values.length): number {
  let best = Math.max(0, start);
  for (let index = best; index < Math.min(end, values.length); index++)
    if ((values[index] ?? 0) > (values[best] ?? 0)) best = index;
  return best;
}
