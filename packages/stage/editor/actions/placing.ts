// These functions add new clips to the timeline.
import type { CutClip, Id } from '@kinora/steam/editor-api';
import { act, newId, step, type Command } from '../bus/acts.js';
import { isLocked, isSyncLocked } from '../state/lookups.js';
import { itemsOf, mainRate, mirror } from '../state/mirror.js';
import { perSecond, secondsText, timeText } from '../state/time.js';
import { currentTab, preferences, tabState, selectAll, sequenceOf, useView } from '../state/view.js';
import { tracksOf } from '../timeline/rows.js';
import { playhead } from '../viewer/transport.js';
import { secondsToFrames } from './effects.js';

const STILL_SECONDS = 5;

export interface IncomingClip {
  readonly clip: CutClip;
  readonly frames: number;
}

/** Gives the track that keys put clips on: the one last clicked, or else Story, or else the one with the most clips. */
export function targetTrack(): Id | undefined {
  const unlocked = tracksOf(sequenceOf()).filter(({ id }) => !isLocked(id));
  const chosen =
    unlocked.find(({ id }) => id === tabState.get(currentTab()).track) ?? unlocked.find(({ id }) => id === 'story');
  return (chosen ?? unlocked.toSorted((a, b) => itemsOf('tracks', b.id).length - itemsOf('tracks', a.id).length)[0])
    ?.id;
}

/** Gives the fields that leave out a stream of the source viewer's asset, if the user wants only the other one. */
export function streamsOf(asset: Id): { video?: false; audio?: false } {
  const { source, streams } = preferences.get();
  const { picture, sound } = mirror().facts.get(asset) ?? {};
  if (source !== asset || !picture || !sound || streams === 'both') return {};
  return streams === 'picture' ? { audio: false } : { video: false };
}

/** Gives the part of an asset that is marked in the source viewer. */
export function markedPart(asset: Id): IncomingClip {
  const { seconds = STILL_SECONDS, picture } = mirror().facts.get(asset) ?? {};
  const marks = tabState.get(`assets/${asset}`);
  const fps = preferences.get().source === asset ? playhead('source').fps : (picture?.fps ?? { num: 30, den: 1 });
  const from = marks.in ?? 0;
  const to = marks.out ?? seconds * perSecond(fps);
  const clip = {
    asset,
    ...streamsOf(asset),
    in: marks.in ? secondsText(from, fps) : undefined,
    duration: marks.out === null ? undefined : secondsText(to - from, fps),
  };
  return { clip, frames: Math.max(1, Math.round(((to - from) / perSecond(fps)) * perSecond(mainRate()))) };
}

export const stillOf = (clip: CutClip): IncomingClip => ({ clip, frames: secondsToFrames(STILL_SECONDS) });

export function addTrackCommand(id: Id, where: { parent?: Id | undefined; before?: Id | undefined } = {}): Command {
  const names = new Set(tracksOf(sequenceOf()).map(({ name }) => name));
  let count = tracksOf(sequenceOf()).length + 1;
  while (names.has(`Track ${count}`)) count++;
  return { cmd: 'track.add', sequence: sequenceOf(), track: { id, name: `Track ${count}` }, ...where };
}

/** Lays clips end to end from a frame, and selects them. Without a track, a new one goes on top, or below `newTrackBefore`. */
export async function addClips(
  title: string,
  incoming: readonly IncomingClip[],
  track: Id | undefined,
  at: number,
  mode: 'insert' | 'overwrite',
  newTrackBefore?: Id,
): Promise<Id[]> {
  const destination = track ?? newId('track');
  const ids = incoming.map(() => newId('clip'));
  let next = at;
  const commands = incoming.map(({ clip, frames }, index): Command => {
    next += frames;
    // Until the first clip has set the timeline's frame rate, the start must be given in seconds.
    const start = mirror().tables.timelines.get('main')?.fps ? timeText(next - frames) : (next - frames) / perSecond();
    const placing = { track: destination, at: start, clip: { ...clip, id: ids[index] } };
    return mode === 'insert'
      ? { cmd: 'clip.insert', ...placing, sync: isSyncLocked(destination) }
      : { cmd: 'clip.overwrite', ...placing };
  });
  if (
    commands.length === 0 ||
    !(await act(
      step(
        title,
        ...(track === undefined ? [addTrackCommand(destination, { before: newTrackBefore })] : []),
        ...commands,
      ),
    ))
  )
    return [];
  selectAll('clips', ids);
  return ids;
}

/** Puts a title or a generator at the playhead, on the lowest free track above all that shows there. */
export async function addOverlay(title: string, clip: CutClip): Promise<void> {
  const incoming = stillOf(clip);
  const { frame } = playhead();
  const isOccupied = (id: Id): boolean =>
    itemsOf('tracks', id).some(({ start, end }) => start < frame + incoming.frames && end > frame);
  const tracks = tracksOf(sequenceOf()).map(({ id }) => id);
  const above = tracks.slice(Math.max(tracks.findLastIndex(isOccupied), tracks.indexOf(targetTrack() ?? '')) + 1);
  await addClips(
    title,
    [incoming],
    above.find((id) => !isLocked(id)),
    frame,
    'overwrite',
  );
  preferences.set({ details: 'inspector' });
  useView.setState({ focus: 'timeline' });
}
