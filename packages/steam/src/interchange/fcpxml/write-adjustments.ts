// Writes an item's speed, motion and levels as Final Cut's time map and adjustments.
import { valueAt, ZERO, type Animated, type Rate, type Time } from '@kinora/common';
import type { Size } from '@kinora/vault';
import { sourceTimeTravelled } from '../../resolve/speed.js';
import { timeOf, wholeFrames } from '../../support/counting.js';
import { framesToFollow } from '../curves.js';
import type { ExchangeClip } from '../edit-list.js';
import { lengthOf } from '../exchange-tracks.js';
import { EXTRAS } from '../extras.js';
import { fitOf, rounded, shownSize, SIDES } from '../look.js';
import { loseExtras, type LossReporter } from '../losses.js';
import { BLENDS } from './adjustments.js';
import { fraction, node, type Node } from './nodes.js';
import { backwardsEdge } from './timing.js';

/** A ramp of speed is written as at most so many steps. */
const MAX_STEPS = 500;

/**
 * Gives the local time at an item's start, and its time map. Resolve wants a map of the whole source, which starts at
 * `origin` and may have a known `length`.
 */
export function timeMapOf(
  item: ExchangeClip,
  origin: Time,
  length: Time | undefined,
  fps: Rate,
): { start: number; nodes: Node[] } {
  const { speed } = item;
  if (speed === undefined) return { start: item.in, nodes: [] };
  const first = item.in + backwardsEdge(valueAt(speed, 0), fps);
  const sourceAt = (time: number): number => first + sourceTimeTravelled(speed, time as Time);
  const mapOf = (start: number, times: readonly number[]): { start: number; nodes: Node[] } => {
    const points = times.map((time) =>
      node('timept', { time: fraction(start + time), value: fraction(sourceAt(time)), interp: 'linear' }),
    );
    return { start, nodes: [node('timeMap', {}, points)] };
  };
  if (typeof speed === 'number' && Math.abs(speed) >= 0.01) {
    const ends = [origin, origin + (length ?? ZERO), first, sourceAt(lengthOf(item))];
    const times = [Math.min(...ends), Math.max(...ends)].map((time) => Math.round((time - first) / speed));
    times.sort((a, b) => a - b);
    return mapOf(origin - (times[0] ?? 0), times);
  }
  const frames = wholeFrames(lengthOf(item), fps);
  const keys = typeof speed === 'number' ? [] : speed;
  const step = Math.ceil(frames / MAX_STEPS);
  const inner = keys.slice(0, -1).every(({ ease }) => ease === 'hold')
    ? keys.map(({ at }) => at)
    : Array.from({ length: frames / step }, (_, at) => timeOf(at * step, fps));
  return mapOf(item.in, [0, ...new Set(inner.filter((at) => at > 0 && at < lengthOf(item))), lengthOf(item)]);
}

/** A value of an adjustment, as a function of some curves. */
type Setting = readonly [curves: readonly Animated[], valueOf: (...values: number[]) => number[]];

export class AdjustmentWriter {
  /** `start` is the local time at the start of the items that are written. */
  constructor(
    private readonly start: number,
    private readonly fps: Rate,
    private readonly lose: LossReporter,
  ) {}

  picture(item: ExchangeClip, frame: Size, carried: readonly string[]): Node[] {
    const { content, effects = [], fit, blend } = item;
    const own = 'source' in content ? content.source.size : undefined;
    const picture = own ?? frame;
    const crop = effects.find(({ type }) => type === 'crop');
    const transform = effects.find(({ type }) => type === 'transform');
    // A box becomes a scale and a position. Kinora cuts a picture that fills one, and lays text out in it.
    const boxed = item.box && !('text' in content) && fit !== 'fill';
    const box = (boxed && item.box) || [0, 0, frame.width, frame.height];
    const stretches = fit === 'stretch' || !('source' in content || 'nested' in content);
    const shown = shownSize(picture, frame);
    const sizeIn = (width: number, height: number): Size => {
      const factor = fitOf(shown, { width, height });
      return stretches ? { width, height } : { width: shown.width * factor, height: shown.height * factor };
    };
    const { x = 0, y = 0, scale = 1, scaleX = 1, scaleY = 1, rotation = 0 } = transform?.values ?? {};
    const { anchorX = 0.5, anchorY = 0.5 } = transform?.values ?? {};
    const unit = frame.height / 100;
    const motion: Record<string, Setting> = {
      position: [
        [...box, x, y, anchorX, anchorY],
        (left, top, width, height, right, down, across, below) => [
          (left + (width - frame.width) / 2 + right + (across - 0.5) * sizeIn(width, height).width) / unit,
          (top + (height - frame.height) / 2 + down + (below - 0.5) * sizeIn(width, height).height) / -unit,
        ],
      ],
      scale: [
        [...box.slice(2), scale, scaleX, scaleY],
        (width, height, both, wide, high) => [
          (both * wide * sizeIn(width, height).width) / shown.width,
          (both * high * sizeIn(width, height).height) / shown.height,
        ],
      ],
      rotation: [[rotation], (degrees) => [-degrees]],
      anchor: [
        [anchorX, anchorY],
        (across, below) => [((across - 0.5) * shown.width) / unit, ((0.5 - below) * shown.height) / unit],
      ],
    };
    const trim = SIDES.map((side, at): [string, Setting] => [
      side,
      [[crop?.values[side] ?? 0], (share) => [share * 100 * (at < 2 ? picture.width / picture.height : 1)]],
    ]);
    const taken = [
      ...carried,
      ...(boxed ? [EXTRAS.box] : []),
      ...((fit === 'fill' ? !item.box : own) ? [EXTRAS.fit] : []),
    ];
    const extras = item.extras?.filter((what) => !taken.includes(what)) ?? [];
    const others = effects.filter((effect) => effect !== crop && effect !== transform);
    loseExtras({ ...item, extras }, others, this.lose);
    const mode = [...BLENDS].find(([, name]) => name === blend);
    const modeName = mode && `${mode[0]} (${mode[1].replace(/^./, (letter) => letter.toUpperCase())})`;
    const moves = transform !== undefined || boxed === true || (fit === 'stretch' && own !== undefined);
    return [
      ...(crop
        ? [node('adjust-crop', { mode: 'trim' }, [this.#adjustment('trim-rect', Object.fromEntries(trim))])]
        : []),
      ...(fit === 'fill' ? [node('adjust-conform', { type: 'fill' })] : []),
      ...(moves ? [this.#adjustment('adjust-transform', motion)] : []),
      ...this.#level(
        'adjust-blend',
        item,
        item.opacity ?? (mode || item.fadeIn || item.fadeOut ? 1 : undefined),
        modeName,
      ),
    ];
  }

  sound(item: ExchangeClip): Node[] {
    const { gain, pan, fadeIn, fadeOut } = item;
    loseExtras(item, item.effects ?? [], this.lose);
    const panner =
      pan === undefined ? undefined : this.#adjustment('adjust-panner', { amount: [[pan], (side) => [side * 100]] });
    return [
      ...this.#level('adjust-volume', item, gain ?? (fadeIn || fadeOut ? 0 : undefined)),
      ...(panner ? [{ ...panner, attributes: { mode: '1 (Stereo Left/Right)', ...panner.attributes } }] : []),
    ];
  }

  #level(name: string, item: ExchangeClip, level: Animated | undefined, mode?: string): Node[] {
    if (level === undefined) return [];
    const fades = (['fadeIn', 'fadeOut'] as const).flatMap((edge) => {
      const length = item[edge];
      return length ? node(edge, { type: 'linear', duration: fraction(length) }) : [];
    });
    const written = this.#adjustment(name, { amount: [[level], (value) => [value]] }, fades);
    return [{ ...written, attributes: { ...written.attributes, mode } }];
  }

  #adjustment(name: string, settings: Readonly<Record<string, Setting>>, fades: readonly Node[] = []): Node {
    const attributes: Record<string, string> = {};
    const parameters = Object.entries(settings).flatMap(([setting, [curves, valueOf]]) => {
      const textAt = (time: number): string =>
        valueOf(...curves.map((curve) => valueAt(curve, time)))
          .map((value) => `${rounded(value)}${name === 'adjust-volume' ? 'dB' : ''}`)
          .join(' ');
      const frames = new Set(curves.flatMap((curve) => framesToFollow(curve, this.fps)));
      const times = [...frames].sort((a, b) => a - b).map((frame) => timeOf(frame, this.fps));
      // Final Cut takes no `curve` for a sound.
      const curve = name === 'adjust-volume' || name === 'adjust-panner' ? undefined : 'linear';
      const keys = times.map((time) =>
        node('keyframe', { time: fraction(this.start + time), value: textAt(time), curve }),
      );
      const content = [...fades, ...(keys.length > 0 ? [node('keyframeAnimation', {}, keys)] : [])];
      attributes[setting] = textAt(0);
      return content.length > 0 ? node('param', { name: setting }, content) : [];
    });
    return node(name, attributes, parameters);
  }
}
