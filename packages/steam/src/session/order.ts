import { generateKeyBetween } from 'fractional-indexing';
import type { Entity, Id } from './model.js';

/**
 * Gives the entities of a list keys that sort as the list does, and changes as few as it can: those that are `placed`
 * anew, and those that a merge left with the same key as a neighbour of one.
 */
export function withOrderKeys<E extends Entity>(list: readonly E[], placed: ReadonlySet<Id>): E[] {
  let previous: string | undefined;
  let pushed = false;
  let next = 0;
  return list.map((entity, index) => {
    const low = previous;
    pushed = placed.has(entity.id) || (pushed && low !== undefined && entity.order <= low);
    if (!pushed) {
      previous = entity.order;
      return entity;
    }
    next = Math.max(next, index + 1);
    const passed = (other?: E): boolean =>
      other !== undefined && (placed.has(other.id) || (low !== undefined && other.order <= low));
    while (passed(list[next])) next++;
    const high = list[next]?.order;
    const fits =
      entity.order !== '' && (low === undefined || entity.order > low) && (high === undefined || entity.order < high);
    previous = fits ? entity.order : generateKeyBetween(low, high);
    return fits ? entity : { ...entity, order: previous };
  });
}
