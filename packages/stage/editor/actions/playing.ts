import type { ViewerName } from '../../src/protocol/messages.js';
import { mirror } from '../state/mirror.js';
import { perSecond } from '../state/time.js';
import { preferences, select, tabState, stateKeyOf, useView } from '../state/view.js';
import { edgesOf } from '../timeline/snapping.js';
import { goTo, play, playhead, rateOf, shuttle } from '../viewer/transport.js';
import type { Action } from './action.js';

function focusedViewer(): ViewerName {
  const facts = mirror().facts.get(preferences.get().source ?? '');
  return facts && !facts.offline ? useView.getState().focus : 'timeline';
}

const currentFrame = (): number => playhead(focusedViewer()).frame;
const marks = (): ReturnType<typeof tabState.get> => tabState.get(stateKeyOf(focusedViewer()));

function setMarks(change: { in?: number | null; out?: number | null }): void {
  tabState.set(change, stateKeyOf(focusedViewer()));
  // From now on Delete means the marked range, and not what was selected before.
  if (focusedViewer() === 'timeline' && (change.in ?? change.out ?? null) !== null) select('clips');
}

const framesInASecond = (): number => Math.round(perSecond(rateOf(focusedViewer())));
const goToAction = (title: string, keys: string, where: () => number | undefined): Action => ({
  title,
  keys: [keys],
  repeats: true,
  run: () => goTo(focusedViewer(), where() ?? currentFrame()),
});
const cuts = (): number[] =>
  focusedViewer() === 'timeline' ? edgesOf().map(Math.round) : [0, playhead('source').frames];

export const PLAYING = {
  toggle: {
    title: 'Play or pause',
    keys: ['Space'],
    run: () => play(focusedViewer(), playhead(focusedViewer()).speed === 0 ? 1 : 0),
  },
  reverse: { title: 'Play backwards, faster each time', keys: ['J'], run: () => shuttle(focusedViewer(), -1) },
  stop: { title: 'Stop', keys: ['K'], run: () => play(focusedViewer(), 0) },
  onward: { title: 'Play forwards, faster each time', keys: ['L'], run: () => shuttle(focusedViewer(), 1) },
  marked: { title: 'Play from in to out', keys: ['Shift+Space', '/'], run: () => play(focusedViewer(), 1, true) },
  loop: {
    title: 'Loop',
    keys: ['Mod+L'],
    isChecked: () => preferences.get().loop,
    run: () => {
      preferences.set({ loop: !preferences.get().loop });
      play(focusedViewer(), playhead(focusedViewer()).speed);
    },
  },
  back: goToAction('One frame back', 'ArrowLeft', () => currentFrame() - 1),
  forward: goToAction('One frame forward', 'ArrowRight', () => currentFrame() + 1),
  secondBack: goToAction('One second back', 'Shift+ArrowLeft', () => currentFrame() - framesInASecond()),
  secondForward: goToAction('One second forward', 'Shift+ArrowRight', () => currentFrame() + framesInASecond()),
  previousCut: goToAction('Previous cut', 'ArrowUp', () => cuts().findLast((cut) => cut < currentFrame())),
  nextCut: goToAction('Next cut', 'ArrowDown', () => cuts().find((cut) => cut > currentFrame())),
  start: goToAction('Go to the start', 'Home', () => 0),
  end: goToAction('Go to the end', 'End', () => playhead(focusedViewer()).frames),
  markIn: {
    title: 'Mark in',
    keys: ['I'],
    run: () => setMarks({ in: currentFrame(), ...((marks().out ?? Infinity) <= currentFrame() && { out: null }) }),
  },
  markOut: {
    title: 'Mark out',
    keys: ['O'],
    run: () => {
      const out = Math.min(currentFrame() + 1, playhead(focusedViewer()).frames);
      if (out > 0) setMarks({ out, ...((marks().in ?? 0) >= out && { in: null }) });
    },
  },
  toIn: goToAction('Go to in', 'Shift+I', () => marks().in ?? 0),
  toOut: goToAction('Go to out', 'Shift+O', () => (marks().out ?? playhead(focusedViewer()).frames) - 1),
  unmark: { title: 'Clear in and out', keys: ['Alt+X'], run: () => setMarks({ in: null, out: null }) },
  swap: {
    title: 'Switch between source and timeline',
    keys: ['Shift+Q'],
    run: () => useView.setState({ focus: focusedViewer() === 'source' ? 'timeline' : 'source' }),
  },
  proxies: {
    title: 'Play heavy footage from proxies',
    isChecked: () => preferences.get().proxies,
    run: () => preferences.set({ proxies: !preferences.get().proxies }),
  },
} satisfies Record<string, Action>;
