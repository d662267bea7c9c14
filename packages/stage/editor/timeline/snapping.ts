import { firstWhere } from '@kinora/common';
import type { Id } from '@kinora/steam/editor-api';
import { itemsOf } from '../state/mirror.js';
import { currentTab, preferences, tabState, sequenceOf } from '../state/view.js';
import { currentRows } from './rows.js';
import { viewport } from './viewport.js';

const REACH_PIXELS = 8;

/** Gives the frames at which clips, cues and labels start and end, in order. */
export function edgesOf(except: ReadonlySet<Id> = new Set()): number[] {
  const rows = [
    itemsOf('sequences', sequenceOf()),
    ...currentRows().flatMap(({ table, id, hidden }) => [id, ...hidden].map((rowId) => itemsOf(table, rowId))),
  ];
  const edges = [0];
  for (const items of rows) for (const { id, start, end } of items) if (!except.has(id)) edges.push(start, end);
  return edges.sort((a, b) => a - b);
}

export interface Snapped {
  /** The adjusted distance, in whole frames. */
  readonly by: number;
  /** The edge that the drag has snapped to, if any. */
  readonly to?: number;
}

/** Gives a function that adjusts a distance, so that one of some `moving` times lands on an edge that is near. */
export function makeSnapper(
  except: ReadonlySet<Id>,
  extraEdges: readonly number[],
): (moving: readonly number[], by: number) => Snapped {
  const marks = tabState.get(currentTab());
  const edges = preferences.get().snapping
    ? [...edgesOf(except), ...extraEdges, marks.in ?? 0, marks.out ?? 0].sort((a, b) => a - b)
    : [];
  return (moving, by) => {
    let best: Snapped = { by: Math.round(by) + 0 };
    let nearest: number = REACH_PIXELS / viewport().zoom;
    for (const from of moving) {
      const next = firstWhere(edges.length, (at) => (edges[at] ?? 0) >= from + by);
      for (const to of edges.slice(Math.max(0, next - 1), next + 1)) {
        const distance = Math.abs(to - from - by);
        if (distance < nearest) {
          best = { by: Math.round(to - from) + 0, to };
          nearest = distance;
        }
      }
    }
    return best;
  };
}
