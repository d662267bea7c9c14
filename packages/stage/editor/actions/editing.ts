// What can be done to the clips of the timeline. Each action only says which commands to send.
import { NOUNS } from '@kinora/steam/model';
import type { RowItem, CutClip, Id } from '@kinora/steam/editor-api';
import { act, newId, reportFailure, step, type Command } from '../bus/acts.js';
import { ask } from '../bus/connection.js';
import { holdingInput } from '../bus/input-queue.js';
import { rowItemOf, isLocked, nameOf } from '../state/lookups.js';
import { rowOf, mirror } from '../state/mirror.js';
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
import { transitionOf, usualLength } from './effects.js';
import { bringIn, markedPart, newTrack, targetTrack } from './placing.js';

export type LocatedClip = RowItem & { readonly track: Id };

/** Those of the open sequence, lowest track first. */
export function clipsWhere(wanted: (block: RowItem, track: Id) => boolean): LocatedClip[] {
  return tracksOf(sequenceOf()).flatMap(({ id: track }) =>
    rowOf('tracks', track)
      .filter((block) => wanted(block, track))
      .map((block) => ({ ...block, track })),
  );
}

export function chosenClips(): LocatedClip[] {
  const ids = new Set(selected('clips'));
  return ids.size === 0 ? [] : clipsWhere(({ id }) => ids.has(id));
}

export const subject = (clips: readonly { id: Id }[]): string =>
  clips.length === 1 ? nameOf('clips', clips[0]?.id ?? '') : `${clips.length} clips`;
const someClips = (): boolean => selected('clips').length > 0;

function onClips(
  verb: string,
  commandFor: (clip: LocatedClip) => Command,
  clips = chosenClips(),
): Promise<unknown> | undefined {
  return clips.length > 0 ? act(step(`${verb} ${subject(clips)}`, ...clips.map(commandFor))) : undefined;
}

/** The selected clips that the playhead runs through, or else all that it does. */
function underPlayhead(): LocatedClip[] {
  const { frame } = playhead();
  const ids = new Set(selected('clips'));
  const all = clipsWhere(({ start, end }, track) => start < frame && frame < end && !isLocked(track));
  return all.some(({ id }) => ids.has(id)) ? all.filter(({ id }) => ids.has(id)) : all;
}

function removal(): Command | undefined {
  const { table } = useView.getState().selection;
  const ids = selected(table);
  const what = ids.length === 1 ? nameOf(table, ids[0] ?? '') : `${ids.length} ${table}`;
  const commands = ids.map((id) => ({ cmd: `${NOUNS[table]}.remove`, id }) as Command);
  return ids.length > 0 ? step(`Delete ${what}`, ...commands) : undefined;
}

async function fromSource(mode: 'insert' | 'overwrite'): Promise<void> {
  const source = preferences.get().source ?? '';
  const tab = currentTab();
  const title = `${mode === 'insert' ? 'Insert' : 'Overwrite with'} ${nameOf('assets', source)}`;
  const marks = tabState.get(tab);
  const part = markedPart(source);
  const at = marks.in ?? playhead().frame;
  // Of the four marks, the timeline's out counts only where the source has none.
  const fitted =
    marks.out !== null && marks.out > at && part.clip.duration === undefined && marks.out - at < part.frames;
  const arrival = fitted ? { ...part, clip: { ...part.clip, duration: timeText((marks.out ?? 0) - at) } } : part;
  const [id] = await bringIn(title, [arrival], targetTrack(), at, mode);
  if (id === undefined) return;
  tabState.set({ in: null, out: null }, tab);
  goTo('timeline', rowItemOf({ table: 'clips', id })?.end ?? at);
}

let clipboard:
  | { project: string | undefined; clips: readonly { clip: CutClip; track: Id; offset: number; frames: number }[] }
  | undefined;

async function copy(): Promise<boolean> {
  const chosen = chosenClips();
  const first = chosen.reduce((least, { start }) => Math.min(least, start), Infinity);
  const copies = await holdingInput(reportFailure(ask('copy', { ids: chosen.map(({ id }) => id) })));
  const clips = chosen.map(({ track, start, end }, at) => ({
    clip: copies?.[at] ?? {},
    track,
    offset: start - first,
    frames: end - start,
  }));
  if (copies) clipboard = { project: mirror().project?.path, clips };
  return copies !== undefined;
}

/** The clips of one track go to the target track, and those of several to their own. */
async function paste(): Promise<void> {
  const clips = clipboard?.clips ?? [];
  const { frame } = playhead();
  const own = new Set(tracksOf(sequenceOf()).map(({ id }) => id));
  const homes = new Map(
    [...new Set(clips.map(({ track }) => track))].map((track) => [track, own.has(track) ? track : newId('track')]),
  );
  if (homes.size === 1 && tabState.get(currentTab()).track !== null)
    for (const [track, home] of homes) homes.set(track, targetTrack() ?? home);
  const pasted = clips.map((one) => ({ ...one, id: newId('clip'), track: homes.get(one.track) ?? '' }));
  const done = await act(
    step(
      `Paste ${pasted.length} ${pasted.length === 1 ? 'clip' : 'clips'}`,
      ...[...homes.values()].filter((id) => !own.has(id)).map((id) => newTrack(id)),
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
  const clips = chosenClips();
  const moves = clips.map(({ id, start }) => ({ id, to: timeText(start + by) }));
  return (
    clips.every(({ start }) => start + by >= 0) && act(step(`Nudge ${subject(clips)}`, { cmd: 'clip.arrange', moves }))
  );
}

/** On the start of each selected clip, or else at the target track's nearest cut. */
function dissolve(): unknown {
  const away = ({ start }: RowItem): number => Math.abs(start - playhead().frame);
  const track = targetTrack();
  const chosen = chosenClips();
  const clips =
    chosen.length > 0
      ? chosen
      : clipsWhere((_, own) => own === track)
          .sort((a, b) => away(a) - away(b))
          .slice(0, 1);
  const length = ({ start, end }: RowItem): number =>
    Math.max(1, Math.min(usualLength(1), Math.floor((end - start) / 2)));
  return onClips('Dissolve into', (clip) => transitionOf(clip.id, length(clip))({ type: 'dissolve' }), clips);
}

function anchor(): unknown {
  const order = tracksOf(sequenceOf()).map(({ id }) => id);
  const chosen = new Set(selected('clips'));
  const pairs = chosenClips().flatMap((clip) => {
    const there = clipsWhere(
      ({ id, start, end }, track) => track !== clip.track && !chosen.has(id) && start <= clip.start && clip.start < end,
    );
    const to = (there.findLast(({ track }) => order.indexOf(track) < order.indexOf(clip.track)) ?? there[0])?.id;
    return to === undefined ? [] : [{ cmd: 'clip.anchor', id: clip.id, to } as const];
  });
  if (pairs.length === 0) toast('info', 'No other track has a clip where this one starts.');
  return pairs.length > 0 && act(step(`Anchor ${subject(pairs)}`, ...pairs));
}

/** A nested sequence gets its tab, and footage goes to the source viewer at the frame that is showing. */
export function openClip(id: Id): void {
  const clip = mirror().tables.clips.get(id);
  const block = rowItemOf({ table: 'clips', id });
  if (!clip || !block?.clip) return;
  if ('sequence' in clip.content) openSequence(clip.content.sequence);
  else if ('asset' in clip.content) {
    const { frame } = playhead();
    const into =
      frame >= block.start && frame < block.end && typeof (clip.speed ?? 1) === 'number'
        ? (frame - block.start) * Number(clip.speed ?? 1)
        : 0;
    const at = Math.floor(
      (block.clip.sourceStart + into / perSecond()) *
        perSecond(mirror().facts.get(clip.content.asset)?.picture?.fps ?? { num: 30, den: 1 }) +
        1e-6,
    );
    if (preferences.get().source === clip.content.asset) goTo('source', at);
    else tabState.set({ playhead: Math.max(0, at) }, `assets/${clip.content.asset}`);
    openSource(clip.content.asset);
  } else preferences.set({ details: 'inspector' });
}

const hasSource = (): boolean => mirror().facts.has(preferences.get().source ?? '');
const trimming = (edge: 'start' | 'end', keys: string): Action => ({
  title: `Ripple trim the ${edge} to the playhead`,
  keys: [keys],
  run: async () => {
    const clips = underPlayhead();
    const done = await onClips(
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
    enabled: () => mirror().canUndo,
    run: () => act({ cmd: 'undo' }),
  },
  redo: {
    title: 'Redo',
    keys: ['Mod+Shift+Z', 'Mod+Y'],
    enabled: () => mirror().canRedo,
    run: () => act({ cmd: 'redo' }),
  },
  cut: {
    title: 'Cut',
    keys: ['Mod+X'],
    enabled: someClips,
    run: async () => (await copy()) && onClips('Cut', ({ id }) => ({ cmd: 'clip.remove', id })),
  },
  copy: { title: 'Copy', keys: ['Mod+C'], enabled: someClips, run: copy },
  paste: {
    title: 'Paste',
    keys: ['Mod+V'],
    enabled: () => Boolean(clipboard?.clips.length) && clipboard?.project === mirror().project?.path,
    run: paste,
  },
  remove: {
    title: 'Delete',
    keys: ['Delete', 'Backspace'],
    enabled: () => removal() !== undefined,
    run: () => [removal() ?? []].flat().map(act),
  },
  rippleDelete: {
    title: 'Ripple delete',
    keys: ['Shift+Delete', 'Shift+Backspace'],
    enabled: someClips,
    run: () => onClips('Ripple delete', ({ id }) => ({ cmd: 'clip.rippleDelete', id })),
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
      selectAll('clips', ids.slice((ids.indexOf(selected('clips')[0] ?? '') + 1) % ids.length).slice(0, 1));
    },
  },
  selectNone: { title: 'Select nothing', keys: ['Escape', 'Mod+Shift+A'], run: () => select('clips') },
  insert: { title: 'Insert', keys: [','], enabled: hasSource, run: () => fromSource('insert') },
  overwrite: { title: 'Overwrite', keys: ['.'], enabled: hasSource, run: () => fromSource('overwrite') },
  split: {
    title: 'Split at the playhead',
    keys: ['S', 'Mod+B'],
    run: () =>
      onClips('Split', ({ id }) => ({ cmd: 'clip.split', id, at: timeText(playhead().frame) }), underPlayhead()),
  },
  trimStart: trimming('start', '['),
  trimEnd: trimming('end', ']'),
  nudgeLeft: { title: 'Nudge left', keys: ['Alt+ArrowLeft'], enabled: someClips, run: () => nudge(-1) },
  nudgeRight: { title: 'Nudge right', keys: ['Alt+ArrowRight'], enabled: someClips, run: () => nudge(1) },
  dissolve: { title: 'Add a dissolve', keys: ['Mod+D'], run: dissolve },
  undissolve: {
    title: 'Remove the transition',
    enabled: () => chosenClips().some(({ clip }) => clip?.lead),
    run: () => onClips('Cut into', ({ id }) => ({ cmd: 'transition.fit', id, transition: null })),
  },
  mute: {
    title: 'Disable',
    keys: ['Shift+E'],
    enabled: someClips,
    checked: () => someClips() && selected('clips').every((id) => mirror().tables.clips.get(id)?.mute),
    run: () => {
      const mute = selected('clips').some((id) => !mirror().tables.clips.get(id)?.mute);
      return onClips(mute ? 'Disable' : 'Enable', ({ id }) => ({ cmd: 'clip.set', id, set: { mute } }));
    },
  },
  detach: {
    title: 'Detach the sound',
    enabled: () => chosenClips().some(({ clip }) => clip?.sound && clip.picture),
    run: () => onClips('Detach the sound of', ({ id }) => ({ cmd: 'clip.detachSound', id })),
  },
  anchor: { title: 'Anchor to the clip below', enabled: someClips, run: anchor },
  free: {
    title: 'Remove the anchor',
    enabled: () => selected('clips').some((id) => typeof mirror().tables.clips.get(id)?.at === 'object'),
    run: () => onClips('Free', ({ id }) => ({ cmd: 'clip.anchor', id, to: null })),
  },
  nest: {
    title: 'Nest in a sequence',
    enabled: someClips,
    run: async () => {
      const clips = chosenClips();
      const sequence = newId('sequence');
      const id = newId('clip');
      const named: Command = {
        cmd: 'sequence.set',
        id: sequence,
        set: { name: `Sequence ${mirror().tables.sequences.size}` },
      };
      if (
        await act(
          step(
            `Nest ${subject(clips)}`,
            { cmd: 'clip.nest', ids: clips.map((clip) => clip.id), sequence, newId: id },
            named,
          ),
        )
      )
        select('clips', id);
    },
  },
  open: {
    title: 'Open its source or sequence',
    keys: ['F'],
    enabled: someClips,
    run: () => openClip(selected('clips')[0] ?? ''),
  },
} satisfies Record<string, Action>;
