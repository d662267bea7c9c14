import { present } from '@kinora/common';
import { editSet, fixedBits, golombBits, replacing } from './bit-edits.js';
import { chainFrom, chainOf, setOf } from './nal-stream.js';
import { assignIds } from './set-ids.js';
import type { ParameterSet, SetChain, SetKind, Syntax } from './syntax.js';
import type { StreamTags } from './vui.js';

/** The one header of an H.264 or HEVC film, which holds the parameter sets of all its pieces. */
export interface FilmHeader {
  /** The container's configuration record. */
  readonly record: Buffer;
  /** For the text of each chain as its piece has it, the ID of its picture set in the film. */
  readonly pictureSetIds: ReadonlyMap<string, number>;
}

const idBits = (kind: SetKind, id: number): string => (kind === 'video' ? fixedBits(id, 4) : golombBits(id));

function renumbered({ sets }: SetChain, ids: readonly number[]): ParameterSet[] {
  return sets.map((set, index) => {
    const edits = [replacing(set.id, idBits(set.kind, present(ids[index])))];
    if (set.parent) edits.push(replacing(set.parent.id, idBits(set.parent.kind, present(ids[index - 1]))));
    return { ...set, unit: editSet(set.unit, edits) };
  });
}

/** `frames` says for the text of each chain how many frames use it. The most used chains keep their IDs. */
export function buildHeader(syntax: Syntax, frames: ReadonlyMap<string, number>, tags: StreamTags): FilmHeader {
  const retagged = (set: ParameterSet): ParameterSet =>
    set.kind === 'sequence' ? syntax.readSet(editSet(set.unit, syntax.retag(set.unit, tags))) : set;
  const chains = [...frames]
    .sort((a, b) => b[1] - a[1])
    .map(([text]) => ({ text, tagged: chainOf(chainFrom(syntax, text).sets.map(retagged)) }));
  const ids = present(
    assignIds(
      syntax,
      chains.map(({ tagged }) => tagged),
    ),
    'a free ID for each parameter set',
  );
  const idsOf = (chain: SetChain): number[] => present(ids.get(chain.text));

  // The most demanding sets stand first, as some players size their decoder by the first alone.
  const demandOf = (chain: SetChain): number => syntax.demand(setOf(chain, 'sequence'));
  const sets = chains
    .map(({ tagged }) => tagged)
    .sort((a, b) => demandOf(b) - demandOf(a))
    .flatMap((chain) => renumbered(chain, idsOf(chain)));
  const unitsOf = (kind: SetKind): Buffer[] => {
    const units = sets.filter((set) => set.kind === kind).map(({ unit }) => unit);
    return [...new Map(units.map((unit) => [unit.toString('base64'), unit])).values()];
  };
  return {
    record: syntax.writeRecord(unitsOf),
    pictureSetIds: new Map(chains.map(({ text, tagged }) => [text, present(idsOf(tagged).at(-1))])),
  };
}
