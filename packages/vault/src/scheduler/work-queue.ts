/** The jobs from `next` up to `end` of one stream. Only consecutive jobs get an owner. */
interface Share<Stream, Worker> {
  readonly stream: Stream;
  next: number;
  end: number;
  readonly consecutive: boolean;
  owner: Worker | undefined;
}

/**
 * Hands out the jobs of calculation streams so that a worker gets consecutive ones, for which its decoders stand ready.
 * A worker with nothing of its own takes the oldest stream that nobody has begun, or else half of the largest share.
 */
export class WorkQueue<Stream, Worker> {
  #shares: Share<Stream, Worker>[] = [];

  get isEmpty(): boolean {
    return this.#shares.length === 0;
  }

  get length(): number {
    return this.#shares.reduce((sum, { next, end }) => sum + end - next, 0);
  }

  /** Jobs that are not `consecutive` gain nothing from one another, and go out in order to whoever asks. */
  add(stream: Stream, count: number, consecutive: boolean): void {
    if (count > 0) this.#shares.push({ stream, next: 0, end: count, consecutive, owner: undefined });
  }

  drop(stream: Stream): void {
    this.#shares = this.#shares.filter((share) => share.stream !== stream);
  }

  take(worker: Worker): { stream: Stream; index: number } | undefined {
    const share =
      this.#shares.find(({ owner }) => owner === worker) ??
      this.#shares.find(({ owner }) => owner === undefined) ??
      this.#split();
    if (!share) return undefined;
    if (share.consecutive) share.owner = worker;
    const index = share.next++;
    this.#shares = this.#shares.filter(({ next, end }) => next < end);
    return { stream: share.stream, index };
  }

  #split(): Share<Stream, Worker> | undefined {
    const [largest] = this.#shares.toSorted((a, b) => b.end - b.next - (a.end - a.next));
    if (!largest) return undefined;
    // The share's owner is busy with a job, so the taker gets the larger half.
    const half = { ...largest, next: Math.floor((largest.next + largest.end) / 2) };
    largest.end = half.next;
    this.#shares.push(half);
    return half;
  }
}
