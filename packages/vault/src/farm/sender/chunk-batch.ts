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
  /** The file that holds the slices received so far, for each `take`. */
  readonly arrivals: Map<string, string>;
  /** The ID of the node on which each failure happened. */
  readonly failures: string[];
}

const frameCountOf = ({ run: { frames } }: ChunkJob): number => frames.end - frames.start;

/** The chunks that a render wants from the farm, and how far each has come. A batch outlasts its attempts. */
export class ChunkBatch {
  /** The chunks that have a job and have not come back yet, by their keys. */
  readonly #open = new Map<string, OpenChunk>();
  #next = 0;
  #finishedFrames = 0;
  #reportedFrames = 0;

  constructor(
    private readonly count: number,
    private readonly inputOf: Parameters<Farm['encode']>[1],
    private readonly options: Parameters<Farm['encode']>[2],
    private readonly registry: NodeRegistry,
    private readonly onDamage: (damage: Damage) => void,
  ) {}

  get isDone(): boolean {
    return this.#next === this.count && this.#open.size === 0;
  }

  get finishedFrames(): number {
    return this.#finishedFrames;
  }

  get openJobs(): ChunkJob[] {
    return [...this.#open.values()].map(({ job }) => job);
  }

  /** Makes more jobs, until `limit` are open. */
  openMoreJobs(limit: number): ChunkJob[] {
    const jobs: ChunkJob[] = [];
    while (this.#open.size < limit && this.#next < this.count) {
      const index = this.#next;
      const job = this.inputOf(index);
      this.#next++;
      this.#open.set(job.chunk.key, { index, job, arrivals: new Map(), failures: [] });
      jobs.push(job);
    }
    return jobs;
  }

  /** Stores a slice of a chunk. Only `key` and `take` come from the node, and neither goes into a path. */
  receive({ key, take }: { key: string; take: string }, bytes: Buffer): void {
    const openChunk = this.#open.get(key);
    if (!openChunk) return;
    const path = openChunk.arrivals.get(take) ?? `${openChunk.job.chunk.path}.${openChunk.arrivals.size}`;
    openChunk.arrivals.set(take, path);
    appendFileSync(path, bytes);
  }

  /**
   * Accepts a finished chunk, or gives its job if that has to be sent again. A chunk that two nodes have made counts
   * for the first.
   */
  finish(node: NodeCard, { key, take, milliseconds, damage }: Extract<News, { kind: 'done' }>): ChunkJob | undefined {
    const openChunk = this.#open.get(key);
    if (!openChunk) return undefined;
    const { index, job, arrivals } = openChunk;
    try {
      if (readChunk({ key, path: present(arrivals.get(take)) }).length !== frameCountOf(job)) throw new RangeError();
    } catch {
      this.fail(node, key, new KinoraError('external', 'chunk-lost', 'it came back damaged').toData());
      return job;
    }
    renameSync(present(arrivals.get(take)), job.chunk.path);
    for (const path of arrivals.values()) rmSync(path, { force: true });
    this.#open.delete(key);
    this.#finishedFrames += frameCountOf(job);
    this.registry.credit(node, frameCountOf(job), milliseconds / 1000);
    for (const found of damage) this.onDamage({ ...found, time: found.time as Time });
    this.options.onDone?.(index, damage.length === 0);
    return undefined;
  }

  /**
   * Counts a failure, and throws once the fault is plainly the chunk's: it has failed on two nodes, or on the only one.
   */
  fail(node: NodeCard, key: string, data: ErrorData, hopeless = false): void {
    const openChunk = this.#open.get(key);
    if (!openChunk) return;
    const { failures, job } = openChunk;
    failures.push(node.id);
    const isChunksFault = new Set(failures).size > 1 || this.registry.presentNodes.every(({ id }) => id === node.id);
    if (!hopeless && !(isChunksFault && failures.length >= MAX_FAILURES)) return;
    const { start, end } = job.run.frames;
    const how = hopeless ? 'failed' : `failed ${failures.length} times, last on node ${node.name}`;
    throw KinoraError.fromData({ ...data, message: `frames ${start} to ${end - 1} ${how}: ${data.message}` });
  }

  /** Progress never goes back, though a node's work may be lost. */
  reportProgress(): void {
    let frames = this.#finishedFrames;
    for (const { advances } of this.registry.presentNodes)
      for (const [key, framesDone] of Object.entries(advances)) if (this.#open.has(key)) frames += framesDone;
    if (frames <= this.#reportedFrames) return;
    this.options.onAdvance?.(frames - this.#reportedFrames);
    this.#reportedFrames = frames;
  }
}
