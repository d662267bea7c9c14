// These actions copy clips, and paste them at the playhead.
import type { CutClip, Id } from '@kinora/steam/editor-api';
import { act, newId, reportFailure, step, type Command } from '../bus/acts.js';
import { ask } from '../bus/connection.js';
import { holdInputDuring } from '../bus/input-queue.js';
import { mirror } from '../state/mirror.js';
import { selectedClips } from '../state/selection.js';
import { timeText } from '../state/time.js';
import { currentTab, selectAll, selected, sequenceOf, tabState } from '../state/view.js';
import { tracksOf } from '../timeline/rows.js';
import { goTo, playhead } from '../viewer/transport.js';
import type { Action } from './action.js';
import { addTrackCommand, targetTrack } from './placing.js';
import { cutSelected } from './removing.js';

interface CopiedClip {
  readonly clip: CutClip;
  readonly track: Id;
  readonly offset: number;
  readonly frames: number;
  /** A detached sound has its picture at this place among the copied clips. */
  readonly pictureIndex: number | undefined;
}

let clipboard: { project: string | undefined; clips: readonly CopiedClip[] } | undefined;

async function copy(): Promise<boolean> {
  const selection = selectedClips();
  const first = selection.reduce((least, { start }) => Math.min(least, start), Infinity);
  const copies = await holdInputDuring(reportFailure(ask('copy', { ids: selection.map(({ id }) => id) })));
  const indexes = new Map(selection.map(({ id }, index) => [id, index]));
  const clips = selection.map(({ track, start, end, clip }, at) => ({
    clip: copies?.[at] ?? {},
    track,
    offset: start - first,
    frames: end - start,
    pictureIndex: clip?.link && indexes.get(clip.link.picture),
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
      ...pasted.flatMap(({ id, pictureIndex = -1 }): Command | [] =>
        pasted[pictureIndex] ? { cmd: 'clip.anchor', id, to: pasted[pictureIndex].id } : [],
      ),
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

const hasSelectedClips = (): boolean => selected('clips').length > 0;

export const CLIPBOARD = {
  cut: { title: 'Cut', keys: ['Mod+X'], isEnabled: hasSelectedClips, run: async () => (await copy()) && cutSelected() },
  copy: { title: 'Copy', keys: ['Mod+C'], isEnabled: hasSelectedClips, run: copy },
  paste: {
    title: 'Paste',
    keys: ['Mod+V'],
    isEnabled: () => Boolean(clipboard?.clips.length) && clipboard?.project === mirror().project?.path,
    run: paste,
  },
} satisfies Record<string, Action>;
