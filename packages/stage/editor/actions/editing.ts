// These actions edit the clips of the timeline. Each only says which commands to send.
import type { Id, RowItem } from '@kinora/steam/editor-api';
import { act, newId, step, type Command } from '../bus/acts.js';
import { isLocked, isSyncLocked, nameOf, rowItemOf } from '../state/lookups.js';
import { mirror } from '../state/mirror.js';
import {
  areLinksSelected,
  clipsWhere,
  describeClips,
  describeSelection,
  marksOf,
  selectedClips,
  selectedIds,
  selectedMarks,
  selectTimed,
  TIMED_TABLES,
  withLinked,
  type LocatedClip,
} from '../state/selection.js';
import { timeText } from '../state/time.js';
import {
  openSequence,
  openSource,
  preferences,
  select,
  selectAll,
  selected,
  sequenceOf,
  tabState,
} from '../state/view.js';
import { sourceFramesOf } from '../timeline/edge-frames.js';
import { selectionMover } from '../timeline/move-drags.js';
import { tracksOf } from '../timeline/rows.js';
import { goTo, playhead } from '../viewer/transport.js';
import { toast } from '../widgets/toasts.js';
import type { Action } from './action.js';
import { DEFAULT_TRANSITION, secondsToFrames, transitionSetter } from './effects.js';
import { targetTrack } from './placing.js';

const hasTimedSelection = (): boolean => TIMED_TABLES.some((table) => selected(table).length > 0);
const hasSelectedClips = (): boolean => selected('clips').length > 0;

const MARK_ANCHORS = [
  ['cues', 'cue.anchor'],
  ['labels', 'label.anchor'],
] as const;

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

/** Gives the one clip that a key acts on among some: a selected one, or else the target track's, or else the lowest picture. */
function chosenAmong(clips: readonly LocatedClip[]): LocatedClip | undefined {
  const ids = new Set(selected('clips'));
  const track = targetTrack();
  const pictures = clips.filter(({ clip }) => clip?.picture);
  const isSelected = ({ id }: LocatedClip): boolean => ids.has(id);
  return (
    pictures.find(isSelected) ??
    clips.find(isSelected) ??
    clips.findLast((clip) => clip.track === track) ??
    pictures[0] ??
    clips[0]
  );
}

/** Leaves out the detached sounds whose pictures are among some clips, for a command that takes those along by itself. */
function withoutFollowers(clips: readonly LocatedClip[]): LocatedClip[] {
  const ids = new Set(clips.map(({ id }) => id));
  return clips.filter(({ clip }) => !ids.has(clip?.link?.picture ?? ''));
}

function nudge(by: number): unknown {
  const { items, move } = selectionMover();
  return items.every(({ start }) => start + by >= 0) && act(step(`Nudge ${describeSelection()}`, move(by)));
}

/** Adds a dissolve at the cut under the playhead, or else at the start of each selected clip, or else at the nearest cut. */
function addDissolve(): unknown {
  const { frame } = playhead();
  const distance = ({ start }: RowItem): number => Math.abs(start - frame);
  const track = targetTrack();
  const atPlayhead = chosenAmong(clipsWhere((item, candidate) => distance(item) < 0.5 && !isLocked(candidate)));
  const nearest = (): LocatedClip | undefined =>
    clipsWhere((_, candidate) => candidate === track).sort((a, b) => distance(a) - distance(b))[0];
  const cut = atPlayhead ?? (hasSelectedClips() ? undefined : nearest());
  const partners = new Set(cut ? withLinked([cut.id]) : []);
  const clips = cut
    ? clipsWhere(({ id, start }) => partners.has(id) && Math.abs(start - cut.start) < 0.5)
    : selectedClips();
  const length = ({ start, end }: RowItem): number =>
    Math.max(1, Math.min(secondsToFrames(1), Math.floor((end - start) / 2)));
  return editClips(
    'Dissolve into',
    (clip) => transitionSetter(clip.id, length(clip))({ type: DEFAULT_TRANSITION }),
    clips,
  );
}

/** Anchors each selected clip to the one below its start, and each cue and label to the target track's clip there. */
function anchorSelection(): unknown {
  const order = tracksOf(sequenceOf()).map(({ id }) => id);
  const selection = new Set(selected('clips'));
  const playingAt = (frame: number): LocatedClip[] =>
    clipsWhere(({ id, start, end }) => !selection.has(id) && start <= frame && frame < end);
  const commands: Command[] = [];
  for (const clip of selectedClips().filter((candidate) => !candidate.clip?.link)) {
    const candidates = playingAt(clip.start).filter(({ track }) => track !== clip.track);
    const below = candidates.filter(({ track }) => order.indexOf(track) < order.indexOf(clip.track));
    const to = (below.findLast((other) => other.clip?.picture) ?? below.at(-1) ?? candidates[0])?.id;
    if (to !== undefined) commands.push({ cmd: 'clip.anchor', id: clip.id, to });
  }
  for (const [table, cmd] of MARK_ANCHORS)
    for (const { id, start } of selectedMarks(table)) {
      const to = chosenAmong(playingAt(start))?.id;
      if (to !== undefined) commands.push({ cmd, id, to });
    }
  if (commands.length === 0) toast('info', 'No other track has a clip where this starts.');
  return commands.length > 0 && act(step(`Anchor ${describeSelection()}`, ...commands));
}

function freeSelection(): unknown {
  const { clips } = selectedIds();
  const marks = MARK_ANCHORS.flatMap(([table, cmd]) => selected(table).map((id): Command => ({ cmd, id, to: null })));
  return act(
    step(
      `Free ${describeSelection()}`,
      ...clips.map((id): Command => ({ cmd: 'clip.anchor', id, to: null })),
      ...marks,
    ),
  );
}

/** Opens a nested sequence in its tab, or footage in the source viewer at the frame that is showing. */
export function openClip(id: Id): void {
  const clip = mirror().tables.clips.get(id);
  const item = rowItemOf({ table: 'clips', id });
  if (!clip || !item?.clip) return;
  if ('sequence' in clip.content) openSequence(clip.content.sequence);
  else if ('asset' in clip.content) {
    const { frame } = playhead();
    const at = sourceFramesOf(item)(frame >= item.start && frame < item.end ? frame : item.start)?.frame ?? 0;
    if (preferences.get().source === clip.content.asset) goTo('source', at);
    else tabState.set({ playhead: at }, `assets/${clip.content.asset}`);
    openSource(clip.content.asset);
  } else preferences.set({ details: 'inspector' });
}

/** One clip is trimmed, and the same time leaves all sync-locked tracks. */
const rippleTrimAction = (edge: 'start' | 'end', ...keys: string[]): Action => ({
  title: `Ripple trim the ${edge} to the playhead`,
  keys,
  run: async () => {
    const clip = chosenAmong(clipsUnderPlayhead());
    if (!clip) return;
    const { id, track, start } = clip;
    const linked = !selected('clips').includes(id) || areLinksSelected(id);
    const command: Command = {
      cmd: 'clip.rippleTrim',
      id,
      edge,
      to: timeText(playhead().frame),
      sync: isSyncLocked(track),
      linked,
    };
    if ((await act(step(`Ripple trim ${nameOf('clips', id)}`, command))) && edge === 'start') goTo('timeline', start);
  },
});

const clipToFreeze = (): LocatedClip | undefined =>
  chosenAmong(
    clipsWhere(
      ({ start, end, clip }, track) =>
        clip?.picture === true && start <= playhead().frame && playhead().frame < end && !isLocked(track),
    ),
  );

/** Gives the detached sounds that are off, among the selected clips and those linked to them. */
function soundsOutOfSync(): LocatedClip[] {
  const ids = new Set(selected('clips'));
  return clipsWhere(
    ({ id, clip }) =>
      clip?.link !== undefined &&
      (clip.link.lateness !== 0 || clip.link.drifts) &&
      (ids.has(id) || ids.has(clip.link.picture)),
  );
}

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
      const ids = clipsWhere(
        ({ start, end, clip }) => !clip?.link && start <= playhead().frame && playhead().frame < end,
      )
        .map(({ id }) => id)
        .reverse();
      const [current = ''] = selected('clips');
      const next = (ids.indexOf(current) + 1) % ids.length;
      selectAll('clips', withLinked(ids.slice(next, next + 1)));
    },
  },
  selectNone: { title: 'Select nothing', keys: ['Escape', 'Mod+Shift+A'], run: () => select('clips') },
  selectForward: {
    title: 'Select all from the playhead on',
    keys: ['Shift+A'],
    run: () => {
      const isLater = ({ start }: RowItem): boolean => start >= playhead().frame;
      const idsOf = (items: readonly RowItem[]): Id[] => items.map(({ id }) => id);
      const clips = clipsWhere((item, track) => isLater(item) && !item.clip?.link && !isLocked(track));
      selectTimed({
        clips: withLinked(idsOf(clips)),
        cues: idsOf(marksOf('cues').filter(isLater)),
        labels: idsOf(marksOf('labels').filter(isLater)),
      });
    },
  },
  split: {
    title: 'Split at the playhead',
    keys: ['S', 'Mod+B'],
    run: () =>
      editClips('Split', ({ id }) => ({ cmd: 'clip.split', id, at: timeText(playhead().frame) }), clipsUnderPlayhead()),
  },
  trimStart: rippleTrimAction('start', 'Q', '['),
  trimEnd: rippleTrimAction('end', 'W', ']'),
  nudgeLeft: { title: 'Nudge left', keys: ['Alt+ArrowLeft'], isEnabled: hasTimedSelection, run: () => nudge(-1) },
  nudgeRight: { title: 'Nudge right', keys: ['Alt+ArrowRight'], isEnabled: hasTimedSelection, run: () => nudge(1) },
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
    run: () =>
      editClips(
        'Detach the sound of',
        ({ id }) => ({ cmd: 'clip.detachSound', id }),
        selectedClips().filter(({ clip }) => clip?.sound && clip.picture),
      ),
  },
  resync: {
    title: 'Move the sound back into sync',
    isEnabled: () => hasSelectedClips() && soundsOutOfSync().length > 0,
    run: () => editClips('Resync', ({ id }) => ({ cmd: 'clip.resync', id }), soundsOutOfSync()),
  },
  reverse: {
    title: 'Reverse',
    isEnabled: hasSelectedClips,
    run: () =>
      editClips(
        'Reverse',
        ({ id }) => ({ cmd: 'clip.reverse', id, linked: areLinksSelected(id) }),
        withoutFollowers(selectedClips()),
      ),
  },
  freeze: {
    title: 'Freeze the frame at the playhead',
    keys: ['Shift+F'],
    run: () =>
      editClips(
        'Freeze',
        ({ id }) => ({ cmd: 'clip.freeze', id, at: timeText(playhead().frame) }),
        [clipToFreeze() ?? []].flat(),
      ),
  },
  anchor: { title: 'Anchor to the clip below', isEnabled: hasTimedSelection, run: anchorSelection },
  free: {
    title: 'Remove the anchor',
    isEnabled: () =>
      TIMED_TABLES.some((table) =>
        selected(table).some((id) => typeof mirror().tables[table].get(id)?.at === 'object'),
      ),
    run: freeSelection,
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
