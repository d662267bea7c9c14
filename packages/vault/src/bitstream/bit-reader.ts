/** A NAL unit breaks its codec's syntax, or ends too soon. */
export class BrokenBitstream extends Error {}

/** Where some bits lie in a NAL unit. Positions count from the unit's start, and leave out its escape bytes. */
export interface BitSpan {
  readonly start: number;
  readonly end: number;
}

/** A number in a NAL unit, with the place of its code. */
export interface Field extends BitSpan {
  readonly value: number;
}

/** Reads a NAL unit bit by bit, and throws a `BrokenBitstream` past its end. */
export class BitReader {
  #position = 0;
  #nextByte = 0;
  #byte = 0;
  #zeroBytes = 0;

  /** `skipped` is how many bits to pass over first. */
  constructor(
    private readonly unit: Uint8Array,
    skipped: number,
  ) {
    this.bits(skipped);
  }

  get position(): number {
    return this.#position;
  }

  flag(): boolean {
    const bitInByte = this.#position++ & 7;
    if (bitInByte === 0) this.#loadByte();
    return ((this.#byte << bitInByte) & 128) !== 0;
  }

  bits(count: number): number {
    let value = 0;
    for (let remaining = count; remaining > 0; remaining--) value = 2 * value + Number(this.flag());
    return value;
  }

  /** Reads an unsigned Exp-Golomb number, which may be no greater than `limit`. */
  unsigned(limit = 2 ** 32): number {
    let zeros = 0;
    while (!this.flag()) zeros++;
    const value = 2 ** zeros - 1 + this.bits(zeros);
    if (!(value <= limit)) throw new BrokenBitstream('a number is out of range');
    return value;
  }

  signed(): number {
    const code = this.unsigned();
    return code % 2 ? (code + 1) / 2 : -code / 2;
  }

  /** Passes over so many Exp-Golomb numbers, signed or not. */
  skipNumbers(count: number): void {
    for (let remaining = count; remaining > 0; remaining--) this.unsigned();
  }

  /** Reads a number of `width` bits, or else an unsigned Exp-Golomb number, and notes its place. */
  field(width?: number): Field {
    const start = this.#position;
    const value = width === undefined ? this.unsigned() : this.bits(width);
    return { value, start, end: this.#position };
  }

  #loadByte(): void {
    // A 3 after two zeros is only there to keep a start code from forming.
    if (this.#zeroBytes >= 2 && this.unit[this.#nextByte] === 3) {
      this.#nextByte++;
      this.#zeroBytes = 0;
    }
    const byte = this.unit[this.#nextByte];
    this.#nextByte++;
    if (byte === undefined) throw new BrokenBitstream('a unit ends too soon');
    this.#zeroBytes = byte === 0 ? this.#zeroBytes + 1 : 0;
    this.#byte = byte;
  }
}
