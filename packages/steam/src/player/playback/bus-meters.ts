import type { Span } from '@kinora/common';
import type { Scheduler, WorkerLease } from '@kinora/vault';
import type { Fixture } from '../../builder/fixture.js';
import type { BusTree } from '../../builder/routing.js';
import type { Id } from '../../session/model.js';
import { RenderSource } from '../render-source.js';

/** For each frame, the highest sample of each channel that leaves a bus. */
export type BusPeaks = readonly (readonly [bus: Id, peaks: readonly (readonly number[])[]])[];

function peakOf(samples: Float32Array): number {
  let peak = 0;
  for (const sample of samples) peak = Math.max(peak, Math.abs(sample));
  return Number(peak.toPrecision(3));
}

/** Measures the peaks of buses. The stream that plays holds only their sum, so each bus is mixed once more for this. */
export class BusMeters implements Disposable {
  #lease: WorkerLease | undefined;
  #runs = 0;

  constructor(private readonly scheduler: Scheduler) {}

  /** Gives the peaks of each sound bus. `gains` are those that have been measured for `loudness` effects. */
  measure(fixture: Fixture, frames: Span<number>, gains: ReadonlyMap<string, number>): Promise<BusPeaks> {
    const lease = (this.#lease ??= this.scheduler.leaseWorker('sound'));
    const peaksOfBus = async (audio: BusTree): Promise<BusPeaks[number]> => {
      const renderSource = new RenderSource({ ...fixture, routing: { ...fixture.routing, audio } }, frames, {});
      renderSource.mixer.provisional = gains;
      const job = {
        leaseId: lease.id,
        key: String(this.#runs++),
        run: { ...renderSource.soundRun(renderSource.samples()), start: 0 },
      };
      const outcome = await this.scheduler.submit('previewSound', job, { lease }).outcome;
      // The playback meets the same failure, and reports it.
      const channels = outcome.state === 'done' ? outcome.result : [];
      const step = job.run.length / renderSource.length;
      const peaksAt = (frame: number): number[] =>
        channels.map((samples) => peakOf(samples.subarray(frame * step, (frame + 1) * step)));
      return [audio.bus.id, Array.from({ length: renderSource.length }, (_, frame) => peaksAt(frame))];
    };
    return Promise.all([...fixture.routing.buses.values()].filter(({ bus }) => bus.type === 'audio').map(peaksOfBus));
  }

  [Symbol.dispose](): void {
    this.#lease?.[Symbol.dispose]();
  }
}
