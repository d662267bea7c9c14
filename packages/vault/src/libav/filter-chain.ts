import { present } from '@kinora/common';
import { Filter, FilterGraph, type FilterContext, type Frame } from 'node-av/lib';
import { emptyFrame } from './picture.js';
import { check, isDrained, setOptions } from './status.js';

/** A libavfilter filter and its options. Options are set as values, so no text is ever parsed as a graph. */
export type FilterStep = readonly [name: string, options?: Readonly<Record<string, string | number>>];

/** Filters in a row, from a source to a sink. */
export class FilterChain implements Disposable {
  readonly #graph = new FilterGraph();
  readonly #sources: FilterContext[];
  readonly #sink: FilterContext;
  #count = 0;

  /** `second` is a source for the one step that has two inputs. */
  constructor(steps: readonly FilterStep[], second?: FilterStep) {
    this.#graph.alloc();
    this.#graph.nbThreads = 1;
    const filters = steps.map((step) => this.#add(step));
    filters.forEach((filter, index) => check(filters[index - 1]?.link(0, filter, 0) ?? 0, 'cannot link a filter'));
    this.#sources = [present(filters[0])];
    this.#sink = present(filters.at(-1));
    if (second) {
      const source = this.#add(second);
      check(source.link(0, present(filters.find(({ nbInputs }) => nbInputs === 2)), 1), 'cannot link a filter');
      this.#sources.push(source);
    }
    check(this.#graph.configSync(), 'cannot set up a conversion');
  }

  #add([name, options = {}]: FilterStep): FilterContext {
    const kind = present(Filter.getByName(name), `the filter ${name}`);
    const filter = present(this.#graph.allocFilter(kind, `step${this.#count++}`));
    setOptions(filter, options);
    check(filter.initStr(null), `cannot set up ${name}`);
    return filter;
  }

  /** Takes over the frame's data, and leaves it empty. Null ends that input. */
  push(frame: Frame | null, input = 0): void {
    check(present(this.#sources[input]).buffersrcAddFrameSync(frame), 'cannot filter a frame');
  }

  pull(): Frame | undefined {
    const frame = emptyFrame();
    const status = this.#sink.buffersinkGetFrameSync(frame);
    if (status >= 0) return frame;
    frame.free();
    if (!isDrained(status)) check(status, 'cannot filter a frame');
    return undefined;
  }

  [Symbol.dispose](): void {
    this.#graph.free();
  }
}
