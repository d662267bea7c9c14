import { invalid, KinoraError, present, type Notifications } from '@kinora/common';
import { FrameCache, type ChunkCache, type MediaInfo, type Scheduler } from '@kinora/vault';
import { Previews } from '../../assets/previews.js';
import { Builder } from '../../builder/builder.js';
import type { Fixture, View } from '../../builder/fixture.js';
import { Resolver } from '../../resolve/resolver.js';
import { suggestion } from '../../support/validation.js';
import type { Input } from '../../resolve/input.js';
import { MAIN, sourceKey, type Id } from '../../session/model.js';
import { BLANK_SESSION, idsIn, sessionFrom } from '../../session/session.js';
import { mainTimeline, withSettledFormat } from '../../session/timeline-format.js';
import { blameOnEffect } from '../blame.js';
import type { Playable } from '../../builder/playable.js';
import { PlayController } from './play-controller.js';
import type { Viewer } from './viewer.js';

export interface PlayOptions extends Pick<View, 'timeline' | 'bus'> {
  /** Plays this asset alone, in place of a timeline. */
  readonly asset?: Id | undefined;
  /** The viewer's size, such as `960x540`. The timeline is fitted inside, and worked out at that size. */
  readonly size?: string | undefined;
  /** Whether heavy footage plays from proxies, which are made in the background. */
  readonly proxies?: boolean | undefined;
}

export function mediaOfAsset({ resolver: { session, media } }: Input, id: Id): MediaInfo {
  const asset = session.assets.get(id);
  if (!asset) throw invalid('unknown-id', `there is no asset "${id}"${suggestion(id, idsIn('assets', session))}`);
  const info = present(media.get(sourceKey(asset.src)));
  if (info instanceof KinoraError) throw info;
  return info;
}

/** Builds a timeline that holds one asset, in that asset's format. */
function fixtureOfAsset(input: Input, id: Id): Fixture {
  const { picture } = mediaOfAsset(input, id);
  const { session, media } = input.resolver;
  const alone = sessionFrom(
    {
      assets: [present(session.assets.get(id))],
      timelines: picture ? [withSettledFormat(mainTimeline(BLANK_SESSION), picture)] : [],
      tracks: [{ id, order: 'a0', sequence: MAIN }],
      clips: [{ id, order: 'a0', track: id, content: { asset: id } }],
    },
    BLANK_SESSION,
  );
  return new Builder().build(new Resolver(alone, media));
}

/** Makes play controllers, which share one frame cache and one set of previews. */
export class PlayOut {
  readonly previews: Previews;
  readonly #frames: FrameCache;
  readonly #controllers = new Set<WeakRef<PlayController>>();

  constructor(
    private readonly scheduler: Scheduler,
    private readonly notifications: Notifications,
    cache: ChunkCache,
  ) {
    this.previews = new Previews(scheduler, cache);
    this.#frames = new FrameCache(scheduler.budget);
  }

  /** Opens a playback. It is paused at the first frame, and shows nothing until it is told to. */
  open(session: Playable, viewer: Viewer, { asset, timeline, bus, size, proxies }: PlayOptions = {}): PlayController {
    const { scheduler, notifications } = this;
    const warn = ({ code, message }: KinoraError): void => {
      if (code !== 'cancelled')
        notifications.message({ severity: 'warning', text: `${message}; the footage itself plays` });
    };
    const services = {
      scheduler,
      notifications,
      frames: this.#frames,
      proxyOf: proxies ? (media: MediaInfo) => this.previews.proxyFor(media, warn) : undefined,
      explain: (error: unknown) => blameOnEffect(session.input, error),
    };
    const fixture = (): Fixture =>
      asset === undefined ? session.fixture({ timeline, bus }) : fixtureOfAsset(session.input, asset);
    const controller = new PlayController(services, fixture, viewer, size);
    for (const known of this.#controllers) if (!known.deref()) this.#controllers.delete(known);
    this.#controllers.add(new WeakRef(controller));
    return controller;
  }

  close(): void {
    for (const controller of this.#controllers) controller.deref()?.close();
    this.previews[Symbol.dispose]();
    this.#frames.clear();
  }
}
