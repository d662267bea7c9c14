// MLT's filters. Fades are keyframes of a volume or a brightness there, and stay keyframes here.
import { clamp, valueAt, type Animated, type Keyframe } from '@kinora/common';
import { timeOf } from '../../support/counting.js';
import { combineCurves, curveOf, inDecibels, mapCurve, product, sum, unlessNeutral } from '../curves.js';
import type { ExchangeClip } from '../edit-list.js';
import { numberFrom } from '../numbers.js';
import type { XmlElement } from '../xml.js';
import type { Services } from './services.js';

/** These filters measure, or only do what Kinora does by itself. */
const IDLE =
  /^(?:audiolevel|audiochannels|audioconvert|avcolou?r_space|resample|rescale|resize|swscale|swresample|deinterlace|fieldorder)$/;

/** A filter, and where the frames of what it is attached to lie. */
export interface AttachedFilter {
  readonly filter: XmlElement;
  /**
   * `first` is the owner's frame at the start of the item, and `span` is the first and the last frame that the owner
   * plays.
   */
  readonly first: number;
  readonly span: readonly [number, number];
}

/** Reads a factor, or decibels if the text says so. */
function amplitudeOf(text: string): number {
  return /db$/i.test(text) ? 10 ** (numberFrom(text.slice(0, -2).trim()) / 20) : Math.abs(numberFrom(text));
}

export function applyFilter(
  item: ExchangeClip,
  { filter, first, span }: AttachedFilter,
  services: Services,
  frame: readonly [number, number],
): void {
  if (services.isOn(filter, 'disable')) return;
  const { fps, notes } = services;
  const service = services.get(filter, 'mlt_service') ?? '';
  const from = services.frame(filter, 'in') ?? 0;
  const stated = services.frame(filter, 'out') ?? 0;
  const to = stated > 0 ? stated : span[1];
  const last = first + (item.end - item.start) / timeOf(1, fps) - 1;
  if (from > last || (stated > 0 && to < first)) return;

  /** Times keyframes from the item's start, and gives `neutral` where the filter does not reach. */
  const placed = (keys: readonly Keyframe[], neutral?: number): Animated => {
    const padded = [
      ...(neutral !== undefined && from > first
        ? [
            { at: -1, value: neutral },
            { at: 0, value: valueAt(keys, 0) },
          ]
        : []),
      ...keys.filter(({ at }) => at <= to - from || to >= last),
      ...(neutral !== undefined && to < last
        ? [
            { at: to - from, value: valueAt(keys, to - from) },
            { at: to - from + 1, value: neutral },
          ]
        : []),
    ];
    const distinct = padded.filter((key, index) => key.at !== padded[index + 1]?.at);
    return curveOf(distinct.map((key) => ({ ...key, at: timeOf(key.at + from - first, fps) }))) ?? valueAt(keys, 0);
  };
  const keys = (name: string, valueOf?: (text: string) => number): Keyframe[] | undefined =>
    services.keys(filter, name, to - from + 1, valueOf);
  /** Reads the older form of a ramp, which is a value for the start and one for the end. */
  const ramp = (start: string, valueOf?: (text: string) => number): Keyframe[] => {
    const [begin = 1, end = begin] = [start, 'end'].map((name) => keys(name, valueOf)?.[0]?.value);
    return [
      { at: 0, value: begin },
      { at: to - from + 1, value: end },
    ];
  };
  const seen = item.streams !== 'audio';
  const heard = item.streams !== 'video';
  const fade = (curve: Animated): void =>
    void (item.opacity = unlessNeutral(1, combineCurves(item.opacity, curve, product)));

  if (service === 'volume' && !/^normali[sz]e/.test(services.get(filter, 'gain') ?? '')) {
    const level = keys('level', (text) => numberFrom(text.replace(/\s*db$/i, '')));
    const gain = level ? placed(level, 0) : inDecibels(placed(ramp('gain', amplitudeOf), 1));
    if (heard) item.gain = unlessNeutral(0, combineCurves(item.gain, gain, sum));
  } else if (service === 'brightness') {
    const level = placed(keys('level') ?? ramp('start'), 1);
    const alpha = keys('alpha');
    if (!seen) return;
    // An alpha below zero follows the level.
    if (alpha) fade(alpha.some(({ value }) => value < 0) ? level : placed(alpha, 1));
    if (level !== 1)
      item.effects = [
        ...(item.effects ?? []),
        { type: 'lift-gamma-gain', values: { gain: mapCurve(level, (value) => clamp(value, 0, 10)) } },
      ];
  } else if (service === 'panner' && (services.number(filter, 'channel') ?? -1) === -1) {
    const balance = keys('split') ?? keys('start');
    if (balance && heard)
      item.pan = unlessNeutral(
        0,
        mapCurve(placed(balance, 0.5), (share) => share * 2 - 1),
      );
  } else if (
    (service === 'qtblend' || service === 'affine') &&
    services.get(filter, service === 'affine' ? 'transition.rect' : 'rect')
  ) {
    const part = (index: number, whole: number): Animated => {
      const valueOf = (text: string): number => {
        const word = text.split(/[\s/:x]+/)[index] ?? '100%';
        return word.endsWith('%') ? (numberFrom(word.slice(0, -1)) * whole) / 100 : numberFrom(word);
      };
      return placed(keys(service === 'affine' ? 'transition.rect' : 'rect', valueOf) ?? []);
    };
    if (!seen) return;
    const box = [...frame, ...frame].map((whole, index) => part(index, whole));
    if (box.some((side, index) => side !== [0, 0, ...frame][index])) item.box = box;
    fade(part(4, 1));
    const rotation = placed(
      keys(service === 'affine' ? 'transition.fix_rotate_x' : 'rotation') ?? [{ at: 0, value: 0 }],
    );
    if (rotation !== 0)
      item.effects = [
        ...(item.effects ?? []),
        { type: 'transform', values: { rotation: mapCurve(rotation, (value) => clamp(value, -36000, 36000)) } },
      ];
  } else if (!IDLE.test(service)) notes.lose(notes.place(filter.line), `filter ${service}`);
}
