import { syntaxOf } from '../bitstream/codecs.js';
import { chainFrom } from '../bitstream/nal-stream.js';
import { assignIds } from '../bitstream/set-ids.js';
import type { SetChain } from '../bitstream/syntax.js';
import { mergeGroups, type CopyRun } from './copy-runs.js';

/**
 * A film's header has only so many IDs for parameter sets, and the encoder needs one of each kind. Gives undefined if all
 * the runs' chains fit. Otherwise gives the texts of those that do, having served the most used groups first.
 */
export function chainsWithRoom(codec: string, runs: readonly CopyRun[]): ReadonlySet<string> | undefined {
  const syntax = syntaxOf(codec);
  if (!syntax) return undefined;
  const admitted = new Map<string, SetChain>();
  let allFit = true;
  for (const { chains } of mergeGroups(runs.flatMap(({ groups }) => groups))) {
    const added = chains.filter((text) => !admitted.has(text)).map((text) => chainFrom(syntax, text));
    if (added.length === 0) continue;
    if (assignIds(syntax, [...admitted.values(), ...added], true)) {
      for (const chain of added) admitted.set(chain.text, chain);
    } else {
      allFit = false;
    }
  }
  return allFit ? undefined : new Set(admitted.keys());
}
