import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { load } from './engine.js';
import { percentile, verdict, type Bench } from './measure.js';

interface Scheduler {
  readonly clock: { now(): number };
  warmUp(count: number): void;
  close(): Promise<void>;
}
interface Chain {
  readonly expected: string;
  hash(): string;
}
interface Vault {
  Scheduler: new (threads: number, notifications: object, options: object) => Scheduler;
  calibrate(): number;
  chainLoad(seed: number, count: number, rounds: number): Chain;
  runChain(scheduler: Scheduler, chain: Chain, optionsOf?: (index: number) => object): Promise<{ state: string }[]>;
}

const EMPTY_JOBS = 20_000;
const TIMED_JOBS = 2000;
const JOB_MS = 1;
const SLACK_MS = 50;

export async function benchScheduler({ scratch, runs }: Bench): Promise<void> {
  const vault = await load<Vault>('packages/vault/dist/index.js');
  const threads = availableParallelism();
  const rounds = 1000 * JOB_MS * vault.calibrate();
  const withScheduler = async <T>(
    count: number,
    options: object,
    work: (scheduler: Scheduler) => Promise<T>,
  ): Promise<T> => {
    const scheduler = new vault.Scheduler(count, { message: () => undefined }, options);
    scheduler.warmUp(count);
    await sleep(500);
    await vault.runChain(scheduler, vault.chainLoad(1, 3000, 0), () => ({ priority: 'background', name: 'warming' }));
    return work(scheduler).finally(() => scheduler.close());
  };
  console.log('\nthe scheduler, under a chain load');

  // With one worker, no job's cost hides behind another's.
  const overheads = await withScheduler(1, {}, async (scheduler) => {
    const microseconds: number[] = [];
    for (let run = 0; run < runs; run++) {
      const chain = vault.chainLoad(run + 2, EMPTY_JOBS, 0);
      const start = performance.now();
      await vault.runChain(scheduler, chain);
      microseconds.push((1000 * (performance.now() - start)) / EMPTY_JOBS);
      if (chain.hash() !== chain.expected) throw new Error('the chain load came to a wrong hash');
    }
    return microseconds;
  });
  const overhead = percentile(overheads, 0.5);
  verdict('an empty job, from handing in to its result', `${overhead.toFixed(0)} µs`, 'under 100 µs', overhead < 100);

  /** Jobs of 1 ms fall due at a rate that would keep `share` of all cores busy. Gives whether each was on time. */
  const paced = (share: number, options: object = {}): Promise<boolean> =>
    withScheduler(threads, options, async (scheduler) => {
      const chain = vault.chainLoad(9, TIMED_JOBS, rounds);
      const first = scheduler.clock.now() + 200;
      const startOf = (index: number): number => first + (index * JOB_MS) / (share * threads);
      await vault.runChain(scheduler, chain, (index) => ({
        start: startOf(index),
        deadline: startOf(index) + SLACK_MS,
      }));
      return chain.hash() === chain.expected;
    });
  const trace = join(scratch, 'trace.json');
  const allOnTime = await paced(0.5, { trace });
  const { traceEvents } = JSON.parse(readFileSync(trace, 'utf8')) as {
    traceEvents: { cat?: string; args: { waited?: number } }[];
  };
  const waits = traceEvents.flatMap(({ cat, args }) => (cat === 'export' ? (args.waited ?? []) : []));
  const lag = percentile(waits, 0.99) / 1000;
  verdict('from due to started at half load, at p99', `${lag.toFixed(2)} ms`, 'under 5 ms', allOnTime && lag < 5);

  let holds = 0.3;
  let breaks = 1.1;
  while (breaks - holds > 0.03) {
    const share = (holds + breaks) / 2;
    if (await paced(share)) holds = share;
    else breaks = share;
  }
  console.log(
    `          breaking point: jobs of ${JOB_MS} ms keep a deadline of ${SLACK_MS} ms up to ${(100 * holds).toFixed(0)}% of all cores`,
  );
}
