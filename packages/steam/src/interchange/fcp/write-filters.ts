// Writes an item's speed, levels and motion as Final Cut's filters.
import { extremesOf, valueAt, type Animated, type Rate, type Time } from '@kinora/common';
import type { Size } from '@kinora/vault';
import { sourceTimeTravelled } from '../../resolve/speed.js';
import { CLIP_FIELDS, LEVEL_FIELDS, type LevelField } from '../../session/clip-fields.js';
import { frameAt, framesIn, timeOf, wholeFrames } from '../../support/counting.js';
import { framesToFollow } from '../curves.js';
import type { ExchangeClip, ExchangeEffect } from '../edit-list.js';
import { fitOf, rounded, SIDES } from '../look.js';
import { loseExtras, type LossReporter } from '../losses.js';

/** An element as xmlbuilder2 takes it: a list repeats its element, and `@` marks an attribute. */
export type Tree = Record<string, unknown>;

const MOTION = new Set(['x', 'y', 'scale', 'rotation']);
const percent = (share: number): number => rounded(share * 100);

interface LevelFilter {
  readonly name: string;
  readonly effectId: string;
  readonly parameterId: string;
  /** Converts a value to Final Cut's unit. */
  readonly valueOf: (level: number) => number;
}

/** The filter for each level. A level that has none is reported as lost. */
const LEVEL_FILTERS: Partial<Record<LevelField, LevelFilter>> = {
  opacity: { name: 'Opacity', effectId: 'opacity', parameterId: 'opacity', valueOf: percent },
  gain: {
    name: 'Audio Levels',
    effectId: 'audiolevels',
    parameterId: 'level',
    valueOf: (decibels) => rounded(10 ** (decibels / 20)),
  },
  pan: { name: 'Audio Pan', effectId: 'audiopan', parameterId: 'pan', valueOf: rounded },
};

function filter(name: string, effectid: string, mediatype: string, parameter: Tree[]): Tree {
  const kind = mediatype === 'audio' ? effectid : 'motion';
  return { effect: { name, effectid, effectcategory: kind, effecttype: kind, mediatype, parameter } };
}

const inOrder = (frames: readonly number[]): number[] => [...new Set(frames)].sort((a, b) => a - b);

/**
 * Gives an item's time remapping. `sourceStart` counts from the start of the file, and the result's `in` counts the
 * frames that the item plays.
 */
export function remapping(
  { speed, streams }: ExchangeClip,
  sourceStart: Time,
  frames: number,
  fps: Rate,
): { in: number; filter?: Tree } {
  if (speed === undefined) return { in: frameAt(sourceStart, fps) };
  const steady = typeof speed === 'number';
  const backwards = valueAt(speed, 0) < 0;
  const sourceAt = (frame: number): number =>
    rounded(framesIn(sourceStart + sourceTimeTravelled(speed, timeOf(frame, fps)), fps) + Number(backwards));
  const first = steady && speed > 0 ? Math.round(sourceAt(0) / speed) : 0;
  const jumps = !steady && speed.every(({ ease }, at) => ease === 'hold' || at === speed.length - 1);
  const step = Math.ceil(frames / 500);
  const inner = steady
    ? []
    : jumps
      ? speed.map(({ at }) => wholeFrames(at, fps))
      : Array.from({ length: frames / step }, (_, at) => at * step);
  const keyframe = inOrder([0, ...inner.filter((frame) => frame > 0 && frame < frames), frames]).map((frame) => ({
    when: first + frame,
    value: sourceAt(frame),
    ...(frame === 0 && { speedvirtualkf: 'TRUE', speedkfin: 'TRUE' }),
    ...(frame === frames && { speedvirtualkf: 'TRUE', speedkfout: 'TRUE' }),
  }));
  const origin = first > 0 ? [{ when: 0, value: 0, speedvirtualkf: 'TRUE', speedkfstart: 'TRUE' }] : [];
  const mean = steady ? speed : (sourceAt(frames) - sourceAt(0)) / frames;
  const values = {
    variablespeed: Number(!steady),
    speed: rounded(Math.abs(mean) * 100),
    reverse: extremesOf(speed)[1] < 0 ? 'TRUE' : 'FALSE',
    frameblending: 'FALSE',
  };
  const parameters = [
    ...Object.entries(values).map(([name, value]) => ({ parameterid: name, name, value })),
    {
      parameterid: 'graphdict',
      name: 'graphdict',
      keyframe: [...origin, ...keyframe],
      interpolation: { name: 'FCPCurve' },
    },
  ];
  return { in: first, filter: filter('Time Remap', 'timeremap', streams === 'audio' ? 'audio' : 'video', parameters) };
}

/** Gives the filters of an item. `first` is the item's `in`, from which keyframes count. */
export function filtersOf(item: ExchangeClip, first: number, fps: Rate, frame: Size, lose: LossReporter): Tree[] {
  const parameter = (id: string, curves: readonly Animated[], valueOf: (...values: number[]) => unknown): Tree => {
    const at = (when: number): unknown => valueOf(...curves.map((curve) => valueAt(curve, timeOf(when, fps))));
    const keyframe = inOrder(curves.flatMap((curve) => framesToFollow(curve, fps))).map((when) => ({
      when: first + when,
      value: at(when),
    }));
    return {
      '@authoringApp': 'PremierePro',
      parameterid: id,
      name: id,
      value: at(0),
      ...(keyframe.length > 0 && { keyframe }),
    };
  };
  const { effects = [], content } = item;
  const filters: Tree[] = [];
  for (const level of LEVEL_FIELDS) {
    const curve = item[level];
    if (curve === undefined) continue;
    const levelFilter = LEVEL_FILTERS[level];
    if (levelFilter) {
      const { name, effectId, parameterId, valueOf } = levelFilter;
      filters.push(filter(name, effectId, CLIP_FIELDS[level].stream, [parameter(parameterId, [curve], valueOf)]));
    } else lose(item.place, level);
  }
  const only = (type: string): ExchangeEffect | undefined =>
    item.streams === 'video' ? effects.find((effect) => effect.type === type) : undefined;
  const crop = only('crop');
  const transform = only('transform');
  if (crop)
    filters.push(
      filter(
        'Crop',
        'crop',
        'video',
        SIDES.map((side) => parameter(side, [crop.values[side] ?? 0], percent)),
      ),
    );
  const picture = ('source' in content ? content.source.size : undefined) ?? frame;
  // Premiere shows a picture at its own size unless it is told to scale it.
  const fit = fitOf(picture, frame);
  if (transform ?? (fit !== 1 && item.streams === 'video')) {
    const { x = 0, y = 0, scale = 1, rotation = 0 } = transform?.values ?? {};
    if (Object.keys(transform?.values ?? {}).some((name) => !MOTION.has(name)))
      lose(item.place, 'the anchor and the stretch of a transform');
    filters.push(
      filter('Basic Motion', 'basic', 'video', [
        parameter('scale', [scale], (factor) => percent(factor * fit)),
        parameter('rotation', [rotation], rounded),
        parameter('center', [x, y], (right, down) => ({
          horiz: Number((right / picture.width).toFixed(9)),
          vert: Number((down / picture.height).toFixed(9)),
        })),
      ]),
    );
  }
  loseExtras(
    item,
    effects.filter((effect) => effect !== crop && effect !== transform),
    lose,
  );
  return filters;
}
