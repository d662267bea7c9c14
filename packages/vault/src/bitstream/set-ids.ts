// Gives the parameter sets of several streams IDs that differ, so that one header can hold them all.
import { golombBits } from './bit-edits.js';
import type { ParameterSet, SetChain, SetKind, Syntax } from './syntax.js';

/**
 * The ID of a picture set stands in each slice, ahead of data that must keep its place within its bytes. So it can only
 * give way to an ID whose code is as long, or differs by whole bytes: 0 can become 15 to 30, and 1 can become 31 to 62.
 */
function canBecome({ kind, id }: ParameterSet, newId: number): boolean {
  return kind !== 'picture' || (golombBits(newId).length - (id.end - id.start)) % 8 === 0;
}

/**
 * Gives the new IDs of each chain's sets by the chain's text, or undefined if the IDs run out. Earlier chains are first to
 * keep their own IDs, but the order does not decide whether they all fit. With `leaveZero`, there stays room for one
 * more chain whose IDs are all 0, as an encoder's are.
 */
export function assignIds(
  { setLimits }: Syntax,
  chains: Iterable<SetChain>,
  leaveZero = false,
): Map<string, number[]> | undefined {
  const reserved = leaveZero ? [0] : [];
  const taken: Record<SetKind, Set<number>> = {
    video: new Set(reserved),
    sequence: new Set(reserved),
    picture: new Set(reserved),
  };
  const freeId = (set: ParameterSet): number | undefined => {
    const limit = setLimits[set.kind];
    const candidates = [set.id.value, ...Array(limit).keys()];
    return candidates.find((id) => id < limit && !taken[set.kind].has(id) && canBecome(set, id));
  };
  const idOfSet = new Map<string, number>();
  const idsOfChain = new Map<string, number[]>();
  for (const { sets, text } of chains) {
    const ids: number[] = [];
    for (const set of sets) {
      // Two chains share a set only if they also share the sets that it refers to.
      const key = `${ids.join()} ${set.unit.toString('base64')}`;
      const id = idOfSet.get(key) ?? freeId(set);
      if (id === undefined) return undefined;
      idOfSet.set(key, id);
      taken[set.kind].add(id);
      ids.push(id);
    }
    idsOfChain.set(text, ids);
  }
  return idsOfChain;
}
