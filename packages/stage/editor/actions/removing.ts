// These actions take clips, or a stretch of time, out of the timeline.
import { NOUNS } from '@kinora/steam/model';
import { act, step, type Command } from '../bus/acts.js';
import { isSyncLocked, nameOf } from '../state/lookups.js';
import { mirror } from '../state/mirror.js';
import { describeSelection, selectedIds } from '../state/selection.js';
import { timeText } from '../state/time.js';
import { currentTab, selected, sequenceOf, tabState, useView } from '../state/view.js';
import { goTo, playhead } from '../viewer/transport.js';
import type { Action } from './action.js';

const hasTimedSelection = (): boolean => Object.values(selectedIds()).some((ids) => ids.length > 0);

function markedRange(): { start: number; end: number } | undefined {
  const marks = tabState.get(currentTab());
  return marks.in === null || marks.out === null ? undefined : { start: marks.in, end: marks.out };
}

async function removeMarked(cmd: 'range.lift' | 'range.extract'): Promise<void> {
  const tab = currentTab();
  const range = markedRange();
  if (!range) return;
  const command: Command = { cmd, from: timeText(range.start), to: timeText(range.end), sequence: sequenceOf() };
  if (!(await act(step(`${cmd === 'range.lift' ? 'Lift' : 'Extract'} from in to out`, command)))) return;
  tabState.set({ in: null, out: null }, tab);
  goTo('timeline', range.start);
}

function removeSelected(verb: string, closeGaps: boolean): unknown {
  const { clips, cues, labels } = selectedIds();
  const commands: Command[] = [
    ...cues.map((id) => ({ cmd: 'cue.remove', id }) as const),
    ...labels.map((id) => ({ cmd: 'label.remove', id }) as const),
  ];
  if (clips.length > 0) {
    // Clips on tracks without a sync lock close only their own gaps.
    const homes = closeGaps ? [...new Set(clips.map((id) => mirror().tables.clips.get(id)?.track ?? ''))] : [];
    const tracks = closeGaps && !homes.some(isSyncLocked) ? homes : undefined;
    commands.push({ cmd: 'clip.removeAll', ids: [...clips], closeGaps, tracks });
  }
  return act(step(`${verb} ${describeSelection()}`, ...commands));
}

/** Removes what is selected outside the timeline's rows, such as a track or some assets. */
function removeObjects(): unknown {
  const { table } = useView.getState().selection;
  const ids = selected(table);
  const what = ids.length === 1 ? nameOf(table, ids[0] ?? '') : `${ids.length} ${table}`;
  return (
    ids.length > 0 &&
    act(step(`Delete ${what}`, ...ids.map((id) => ({ cmd: `${NOUNS[table]}.remove`, id }) as Command)))
  );
}

export const closeGapAt = (frame: number): unknown =>
  act(step('Close a gap', { cmd: 'range.closeGap', at: timeText(frame), sequence: sequenceOf() }));

export const cutSelected = (): unknown =>
  act(step(`Cut ${describeSelection()}`, { cmd: 'clip.removeAll', ids: selected('clips') }));

/** Choosing a track to work on selects it too, so with marks set the key must not take that for an order to delete it. */
const meansMarks = (): boolean =>
  markedRange() !== undefined && ['tracks', 'subtitles', 'clips'].includes(useView.getState().selection.table);

export const REMOVING = {
  remove: {
    title: 'Delete',
    keys: ['Delete', 'Backspace'],
    isEnabled: () => meansMarks() || selected(useView.getState().selection.table).length > 0,
    run: () =>
      hasTimedSelection()
        ? removeSelected('Delete', false)
        : meansMarks()
          ? removeMarked('range.lift')
          : removeObjects(),
  },
  removeRow: { title: 'Delete', run: removeObjects },
  rippleDelete: {
    title: 'Ripple delete',
    keys: ['Shift+Delete', 'Shift+Backspace'],
    run: () =>
      hasTimedSelection()
        ? removeSelected('Ripple delete', true)
        : markedRange()
          ? removeMarked('range.extract')
          : closeGapAt(playhead().frame),
  },
  lift: {
    title: 'Lift from in to out',
    keys: [';'],
    isEnabled: () => markedRange() !== undefined,
    run: () => removeMarked('range.lift'),
  },
  extract: {
    title: 'Extract from in to out',
    keys: ["'"],
    isEnabled: () => markedRange() !== undefined,
    run: () => removeMarked('range.extract'),
  },
  closeGap: { title: 'Close the gap at the playhead', run: () => closeGapAt(playhead().frame) },
} satisfies Record<string, Action>;
