import { ok } from 'node:assert';

/** Gives `length` whole numbers in a row. */
export function count(length: number, from = 0): number[] {
  return Array.from({ length }, (_, index) => from + index);
}

/** Gives every second case of a slow list whose cases take the same path. `KINORA_TEST_ALL=1` gives all. */
export function sampleOf<Case>(cases: readonly Case[]): Case[] {
  return cases.filter((_, index) => Boolean(process.env.KINORA_TEST_ALL) || index % 2 === 0);
}

/** Fails if any channel is more than `within` from what is expected. */
export function expectColor(actual: readonly number[], expected: readonly number[], within = 3): void {
  const distance = Math.max(...expected.map((value, channel) => Math.abs((actual[channel] ?? NaN) - value)));
  ok(distance <= within, `expected ${actual.join()} to be within ${within} of ${expected.join()}`);
}

/** Works as `map` does, but waits for each result before it starts on the next item. */
export async function mapInSeries<Item, Result>(
  items: readonly Item[],
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  for (const item of items) results.push(await work(item));
  return results;
}
