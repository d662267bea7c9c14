import type { ClockReading } from './picture-stream.js';
import type { SoundStream } from './sound-stream.js';
import type { Viewer } from './viewer.js';

/**
 * Sound is handed over this far ahead. The main thread may stall so long before the sound runs dry, and a change takes
 * so long to be heard.
 */
const LEAD_SECONDS = 0.15;

/** Hands a viewer its sound, and tells the time by how much of that has been heard. Without sound, time stands still. */
export class SoundClock {
  gaps = 0;
  /** A sample, and when it was heard. */
  #mark = { sample: 0, milliseconds: 0 };
  #starved = false;

  constructor(
    private readonly sound: SoundStream,
    private readonly viewer: Viewer,
  ) {}

  /** The sample at which more sound is to be handed over. */
  get nextAt(): number {
    return this.sound.handed - LEAD_SECONDS * this.sound.type.sampleRate;
  }

  start(milliseconds: number): void {
    this.#mark = { sample: this.sound.handed, milliseconds };
    this.#starved = true;
  }

  stop(): void {
    const last = this.sound.stop();
    if (last) this.viewer.sound?.(last, this.sound.type.sampleRate);
  }

  advance(milliseconds: number): ClockReading {
    const { sound, viewer } = this;
    const samplesPerMillisecond = sound.type.sampleRate / 1000;
    let sample =
      viewer.played?.() ?? this.#mark.sample + (milliseconds - this.#mark.milliseconds) * samplesPerMillisecond;
    if (sample >= sound.handed) {
      if (!this.#starved) this.gaps++;
      sample = sound.handed;
      this.#mark = { sample, milliseconds };
    }
    for (let block; this.nextAt <= sample && (block = sound.take());) viewer.sound?.(block, sound.type.sampleRate);
    this.#starved = sample >= sound.handed;
    return { sample, milliseconds, samplesPerMillisecond };
  }
}
