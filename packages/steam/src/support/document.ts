import { firstWhere, invalid, type KinoraError } from '@kinora/common';

export type Path = readonly (string | number)[];

export function formatPath(path: Path): string {
  return path.map((step, at) => (typeof step === 'number' ? `[${step}]` : at === 0 ? step : `.${step}`)).join('');
}

/** A document is parsed data that can say where each of its parts stood. */
export interface Document {
  readonly value: unknown;
  placeOf(path: Path): string;
}

/** A source text turns offsets into places such as `cut.json:3:14`. */
export class SourceText {
  #lineStarts: number[] | undefined;

  constructor(
    readonly name: string,
    readonly text: string,
    private readonly firstLine = 1,
  ) {}

  place(offset: number): string {
    const starts = (this.#lineStarts ??= [0, ...Array.from(this.text.matchAll(/\n/g), (match) => match.index + 1)]);
    const line = firstWhere(starts.length, (at) => (starts[at] ?? 0) > offset);
    return `${this.name}:${line + this.firstLine - 1}:${offset - (starts[line - 1] ?? 0) + 1}`;
  }

  error(offset: number, code: string, message: string): KinoraError {
    return invalid(code, `${this.place(offset)}: ${message}`);
  }

  /** `offsetOf` gives undefined for a path that is not there, and the nearest enclosing part is named instead. */
  document(value: unknown, offsetOf: (path: Path) => number | undefined): Document {
    const nearest = (path: Path): number => offsetOf(path) ?? (path.length === 0 ? 0 : nearest(path.slice(0, -1)));
    return { value, placeOf: (path) => [this.place(nearest(path)), formatPath(path)].filter(Boolean).join(': ') };
  }
}

/** Parsers recurse, so brackets that are nested deeper than this are refused before the stack runs out. */
export const MAX_DOCUMENT_DEPTH = 256;
