import {
  extremesOf,
  integralOf,
  minus,
  plus,
  present,
  retimed,
  sameData,
  valueAt,
  ZERO,
  type Animated,
  type Time,
} from '@kinora/common';
import { RETIME_REACH, type Seam, type SoundNode, type SoundSource } from '@kinora/vault';
import type { Catalog } from '../../effects/catalog.js';
import type { Id } from '../../session/model.js';
import { curveIn } from '../../resolve/inheritance.js';
import { transitionSpan, type PlacedClip } from '../../resolve/resolved-sequence.js';
import { piecesIn, type Piece } from '../../resolve/segmentation.js';
import {
  withFade,
  meets,
  nestedClock,
  positionOf,
  rangeOf,
  samplesIn,
  SILENCE,
  widenRange,
  within,
  withEffects,
  withEffect,
} from './chain.js';
import type { SequenceClock, SampleRange, WiredSound } from './chain.js';
import { withLevels } from './levels.js';

/** Long enough to take the pop out of a cut, and too short to be heard as a fade. */
const DECLICK_SECONDS = 0.004;

/** One clip's sound, which is heard between its ends and can be had beyond them. */
export interface Voice extends SampleRange {
  /** A sound keeps its bus through nested sequences, so that nesting changes no stem. */
  readonly bus: Id | undefined;
  readonly sound: WiredSound;
  /**
   * Names what the voice plays at a position. Where one voice ends with what another starts with, the source runs on.
   */
  readonly playingAt: (position: number) => string;
  /** Where the voice's source starts and ends. */
  readonly extent: SampleRange;
  /** The stream that the voice plays, if it plays a file at its own speed. */
  readonly source?: SoundSource | undefined;
  /** The ends at which a crossfade makes the voice silent. */
  readonly quiet: readonly number[];
}

const EVERYWHERE: SampleRange = { start: -Infinity, end: Infinity };

/** Gives the voices of a clip's content, before its speed and its effects. */
function contentOf(
  { clip, source }: PlacedClip,
  clock: SequenceClock,
  sequenceToSource: Time,
  range: SampleRange,
  catalog: Catalog,
): Voice[] {
  const start = positionOf(clock, minus(ZERO, sequenceToSource));
  const voice = (sound: WiredSound, name: string, sourceZero: number, extent = EVERYWHERE, bus?: Id): Voice => ({
    ...EVERYWHERE,
    bus,
    sound,
    playingAt: (position) => `${name} ${position - sourceZero}`,
    extent,
    quiet: [],
  });
  const { nested, generator, sounds } = source;
  if (generator && sounds.length === 0) {
    const timing = { keyframeOrigin: minus(source.sourceStart, sequenceToSource), clockOrigin: start };
    return [
      voice(
        withEffect(() => SILENCE, generator, clock, timing),
        generator.effect,
        start,
      ),
    ];
  }
  if (nested) return voicesIn(nested.pieces, nestedClock(clock, clip.id, sequenceToSource), range, catalog);

  const nodes = sounds.map(({ media, stream, channels, delay, info }) => {
    const first = minus(sequenceToSource, plus(plus(clock.sequenceToTimeline, delay), info.start));
    return {
      kind: 'source',
      media: media.file.identity,
      stream,
      channels,
      offset: clock.runStart + clock.grid.round(first),
    } as const;
  });
  const node = nodes[0];
  const { info } = sounds[0] ?? { info: undefined };
  if (!node || !info) return [];
  const sound: WiredSound = (part) =>
    nodes.length === 1 ? node : { kind: 'sum', parts: nodes.map((input) => ({ ...part, input })) };
  const extent = {
    start: -node.offset,
    end: Math.floor((info.samples * clock.grid.rate.num) / info.sampleRate) - node.offset,
  };
  const name = `${node.media} ${node.stream} ${String(node.channels)}`;
  return [{ ...voice(sound, name, -node.offset, extent), source: node }];
}

/** Gives a clip's content as `contentOf` does, but with one voice for each bus, which can be had over any range. */
function voicesByBus(
  placed: PlacedClip,
  clock: SequenceClock,
  sequenceToSource: Time,
  range: SampleRange,
  catalog: Catalog,
): Voice[] {
  const { content } = placed.clip;
  const { nested } = placed.source;
  if (!nested || !('sequence' in content)) return contentOf(placed, clock, sequenceToSource, range, catalog);
  const sourceZero = positionOf(clock, minus(ZERO, sequenceToSource));
  return [...nested.audioBuses].map((bus) => ({
    ...EVERYWHERE,
    bus,
    sound: (part) =>
      mixOf(contentOf(placed, clock, sequenceToSource, part, catalog), (voice) => voice.bus === bus, part, clock),
    playingAt: (position) => `${content.sequence} ${position - sourceZero}`,
    extent: { start: sourceZero, end: positionOf(clock, minus(nested.end, sequenceToSource)) },
    quiet: [],
  }));
}

function retimedVoices(placed: PlacedClip, speed: Animated, clock: SequenceClock, catalog: Catalog): Voice[] {
  const start = samplesIn(clock, placed.start + clock.sequenceToTimeline) - clock.runStart;
  const sourceStart = samplesIn(clock, placed.source.sourceStart);
  const curve = retimed(speed, (at) => samplesIn(clock, at));
  const travel = integralOf(curve);
  const fastest = Math.max(...extremesOf(speed).map(Math.abs));
  const placeOf = (position: number): number => Math.round(sourceStart + travel(position - start) + 0.001);
  const reach = RETIME_REACH * clock.grid.rate.num;
  // The source is wired in its own positions, as no others hold at every speed.
  const sourceClock: SequenceClock = { ...clock, runStart: 0, sequenceToTimeline: ZERO, listen: undefined };
  return (fastest === 0 ? [] : voicesByBus(placed, sourceClock, ZERO, EVERYWHERE, catalog)).map((voice) => ({
    ...voice,
    extent: EVERYWHERE,
    source: undefined,
    playingAt: (position) => `${voice.playingAt(placeOf(position))} ${valueAt(curve, position - start) < 0}`,
    sound: (range): SoundNode => {
      const middle = placeOf((range.start + range.end) / 2);
      const half = Math.ceil(fastest * ((range.end - range.start) / 2 + reach) + reach);
      const input = voice.sound({ start: middle - half, end: middle + half });
      return { kind: 'retime', start, entry: sourceStart, speed: curve, origin: 0 - clock.runStart, input };
    },
  }));
}

function voicesOf(
  placed: PlacedClip,
  crossfades: readonly PlacedClip[],
  clock: SequenceClock,
  range: SampleRange,
  catalog: Catalog,
): Voice[] {
  const {
    clip,
    sequenceToSource,
    treatment: { values, timedEffects },
  } = placed;
  const span = rangeOf(clock, placed);
  const effects = timedEffects.filter(({ descriptor }) => descriptor.accepts.includes('sound'));
  const voices =
    clip.speed !== undefined
      ? retimedVoices(placed, clip.speed, clock, catalog)
      : (effects.length > 0 ? voicesByBus : contentOf)(placed, clock, sequenceToSource, range, catalog);
  const fades = crossfades.map((other) => ({
    direction: other === placed ? ('in' as const) : ('out' as const),
    span: rangeOf(clock, transitionSpan(other, other.crossfadeEnd)),
  }));
  return voices.flatMap((voice) => {
    const treated = withEffects(voice.sound, effects, clock, placed, `${clip.id} ${voice.bus ?? ''}`);
    const levelled = withLevels(treated, [curveIn(values.gain, placed), curveIn(values.pan, placed)], clock, catalog);
    const heard = within(voice, span);
    return heard.end <= heard.start
      ? []
      : {
          ...voice,
          ...heard,
          bus: voice.bus ?? values.audioBus,
          sound: fades.reduce((sound, fade) => withFade(sound, fade.direction, fade.span), levelled),
          quiet: [...voice.quiet, ...fades.map((fade) => (fade.direction === 'in' ? fade.span.start : fade.span.end))],
        };
  });
}

/**
 * Gives the voices of a sequence that are heard in a range, or that border on those. They are ordered by track, then by
 * start.
 */
export function voicesIn(
  pieces: readonly Piece[],
  clock: SequenceClock,
  range: SampleRange,
  catalog: Catalog,
): Voice[] {
  const timeAt = (position: number): Time =>
    minus(clock.grid.time(Math.round(position) + clock.runStart), clock.sequenceToTimeline);
  const near = widenRange(range, 2 * DECLICK_SECONDS * clock.grid.rate.num + 2);
  const met = piecesIn(pieces, { start: timeAt(near.start), end: timeAt(near.end) });
  const clips = [...new Set(met.flatMap(({ playing }) => playing))].sort((a, b) => a.trackIndex - b.trackIndex);
  return clips.flatMap((placed, index) => {
    if (!placed.source.hasSound) return [];
    const crossfades: PlacedClip[] = [];
    // A clip takes part in its own crossfade, and in those of later clips on its track that replace it.
    for (let at = index; at < clips.length; at++) {
      const next = present(clips[at]);
      if (next.trackIndex !== placed.trackIndex || next.start >= placed.end) break;
      if (next.crossfadeEnd > next.start && (next === placed || placed.end <= next.crossfadeEnd)) crossfades.push(next);
    }
    return voicesOf(placed, crossfades, clock, range, catalog);
  });
}

/** Gives the seam at a voice's end, if its file ends there and another file starts. */
function seamAfter({ end, extent, source }: Voice, voices: readonly Voice[]): Seam | undefined {
  if (!source || end !== extent.end) return undefined;
  const after = voices.find((next) => next.source && next.start === end && next.extent.start === end)?.source;
  return after && { at: end, before: source, after };
}

/** Adds up some of the voices. Each end that is a cut gets a short fade, unless the source runs on there. */
export function mixOf(
  voices: readonly Voice[],
  takes: (voice: Voice) => boolean,
  range: SampleRange,
  { grid }: SequenceClock,
): SoundNode {
  const edges = (name: keyof SampleRange): Set<string | number> =>
    new Set(voices.flatMap((voice) => [voice[name], `${voice[name]} ${voice.playingAt(voice[name])}`]));
  const others = { start: edges('end'), end: edges('start') };
  const parts: (SampleRange & { input: SoundNode })[] = [];
  for (const voice of voices.filter((candidate) => takes(candidate) && meets(candidate, range))) {
    const isCut = (name: keyof SampleRange): boolean => {
      const at = voice[name];
      if (voice.quiet.includes(at) || others[name].has(`${at} ${voice.playingAt(at)}`)) return false;
      // The very beginning of a source keeps its attack. Its very end is left alone too, unless another sound meets it.
      return name === 'start' ? at > voice.extent.start : at < voice.extent.end || others.end.has(at);
    };
    const length = Math.min(Math.round(DECLICK_SECONDS * grid.rate.num), Math.floor((voice.end - voice.start) / 2));
    let { sound } = voice;
    if (isCut('start')) sound = withFade(sound, 'in', { start: voice.start, end: voice.start + length });
    if (isCut('end'))
      sound = withFade(sound, 'out', { start: voice.end - length, end: voice.end }, seamAfter(voice, voices));
    // The two fades are separate parts, so that equal sound gives an equal graph however it is cut into clips.
    const cuts = [voice.start, voice.start + length, voice.end - length, voice.end];
    const simple = voice.sound(within(voice, range)).kind === 'source';
    for (const span of simple ? cuts.slice(1).map((end, at) => ({ start: cuts[at] ?? end, end })) : [voice]) {
      const part = within(span, range);
      if (part.end <= part.start) continue;
      const input = sound(part);
      const last = parts.at(-1);
      if (last?.end === part.start && input.kind === 'source' && sameData(last.input, input))
        parts[parts.length - 1] = { ...last, end: part.end };
      else parts.push({ ...part, input });
    }
  }
  return { kind: 'sum', parts };
}
