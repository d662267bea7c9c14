/**
 * Finds, by bisection, the first index below `length` that passes `test`, or `length`. Whatever follows a pass must
 * pass too.
 */
export function firstWhere(length: number, test: (index: number) => boolean): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
