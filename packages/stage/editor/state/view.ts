// These stores hold what the user is looking at, and what is selected.
import type { Id, Ref, Table } from '@kinora/steam/editor-api';
import { create } from 'zustand';
import type { ViewerName } from '../../src/protocol/messages.js';
import { mirror, useMirror } from './mirror.js';
import { defineNote, useNotes } from './notes.js';

export type Tool = 'select' | 'ripple' | 'roll' | 'slip' | 'slide' | 'stretch' | 'blade';

/** A tab is named `timelines/ID` or `sequences/ID`. */
export type Tab = string;
const MAIN_TAB = 'timelines/main';
const BOTH_STREAMS = 'both' as 'both' | 'picture' | 'sound';

/** The preferences say which tab and panels are open. `desk` is the key under which they are stored on disk. */
export const preferences = defineNote('desk', {
  tab: MAIN_TAB,
  /** These sequences have tabs. Every timeline has one anyway. */
  sequences: [] as readonly Id[],
  source: null as Id | null,
  folded: [] as readonly Id[],
  snapping: true,
  proxies: false,
  loop: false,
  /** A clip from the source viewer brings these of its streams. */
  streams: BOTH_STREAMS,
  /** A new speed keeps the clip's length, and not its part of the source. */
  keepsLength: false,
  library: 'assets',
  details: 'inspector',
  monitors: 'mixer',
});

/**
 * This state is kept for each tab, and as `assets/ID` for each source. `zoom` is pixels a frame, or null to fit the
 * whole. `place` is the key under which it is stored on disk.
 */
export const tabState = defineNote('place', {
  playhead: 0,
  in: null as number | null,
  /** The first frame after the marked ones. */
  out: null as number | null,
  left: 0,
  zoom: null as number | null,
  track: null as Id | null,
  bus: [] as readonly Id[],
});

export interface Selection {
  readonly table: Table;
  readonly ids: readonly Id[];
  /** In the timeline, objects of other tables can be selected with them. */
  readonly others?: Partial<Readonly<Record<Table, readonly Id[]>>>;
}

const NOTHING: Selection = { table: 'clips', ids: [] };

interface View {
  readonly selection: Selection;
  readonly tool: Tool;
  /** The transport keys go to this viewer. */
  readonly focus: ViewerName;
  readonly palette: boolean;
}

export const useView = create<View>(() => ({ selection: NOTHING, tool: 'select', focus: 'timeline', palette: false }));

export const select = (table: Table, ...ids: readonly Id[]): void => selectAll(table, ids);
export const selectAll = (table: Table, ids: readonly Id[]): void => useView.setState({ selection: { table, ids } });

/** Gives the selected IDs of a table, without those that have been deleted. */
export function selected(table: Table): Id[] {
  const { selection } = useView.getState();
  const records = mirror().tables[table];
  return (selection.table === table ? selection.ids : (selection.others?.[table] ?? [])).filter((id) =>
    records.has(id),
  );
}

export function refOf(tab: Tab): Ref {
  const [, table, id = ''] = /^(\w+)\/(.*)$/s.exec(tab) ?? [];
  return { table: table === 'sequences' || table === 'assets' ? table : 'timelines', id };
}

export function currentTab(): Tab {
  const { tab } = preferences.get();
  const { table, id } = refOf(tab);
  return mirror().tables[table].has(id) ? tab : MAIN_TAB;
}

export function useTab(): Tab {
  useNotes(currentTab);
  useMirror(currentTab);
  return currentTab();
}

export function timelineOf(tab = currentTab()): Id {
  const { table, id } = refOf(tab);
  return table === 'timelines' ? id : 'main';
}

export function sequenceOf(tab = currentTab()): Id {
  const { table, id } = refOf(tab);
  return table === 'sequences' ? id : (mirror().tables.timelines.get(id)?.sequence ?? 'main');
}

export function openSequence(id: Id): void {
  if (id === sequenceOf()) return;
  const timeline = [...mirror().tables.timelines.values()].find(({ sequence }) => sequence === id);
  if (timeline) preferences.set({ tab: `timelines/${timeline.id}` });
  else preferences.set({ tab: `sequences/${id}`, sequences: [...new Set([...preferences.get().sequences, id])] });
}

export function openSource(asset: Id): void {
  preferences.set({ source: asset });
  useView.setState({ focus: 'source' });
}

/** Gives the key in `tabState` of what a viewer shows. */
export const stateKeyOf = (viewer: ViewerName): string =>
  viewer === 'timeline' ? currentTab() : `assets/${preferences.get().source ?? ''}`;
