// Finds the output slot for a render, and the render source that goes with it.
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
import { chooseSlot } from './slots/choose-slot.js';
import { FilmSlot } from './slots/film-slot.js';
import { presetLike } from './slots/output-formats.js';
import { framesFrom, type OutputSlot, type SlotContext } from './slots/output-slot.js';
import type { FilmFacts } from './slots/slot-request.js';

type Planner = Pick<SlotContext, 'scheduler' | 'signal'>;

export interface RenderSetup {
  readonly slot: OutputSlot;
  readonly fixture: Fixture;
  readonly renderSource: RenderSource;
}

/** What the preset `source` would make of a film. */
export interface SourceOffer {
  readonly frames: number;
  readonly copied: number;
  /** This says in plain words what the file would be. */
  readonly description: string;
  /** The extensions that the file's name can have. */
  readonly extensions: readonly string[];
}

export function filmFactsOf(session: Playable, { timeline = MAIN, bus, range }: Partial<RenderOptions>): FilmFacts {
  const { resolver } = session.input;
  const { sequence } = timelineNamed(resolver.session, timeline);
  const format = formatOf(resolver.session, timeline);
  let found: { main: MainFootage | undefined } | undefined;
  const findMain = (): MainFootage | undefined => {
    const fixture = checkFixture(session.input, session.fixture({ timeline, bus }));
    return mainFootage(fixture, frameRange(fixture, range));
  };
  return {
    format: outputFormat(format),
    depth: format.depth,
    video: firstVideo(resolver.session, resolver.media),
    isOverlay: () => isOverlay(resolver.resolve(sequence)),
    mainFootage: () => (found ??= { main: findMain() }).main,
  };
}

/** Builds the fixture that a slot requires, and throws if the timeline has errors. */
export function fixtureFor(session: Playable, { requirements }: OutputSlot, { timeline, bus }: View): Fixture {
  const { format, colors, alpha } = requirements;
  return checkFixture(session.input, session.fixture({ timeline, bus, format, colors, alpha }));
}

function setupOf(session: Playable, slot: OutputSlot, options: RenderOptions): RenderSetup {
  const fixture = fixtureFor(session, slot, { timeline: options.timeline, bus: options.bus });
  const loudness = options.loudness === undefined ? undefined : parseLoudness(options.loudness);
  const renderSource = new RenderSource(fixture, frameRange(fixture, options.range), slot.requirements, {
    ...options,
    loudness,
  });
  return { slot, fixture, renderSource };
}

const countCopied = async ({ slot, renderSource }: RenderSetup, planner: Planner): Promise<number> =>
  framesFrom(await slot.plan(renderSource, planner), 'copied');

export async function setUpRender(session: Playable, options: RenderOptions, planner: Planner): Promise<RenderSetup> {
  const { output, copy = true, cache, farm } = options;
  const slot = chooseSlot(output, options, filmFactsOf(session, options), { copy, cache, farm });
  const setup = setupOf(session, slot, options);
  const fallback = slot instanceof FilmSlot ? slot.unlessCopying : undefined;
  return fallback && (await countCopied(setup, planner)) === 0 ? setupOf(session, fallback, options) : setup;
}

function sameFormat(a: RenderSetup, b: RenderSetup): boolean {
  const codingOf = ({ slot }: RenderSetup): unknown =>
    slot instanceof FilmSlot && [slot.coding.title, slot.requirements.storage?.orientation ?? UPRIGHT];
  return sameData(codingOf(a), codingOf(b)) && sameType(a.renderSource.format.picture, b.renderSource.format.picture);
}

/**
 * Says what the preset `source` would make of a film. It offers nothing for a film without footage, for options that
 * `source` cannot meet, or if it would have the same format as `unlike`.
 */
export async function sourceOffer(
  session: Playable,
  options: Omit<RenderOptions, 'output'>,
  planner: Planner,
  unlike?: RenderSetup,
): Promise<SourceOffer | undefined> {
  const { timeline, bus, range, size, bitrate, subtitles } = options;
  const facts = filmFactsOf(session, options);
  const main = facts.mainFootage();
  if (!main) return undefined;
  const { extensions } = presetLike(main, facts);
  const sourceOptions = {
    output: `film${extensions[0]}`,
    preset: 'source',
    timeline,
    bus,
    range,
    size,
    bitrate,
    subtitles,
  };
  let slot: OutputSlot;
  try {
    slot = chooseSlot(sourceOptions.output, sourceOptions, facts, { copy: true, cache: undefined });
  } catch (thrown) {
    if (KinoraError.from(thrown).code === 'bad-option') return undefined;
    throw thrown;
  }
  const setup = setupOf(session, slot, sourceOptions);
  if (!(slot instanceof FilmSlot) || (unlike && sameFormat(setup, unlike))) return undefined;
  const { renderSource } = setup;
  const description = `${slot.coding.title}, ${describePicture(renderSource.format.picture, renderSource.size, slot.coding.tags ?? {})}`;
  return { frames: renderSource.length, copied: await countCopied(setup, planner), description, extensions };
}
