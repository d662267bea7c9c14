import { appendFileSync, renameSync, rmSync } from 'node:fs';
import { KinoraError, present, type ErrorData, type Time } from '@kinora/common';
import { readChunk } from '../../chunks/chunk-file.js';
import type { Damage } from '../../scheduler/protocol.js';
import type { ChunkJob, Farm } from '../farm.js';
import { MAX_FAILURES, type News, type NodeCard } from '../protocol.js';
import type { NodeRegistry } from './node-registry.js';

interface OpenChunk {
  readonly index: number;
  readonly job: ChunkJob;
  /** The files of what has arrived so far, by take. */
  readonly arrivals: Map<string, string>;
  /** A node's ID for each failure. */
  readonly failures: string[];
}

const lengthOf = ({ run: { frames } }: ChunkJob): number => frames.end - frames.start;

/** The chunks that a render wants from the farm, and how far each has come. It outlasts rounds. */
export class ChunkBatch {
  /** Those that are made as jobs and not yet back, by their keys. */
  readonly #open = new Map<string, OpenChunk>();
  #next = 0;
  #finishedFrames = 0;
  #reportedFrames = 0;

  constructor(
    private readonly count: number,
    private readonly inputOf: Parameters<Farm['encode']>[1],
    private readonly options: Parameters<Farm['encode']>[2],
    private readonly roster: NodeRegistry,
    private readonly onDamage: (damage: Damage) => void,
  ) {}

  get isDone(): boolean {
    return this.#next === this.count && this.#open.size === 0;
  }

  get openJobs(): ChunkJob[] {
    return [...this.#open.values()].map(({ job }) => job);
  }

  /** Makes more jobs, until `limit` are open. */
  extend(limit: number): ChunkJob[] {
    const jobs: ChunkJob[] = [];
    while (this.#open.size < limit && this.#next < this.count) {
      const index = this.#next;
      const job = this.inputOf(this.#next++);
      this.#open.set(job.chunk.key, { index, job, arrivals: new Map(), failures: [] });
      jobs.push(job);
    }
    return jobs;
  }

  /** Only `key` and `take` come from the node, and neither goes into a path. */
  receive({ key, take }: { key: string; take: string }, bytes: Buffer): void {
    const open = this.#open.get(key);
    if (!open) return;
    const path = open.arrivals.get(take) ?? `${open.job.chunk.path}.${open.arrivals.size}`;
    open.arrivals.set(take, path);
    appendFileSync(path, bytes);
  }

  /** Gives the job, if it has to be sent again. A chunk that two nodes have made counts for the first. */
  finish(node: NodeCard, { key, take, milliseconds, damage }: Extract<News, { kind: 'done' }>): ChunkJob | undefined {
    const open = this.#open.get(key);
    if (!open) return undefined;
    const { index, job, arrivals } = open;
    try {
      if (readChunk({ key, path: present(arrivals.get(take)) }).length !== lengthOf(job)) throw new RangeError();
    } catch {
      this.fail(node, key, new KinoraError('external', 'chunk-lost', 'it came back damaged').toData());
      return job;
    }
    renameSync(present(arrivals.get(take)), job.chunk.path);
    for (const path of arrivals.values()) rmSync(path, { force: true });
    this.#open.delete(key);
    this.#finishedFrames += lengthOf(job);
    this.roster.credit(node, lengthOf(job), milliseconds / 1000);
    for (const { file, time } of damage) this.onDamage({ file, time: time as Time });
    this.options.onDone?.(index, damage.length === 0);
    return undefined;
  }

  /** Throws once the fault is plainly the chunk's: it has failed on two nodes, or on the only one. */
  fail(node: NodeCard, key: string, data: ErrorData, hopeless = false): void {
    const open = this.#open.get(key);
    if (!open) return;
    const { failures, job } = open;
    failures.push(node.id);
    const anywhere = new Set(failures).size > 1 || this.roster.present.every(({ id }) => id === node.id);
    if (!hopeless && !(anywhere && failures.length >= MAX_FAILURES)) return;
    const { start, end } = job.run.frames;
    const how = hopeless ? 'failed' : `failed ${failures.length} times, last on node ${node.name}`;
    throw KinoraError.fromData({ ...data, message: `frames ${start} to ${end - 1} ${how}: ${data.message}` });
  }

  /** It never goes back, though a node's work may be lost. */
  reportProgress(): void {
    const { present: nodes } = this.roster;
    let frames = this.#finishedFrames;
    for (const { advances } of nodes)
      for (const [key, advanced] of Object.entries(advances)) if (this.#open.has(key)) frames += advanced;
    if (frames <= this.#reportedFrames) return;
    this.options.onAdvance?.(frames - this.#reportedFrames);
    this.#reportedFrames = frames;
  }
}
