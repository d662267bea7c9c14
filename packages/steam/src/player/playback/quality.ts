/** The shares of the viewer's size at which a moving picture can be worked out. */
const SCALES = [1, 1 / 2, 1 / 4];
/** So many misses among so many frames are an overload. */
const MISSES = 3;
const RECENT = 15;
const SETTLE_MS = 1000;
const FIRST_WAIT_MS = 2000;
const LONGEST_WAIT_MS = 32_000;
/** The next better level is tried only while frames take less than this share of their time. */
const EASY = 0.6;

/** Lowers the quality when frames are missed, and tries the better one again, ever more seldom if that fails. */
export class QualityController {
  #level = 0;
  #recent: boolean[] = [];
  #changedAt = -Infinity;
  #raisedAt = -Infinity;
  #missedAt = -Infinity;
  #waitMs = FIRST_WAIT_MS;

  get scale(): number {
    return SCALES[this.#level] ?? 1;
  }

  /**
   * Notes how a frame went, and says whether the frames already requested are now too costly. `effort` is the share of
   * its time that a frame takes.
   */
  note(missed: boolean, effort: number, now: number): boolean {
    this.#recent = [...this.#recent.slice(1 - RECENT), missed];
    if (missed) this.#missedAt = now;
    if (now - this.#changedAt < SETTLE_MS) return false;
    // Misses while frames are cheap come from a seek or from the reader, and a smaller picture would not help.
    if (this.#recent.filter(Boolean).length >= MISSES && effort > EASY && this.#level < SCALES.length - 1) {
      this.#waitMs =
        now - this.#raisedAt < 2 * this.#waitMs ? Math.min(LONGEST_WAIT_MS, 2 * this.#waitMs) : FIRST_WAIT_MS;
      this.#level = this.#level + 1;
      this.#changedAt = now;
      this.#recent = [];
      return true;
    }
    if (this.#level > 0 && effort < EASY && now - Math.max(this.#changedAt, this.#missedAt) >= this.#waitMs) {
      this.#level = this.#level - 1;
      this.#changedAt = now;
      this.#raisedAt = now;
    }
    return false;
  }
}
