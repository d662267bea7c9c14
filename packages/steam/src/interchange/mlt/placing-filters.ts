// The filters and transitions that say where a picture lies, and how it mixes with what is below.
import { clamp, valueAt, type Animated } from '@kinora/common';
import { BLEND_MODES, type Rect, type Size } from '@kinora/vault';
import type { ExchangeClip } from '../edit-list.js';
import type { XmlElement } from '../xml.js';
import { aligned, fitted, scaled, type ClipPicture, type Placing } from './clip-picture.js';
import { colorIn } from './colors.js';
import type { FilterReader, MovingRect } from './filter-reader.js';
import { sumOf } from './keyframes.js';
import type { Services } from './services.js';

type BlendMode = NonNullable<ExchangeClip['blend']>;
export type PictureFilter = (filter: FilterReader, picture: ClipPicture) => void;

/** These are Qt's numbers for the blend modes that Kinora has. */
const QT_MODES = new Map(
  Object.entries({
    0: 'normal',
    12: 'add',
    13: 'multiply',
    14: 'screen',
    15: 'overlay',
    16: 'darken',
    17: 'lighten',
    22: 'difference',
  }),
);
const FREI0R_MODES = /^frei0r\.(add(?=ition$)|multiply$|screen$|overlay$|darken$|lighten$|difference$)/;

/** Gives the blend mode that a transition or a filter names, in Kinora's words if it has that mode. */
export function blendNameOf(element: XmlElement, services: Services): string {
  const service = services.get(element, 'mlt_service') ?? '';
  const first = (...names: string[]): string | undefined =>
    names.map((name) => services.get(element, name)).find(Boolean);
  if (service === 'frei0r.cairoblend') return first('1', 'blend mode') ?? 'normal';
  if (service === 'cairoblend_mode') return first('mode') ?? 'normal';
  if (!/^(?:qtblend|movit\.overlay)/.test(service)) return FREI0R_MODES.exec(service)?.[1] ?? 'normal';
  const number = first('compositing', 'mode') ?? '0';
  return QT_MODES.get(number) ?? `${number} of Qt`;
}

const blend: PictureFilter = (filter, { clip }) => {
  const name = blendNameOf(filter.element, filter.services);
  const mode: BlendMode | undefined = BLEND_MODES.find((known) => known === name);
  if (mode === 'normal') return;
  if (!mode) filter.lose(`the blend mode ${name}`);
  else if (filter.isZoned) filter.lose(`the blend mode ${name} for only a part of a clip`);
  // A clip's own mode comes first, and overrides that of its track.
  else clip.blend ??= mode;
};

function rectOrFrame(filter: FilterReader, ...names: string[]): MovingRect {
  const [rect] = names.flatMap((name) => filter.rect(name) ?? []);
  return rect ?? { sides: [0, 0, filter.frame.width, filter.frame.height], opacity: 1 };
}

/** Reads an alignment as a share from 0 to 1. */
export function alignmentOf(text: string | undefined): number | undefined {
  return text === undefined ? undefined : /^[cm1]/i.test(text) ? 0.5 : /^[rb2]/i.test(text) ? 1 : 0;
}

function place(filter: FilterReader, picture: ClipPicture, opacity: Animated, placing: Omit<Placing, 'timed'>): void {
  picture.place({ ...placing, timed: (curve, neutral) => filter.timed(curve, neutral) });
  picture.fade(filter.timed(opacity, 1));
}

const qtblend: PictureFilter = (filter, picture) => {
  const { sides, opacity } = rectOrFrame(filter, 'rect');
  const centre = filter.isOn('rotate_center') ? 0.5 : 0;
  const [across = centre, down = centre] = [0, 1].map((index) => {
    const anchor = filter.curve('rotate_anchor', (text) => parseFloat(text.split(/\s+/)[index] ?? ''));
    if (typeof anchor === 'object') filter.services.reject(filter.element, 'rotate_anchor');
    return anchor === undefined ? undefined : valueAt(anchor, 0);
  });
  const target = filter.isOn('distort') ? (rect: Rect): Rect => rect : fitted;
  place(filter, picture, opacity, {
    curves: sides,
    target,
    rotation: filter.curve('rotation') ?? 0,
    pivot: [across, down],
  });
  if (filter.element.name === 'transition') blend(filter, picture);
  else filter.expect(0, 'compositing', 'background_color');
};

/** Gives the factor by which a picture fits into a rectangle. Unless it may `enlarge` the picture, that is at most 1. */
const fitFactor = (rect: Size, picture: Size, enlarge: boolean): number =>
  Math.min(rect.width / picture.width, rect.height / picture.height, enlarge ? Infinity : 1);

/** The filter `affine` hands the properties that start with `transition.` to the transition of that name. */
const affine: PictureFilter = (filter, picture) => {
  const prefix = filter.element.name === 'filter' ? 'transition.' : '';
  const named = (...names: string[]): string[] => names.map((name) => prefix + name);
  const { sides, opacity } = rectOrFrame(filter, ...named('rect', 'geometry'));
  const fills = filter.number(`${prefix}fill`) !== 0;
  const distorts = filter.isOn(`${prefix}distort`) && fills;
  const [across, down] = named('halign', 'valign').map((name) => alignmentOf(filter.get(name)));
  const isAligned = (across ?? down) !== undefined;
  const isInverted = filter.isOn(`${prefix}invert_scale`);
  const zooms = named('scale_x', 'scale_y').map((name) => filter.curve(name) ?? 0);
  const { frame } = filter;
  const target: Placing['target'] = (rect, size, further) => {
    // In filling, MLT matches the side by which the picture would fit the frame, whatever the rectangle's shape.
    const isWide = size.width / size.height > frame.width / frame.height;
    const filling = isWide ? rect.width / size.width : rect.height / size.height;
    const plain = distorts ? rect : scaled(size, fills ? filling : fitFactor(rect, size, false));
    const [zoomX = 1, zoomY = 1] = further.map((zoom) => (zoom === 0 ? 1 : Math.abs(isInverted ? zoom : 1 / zoom)));
    const zoomed = { width: plain.width * zoomX, height: plain.height * zoomY };
    if (isAligned) return aligned(zoomed, rect, across ?? 0, down ?? 0);
    return aligned(zoomed, fills ? rect : aligned(plain, rect, 0, 0));
  };
  const isKeyed = filter.isOn(`${prefix}keyed`);
  const angle = (name: string): Animated =>
    filter.curve(prefix + name, (text) => parseFloat(text.replace(',', '.')) * (text.endsWith('%') ? 3.6 : 1)) ?? 0;
  // Unless it is keyed, `rotate_x` counts degrees for each frame.
  const spin = [0, filter.length].map((at) => ({ at, value: at * valueAt(angle('rotate_x'), 0) }));
  const rotation = isKeyed ? angle('rotate_x') : sumOf(angle('fix_rotate_x'), angle('rotate_x') === 0 ? 0 : spin);
  const pivot = isAligned ? ([across ?? 0, down ?? 0] as const) : ([0.5, 0.5] as const);
  place(filter, picture, opacity, { curves: [...sides, ...zooms], target, rotation, pivot });

  const turns = ['rotate_y', 'rotate_z', 'shear_x', 'shear_y', 'shear_z'];
  filter.expect(0, ...named(...turns, ...turns.map((name) => `fix_${name}`), 'ox', 'oy', 'mirror', 'cycle', 'scale'));
  filter.ignore(
    ...named('repeat_off', 'mirror_off', 'threads', 'b_alpha', 'b_scaled'),
    'use_normalized',
    'use_normalised',
  );
  // Kdenlive leaves a dissolve's properties on a mix that has become a slide.
  if (prefix === '') filter.ignore('reverse', 'softness', 'invert');
  else
    addBackground(
      filter,
      picture,
      [colorIn(filter, 'background'), colorIn(filter, 'producer.resource')].findLast(Boolean),
    );
};

function addBackground(filter: FilterReader, picture: ClipPicture, color: string | undefined): void {
  if (color !== undefined && !/^#.{6}00$/.test(color))
    picture.addLayers([{ content: { color }, ...filter.zone }], 'under');
}

const composite: PictureFilter = (filter, picture) => {
  const { sides, opacity } = rectOrFrame(filter, 'geometry', 'start');
  const fills = filter.number('fill') !== 0;
  const distorts = filter.isOn('distort') || filter.number('aligned') === 0;
  const [across = 0, down = 0] = ['halign', 'valign'].map((name) => alignmentOf(filter.get(name)));
  const target = (rect: Rect, size: Size): Rect =>
    distorts ? rect : aligned(scaled(size, fitFactor(rect, size, fills)), rect, across, down);
  place(filter, picture, opacity, { curves: sides, target, rotation: 0, pivot: [0, 0] });
  filter.expect(0, 'softness', 'luma_invert', 'invert', 'crop_to_fill', 'or', 'and', 'xor');
  filter.ignore('sliced_composite');
  if ((filter.get('operator') ?? 'over') !== 'over') filter.services.reject(filter.element, 'operator');
};

const cairoblend: PictureFilter = (filter, picture) => {
  picture.fade(filter.timed(filter.curve('0') ?? filter.curve('opacity') ?? 1, 1));
  blend(filter, picture);
};

const qtcrop: PictureFilter = (filter, picture) => {
  const { width, height } = filter.frame;
  const { sides } = rectOrFrame(filter, 'rect');
  const kept = sides.map((side, index) => filter.timed(side, [0, 0, width, height][index] ?? 0));
  filter.expect(0, 'radius', 'circle');
  picture.keepOnly(kept);
  addBackground(filter, picture, colorIn(filter, 'color'));
};

/** `stored` is the size in which the filter counts, unless it goes by the profile. `shown` is that in square pixels. */
export function cropSource(filter: FilterReader, picture: ClipPicture, stored: Size, shown: Size): void {
  const { frame } = filter;
  const { width, height } = filter.isOn('use_profile') ? { ...frame, width: frame.width / frame.pixelWidth } : stored;
  const [left = 0, top = 0, right = 0, bottom = 0] = ['left', 'top', 'right', 'bottom'].map(
    (name, index) => Math.max(0, filter.number(name) ?? 0) / (index % 2 === 0 ? width : height),
  );
  const bias = filter.number('center_bias') ?? 0;
  const excess = shown.width / shown.height / (frame.width / frame.height);
  const centred = (kept: number, pixels: number): [number, number] => [
    clamp((1 - kept) / 2 - bias / pixels, 0, 1 - kept),
    kept,
  ];
  // MLT does not crop along a side of which under eight pixels would remain.
  const between = (before: number, after: number, pixels: number): [number, number] =>
    (1 - before - after) * pixels < 8 ? [0, 1] : [before, 1 - before - after];
  const centres = filter.isOn('center');
  const [x, across] = centres && excess > 1 ? centred(1 / excess, width) : between(left, right, stored.width);
  const [y, down] = centres && excess <= 1 ? centred(excess, height) : between(top, bottom, stored.height);
  if (filter.isZoned) filter.lose('filter crop for only a part of a clip');
  else if (across < 1 || down < 1) picture.cutOut({ x, y, width: across, height: down });
}

/** A factor that passed through zero would make the picture vanish between two frames, so it jumps. */
function mirroring(filter: FilterReader): Animated {
  const factor = filter.timed(-1, 1);
  return typeof factor === 'number' ? factor : factor.map((key) => ({ ...key, ease: 'hold' }));
}

const mirror: PictureFilter = (filter, picture) => {
  const way = filter.get('mirror');
  if (way === 'flip') picture.mirror({ scaleX: mirroring(filter) });
  else if (way === 'flop') picture.mirror({ scaleY: mirroring(filter) });
  else filter.lose(`filter mirror, but for flip and flop`);
  filter.ignore('reverse');
};

export const PLACING_FILTERS: Readonly<Record<string, PictureFilter>> = {
  qtblend,
  affine,
  qtcrop,
  mirror,
  'avfilter.hflip': (filter, picture) => picture.mirror({ scaleX: mirroring(filter) }),
  'avfilter.vflip': (filter, picture) => picture.mirror({ scaleY: mirroring(filter) }),
  cairoblend_mode: blend,
  qtblend_mode: blend,
};

/** These transitions lay a track over another, as Kinora does by itself. */
export const OVERLAYS: ReadonlyMap<string, PictureFilter> = new Map([
  ...Object.entries({ qtblend, affine, composite, 'frei0r.cairoblend': cairoblend, 'movit.overlay': blend }),
  ...['addition', 'multiply', 'screen', 'overlay', 'darken', 'lighten', 'difference', 'cairoaffineblend'].map(
    (name) => [`frei0r.${name}`, blend] as const,
  ),
]);
