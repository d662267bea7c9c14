/** How much of a viewer's sound has been heard: the page's latest word, and the system's clock from there. */
export class PageClock {
  #handed = 0;
  #samplesPerMillisecond = 0;
  #mark = { sample: 0, milliseconds: 0 };
  #latest = 0;

  /** Gives the number of the first of these samples. */
  hand(samples: number, sampleRate: number): number {
    // After a pause, time starts again with the sound.
    if (this.played() >= this.#handed) this.heard(this.#handed);
    this.#samplesPerMillisecond = sampleRate / 1000;
    return (this.#handed += samples) - samples;
  }

  heard(sample: number): void {
    this.#mark = { sample, milliseconds: performance.now() };
  }

  /** It waits for a page that is behind, and never goes back. */
  played(): number {
    const reckoned = this.#mark.sample + (performance.now() - this.#mark.milliseconds) * this.#samplesPerMillisecond;
    return (this.#latest = Math.min(this.#handed, Math.max(this.#latest, reckoned)));
  }
}
