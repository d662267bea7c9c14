import type { ViewerName } from '../../src/protocol/messages.js';
import { mirror } from '../state/mirror.js';
import { perSecond } from '../state/time.js';
import { preferences, tabState, subjectOf, useView } from '../state/view.js';
import { edgesOf } from '../timeline/snapping.js';
import { goTo, play, playhead, rateOf, shuttle } from '../viewer/transport.js';
import type { Action } from './action.js';

function slot(): ViewerName {
  const facts = mirror().facts.get(preferences.get().source ?? '');
  return facts && !facts.offline ? useView.getState().focus : 'timeline';
}

const now = (): number => playhead(slot()).frame;
const marks = (): ReturnType<typeof tabState.get> => tabState.get(subjectOf(slot()));
const mark = (change: { in?: number | null; out?: number | null }): void => tabState.set(change, subjectOf(slot()));
const aSecond = (): number => Math.round(perSecond(rateOf(slot())));
const going = (title: string, keys: string, where: () => number | undefined): Action => ({
  title,
  keys: [keys],
  repeats: true,
  run: () => goTo(slot(), where() ?? now()),
});
const cuts = (): number[] => (slot() === 'timeline' ? edgesOf().map(Math.round) : [0, playhead('source').frames]);

export const PLAYING = {
  toggle: { title: 'Play or pause', keys: ['Space'], run: () => play(slot(), playhead(slot()).speed === 0 ? 1 : 0) },
  reverse: { title: 'Play backwards, faster each time', keys: ['J'], run: () => shuttle(slot(), -1) },
  stop: { title: 'Stop', keys: ['K'], run: () => play(slot(), 0) },
  onward: { title: 'Play forwards, faster each time', keys: ['L'], run: () => shuttle(slot(), 1) },
  marked: { title: 'Play from in to out', keys: ['Shift+Space', '/'], run: () => play(slot(), 1, true) },
  loop: {
    title: 'Loop',
    keys: ['Mod+L'],
    checked: () => preferences.get().loop,
    run: () => {
      preferences.set({ loop: !preferences.get().loop });
      play(slot(), playhead(slot()).speed);
    },
  },
  back: going('One frame back', 'ArrowLeft', () => now() - 1),
  forward: going('One frame forward', 'ArrowRight', () => now() + 1),
  secondBack: going('One second back', 'Shift+ArrowLeft', () => now() - aSecond()),
  secondForward: going('One second forward', 'Shift+ArrowRight', () => now() + aSecond()),
  previousCut: going('Previous cut', 'ArrowUp', () => cuts().findLast((cut) => cut < now())),
  nextCut: going('Next cut', 'ArrowDown', () => cuts().find((cut) => cut > now())),
  start: going('Go to the start', 'Home', () => 0),
  end: going('Go to the end', 'End', () => playhead(slot()).frames),
  markIn: {
    title: 'Mark in',
    keys: ['I'],
    run: () => mark({ in: now(), ...((marks().out ?? Infinity) <= now() && { out: null }) }),
  },
  markOut: {
    title: 'Mark out',
    keys: ['O'],
    run: () => {
      const out = Math.min(now() + 1, playhead(slot()).frames);
      if (out > 0) mark({ out, ...((marks().in ?? 0) >= out && { in: null }) });
    },
  },
  toIn: going('Go to in', 'Shift+I', () => marks().in ?? 0),
  toOut: going('Go to out', 'Shift+O', () => (marks().out ?? playhead(slot()).frames) - 1),
  unmark: { title: 'Clear in and out', keys: ['Alt+X'], run: () => mark({ in: null, out: null }) },
  swap: {
    title: 'Switch between source and timeline',
    keys: ['Q'],
    run: () => useView.setState({ focus: slot() === 'source' ? 'timeline' : 'source' }),
  },
  proxies: {
    title: 'Play heavy footage from proxies',
    checked: () => preferences.get().proxies,
    run: () => preferences.set({ proxies: !preferences.get().proxies }),
  },
} satisfies Record<string, Action>;
