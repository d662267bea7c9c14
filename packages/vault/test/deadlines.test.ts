// The timing rules, on a clock that the test moves. A job's `rounds` are the milliseconds that it takes.
import { setImmediate } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { chainLoad, FrameCache, runChain, Scheduler } from '../src/index.js';
import { MemoryBudget } from '../src/cache/budget.js';
import { chainLink } from '../src/jobs/chain-load.js';

function simulation(threads, options = {}) {
  let time = 0;
  let timers = [];
  const clock = {
    now: () => time,
    at: (when, call) => {
      const timer = { when, call };
      timers.push(timer);
      return () => (timers = timers.filter((other) => other !== timer));
    },
  };
  const starts = [];
  const lanes = [];
  const newChannel = () => {
    const lane = {
      ready: Promise.resolve(),
      pulse: 0,
      run: ({ input }) =>
        new Promise((resolve, reject) => {
          starts.push({ index: input.index, time, lane: lanes.indexOf(lane) });
          if (input.rounds === Infinity) return;
          clock.at(time + (input.rounds ?? 0), () => {
            if (input.hashes) chainLink({ ...input, rounds: 0 });
            if (input.dies) reject(new Error('gone'));
            else resolve({ result: input.index, damage: [], bytes: 0, decoded: 0 });
          });
        }),
      cancel() {},
      lowerPriority() {},
      hold: (held) => (lane.held = held),
      close: async () => (lane.closed = true),
    };
    lanes.push(lane);
    return lane;
  };
  const scheduler = new Scheduler(threads, { message() {} }, { clock, newChannel, ...options });
  const pass = async (milliseconds) => {
    for (const end = time + milliseconds; ;) {
      await setImmediate();
      const [next] = timers.filter(({ when }) => when <= end).sort((a, b) => a.when - b.when);
      time = Math.max(time, next?.when ?? end);
      if (!next) return;
      timers = timers.filter((timer) => timer !== next);
      next.call();
    }
  };
  const submit = (index, rounds, terms, more) => scheduler.submit('chainLink', { index, rounds, ...more }, terms);
  const log = () => starts.map(({ index, time }) => `${index}@${time}`).join(' ');
  return { scheduler, pass, submit, log, starts, lanes, timers: () => timers.length };
}
const states = async (tickets) => (await Promise.all(tickets.map(({ outcome }) => outcome))).map(({ state }) => state);

test('jobs wait for their start, and go by priority and then by deadline', async () => {
  const { submit, pass, log } = simulation(1);
  submit('timed', 10, { priority: 'playback', start: 100 });
  submit('idle', 10, { priority: 'background' });
  submit('whenever', 10);
  submit('later', 10, { deadline: 90 });
  submit('sooner', 10, { deadline: 80 });
  await pass(200);
  expect(log()).toBe('sooner@0 later@10 whenever@20 idle@30 timed@100');
});

test('a job that has expired or been superseded never runs, nor does what hangs on it', async () => {
  const { submit, pass, log } = simulation(1);
  const long = submit('long', 50, { name: 'long' });
  await pass(1);
  const expiring = submit('expiring', 1, { deadline: 40 });
  const unwanted = submit('unwanted', 1);
  const orphans = [submit('orphan', 1, { after: [expiring, long] }), submit('orphan', 1, { after: [unwanted] })];
  const heir = submit('heir', 1, { after: [long] });
  unwanted.supersede();
  await pass(100);
  expect(log()).toBe('long@0 heir@50');
  expect(await states([expiring, unwanted, ...orphans, heir])).toEqual([
    'expired',
    'superseded',
    'superseded',
    'superseded',
    'done',
  ]);
});

test('a job is skipped when those like it have taken longer than it has', async () => {
  const { submit, pass, log } = simulation(1);
  submit('first', 30);
  await pass(100);
  submit('hopeless', 30, { deadline: 120 });
  submit('other', 5, { deadline: 125, name: 'another kind' });
  submit('possible', 30, { deadline: 140 });
  await pass(100);
  expect(log()).toBe('first@0 other@100 possible@105');
});

test('playback starts at once beside a full export, which is held meanwhile, as background work is by an export', async () => {
  const { scheduler, submit, pass, lanes, log } = simulation(2);
  const held = () => lanes.map((lane) => (lane.held ? 'held' : '-')).join(' ');
  submit('proxy', 1000, { priority: 'background' });
  await pass(1);
  for (const name of ['a', 'b']) submit(name, 500);
  await pass(9);
  expect(held()).toBe('held - -');
  submit('frame', 10, { lease: scheduler.leaseWorker('picture') });
  await pass(5);
  expect([held(), log()]).toEqual(['held - held -', 'proxy@0 a@1 b@1 frame@10']);
  await pass(600);
  expect(held()).toBe('- - - -');
});

test('the work force grows with the lag and retires when idle, and then nothing is left to wake it', async () => {
  const { scheduler, submit, pass, lanes, timers } = simulation(4);
  for (let count = 0; count < 20; count++) {
    submit(count, 1);
    await pass(2);
  }
  expect(scheduler.load.workers).toBe(1);
  for (let count = 0; count < 400; count++) submit(count, 30);
  await pass(2500);
  expect(scheduler.load).toMatchObject({ workers: 4, load: expect.closeTo(1, 1), lag: expect.closeTo(2400, -3) });
  await pass(400_000);
  expect([scheduler.load, lanes.every(({ closed }) => closed), timers()]).toEqual([
    { workers: 0, load: expect.closeTo(0), lag: expect.closeTo(0) },
    true,
    0,
  ]);
});

test('a job that hangs or kills its worker fails, and the next gets a new one', async () => {
  const { submit, pass, starts } = simulation(1, { patience: 2 });
  const tickets = [submit('hangs', Infinity), submit('dies', 5, {}, { dies: true }), submit('fine', 5)];
  await pass(5000);
  const outcomes = await Promise.all(tickets.map(({ outcome }) => outcome));
  expect(outcomes.map(({ error, result }) => error?.code ?? result)).toEqual(['job-hung', 'worker-lost', 'fine']);
  expect(starts.map(({ time, lane }) => [time, lane])).toEqual([
    [0, 0],
    [2000, 1],
    [2005, 2],
  ]);
});

describe('a chain load', () => {
  test.each([1, 2, 3])('with start times and priorities comes to its hash, seed %i', async (seed) => {
    const { scheduler, pass, starts } = simulation(seed + 1);
    const chain = chainLoad(seed, 300, 6);
    const startOf = (index) => (index * 37) % 500;
    const done = runChain(scheduler, chain, (index) => ({
      start: startOf(index),
      priority: ['playback', 'export', 'background'][index % 3],
    }));
    await pass(10_000);
    await done;
    expect([chain.hash(), starts.length, starts.every(({ index, time }) => time >= startOf(index))]).toEqual([
      chain.expected,
      300,
      true,
    ]);
  });

  test('shows a job that ran twice, too early or not at all', () => {
    const hashAfter = (order) => {
      const chain = chainLoad(5, 40, 0);
      for (const link of order(chain.links)) chainLink(link);
      return chain.hash() === chain.expected;
    };
    const orders = [
      (links) => links,
      (links) => [...links, links[39]],
      (links) => links.toReversed(),
      (links) => links.slice(0, -1),
    ];
    expect(orders.map(hashAfter)).toEqual([true, false, false, false]);
  });

  test('comes to its hash on real workers', async () => {
    const scheduler = new Scheduler(3, { message() {} });
    const chain = chainLoad(7, 1500, 20_000);
    await runChain(scheduler, chain);
    await scheduler.close();
    expect(chain.hash()).toBe(chain.expected);
  });
});

test('a frame cache that is cleared lets go of all frames but those in use', async () => {
  const budget = new MemoryBudget(1000);
  const cache = new FrameCache(budget);
  const [used, unused] = ['used', 'unused'].map((key) => {
    const lease = cache.claim(100);
    lease.keepAs(key);
    if (key === 'unused') lease[Symbol.dispose]();
    return new WeakRef(lease.data);
  });
  await setImmediate();
  cache.clear();
  expect([used.deref()?.length, unused.deref(), budget.used]).toEqual([100, undefined, 100]);
});

test('the frame cache takes what the workers leave, and keeps the frames that are in use', () => {
  const budget = new MemoryBudget(1000);
  const cache = new FrameCache(budget);
  const add = (key) => {
    const lease = cache.claim(100);
    lease.data.fill(key);
    lease.keepAs(`${key}`);
    return lease;
  };
  const known = () =>
    Array.from({ length: 20 }, (_, key) => cache.find(`${key}`)).flatMap(
      (lease) => (lease?.[Symbol.dispose](), lease?.data[0] ?? []),
    );
  add(0);
  for (let key = 1; key < 20; key++) add(key)[Symbol.dispose]();
  expect([known(), budget.used]).toEqual([[0, 12, 13, 14, 15, 16, 17, 18, 19], 900]);
  budget.note({}, 700);
  expect([known(), budget.used]).toEqual([[0, 18, 19], 1000]);
});
