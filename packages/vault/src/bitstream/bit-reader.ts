/** Reads the start of a NAL unit bit by bit. Past its end, all bits are ones. */
export class BitReader {
  readonly #bytes: number[] = [];
  #position: number;

  /** `skip` is the length of the unit's header. */
  constructor(unit: Uint8Array, skip: number) {
    const head = unit.subarray(0, 1024);
    // A 3 after two zeros is only there to keep a start code from forming.
    head.forEach((byte, at) =>
      byte === 3 && head[at - 1] === 0 && head[at - 2] === 0 ? undefined : this.#bytes.push(byte),
    );
    this.#position = skip * 8;
  }

  bits(count: number): number {
    let value = 0;
    for (let left = count; left > 0; left--, this.#position++) {
      value = 2 * value + (((this.#bytes[this.#position >> 3] ?? 255) >> (7 - (this.#position & 7))) & 1);
    }
    return value;
  }

  /** An unsigned Exp-Golomb number. */
  unsigned(): number {
    let zeros = 0;
    while (this.bits(1) === 0) zeros++;
    return 2 ** zeros - 1 + this.bits(zeros);
  }

  signed(): number {
    const code = this.unsigned();
    return code % 2 ? (code + 1) / 2 : -code / 2;
  }
}
