// Finds the output slot for a render, and the feed that goes with it.
import { KinoraError, sameData } from '@kinora/common';
import { sameType, UPRIGHT } from '@kinora/vault';
import { timelineNamed } from '../../builder/builder.js';
import type { Fixture, View } from '../../builder/fixture.js';
import { isOverlay } from '../../builder/picture/overlay.js';
import { MAIN } from '../../session/model.js';
import { firstVideo, formatOf, outputFormat } from '../../session/timeline-format.js';
import { checkFixture } from '../checking.js';
import { mainFootage, type MainFootage } from './delivery/main-footage.js';
import { describePicture } from './delivery/source-format.js';
import { RenderSource } from '../render-source.js';
import { frameRange } from '../frame-range.js';
import { parseLoudness } from './loudness.js';
import type { RenderOptions } from '../player.js';
import type { Playable } from '../../builder/playable.js';
import { presetLike } from './slots/choose-film-slot.js';
import { chooseSlot, type FilmFacts } from './slots/choose-slot.js';
import { FilmSlot } from './slots/film-slot.js';
import { framesFrom, type OutputSlot, type SlotContext } from './slots/output-slot.js';

type Planner = Pick<SlotContext, 'scheduler' | 'signal'>;

export interface RenderSetup {
  readonly slot: OutputSlot;
  readonly fixture: Fixture;
  readonly feed: RenderSource;
}

/** What the preset `source` would make of a film. */
export interface SourceOffer {
  readonly frames: number;
  readonly copied: number;
  /** It says in plain words what the file would be. */
  readonly description: string;
  /** The endings that its name can have. */
  readonly extensions: readonly string[];
}

export function filmFactsOf(session: Playable, { timeline = MAIN, bus, range }: Partial<RenderOptions>): FilmFacts {
  const { resolver } = session.input;
  const { sequence } = timelineNamed(resolver.session, timeline);
  const own = formatOf(resolver.session, timeline);
  let found: { main: MainFootage | undefined } | undefined;
  const findMain = (): MainFootage | undefined => {
    const fixture = checkFixture(session.input, session.fixture({ timeline, bus }));
    return mainFootage(fixture, frameRange(fixture, range));
  };
  return {
    format: outputFormat(own),
    depth: own.depth,
    video: firstVideo(resolver.session, resolver.media),
    isOverlay: () => isOverlay(resolver.resolve(sequence)),
    mainFootage: () => (found ??= { main: findMain() }).main,
  };
}

/** It throws if the timeline has errors. */
export function fixtureFor(session: Playable, { demand }: OutputSlot, { timeline, bus }: View): Fixture {
  const { format, colors, alpha } = demand;
  return checkFixture(session.input, session.fixture({ timeline, bus, format, colors, alpha }));
}

function setupOf(session: Playable, slot: OutputSlot, options: RenderOptions): RenderSetup {
  const fixture = fixtureFor(session, slot, { timeline: options.timeline, bus: options.bus });
  const loudness = options.loudness === undefined ? undefined : parseLoudness(options.loudness);
  const feed = new RenderSource(fixture, frameRange(fixture, options.range), slot.demand, { ...options, loudness });
  return { slot, fixture, feed };
}

const copiedBy = async ({ slot, feed }: RenderSetup, planner: Planner): Promise<number> =>
  framesFrom(await slot.plan(feed, planner), 'copied');

export async function setUpRender(session: Playable, options: RenderOptions, planner: Planner): Promise<RenderSetup> {
  const { output, copy = true, cache, farm } = options;
  const slot = chooseSlot(output, options, filmFactsOf(session, options), { copy, cache, farm });
  const setup = setupOf(session, slot, options);
  const other = slot instanceof FilmSlot ? slot.unlessCopying : undefined;
  return other && (await copiedBy(setup, planner)) === 0 ? setupOf(session, other, options) : setup;
}

function sameFormat(a: RenderSetup, b: RenderSetup): boolean {
  const codingOf = ({ slot }: RenderSetup): unknown =>
    slot instanceof FilmSlot && [slot.coding.title, slot.demand.storage?.orientation ?? UPRIGHT];
  return sameData(codingOf(a), codingOf(b)) && sameType(a.feed.format.picture, b.feed.format.picture);
}

/** Undefined for a film without footage, for options that `source` cannot meet, and where it has the format of `unlike`. */
export async function sourceOffer(
  session: Playable,
  options: Omit<RenderOptions, 'output'>,
  planner: Planner,
  unlike?: RenderSetup,
): Promise<SourceOffer | undefined> {
  const { timeline, bus, range, size, bitrate, subtitles } = options;
  const subject = filmFactsOf(session, options);
  const main = subject.mainFootage();
  if (!main) return undefined;
  const { extensions } = presetLike(main, subject);
  const own = { output: `film${extensions[0]}`, preset: 'source', timeline, bus, range, size, bitrate, subtitles };
  let slot: OutputSlot;
  try {
    slot = chooseSlot(own.output, own, subject, { copy: true, cache: undefined });
  } catch (thrown) {
    if (KinoraError.from(thrown).code === 'bad-option') return undefined;
    throw thrown;
  }
  const setup = setupOf(session, slot, own);
  if (!(slot instanceof FilmSlot) || (unlike && sameFormat(setup, unlike))) return undefined;
  const { feed } = setup;
  const description = `${slot.coding.title}, ${describePicture(feed.format.picture, feed.size, slot.coding.tags ?? {})}`;
  return { frames: feed.length, copied: await copiedBy(setup, planner), description, extensions };
}
