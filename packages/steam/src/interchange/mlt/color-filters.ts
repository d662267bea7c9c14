// The filters that change a picture's colours, where an effect of Kinora's does the same.
import { clamp, extremesOf, sameData, type Animated } from '@kinora/common';
import { BUILT_IN } from '@kinora/vault';
import { mapCurve } from '../curves.js';
import type { ClipPicture } from './clip-picture.js';
import type { FilterReader } from './filter-reader.js';
import { derived } from './keyframes.js';
import type { PictureFilter } from './placing-filters.js';

const CHANNELS = [
  ['r', 'Red'],
  ['g', 'Green'],
  ['b', 'Blue'],
] as const;

/** Adds an effect with those of its values that do something. Outside the filter's zone they have their defaults. */
function addEffect(filter: FilterReader, picture: ClipPicture, type: string, curves: Record<string, Animated>): void {
  const parameters = BUILT_IN.find(({ id }) => id === type)?.parameters;
  const values = Object.entries(curves).flatMap(([name, curve]) => {
    const parameter = parameters?.[name];
    if (parameter?.type !== 'number') return [];
    const { min, max, default: neutral = 0 } = parameter;
    if (extremesOf(curve).some((value) => value < min - 0.01 || value > max + 0.01))
      filter.lose(`a value of filter ${filter.service} beyond the range of ${type}; the nearest is shown`);
    const timed = filter.timed(
      mapCurve(curve, (value) => Number(clamp(value, min, max).toFixed(5))),
      neutral,
    );
    return timed === neutral ? [] : [[name, timed] as const];
  });
  if (values.length > 0) picture.addEffect({ type, values: Object.fromEntries(values) });
}

const brightness: PictureFilter = (filter, picture) => {
  const ramp = filter.ramp('start', 1);
  const level = filter.curve('level') ?? ramp;
  const alpha = filter.curve('alpha') ?? 1;
  filter.ignore('rgb_only');
  // An alpha below zero follows the level.
  picture.fade(filter.timed(extremesOf(alpha)[1] < 0 ? level : alpha, 1));
  addEffect(filter, picture, 'lift-gamma-gain', { gain: level });
};

const liftGammaGain: PictureFilter = (filter, picture) => {
  const values = CHANNELS.flatMap(([letter, channel]): [string, Animated][] => {
    const lift = filter.curve(`lift_${letter}`) ?? 0;
    const gain = filter.curve(`gain_${letter}`) ?? 1;
    // MLT lifts on another curve. This gives black and white their levels, and what lies between only nearly.
    if (extremesOf(lift).some((value) => Math.abs(value) > 0.002))
      filter.lose('the curve of the lift of filter lift_gamma_gain; a straight one is shown');
    const black = ([by = 0, factor = 1]: readonly number[]): number => (by > 0 ? by ** 2.2 : by / 2) * factor;
    return [
      [`lift${channel}`, derived([lift, gain], black)],
      [`gamma${channel}`, filter.curve(`gamma_${letter}`) ?? 1],
      [`gain${channel}`, gain],
    ];
  });
  addEffect(filter, picture, 'lift-gamma-gain', Object.fromEntries(values));
};

const colorLevels: PictureFilter = (filter, picture) => {
  const values = CHANNELS.flatMap(([letter, channel]): [string, Animated][] => {
    const ends = ['imin', 'imax', 'omin', 'omax'].map((end, index) => filter.curve(`av.${letter}${end}`) ?? index % 2);
    const resultOf = (level: number): Animated =>
      derived(
        ends,
        ([from = 0, to = 1, low = 0, high = 1]) => low + ((level - from) * (high - low)) / (to - from || 1e-3),
        false,
      );
    // A level below zero stands for the darkest or the brightest of each frame.
    if (ends.some((end) => extremesOf(end)[0] < 0)) filter.lose('the automatic levels of filter avfilter.colorlevels');
    return [
      [`lift${channel}`, resultOf(0)],
      [`gain${channel}`, resultOf(1)],
    ];
  });
  filter.expect(0, 'av.aimin', 'av.aomin');
  filter.expect(1, 'av.aimax', 'av.aomax');
  if (!/^(?:none|0)$/.test(filter.get('av.preserve') ?? '0')) filter.services.reject(filter.element, 'av.preserve');
  addEffect(filter, picture, 'lift-gamma-gain', Object.fromEntries(values));
};

const exposure: PictureFilter = (filter, picture) => {
  const curves = ['av.exposure', 'av.black'].map((name) => filter.curve(name) ?? 0);
  const resultOf = (level: number): Animated =>
    derived(curves, ([stops = 0, black = 0]) => (level - black) / Math.max(1e-3, Math.abs(2 ** -stops - black)), false);
  addEffect(filter, picture, 'lift-gamma-gain', { lift: resultOf(0), gain: resultOf(1) });
};

/** A frei0r plug-in's first parameter goes by its number or by its name. */
const frei0rValue = (filter: FilterReader, name: string): Animated | undefined =>
  filter.curve('0') ?? filter.curve(name);

const frei0rBrightness: PictureFilter = (filter, picture) => {
  const level = [frei0rValue(filter, 'Brightness') ?? 0.5];
  addEffect(filter, picture, 'lift-gamma-gain', {
    lift: derived(level, ([value = 0]) => Math.max(0, 2 * value - 1), false),
    gain: derived(level, ([value = 0]) => Math.min(1, 2 * value), false),
  });
};

/** Gives the values of lift-gamma-gain that add some level to a channel, or to all of them. */
const offsetBy = (level: Animated, channel = ''): Record<string, Animated> => ({
  [`lift${channel}`]: level,
  [`gain${channel}`]: mapCurve(level, (value) => 1 + value),
});

const hue: PictureFilter = (filter, picture) => {
  filter.expect(0, 'av.h');
  addEffect(filter, picture, 'saturation', { amount: filter.curve('av.s') ?? 1 });
  // Each step of brightness adds 25.5 to the luma, which has 219 steps from black to white.
  const added = mapCurve(filter.curve('av.b') ?? 0, (steps) => (steps * 25.5) / 219);
  addEffect(filter, picture, 'lift-gamma-gain', offsetBy(added));
};

/** These say how much of U and of V each channel has, by BT.709. */
const CHROMA_SHARES = { Red: [0, 1.5748], Green: [-0.1873, -0.4681], Blue: [1.8556, 0] } as const;

/** Sepia keeps the brightness, and gives all of the picture one U and V. */
const sepia: PictureFilter = (filter, picture) => {
  const chroma = [filter.curve('u') ?? 75, filter.curve('v') ?? 150];
  const offsets = Object.entries(CHROMA_SHARES).flatMap(([channel, [ofU, ofV]]) => {
    const level = derived(chroma, ([u = 0, v = 0]) => (ofU * (u - 128) + ofV * (v - 128)) / 224);
    return Object.entries(offsetBy(level, channel));
  });
  addEffect(filter, picture, 'saturation', { amount: 0 });
  addEffect(filter, picture, 'lift-gamma-gain', Object.fromEntries(offsets));
};

const negative: PictureFilter = (filter, picture) => {
  filter.expect(0, 'alpha', 'av.negate_alpha');
  addEffect(filter, picture, 'lift-gamma-gain', { lift: 1, gain: 0 });
};

const blur: PictureFilter = (filter, picture) => {
  const radius = filter.curve('av.sigma') ?? 0.5;
  const down = filter.curve('av.sigmaV') ?? -1;
  if (down !== -1 && !sameData(down, radius)) filter.services.reject(filter.element, 'av.sigmaV');
  if (![7, 15].includes(Number(filter.get('av.planes') ?? 15))) filter.services.reject(filter.element, 'av.planes');
  filter.ignore('av.steps');
  addEffect(filter, picture, 'blur', { radius });
};

const lut: PictureFilter = (filter, picture) => {
  const stated = filter.get('av.file') ?? '';
  const src = /\.cube$/i.test(stated) ? filter.services.findFile([stated]) : undefined;
  filter.ignore('av.interp');
  if (src === undefined) filter.lose(`the look-up table ${stated}, which is not found or is no .cube file`);
  else picture.addEffect({ type: 'lut', parameters: { src }, values: { amount: filter.timed(1, 0) } });
};

export const COLOR_FILTERS: Readonly<Record<string, PictureFilter>> = {
  brightness,
  lift_gamma_gain: liftGammaGain,
  invert: negative,
  greyscale: (filter, picture) => addEffect(filter, picture, 'saturation', { amount: 0 }),
  'avfilter.negate': negative,
  'avfilter.colorlevels': colorLevels,
  'avfilter.exposure': exposure,
  'avfilter.gblur': blur,
  'avfilter.lut3d': lut,
  'avfilter.hue': hue,
  sepia,
  'frei0r.contrast0r': (filter, picture) =>
    addEffect(filter, picture, 'contrast', {
      amount: mapCurve(frei0rValue(filter, 'Contrast') ?? 0.5, (value) => 2 * value),
    }),
  'frei0r.brightness': frei0rBrightness,
  'frei0r.saturat0r': (filter, picture) =>
    addEffect(filter, picture, 'saturation', {
      amount: mapCurve(frei0rValue(filter, 'Saturation') ?? 1 / 8, (value) => 8 * value),
    }),
};
