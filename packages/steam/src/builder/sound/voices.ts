import {
  extremesOf,
  integralOf,
  minus,
  plus,
  retimed,
  sameData,
  valueAt,
  ZERO,
  type Animated,
  type Time,
} from '@kinora/common';
import { RETIME_REACH, type SoundNode } from '@kinora/vault';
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
  /** Says what it plays at a position. Where one voice ends with what another starts with, the source runs on. */
  readonly playingAt: (position: number) => string;
  /** Where its source itself starts and ends. */
  readonly extent: SampleRange;
  /** The ends at which a crossfade has it silent. */
  readonly quiet: readonly number[];
}

const EVERYWHERE: SampleRange = { start: -Infinity, end: Infinity };

/** What a clip's content gives, before its speed and its effects. `offset` is source time less the frame's time. */
function contentOf(
  { clip, source }: PlacedClip,
  frame: SequenceClock,
  offset: Time,
  range: SampleRange,
  catalog: Catalog,
): Voice[] {
  const start = positionOf(frame, minus(ZERO, offset));
  const voice = (sound: WiredSound, name: string, zero: number, extent = EVERYWHERE, bus?: Id): Voice => ({
    ...EVERYWHERE,
    bus,
    sound,
    playingAt: (position) => `${name} ${position - zero}`,
    extent,
    quiet: [],
  });
  const { nested: inner, generator, sounds } = source;
  if (generator && sounds.length === 0) {
    const timing = { zero: minus(source.sourceStart, offset), clock: start };
    return [
      voice(
        withEffect(() => SILENCE, generator, frame, timing),
        generator.effect,
        start,
      ),
    ];
  }
  if (inner) return voicesIn(inner.pieces, nestedClock(frame, clip.id, offset), range, catalog);

  const nodes = sounds.map(({ media, stream, channels, delay, info }) => {
    const first = minus(offset, plus(plus(frame.shift, delay), info.start));
    return {
      kind: 'source',
      media: media.file.identity,
      stream,
      channels,
      offset: frame.origin + frame.grid.round(first),
    } as const;
  });
  const node = nodes[0];
  const { info } = sounds[0] ?? { info: undefined };
  if (!node || !info) return [];
  const sound: WiredSound = (own) =>
    nodes.length === 1 ? node : { kind: 'sum', parts: nodes.map((input) => ({ ...own, input })) };
  const extent = {
    start: -node.offset,
    end: Math.floor((info.samples * frame.grid.rate.num) / info.sampleRate) - node.offset,
  };
  return [voice(sound, `${node.media} ${node.stream} ${String(node.channels)}`, -node.offset, extent)];
}

/** As `contentOf`, with one voice for each bus, which can be had over any range. */
function mixedDown(
  placed: PlacedClip,
  frame: SequenceClock,
  offset: Time,
  range: SampleRange,
  catalog: Catalog,
): Voice[] {
  const { content } = placed.clip;
  const { nested: inner } = placed.source;
  if (!inner || !('sequence' in content)) return contentOf(placed, frame, offset, range, catalog);
  const zero = positionOf(frame, minus(ZERO, offset));
  return [...inner.audioBuses].map((bus) => ({
    ...EVERYWHERE,
    bus,
    sound: (own) => mixOf(contentOf(placed, frame, offset, own, catalog), (voice) => voice.bus === bus, own, frame),
    playingAt: (position) => `${content.sequence} ${position - zero}`,
    extent: { start: zero, end: positionOf(frame, minus(inner.end, offset)) },
    quiet: [],
  }));
}

function atSpeed(placed: PlacedClip, speed: Animated, frame: SequenceClock, catalog: Catalog): Voice[] {
  const start = samplesIn(frame, placed.start + frame.shift) - frame.origin;
  const entry = samplesIn(frame, placed.source.sourceStart);
  const curve = retimed(speed, (at) => samplesIn(frame, at));
  const travel = integralOf(curve);
  const fastest = Math.max(...extremesOf(speed).map(Math.abs));
  const placeOf = (position: number): number => Math.round(entry + travel(position - start) + 0.001);
  const reach = RETIME_REACH * frame.grid.rate.num;
  // The source's own positions are its frame, as no other holds at every speed.
  const own: SequenceClock = { ...frame, origin: 0, shift: ZERO, listen: undefined };
  return (fastest === 0 ? [] : mixedDown(placed, own, ZERO, EVERYWHERE, catalog)).map((voice) => ({
    ...voice,
    extent: EVERYWHERE,
    playingAt: (position) => `${voice.playingAt(placeOf(position))} ${valueAt(curve, position - start) < 0}`,
    sound: (range): SoundNode => {
      const middle = placeOf((range.start + range.end) / 2);
      const half = Math.ceil(fastest * ((range.end - range.start) / 2 + reach) + reach);
      const input = voice.sound({ start: middle - half, end: middle + half });
      return { kind: 'retime', start, entry, speed: curve, origin: 0 - frame.origin, input };
    },
  }));
}

function voicesOf(
  placed: PlacedClip,
  crossfades: readonly PlacedClip[],
  frame: SequenceClock,
  range: SampleRange,
  catalog: Catalog,
): Voice[] {
  const {
    clip,
    sequenceToSource: offset,
    treatment: { values, timedEffects: applied },
  } = placed;
  const span = rangeOf(frame, placed);
  const effects = applied.filter(({ descriptor }) => descriptor.accepts.includes('sound'));
  const voices =
    clip.speed !== undefined
      ? atSpeed(placed, clip.speed, frame, catalog)
      : (effects.length > 0 ? mixedDown : contentOf)(placed, frame, offset, range, catalog);
  const fades = crossfades.map((other) => ({
    direction: other === placed ? ('in' as const) : ('out' as const),
    span: rangeOf(frame, transitionSpan(other, other.crossfadeEnd)),
  }));
  return voices.flatMap((voice) => {
    const treated = withEffects(voice.sound, effects, frame, placed, `${clip.id} ${voice.bus ?? ''}`);
    const levelled = withLevels(treated, [curveIn(values.gain, placed), curveIn(values.pan, placed)], frame, catalog);
    const own = within(voice, span);
    return own.end <= own.start
      ? []
      : {
          ...voice,
          ...own,
          bus: voice.bus ?? values.audioBus,
          sound: fades.reduce((sound, fade) => withFade(sound, fade.direction, fade.span), levelled),
          quiet: [...voice.quiet, ...fades.map((fade) => (fade.direction === 'in' ? fade.span.start : fade.span.end))],
        };
  });
}

/** The voices of a sequence that are heard in a range, or that border on those: by layer, then by start. */
export function voicesIn(
  pieces: readonly Piece[],
  frame: SequenceClock,
  range: SampleRange,
  catalog: Catalog,
): Voice[] {
  const timeAt = (position: number): Time => minus(frame.grid.time(Math.round(position) + frame.origin), frame.shift);
  const near = widenRange(range, 2 * DECLICK_SECONDS * frame.grid.rate.num + 2);
  const met = piecesIn(pieces, { start: timeAt(near.start), end: timeAt(near.end) });
  const clips = [...new Set(met.flatMap(({ playing }) => playing))].sort((a, b) => a.trackIndex - b.trackIndex);
  return clips.flatMap((placed, index) => {
    if (!placed.source.hasSound) return [];
    const crossfades: PlacedClip[] = [];
    for (
      let at = index, next;
      (next = clips[at]) && next.trackIndex === placed.trackIndex && next.start < placed.end;
      at++
    )
      if (next.crossfadeEnd > next.start && (next === placed || placed.end <= next.crossfadeEnd)) crossfades.push(next);
    return voicesOf(placed, crossfades, frame, range, catalog);
  });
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
  for (const voice of voices.filter((one) => takes(one) && meets(one, range))) {
    const isCut = (name: keyof SampleRange): boolean => {
      const at = voice[name];
      if (voice.quiet.includes(at) || others[name].has(`${at} ${voice.playingAt(at)}`)) return false;
      // A source's own beginning keeps its attack. Its own end is left alone too, unless another sound meets it.
      return name === 'start' ? at > voice.extent.start : at < voice.extent.end || others.end.has(at);
    };
    const length = Math.min(Math.round(DECLICK_SECONDS * grid.rate.num), Math.floor((voice.end - voice.start) / 2));
    let { sound } = voice;
    if (isCut('start')) sound = withFade(sound, 'in', { start: voice.start, end: voice.start + length });
    if (isCut('end')) sound = withFade(sound, 'out', { start: voice.end - length, end: voice.end });
    // The two fades are parts of their own, so that equal sound gives an equal graph however it is cut into clips.
    const cuts = [voice.start, voice.start + length, voice.end - length, voice.end];
    const simple = voice.sound(within(voice, range)).kind === 'source';
    for (const own of simple ? cuts.slice(1).map((end, at) => ({ start: cuts[at] ?? end, end })) : [voice]) {
      const part = within(own, range);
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
