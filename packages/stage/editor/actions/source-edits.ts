// These actions bring the part that is marked in the source viewer into the timeline.
import type { Id } from '@kinora/steam/editor-api';
import { act, step } from '../bus/acts.js';
import { nameOf, rowItemOf } from '../state/lookups.js';
import { mirror } from '../state/mirror.js';
import { clipsWhere, leadingClip, selectedClips } from '../state/selection.js';
import { perSecond, secondsText, timeText } from '../state/time.js';
import { currentTab, preferences, tabState } from '../state/view.js';
import { goTo, playhead } from '../viewer/transport.js';
import { toast } from '../widgets/toasts.js';
import type { Action } from './action.js';
import { addClips, markedPart, streamsOf, targetTrack, type IncomingClip } from './placing.js';

const sourceAsset = (): Id => preferences.get().source ?? '';
const hasSource = (): boolean => mirror().facts.has(sourceAsset());

/**
 * Works out a three-point edit. The timeline's marks decide the length where both are set. The clip ends at an out mark
 * that has no in mark, in the timeline or in the source, and its start is counted back from there.
 */
function threePointEdit(asset: Id): { incoming: IncomingClip; at: number } {
  const marks = tabState.get(currentTab());
  const sourceMarks = tabState.get(`assets/${asset}`);
  const part = markedPart(asset);
  if (marks.out === null) return { incoming: part, at: marks.in ?? playhead().frame };
  const { seconds } = mirror().facts.get(asset) ?? {};
  const toFrames = (sourceFrame: number): number => (sourceFrame / perSecond(playhead('source').fps)) * perSecond();
  const first = toFrames(sourceMarks.in ?? 0);
  const wanted = marks.in === null ? Math.min(part.frames, marks.out) : marks.out - marks.in;
  const endsAt =
    marks.in === null || (sourceMarks.in === null && sourceMarks.out !== null) ? first + part.frames : undefined;
  const available = seconds === undefined ? Infinity : Math.floor((endsAt ?? seconds * perSecond() - first) + 1e-3);
  const frames = Math.min(wanted, available);
  if (frames < wanted)
    toast('warning', `${nameOf('assets', asset)} is ${wanted - frames} frames too short to fill the marks.`);
  const isCountedBack = endsAt !== undefined && seconds !== undefined && frames !== part.frames;
  const clip = {
    ...part.clip,
    duration: timeText(frames),
    ...(isCountedBack && { in: timeText(Math.max(0, endsAt - frames)) }),
  };
  return { incoming: { clip, frames }, at: endsAt === undefined ? (marks.in ?? 0) : marks.out - frames };
}

async function addFromSource(mode: 'insert' | 'overwrite'): Promise<void> {
  const tab = currentTab();
  const title = `${mode === 'insert' ? 'Insert' : 'Overwrite with'} ${nameOf('assets', sourceAsset())}`;
  const { incoming, at } = threePointEdit(sourceAsset());
  const [id] = await addClips(title, [incoming], targetTrack(), at, mode);
  if (id === undefined) return;
  tabState.set({ in: null, out: null }, tab);
  goTo('timeline', rowItemOf({ table: 'clips', id })?.end ?? at);
}

/** Gives the selected clip, or else the target track's clip under the playhead. */
function clipToReplace(): Id | undefined {
  const { frame } = playhead();
  const track = targetTrack();
  if (leadingClip() !== undefined) return (selectedClips().find(({ clip }) => clip?.picture) ?? selectedClips()[0])?.id;
  return clipsWhere(({ start, end }, other) => other === track && start <= frame && frame < end).at(-1)?.id;
}

function replace(): unknown {
  const asset = sourceAsset();
  const id = clipToReplace() ?? '';
  const { frame, fps } = playhead('source');
  const from = secondsText(tabState.get(`assets/${asset}`).in ?? frame, fps);
  return act(step(`Replace ${nameOf('clips', id)}`, { cmd: 'clip.replace', id, asset, in: from, ...streamsOf(asset) }));
}

const streamsAction = (streams: 'picture' | 'sound', title: string): Action => ({
  title,
  isEnabled: () => Boolean(mirror().facts.get(sourceAsset())?.picture && mirror().facts.get(sourceAsset())?.sound),
  isChecked: () => preferences.get().streams === streams,
  run: () => preferences.set({ streams: preferences.get().streams === streams ? 'both' : streams }),
});

export const SOURCE_EDITS = {
  insert: { title: 'Insert', keys: [','], isEnabled: hasSource, run: () => addFromSource('insert') },
  overwrite: { title: 'Overwrite', keys: ['.'], isEnabled: hasSource, run: () => addFromSource('overwrite') },
  replace: {
    title: 'Replace with the source',
    keys: ['Shift+R'],
    isEnabled: () => hasSource() && clipToReplace() !== undefined,
    run: replace,
  },
  pictureOnly: streamsAction('picture', 'Take only the picture'),
  soundOnly: streamsAction('sound', 'Take only the sound'),
} satisfies Record<string, Action>;
