import { expect, test } from 'vitest';
import { notificationFacade, TerminalView, UiBus } from '../src/index.js';
import { MESSAGE_LOG } from '../src/ui-bus.js';

function view(screen) {
  const bus = new UiBus();
  const state = { now: 0, text: '' };
  new TerminalView(bus, { ...screen, write: (text) => (state.text += text) }, () => state.now);
  const facade = notificationFacade(bus);
  const advance = (now, done, kind = 'running') => {
    state.now = now;
    facade.progress({ task: 'film.mp4', state: kind, done, total: 1000 });
  };
  return { state, facade, advance, lastLine: () => state.text.split('\r\x1b[K').at(-1) };
}

test('the bar shows the rate and the time left, and goes away at the end', () => {
  const { advance, lastLine } = view({ isTTY: true, columns: 68 });
  advance(0, 0);
  advance(25_000, 250);
  expect(lastLine()).toBe('█████░░░░░░░░░░░░░░░ 25%  250/1000 frames  10 fps  1:15 left');
  advance(26_000, 260, 'ended');
  expect(lastLine()).toBe('');
});

test('the bar never wraps', () => {
  for (let columns = 10; columns < 100; columns++) {
    const { advance, lastLine } = view({ isTTY: true, columns });
    advance(0, 0);
    advance(9e6, 999);
    expect(lastLine().length).toBeLessThan(columns);
  }
});

test('a warning gets its own line, above the bar', () => {
  const { advance, facade, lastLine } = view({ isTTY: true, columns: 80 });
  advance(0, 0);
  facade.message({ severity: 'warning', text: 'careful' });
  expect(lastLine()).toMatch(/^kinora: warning: careful\n░+ 0%/);
});

test('a log gets a plain line now and then', () => {
  const { advance, state } = view({});
  for (let second = 0; second <= 6; second++) advance(second * 1000, second * 100);
  expect(state.text).toBe('film.mp4: 50%  500/1000 frames  100 fps  0:05 left\n');
});

test('a file name cannot steer the terminal', () => {
  const { facade, state } = view({});
  facade.message({ severity: 'error', text: 'cannot read \x1b[2Jé.mp4' });
  expect(state.text).toBe('kinora: error: cannot read \\x1b[2Jé.mp4\n');
});

test('a mark reaches each terminal of its element, until that detaches', () => {
  const bus = new UiBus();
  const got = [];
  const first = bus.attach(MESSAGE_LOG, { mark: ({ text }) => got.push(`first ${text}`) });
  bus.attach(MESSAGE_LOG, { mark: ({ text }) => got.push(`second ${text}`) });
  bus.attach('other', { mark: () => got.push('other') });
  notificationFacade(bus).message({ severity: 'info', text: 'a' });
  first[Symbol.dispose]();
  notificationFacade(bus).message({ severity: 'info', text: 'b' });
  expect(got).toEqual(['first a', 'second a', 'second b']);
});
