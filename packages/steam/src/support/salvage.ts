// A document with mistakes is read on without the parts at fault, so that its other mistakes are found in the same run.
import { fieldOf } from '@kinora/common';
import type * as z from 'zod/mini';
import type { Document, Path } from './document.js';
import type { Mistakes } from './mistakes.js';
import { check } from './validation.js';

/** Taking out a field can spoil the object that holds it, and so on upwards, but only for so many rounds. */
const MAX_ROUNDS = 8;

/** Gives a copy of a value without the parts at some paths. A path that leads nowhere takes out the object that lacks it. */
function without(value: unknown, paths: readonly Path[]): unknown {
  if (paths.length === 0) return value;
  if (typeof value !== 'object' || value === null || paths.some((path) => path.length === 0)) return undefined;
  const inner = new Map<string, Path[]>();
  for (const [step, ...rest] of paths) if (!inner.get(String(step))?.push(rest)) inner.set(String(step), [rest]);
  if ([...inner.keys()].some((step) => fieldOf(value, step) === undefined)) return undefined;
  const entries = Object.entries(value).map(([step, part]) => [step, without(part, inner.get(step) ?? [])] as const);
  // An item leaves a hole in its list, so that the others keep their places.
  return Object.assign(
    Array.isArray(value) ? new Array<unknown>(value.length) : {},
    Object.fromEntries(entries.filter(([, part]) => part !== undefined)),
  );
}

/** Fills each hole of a list with a stand-in that `fillerFor` gives for the list's name. Without one, the list goes. */
function filled(value: unknown, name: string, fillerFor: (name: string) => unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) {
    const items = Array.from(value, (item) => (item === undefined ? fillerFor(name) : filled(item, '', fillerFor)));
    return items.includes(undefined) ? undefined : items;
  }
  const entries = Object.entries(value).map(([field, part]) => [field, filled(part, field, fillerFor)] as const);
  return Object.fromEntries(entries.filter(([, part]) => part !== undefined));
}

/**
 * Validates a document, adds what is wrong to `mistakes`, and gives the valid rest. `fillerFor` gives a harmless item
 * for a list of some name. If nothing valid is left, this throws the mistakes.
 */
export function salvage<T>(
  schema: z.ZodMiniType<T>,
  document: Document,
  mistakes: Mistakes,
  fillerFor: (name: string) => unknown,
): T {
  let { value } = document;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const result = check(schema, value);
    if ('data' in result) return result.data;
    if (round === 0) for (const mistake of result.mistakes) mistakes.add(document, mistake);
    const paths = result.mistakes.map(({ path }) => path);
    value = filled(without(value, paths), '', fillerFor);
  }
  throw mistakes.error();
}
