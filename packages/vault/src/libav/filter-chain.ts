import { present } from '@kinora/common';
import { Filter, FilterGraph, type FilterContext, type Frame } from 'node-av/lib';
import { emptyFrame } from './picture.js';
import { check, isDry, setOptions } from './status.js';

/** A libavfilter filter and its options. Options are set as values, so no text is ever parsed as a graph. */
export type FilterStep = readonly [name: string, options?: Readonly<Record<string, string | number>>];

/** Filters in a row, from a source to a sink. */
export class FilterChain implements Disposable {
  readonly #graph = new FilterGraph();
  readonly #filters: FilterContext[] = [];

  constructor(steps: readonly FilterStep[]) {
    this.#graph.alloc();
    this.#graph.nbThreads = 1;
    for (const [name, options = {}] of steps) {
      const kind = present(Filter.getByName(name), `the filter ${name}`);
      const filter = present(this.#graph.allocFilter(kind, `step${this.#filters.length}`));
      setOptions(filter, options);
      check(filter.initStr(null), `cannot set up ${name}`);
      check(this.#filters.at(-1)?.link(0, filter, 0) ?? 0, `cannot link ${name}`);
      this.#filters.push(filter);
    }
    check(this.#graph.configSync(), 'cannot set up a conversion');
  }

  /** Takes over the frame's data, and leaves it empty. */
  push(frame: Frame): void {
    check(present(this.#filters[0]).buffersrcAddFrameSync(frame), 'cannot filter a frame');
  }

  pull(): Frame | undefined {
    const frame = emptyFrame();
    const status = present(this.#filters.at(-1)).buffersinkGetFrameSync(frame);
    if (status >= 0) return frame;
    frame.free();
    if (!isDry(status)) check(status, 'cannot filter a frame');
    return undefined;
  }

  [Symbol.dispose](): void {
    this.#graph.free();
  }
}
