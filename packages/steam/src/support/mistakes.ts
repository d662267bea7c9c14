import { invalid, KinoraError } from '@kinora/common';
import type { Document, Path } from './document.js';

/** A mistake is something wrong at one place of a document. */
export interface Mistake {
  readonly path: Path;
  readonly code: string;
  readonly message: string;
}

/** This error keeps its mistake, so that a reader can note that and go on. */
export class MistakeError extends KinoraError {
  constructor(
    document: Document,
    readonly mistake: Mistake,
    cause?: KinoraError,
  ) {
    super(cause?.class ?? 'invalid', mistake.code, `${document.placeOf(mistake.path)}: ${mistake.message}`, cause);
  }
}

const MAX_LISTED = 50;

/** A list of mistakes gathers all that is wrong with one document, to be reported at once. */
export class Mistakes {
  readonly #lines: string[] = [];
  /** These are the paths that have a mistake at or within them. */
  readonly #spoilt = new Set<string>();
  #code: string | undefined;
  #count = 0;

  get isEmpty(): boolean {
    return this.#count === 0;
  }

  add(document: Document, { path, code, message }: Mistake): void {
    this.#code ??= code;
    if (++this.#count <= MAX_LISTED) this.#lines.push(`${document.placeOf(path)}: ${message}`);
    for (let length = 0; length <= path.length; length++) this.#spoilt.add(JSON.stringify(path.slice(0, length)));
  }

  /** Adds a mistake, unless it may only follow from an earlier one: a clip whose `src` is mistyped also lacks a source. */
  addUnlessConsequence(document: Document, mistake: Mistake): void {
    if (!this.#spoilt.has(JSON.stringify(mistake.path))) this.add(document, mistake);
  }

  /** Gives one error with a line for each mistake, in the order of their places. Its code is that of the first found. */
  error(): KinoraError {
    const lines = this.#lines.toSorted(new Intl.Collator('en', { numeric: true }).compare);
    const more = this.#count > MAX_LISTED ? [`and ${this.#count - MAX_LISTED} more`] : [];
    return invalid(this.#code ?? 'bad-value', [...lines, ...more].join('\n'));
  }
}
