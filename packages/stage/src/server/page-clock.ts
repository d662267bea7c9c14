/** This clock estimates how much of a viewer's sound has been heard, from the page's last report and the time since. */
export class PageClock {
  #sent = 0;
  #samplesPerMillisecond = 0;
  #lastReport = { sample: 0, milliseconds: 0 };
  #latest = 0;

  /** Counts samples that are sent to the page, and gives the number of the first. */
  addSent(samples: number, sampleRate: number): number {
    // After a pause, time starts again with the sound.
    if (this.played() >= this.#sent) this.setHeard(this.#sent);
    this.#samplesPerMillisecond = sampleRate / 1000;
    const first = this.#sent;
    this.#sent += samples;
    return first;
  }

  setHeard(sample: number): void {
    this.#lastReport = { sample, milliseconds: performance.now() };
  }

  /** Gives the number of samples heard. It waits for a page that is behind, and never goes back. */
  played(): number {
    const estimate =
      this.#lastReport.sample + (performance.now() - this.#lastReport.milliseconds) * this.#samplesPerMillisecond;
    return (this.#latest = Math.min(this.#sent, Math.max(this.#latest, estimate)));
  }
}
