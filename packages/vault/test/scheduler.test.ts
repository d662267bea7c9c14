import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { rate, seconds } from '@kinora/common';
import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { opaqueType, Scheduler } from '../src/index.js';
import { readChunk } from '../src/chunks/chunk-file.js';
import { WorkQueue } from '../src/scheduler/work-queue.js';

describe('the work queue', () => {
  test('hands out every job once, whoever asks when', () => {
    const streams = fc.array(fc.tuple(fc.nat(30), fc.boolean()), { maxLength: 4 });
    const property = fc.property(streams, fc.infiniteStream(fc.nat(4)), (added, workers) => {
      const queue = new WorkQueue();
      const taken = [];
      added.forEach(([count, consecutive], stream) => queue.add(stream, count, consecutive));
      for (let job; (job = queue.take(workers.next().value));) taken.push(`${job.stream}.${job.index}`);
      const all = added.flatMap(([count], stream) => Array.from({ length: count }, (_, index) => `${stream}.${index}`));
      expect(taken.sort()).toEqual(all.sort());
    });
    fc.assert(property, { seed: 1 });
  });

  test('gives a worker the run that follows its last', () => {
    const queue = new WorkQueue();
    queue.add('film', 9, true);
    expect([...'ababab'].map((worker) => queue.take(worker).index)).toEqual([0, 5, 1, 6, 2, 7]);
  });
});

describe('the scheduler', () => {
  const folder = mkdtempSync(join(tmpdir(), 'kinora-'));
  const scheduler = new Scheduler(2, { message() {} });
  afterAll(async () => {
    await scheduler.close();
    rmSync(folder, { recursive: true });
  });

  const type = opaqueType({ width: 64, height: 36 }, { format: 'yuv420p', matrix: 'bt709' });
  const stretches = [{ start: 0, end: seconds(800_000), graph: { kind: 'solid', type, color: [255, 0, 0, 255] } }];
  const chunk = (name, frames) => ({
    run: { type, fps: rate(25), frames: { start: 0, end: frames }, stretches, media: new Map() },
    settings: { encoder: 'libx264', options: { preset: 'ultrafast' } },
    chunk: { key: name, path: join(folder, name) },
  });

  test('runs every job of a stream, and reports all progress', async () => {
    let done = 0;
    await scheduler.stream('encodePicture', 5, (index) => chunk(`ok${index}`, 50 - index), {
      onAdvance: (frames) => (done += frames),
    });
    expect([0, 1, 2, 3, 4].map((index) => readChunk(chunk(`ok${index}`).chunk).length)).toEqual([50, 49, 48, 47, 46]);
    await expect.poll(() => done).toBe(240);
  });

  test('a failure stops a job that would run for hours, and starts no more', async () => {
    const jobs = [chunk('endless', 2e7), chunk('no/such/folder', 1), chunk('never', 1)];
    await expect(scheduler.stream('encodePicture', 3, (index) => jobs[index])).rejects.toMatchObject({
      code: 'ENOENT',
    });
    expect(existsSync(join(folder, 'never'))).toBe(false);
  });

  test('a signal cancels a running job, and the worker goes on to the next', async () => {
    const stop = new AbortController();
    const options = { signal: stop.signal, onAdvance: () => stop.abort(new Error('enough')) };
    await expect(scheduler.run('encodePicture', chunk('cancelled', 2e7), options)).rejects.toThrow('enough');
    await scheduler.run('encodePicture', chunk('after', 3));
    expect(readChunk(chunk('after').chunk)).toHaveLength(3);
  });
});
