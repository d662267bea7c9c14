// The elements of an FCPXML file that is being written. Final Cut refuses a file whose elements are out of order.
import { greatestCommonDivisor, TICKS_PER_SECOND } from '@kinora/common';

export type Attributes = Readonly<Record<string, string | number | undefined>>;

export interface Node {
  readonly name: string;
  readonly attributes: Attributes;
  readonly content: readonly Node[] | string;
}

export const node = (name: string, attributes: Attributes = {}, content: Node['content'] = []): Node => ({
  name,
  attributes,
  content,
});

/** Writes a time as a fraction of seconds. */
export function fraction(time: number): string {
  const ticks = Math.round(time);
  const common = greatestCommonDivisor(ticks, TICKS_PER_SECOND);
  return common === TICKS_PER_SECOND ? `${ticks / common}s` : `${ticks / common}/${TICKS_PER_SECOND / common}s`;
}
