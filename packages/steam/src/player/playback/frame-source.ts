import { present } from '@kinora/common';
import { frameGraph, mediaOf, pictureBytes, type FrameCache, type FrameLease, type FrameNode } from '@kinora/vault';
import type { JobOutcome, MediaInfo, PictureType, Scheduler, WorkerLease, Size, JobOptions } from '@kinora/vault';
import type { Fixture } from '../../builder/fixture.js';
import { RenderSource } from '../render-source.js';

/** How a frame is to be worked out. */
export interface FrameQuality {
  /** The share of the viewer's size at which the frame is worked out. */
  readonly scale: number;
  readonly proxies: boolean;
  readonly backwards: boolean;
}

/** One frame on its way to the viewer. Disposing of it supersedes its job, if that has not run. */
export interface FrameRequest extends Disposable {
  readonly frame: number;
  readonly type: PictureType;
  readonly quality: FrameQuality;
  /** Whether this is the frame that an export at this size would give, and no stand-in. */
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

/**
 * Gets the frames of a fixture at a viewer's size, from the cache or from the leased worker, whose decoders are near
 * them.
 */
export class FrameSource implements Disposable {
  readonly #lease: WorkerLease;
  readonly #renderSources = new Map<number, RenderSource>();
  #last: FrameNode | undefined;

  constructor(
    private readonly services: FrameServices,
    private fixture: Fixture,
    private size: Size | undefined,
    /** This is called when a job has ended. */
    private readonly onEnd: (request: FrameRequest, outcome: JobOutcome) => void,
  ) {
    this.#lease = services.scheduler.leaseWorker('picture');
  }

  get frameBytes(): number {
    return pictureBytes(this.#renderSourceAt(1).format.picture);
  }

  setFixture(fixture: Fixture, size: Size | undefined): void {
    this.fixture = fixture;
    this.size = size;
    this.#renderSources.clear();
  }

  /** Says how many milliseconds a frame that follows the last has lately taken. */
  costAt(scale: number): number | undefined {
    return this.services.scheduler.expected(this.#jobName(scale));
  }

  /** Asks for a frame. `jump` says that it does not follow the frame that was asked for before. */
  request(
    frame: number,
    quality: FrameQuality,
    jump: boolean,
    timing: Pick<JobOptions, 'start' | 'deadline'> = {},
  ): FrameRequest {
    const { scheduler, frames, proxyOf } = this.services;
    const renderSource = this.#renderSourceAt(quality.scale);
    const { graph, start } = present([...renderSource.stretches({ start: frame, end: frame + 1 })][0]);
    const media = new Map(mediaOf(graph).map((identity) => [identity, renderSource.mediaNamed(identity)]));
    const proxies = new Map<string, MediaInfo>();
    for (const [identity, info] of media) {
      const proxy = quality.proxies ? proxyOf?.(info) : undefined;
      if (proxy) proxies.set(identity, proxy);
    }
    const node = frameGraph(graph, start, media, { backwards: quality.backwards, proxies });
    for (const proxy of proxies.values()) media.set(proxy.file.identity, proxy);
    const { type } = node;
    const description = { frame, type, quality, exact: quality.scale === 1 && proxies.size === 0 };
    const neighbour = this.#last;
    const cached = frames.find(node.key);
    this.#last = node;
    if (cached)
      return { ...description, data: cached.data, state: 'done', [Symbol.dispose]: () => cached[Symbol.dispose]() };

    const frameLease: FrameLease = frames.claim(pictureBytes(type));
    const job = {
      leaseId: this.#lease.id,
      threads: Math.min(DECODER_THREADS, scheduler.threads),
      node,
      neighbour,
      jump,
      media,
      target: frameLease.data,
    };
    const ticket = scheduler.submit('previewFrame', job, {
      ...timing,
      lease: this.#lease,
      name: jump ? 'seek' : this.#jobName(quality.scale),
    });
    let wanted = true;
    const request: FrameRequest = {
      ...description,
      data: frameLease.data,
      state: 'waiting',
      [Symbol.dispose]: () => {
        wanted = false;
        // A running job still writes to the frame's memory, which is then freed when the job ends.
        if (request.state === 'waiting') ticket.supersede();
        else frameLease[Symbol.dispose]();
      },
    };
    void ticket.outcome.then((outcome) => {
      request.state = outcome.state;
      if (outcome.state === 'done') frameLease.keepAs(node.key);
      if (!wanted) frameLease[Symbol.dispose]();
      this.onEnd(request, outcome);
    });
    return request;
  }

  #jobName(scale: number): string {
    return `frame ${this.#lease.id} ${scale}`;
  }

  #renderSourceAt(scale: number): RenderSource {
    const { fixture, size } = this;
    let renderSource = this.#renderSources.get(scale);
    if (!renderSource) {
      renderSource = new RenderSource(fixture, { start: 0, end: fixture.frames }, { size, preview: scale });
      this.#renderSources.set(scale, renderSource);
    }
    return renderSource;
  }

  [Symbol.dispose](): void {
    this.#lease[Symbol.dispose]();
  }
}
