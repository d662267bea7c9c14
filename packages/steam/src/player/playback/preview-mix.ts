import type { Notifications, Span } from '@kinora/common';
import type { Scheduler } from '@kinora/vault';
import type { Fixture } from '../../builder/fixture.js';
import { RenderSource } from '../render-source.js';
import { measureLoudness, hasLoudnessEffect } from '../export/loudness.js';
import { BusMeters, type BusPeaks } from './bus-meters.js';

/** Gives the sound of each version of a timeline at once, and again when its loudness has been measured in the background. */
export class PreviewMix implements Disposable {
  measured = Promise.resolve();
  #gains: ReadonlyMap<string, number> = new Map();
  #measuring = new AbortController();
  readonly #meters: BusMeters;

  constructor(
    private readonly scheduler: Scheduler,
    private readonly notifications: Notifications,
    private readonly onMeasured: (renderSource: RenderSource) => void,
  ) {
    this.#meters = new BusMeters(scheduler);
  }

  busPeaks(fixture: Fixture, frames: Span<number>): Promise<BusPeaks> {
    return this.#meters.measure(fixture, frames, this.#gains);
  }

  renderSourceOf(fixture: Fixture): RenderSource {
    this.#measuring.abort();
    const whole = (): RenderSource => new RenderSource(fixture, { start: 0, end: fixture.frames }, {});
    const provisional = (): RenderSource => {
      const renderSource = whole();
      renderSource.mixer.provisional = this.#gains;
      return renderSource;
    };
    if (hasLoudnessEffect(fixture.resolver.session)) {
      const renderSource = whole();
      const { signal } = (this.#measuring = new AbortController());
      this.measured = measureLoudness(renderSource, this.scheduler, this.notifications, {
        signal,
        priority: 'background',
      }).then(
        () => {
          this.#gains = renderSource.mixer.gains;
          if (!signal.aborted) this.onMeasured(provisional());
        },
        // The playback meets the same failure, and reports it.
        () => undefined,
      );
    }
    return provisional();
  }

  [Symbol.dispose](): void {
    this.#measuring.abort();
    this.#meters[Symbol.dispose]();
  }
}
