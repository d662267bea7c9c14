import { present } from '@kinora/common';
import { frameGraph, mediaOf, pictureBytes, type FrameCache, type FrameLease, type FrameNode } from '@kinora/vault';
import type { JobOutcome, MediaInfo, PictureType, Scheduler, WorkerLease, Size, JobOptions } from '@kinora/vault';
import type { Fixture } from '../../builder/fixture.js';
import { RenderSource } from '../render-source.js';

/** How a frame is to be worked out. */
export interface FrameQuality {
  /** A share of the viewer's size. */
  readonly scale: number;
  readonly proxies: boolean;
  readonly backwards: boolean;
}

/** One frame on its way to the viewer. Disposing of it supersedes its job, if that has not run. */
export interface FrameRequest extends Disposable {
  readonly frame: number;
  readonly type: PictureType;
  readonly look: FrameQuality;
  /** Whether it is the frame that an export at this size would give, and no stand-in. */
  readonly exact: boolean;
  readonly data: Uint8Array;
  state: 'waiting' | JobOutcome['state'];
}

export interface FrameServices {
  readonly scheduler: Scheduler;
  readonly frames: FrameCache;
  /** Gives a file's proxy, if there is one yet. */
  readonly proxyOf: ((media: MediaInfo) => MediaInfo | undefined) | undefined;
}

const DECODER_THREADS = 4;

/** Gets the frames of a fixture at a viewer's size, from the cache or from the worker whose decoders stand there. */
export class FrameSource implements Disposable {
  readonly #seat: WorkerLease;
  readonly #feeds = new Map<number, RenderSource>();
  #last: FrameNode | undefined;

  constructor(
    private readonly services: FrameServices,
    private fixture: Fixture,
    private size: Size | undefined,
    /** Called when a job has ended. */
    private readonly onEnd: (order: FrameRequest, fate: JobOutcome) => void,
  ) {
    this.#seat = services.scheduler.seat('picture');
  }

  get frameBytes(): number {
    return pictureBytes(this.#feed(1).format.picture);
  }

  show(fixture: Fixture, size: Size | undefined): void {
    this.fixture = fixture;
    this.size = size;
    this.#feeds.clear();
  }

  /** How many milliseconds a frame that goes on from the last has lately taken. */
  costAt(scale: number): number | undefined {
    return this.services.scheduler.expected(this.#name(scale));
  }

  order(
    frame: number,
    look: FrameQuality,
    jump: boolean,
    terms: Pick<JobOptions, 'start' | 'deadline'> = {},
  ): FrameRequest {
    const { scheduler, frames, proxyOf } = this.services;
    const feed = this.#feed(look.scale);
    const { graph, start } = present([...feed.stretches({ start: frame, end: frame + 1 })][0]);
    const media = new Map(mediaOf(graph).map((identity) => [identity, feed.mediaNamed(identity)]));
    const proxies = new Map(
      [...media].flatMap(([identity, info]) =>
        [(look.proxies && proxyOf?.(info)) || []].flat().map((proxy) => [identity, proxy] as const),
      ),
    );
    const node = frameGraph(graph, start, media, { backwards: look.backwards, proxies });
    for (const proxy of proxies.values()) media.set(proxy.file.identity, proxy);
    const { type } = node;
    const own = { frame, type, look, exact: look.scale === 1 && proxies.size === 0 };
    const neighbour = this.#last;
    const cached = frames.find(node.key);
    this.#last = node;
    if (cached) return { ...own, data: cached.data, state: 'done', [Symbol.dispose]: () => cached[Symbol.dispose]() };

    const lease: FrameLease = frames.claim(pictureBytes(type));
    const job = {
      seat: this.#seat.id,
      threads: Math.min(DECODER_THREADS, scheduler.threads),
      node,
      neighbour,
      jump,
      media,
      target: lease.data,
    };
    const ticket = scheduler.submit('previewFrame', job, {
      ...terms,
      seat: this.#seat,
      name: jump ? 'seek' : this.#name(look.scale),
    });
    let wanted = true;
    const order: FrameRequest = {
      ...own,
      data: lease.data,
      state: 'waiting',
      [Symbol.dispose]: () => {
        wanted = false;
        // A running job still writes to it.
        if (order.state === 'waiting') ticket.supersede();
        else lease[Symbol.dispose]();
      },
    };
    void ticket.fate.then((fate) => {
      order.state = fate.state;
      if (fate.state === 'done') lease.keepAs(node.key);
      if (!wanted) lease[Symbol.dispose]();
      this.onEnd(order, fate);
    });
    return order;
  }

  #name(scale: number): string {
    return `frame ${this.#seat.id} ${scale}`;
  }

  #feed(scale: number): RenderSource {
    const { fixture, size } = this;
    let feed = this.#feeds.get(scale);
    if (!feed)
      this.#feeds.set(
        scale,
        (feed = new RenderSource(fixture, { start: 0, end: fixture.frames }, { size, preview: scale })),
      );
    return feed;
  }

  [Symbol.dispose](): void {
    this.#seat[Symbol.dispose]();
  }
}
