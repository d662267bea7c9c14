// These actions edit the clips of the timeline. Each only says which commands to send.
import { NOUNS } from '@kinora/steam/model';
import type { RowItem, CutClip, Id } from '@kinora/steam/editor-api';
import { act, newId, reportFailure, step, type Command } from '../bus/acts.js';
import { ask } from '../bus/connection.js';
import { holdInputDuring } from '../bus/input-queue.js';
import { rowItemOf, isLocked, nameOf } from '../state/lookups.js';
import { itemsOf, mirror } from '../state/mirror.js';
import { perSecond, timeText } from '../state/time.js';
import {
  currentTab,
  preferences,
  openSequence,
  openSource,
  tabState,
  select,
  selectAll,
  selected,
  sequenceOf,
  useView,
} from '../state/view.js';
import { tracksOf } from '../timeline/rows.js';
import { goTo, playhead } from '../viewer/transport.js';
import { toast } from '../widgets/toasts.js';
import type { Action } from './action.js';
import { DEFAULT_TRANSITION, transitionSetter, secondsToFrames } from './effects.js';
import { addClips, markedPart, addTrackCommand, targetTrack } from './placing.js';

export type LocatedClip = RowItem & { readonly track: Id };

/** Gives the clips of the open sequence that pass a test, lowest track first. */
export function clipsWhere(wanted: (item: RowItem, track: Id) => boolean): LocatedClip[] {
  return tracksOf(sequenceOf()).flatMap(({ id: track }) =>
    itemsOf('tracks', track)
      .filter((item) => wanted(item, track))
      .map((item) => ({ ...item, track })),
  );
}

export function selectedClips(): LocatedClip[] {
  const ids = new Set(selected('clips'));
  return ids.size === 0 ? [] : clipsWhere(({ id }) => ids.has(id));
}

export const describeClips = (clips: readonly { id: Id }[]): string =>
  clips.length === 1 ? nameOf('clips', clips[0]?.id ?? '') : `${clips.length} clips`;
const hasSelectedClips = (): boolean => selected('clips').length > 0;

function editClips(
  verb: string,
  commandFor: (clip: LocatedClip) => Command,
  clips = selectedClips(),
): Promise<unknown> | undefined {
  return clips.length > 0 ? act(step(`${verb} ${describeClips(clips)}`, ...clips.map(commandFor))) : undefined;
}

/** Gives the unlocked clips that the playhead runs through. If some of them are selected, it gives only those. */
function clipsUnderPlayhead(): LocatedClip[] {
  const { frame } = playhead();
  const ids = new Set(selected('clips'));
  const all = clipsWhere(({ start, end }, track) => start < frame && frame < end && !isLocked(track));
  return all.some(({ id }) => ids.has(id)) ? all.filter(({ id }) => ids.has(id)) : all;
}

function deleteCommand(): Command | undefined {
  const { table } = useView.getState().selection;
  const ids = selected(table);
  const what = ids.length === 1 ? nameOf(table, ids[0] ?? '') : `${ids.length} ${table}`;
  const commands = ids.map((id) => ({ cmd: `${NOUNS[table]}.remove`, id }) as Command);
  return ids.length > 0 ? step(`Delete ${what}`, ...commands) : undefined;
}

async function addFromSource(mode: 'insert' | 'overwrite'): Promise<void> {
  const source = preferences.get().source ?? '';
  const tab = currentTab();
  const title = `${mode === 'insert' ? 'Insert' : 'Overwrite with'} ${nameOf('assets', source)}`;
  const marks = tabState.get(tab);
  const part = markedPart(source);
  const at = marks.in ?? playhead().frame;
  // The timeline's out mark shortens the clip only if the source has no out mark.
  const endsAtOutMark =
    marks.out !== null && marks.out > at && part.clip.duration === undefined && marks.out - at < part.frames;
  const incoming = endsAtOutMark
    ? { ...part, clip: { ...part.clip, duration: timeText((marks.out ?? 0) - at) } }
    : part;
  const [id] = await addClips(title, [incoming], targetTrack(), at, mode);
  if (id === undefined) return;
  tabState.set({ in: null, out: null }, tab);
  goTo('timeline', rowItemOf({ table: 'clips', id })?.end ?? at);
}

let clipboard:
  | { project: string | undefined; clips: readonly { clip: CutClip; track: Id; offset: number; frames: number }[] }
  | undefined;

async function copy(): Promise<boolean> {
  const selection = selectedClips();
  const first = selection.reduce((least, { start }) => Math.min(least, start), Infinity);
  const copies = await holdInputDuring(reportFailure(ask('copy', { ids: selection.map(({ id }) => id) })));
  const clips = selection.map(({ track, start, end }, at) => ({
    clip: copies?.[at] ?? {},
    track,
    offset: start - first,
    frames: end - start,
  }));
  if (copies) clipboard = { project: mirror().project?.path, clips };
  return copies !== undefined;
}

/**
 * Pastes at the playhead. Clips from a single track go to the target track, and others to the tracks they came from.
 */
async function paste(): Promise<void> {
  const clips = clipboard?.clips ?? [];
  const { frame } = playhead();
  const openTracks = new Set(tracksOf(sequenceOf()).map(({ id }) => id));
  const destinations = new Map(
    [...new Set(clips.map(({ track }) => track))].map((track) => [
      track,
      openTracks.has(track) ? track : newId('track'),
    ]),
  );
  if (destinations.size === 1 && tabState.get(currentTab()).track !== null)
    for (const [track, destination] of destinations) destinations.set(track, targetTrack() ?? destination);
  const pasted = clips.map((copied) => ({ ...copied, id: newId('clip'), track: destinations.get(copied.track) ?? '' }));
  const done = await act(
    step(
      `Paste ${pasted.length} ${pasted.length === 1 ? 'clip' : 'clips'}`,
      ...[...destinations.values()].filter((id) => !openTracks.has(id)).map((id) => addTrackCommand(id)),
      ...pasted.map(({ id, track, clip }): Command => ({ cmd: 'clip.add', track, clip: { ...clip, id } })),
      { cmd: 'clip.arrange', moves: pasted.map(({ id, offset }) => ({ id, to: timeText(frame + offset) })) },
    ),
  );
  if (!done) return;
  selectAll(
    'clips',
    pasted.map(({ id }) => id),
  );
  goTo(
    'timeline',
    pasted.reduce((last, { offset, frames }) => Math.max(last, frame + offset + frames), 0),
  );
}

function nudge(by: number): unknown {
  const clips = selectedClips();
  const moves = clips.map(({ id, start }) => ({ id, to: timeText(start + by) }));
  return (
    clips.every(({ start }) => start + by >= 0) &&
    act(step(`Nudge ${describeClips(clips)}`, { cmd: 'clip.arrange', moves }))
  );
}

/** Adds a dissolve at the start of each selected clip, or else at the target track's nearest cut. */
function addDissolve(): unknown {
  const distance = ({ start }: RowItem): number => Math.abs(start - playhead().frame);
  const track = targetTrack();
  const selection = selectedClips();
  const clips =
    selection.length > 0
      ? selection
      : clipsWhere((_, candidate) => candidate === track)
          .sort((a, b) => distance(a) - distance(b))
          .slice(0, 1);
  const length = ({ start, end }: RowItem): number =>
    Math.max(1, Math.min(secondsToFrames(1), Math.floor((end - start) / 2)));
  return editClips(
    'Dissolve into',
    (clip) => transitionSetter(clip.id, length(clip))({ type: DEFAULT_TRANSITION }),
    clips,
  );
}

function anchorToClipBelow(): unknown {
  const order = tracksOf(sequenceOf()).map(({ id }) => id);
  const selection = new Set(selected('clips'));
  const pairs = selectedClips().flatMap((clip) => {
    const candidates = clipsWhere(
      ({ id, start, end }, track) =>
        track !== clip.track && !selection.has(id) && start <= clip.start && clip.start < end,
    );
    const to = (candidates.findLast(({ track }) => order.indexOf(track) < order.indexOf(clip.track)) ?? candidates[0])
      ?.id;
    return to === undefined ? [] : [{ cmd: 'clip.anchor', id: clip.id, to } as const];
  });
  if (pairs.length === 0) toast('info', 'No other track has a clip where this one starts.');
  return pairs.length > 0 && act(step(`Anchor ${describeClips(pairs)}`, ...pairs));
}

/** Opens a nested sequence in its tab, or footage in the source viewer at the frame that is showing. */
export function openClip(id: Id): void {
  const clip = mirror().tables.clips.get(id);
  const item = rowItemOf({ table: 'clips', id });
  if (!clip || !item?.clip) return;
  if ('sequence' in clip.content) openSequence(clip.content.sequence);
  else if ('asset' in clip.content) {
    const { frame } = playhead();
    const framesIntoSource =
      frame >= item.start && frame < item.end && typeof (clip.speed ?? 1) === 'number'
        ? (frame - item.start) * Number(clip.speed ?? 1)
        : 0;
    const sourceSeconds = item.clip.sourceStart + framesIntoSource / perSecond();
    const sourceRate = mirror().facts.get(clip.content.asset)?.picture?.fps ?? { num: 30, den: 1 };
    const at = Math.floor(sourceSeconds * perSecond(sourceRate) + 1e-6);
    if (preferences.get().source === clip.content.asset) goTo('source', at);
    else tabState.set({ playhead: Math.max(0, at) }, `assets/${clip.content.asset}`);
    openSource(clip.content.asset);
  } else preferences.set({ details: 'inspector' });
}

const hasSource = (): boolean => mirror().facts.has(preferences.get().source ?? '');
const rippleTrimAction = (edge: 'start' | 'end', keys: string): Action => ({
  title: `Ripple trim the ${edge} to the playhead`,
  keys: [keys],
  run: async () => {
    const clips = clipsUnderPlayhead();
    const done = await editClips(
      'Ripple trim',
      ({ id }) => ({ cmd: 'clip.rippleTrim', id, edge, to: timeText(playhead().frame) }),
      clips,
    );
    if (done && edge === 'start') goTo('timeline', clips[0]?.start ?? 0);
  },
});

export const EDITING = {
  undo: {
    title: 'Undo',
    keys: ['Mod+Z'],
    isEnabled: () => mirror().canUndo,
    run: () => act({ cmd: 'undo' }),
  },
  redo: {
    title: 'Redo',
    keys: ['Mod+Shift+Z', 'Mod+Y'],
    isEnabled: () => mirror().canRedo,
    run: () => act({ cmd: 'redo' }),
  },
  cut: {
    title: 'Cut',
    keys: ['Mod+X'],
    isEnabled: hasSelectedClips,
    run: async () => (await copy()) && editClips('Cut', ({ id }) => ({ cmd: 'clip.remove', id })),
  },
  copy: { title: 'Copy', keys: ['Mod+C'], isEnabled: hasSelectedClips, run: copy },
  paste: {
    title: 'Paste',
    keys: ['Mod+V'],
    isEnabled: () => Boolean(clipboard?.clips.length) && clipboard?.project === mirror().project?.path,
    run: paste,
  },
  remove: {
    title: 'Delete',
    keys: ['Delete', 'Backspace'],
    isEnabled: () => deleteCommand() !== undefined,
    run: () => {
      const command = deleteCommand();
      return command && act(command);
    },
  },
  rippleDelete: {
    title: 'Ripple delete',
    keys: ['Shift+Delete', 'Shift+Backspace'],
    isEnabled: hasSelectedClips,
    run: () => editClips('Ripple delete', ({ id }) => ({ cmd: 'clip.rippleDelete', id })),
  },
  selectAll: {
    title: 'Select all',
    keys: ['Mod+A'],
    run: () =>
      selectAll(
        'clips',
        clipsWhere((_, track) => !isLocked(track)).map(({ id }) => id),
      ),
  },
  selectHere: {
    title: 'Select the next clip under the playhead',
    keys: ['D'],
    run: () => {
      const ids = clipsWhere(({ start, end }) => start <= playhead().frame && playhead().frame < end)
        .map(({ id }) => id)
        .reverse();
      const [current = ''] = selected('clips');
      const next = (ids.indexOf(current) + 1) % ids.length;
      selectAll('clips', ids.slice(next, next + 1));
    },
  },
  selectNone: { title: 'Select nothing', keys: ['Escape', 'Mod+Shift+A'], run: () => select('clips') },
  insert: { title: 'Insert', keys: [','], isEnabled: hasSource, run: () => addFromSource('insert') },
  overwrite: { title: 'Overwrite', keys: ['.'], isEnabled: hasSource, run: () => addFromSource('overwrite') },
  split: {
    title: 'Split at the playhead',
    keys: ['S', 'Mod+B'],
    run: () =>
      editClips('Split', ({ id }) => ({ cmd: 'clip.split', id, at: timeText(playhead().frame) }), clipsUnderPlayhead()),
  },
  trimStart: rippleTrimAction('start', '['),
  trimEnd: rippleTrimAction('end', ']'),
  nudgeLeft: { title: 'Nudge left', keys: ['Alt+ArrowLeft'], isEnabled: hasSelectedClips, run: () => nudge(-1) },
  nudgeRight: { title: 'Nudge right', keys: ['Alt+ArrowRight'], isEnabled: hasSelectedClips, run: () => nudge(1) },
  dissolve: { title: 'Add a dissolve', keys: ['Mod+D'], run: addDissolve },
  undissolve: {
    title: 'Remove the transition',
    isEnabled: () => selectedClips().some(({ clip }) => clip?.lead),
    run: () => editClips('Cut into', ({ id }) => ({ cmd: 'transition.fit', id, transition: null })),
  },
  mute: {
    title: 'Disable',
    keys: ['Shift+E'],
    isEnabled: hasSelectedClips,
    isChecked: () => hasSelectedClips() && selected('clips').every((id) => mirror().tables.clips.get(id)?.mute),
    run: () => {
      const mute = selected('clips').some((id) => !mirror().tables.clips.get(id)?.mute);
      return editClips(mute ? 'Disable' : 'Enable', ({ id }) => ({ cmd: 'clip.set', id, set: { mute } }));
    },
  },
  detach: {
    title: 'Detach the sound',
    isEnabled: () => selectedClips().some(({ clip }) => clip?.sound && clip.picture),
    run: () => editClips('Detach the sound of', ({ id }) => ({ cmd: 'clip.detachSound', id })),
  },
  anchor: { title: 'Anchor to the clip below', isEnabled: hasSelectedClips, run: anchorToClipBelow },
  free: {
    title: 'Remove the anchor',
    isEnabled: () => selected('clips').some((id) => typeof mirror().tables.clips.get(id)?.at === 'object'),
    run: () => editClips('Free', ({ id }) => ({ cmd: 'clip.anchor', id, to: null })),
  },
  nest: {
    title: 'Nest in a sequence',
    isEnabled: hasSelectedClips,
    run: async () => {
      const clips = selectedClips();
      const sequence = newId('sequence');
      const id = newId('clip');
      const setName: Command = {
        cmd: 'sequence.set',
        id: sequence,
        set: { name: `Sequence ${mirror().tables.sequences.size}` },
      };
      const nest: Command = { cmd: 'clip.nest', ids: clips.map((clip) => clip.id), sequence, newId: id };
      if (await act(step(`Nest ${describeClips(clips)}`, nest, setName))) select('clips', id);
    },
  },
  open: {
    title: 'Open its source or sequence',
    keys: ['F'],
    isEnabled: hasSelectedClips,
    run: () => openClip(selected('clips')[0] ?? ''),
  },
} satisfies Record<string, Action>;
