import type { Span } from '@kinora/common';
import type { Scheduler, WorkerLease } from '@kinora/vault';
import type { Fixture } from '../../builder/fixture.js';
import type { BusTree } from '../../builder/routing.js';
import type { Id } from '../../session/model.js';
import { RenderSource } from '../render-source.js';

/** For each frame, the highest sample of each channel that leaves a bus. */
export type BusLevels = readonly (readonly [bus: Id, peaks: readonly (readonly number[])[]])[];

function peakOf(samples: Float32Array): number {
  let peak = 0;
  for (const sample of samples) peak = Math.max(peak, Math.abs(sample));
  return Number(peak.toPrecision(3));
}

/** The stream that plays holds only the sum, so each bus is mixed once more to be measured. */
export class BusMeters implements Disposable {
  #seat: WorkerLease | undefined;
  #runs = 0;

  constructor(private readonly scheduler: Scheduler) {}

  /** `gains` are those that loudness has been found to need. */
  measure(fixture: Fixture, frames: Span<number>, gains: ReadonlyMap<string, number>): Promise<BusLevels> {
    const seat = (this.#seat ??= this.scheduler.seat('sound'));
    const levelsOf = async (audio: BusTree): Promise<BusLevels[number]> => {
      const feed = new RenderSource({ ...fixture, routing: { ...fixture.routing, audio } }, frames, {});
      feed.mixer.provisional = gains;
      const job = { seat: seat.id, key: String(this.#runs++), run: { ...feed.soundRun(feed.samples()), start: 0 } };
      const fate = await this.scheduler.submit('previewSound', job, { seat }).fate;
      // The playback meets the same failure, and tells of it.
      const channels = fate.state === 'done' ? fate.result : [];
      const step = job.run.length / feed.length;
      const peaksAt = (frame: number): number[] =>
        channels.map((samples) => peakOf(samples.subarray(frame * step, (frame + 1) * step)));
      return [audio.bus.id, Array.from({ length: feed.length }, (_, frame) => peaksAt(frame))];
    };
    return Promise.all([...fixture.routing.buses.values()].filter(({ bus }) => bus.type === 'audio').map(levelsOf));
  }

  [Symbol.dispose](): void {
    this.#seat?.[Symbol.dispose]();
  }
}
