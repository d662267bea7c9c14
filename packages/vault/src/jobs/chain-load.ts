// A chain load is a seeded graph of jobs whose one final hash is right only if each ran once, and after its
// prerequisites.
import { present } from '@kinora/common';
import type { JobOutcome, JobOptions, Ticket } from '../scheduler/job.js';
import type { Scheduler } from './scheduler.js';

/** How far back a job may have a prerequisite, and so about how many can run side by side. */
const MAX_LOOK_BACK = 24;

export interface ChainLink {
  /** This is shared memory, with a place for each job. */
  readonly hashes: Int32Array;
  readonly index: number;
  readonly prerequisites: readonly number[];
  readonly rounds: number;
}

function scramble(hash: number, value: number): number {
  const mixed = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + value + 0x9e3779b9;
  return Math.imul(mixed ^ (mixed >>> 13), 0x297a2d39);
}

/** Keeps the processor busy. The result is returned so that the optimiser cannot drop the loop. */
function burnTime(rounds: number): number {
  let hash = rounds;
  for (let round = 0; round < rounds; round++) hash = scramble(hash, round);
  return hash;
}

/** This is the job that a worker runs. It hashes its own place too, so that a second run would show. */
export function chainLink({ hashes, index, prerequisites, rounds }: ChainLink): number {
  const inputs = [index, ...prerequisites].map((slot) => Atomics.load(hashes, slot));
  Atomics.store(hashes, index, inputs.reduce(scramble, index) | 1);
  return burnTime(rounds);
}

/** Measures how many rounds of work this machine does in a microsecond. */
export function calibrate(): number {
  const rounds = 50_000;
  // The fastest of many runs counts, as the first ones run before the code is optimised.
  const times = Array.from({ length: 300 }, () => {
    const start = performance.now();
    return burnTime(rounds) === 0 ? Infinity : performance.now() - start;
  });
  return rounds / (1000 * Math.min(...times));
}

export interface ChainLoad {
  readonly links: readonly ChainLink[];
  /** What the hash must come to. */
  readonly expected: string;
  hash(): string;
}

/** A job has up to three prerequisites, and from half to one and a half times `rounds` of work. */
export function chainLoad(seed: number, count: number, rounds: number): ChainLoad {
  let state = seed | 0;
  const randomBelow = (limit: number): number => Math.floor((((state = scramble(state, 1)) >>> 0) / 2 ** 32) * limit);
  const hashes = new Int32Array(new SharedArrayBuffer(4 * count));
  const links = Array.from({ length: count }, (_, index): ChainLink => {
    const prerequisites = Array.from(
      { length: index === 0 ? 0 : randomBelow(4) },
      () => index - 1 - randomBelow(Math.min(index, MAX_LOOK_BACK)),
    );
    return {
      hashes,
      index,
      prerequisites: [...new Set(prerequisites)],
      rounds: Math.round(rounds / 2) + randomBelow(rounds),
    };
  });
  const hash = (): string => (hashes.reduce(scramble, 0) >>> 0).toString(16).padStart(8, '0');
  for (const link of links) chainLink({ ...link, rounds: 0 });
  const expected = hash();
  hashes.fill(0);
  return { links, expected, hash };
}

/** Submits all jobs of a chain load, and gives their outcomes. */
export function runChain(
  scheduler: Scheduler,
  { links }: ChainLoad,
  optionsOf: (index: number) => JobOptions = () => ({}),
): Promise<JobOutcome[]> {
  const tickets: Ticket[] = [];
  for (const link of links) {
    const after = link.prerequisites.map((index) => present(tickets[index]));
    tickets.push(scheduler.submit('chainLink', link, { ...optionsOf(link.index), after }));
  }
  return Promise.all(tickets.map(({ outcome }) => outcome));
}
