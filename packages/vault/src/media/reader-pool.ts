interface Reader extends Disposable {
  /** Gives the cost of reading on to a position, or Infinity when that takes a seek. */
  distanceTo(position: number): number;
}

interface Entry<R> {
  readonly media: string;
  readonly reader: R;
  step: number;
  released?: boolean;
}

/**
 * A pool keeps readers open, each left where it last read. One file may need several: two layers can show two parts of
 * it.
 */
export class ReaderPool<R extends Reader> implements Disposable {
  #entries: Entry<R>[] = [];
  #step = 0;

  /** `spare` readers stay open unused, in case the film comes back to their files. */
  constructor(public spare: number) {}

  get readers(): R[] {
    return this.#entries.map(({ reader }) => reader);
  }

  /** Call this before each frame or block of sound. */
  nextStep(): void {
    this.#step++;
    const idle = this.#entries.filter((entry) => this.#isIdle(entry)).sort((a, b) => b.step - a.step);
    const closing = idle.slice(this.spare);
    for (const { reader } of closing) reader[Symbol.dispose]();
    this.#entries = this.#entries.filter((entry) => !closing.includes(entry));
  }

  /** No layer follows any reader now, so each may be sent wherever the next step needs one. */
  releaseAll(): void {
    for (const entry of this.#entries) entry.released = true;
  }

  /** The reader best placed for `position`. One that another layer is following is never sent elsewhere. */
  take(media: string, position: number, open: () => R): R {
    const entriesOfFile = this.#entries.filter((entry) => entry.media === media);
    // A reader that has been taken in this step belongs to another layer, and may be shared only at the same position.
    const cost = ({ reader, step }: Entry<R>): number => {
      const distance = reader.distanceTo(position);
      return step === this.#step && distance > 0 ? Infinity : distance;
    };
    const [nearest] = entriesOfFile.filter((entry) => cost(entry) < Infinity).sort((a, b) => cost(a) - cost(b));
    let entry = nearest ?? entriesOfFile.find((candidate) => candidate.released === true || this.#isIdle(candidate));
    if (!entry) this.#entries.push((entry = { media, reader: open(), step: 0 }));
    entry.step = this.#step;
    entry.released = false;
    return entry.reader;
  }

  #isIdle({ step }: Entry<R>): boolean {
    return step < this.#step - 1;
  }

  [Symbol.dispose](): void {
    for (const { reader } of this.#entries.splice(0)) reader[Symbol.dispose]();
  }
}
