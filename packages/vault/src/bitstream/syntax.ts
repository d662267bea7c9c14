import { joinAnnexB, splitAnnexB, splitByLengths } from './nal-units.js';

/** How a copy can begin at a picture. `id` must differ from that of an H.264 IDR picture just before it. */
export interface Entry {
  readonly id: number | undefined;
}

/** What copying needs to know of a codec's NAL units. */
export interface Syntax {
  /** The sample entries for parameter sets in the header only, and for ones within the stream. */
  readonly tags: { readonly fixed: string; readonly inBand: string };
  /** For a parameter set: a key that sorts before those of the sets that refer to it, and that its replacement shares. */
  setKey(unit: Buffer): string | undefined;
  isDelimiter(unit: Buffer): boolean;
  /** Reads a container's configuration record. */
  record(record: Buffer): { sets: Buffer[]; lengthBytes: number };
  /** Orders streams by what they ask of a decoder. */
  demand(sets: readonly Buffer[]): number;
  /** Undefined for a picture that cannot follow pictures of another stream. */
  entry(units: readonly Buffer[], sets: readonly Buffer[]): Entry | undefined;
  /** Whether the pictures that follow an entry, but are shown before it, can be left out. */
  readonly dropsLeading: boolean;
  /** Changes a unit of an entry, in place, so that it starts a new stream and discards no picture of the old one. */
  makeSplicePoint(unit: Buffer): void;
}

/** Reads the packets of one stream, however its container frames them. */
export class NalStream {
  readonly #sets: Buffer[];
  /** Zero for start codes. */
  readonly lengthBytes: number;

  constructor(
    readonly syntax: Syntax,
    extradata: Buffer,
  ) {
    const { sets, lengthBytes } =
      extradata[0] === 1 ? syntax.record(extradata) : { sets: splitAnnexB(extradata), lengthBytes: 0 };
    [this.#sets, this.lengthBytes] = [sets, lengthBytes];
  }

  units(packet: Buffer): Buffer[] | undefined {
    return this.lengthBytes === 0 ? splitAnnexB(packet) : splitByLengths(packet, this.lengthBytes);
  }

  /** The parameter sets in force at a key frame: the header's, as far as the frame does not bring its own. */
  setsAt(units: readonly Buffer[]): Buffer[] {
    const sets = new Map<string, Buffer>();
    for (const unit of [...this.#sets, ...units]) {
      const key = this.syntax.setKey(unit);
      if (key !== undefined) sets.set(key, unit);
    }
    return [...sets].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, unit]) => unit);
  }

  /** A key frame that brings all its parameter sets along, so that decoding can start at it whatever came before. */
  selfContained(units: readonly Buffer[]): Buffer {
    const { syntax } = this;
    const rest = units.filter((unit) => syntax.setKey(unit) === undefined && !syntax.isDelimiter(unit));
    return joinAnnexB([...units.filter((unit) => syntax.isDelimiter(unit)), ...this.setsAt(units), ...rest]);
  }
}
