import { present } from '@kinora/common';
import type { EditList } from './edit-list.js';
import type { Notes } from './notes.js';

/** Takes the first timeline that is not empty for the main one. `plural` is what the format calls its timelines. */
export function chooseMain(lists: readonly EditList[], plural: string, notes: Notes): EditList {
  const first = lists.find(({ main }) => main.length > 0) ?? present(lists[0]);
  const others = lists.filter((list) => list !== first);
  if (others.length > 0)
    notes.assume(
      first.main.place,
      `this is the main timeline, and the file's other ${plural} are further timelines (${others.length})`,
    );
  return { ...first, others };
}
