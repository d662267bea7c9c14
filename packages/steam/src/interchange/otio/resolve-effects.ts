// DaVinci Resolve's effects. It lists each group of its inspector on every clip, with the parameters that were changed.
// A parameter that is read here is marked, and any other that is not at its default is reported.
import { clamp, MAX_OVERSHOOT, patched, sameData, type Animated, type Ease, type Rate } from '@kinora/common';
import { decodeHTML } from 'entities/decode';
import type { Parameters } from '../../session/model.js';
import { colorFrom, formatColor } from '../../support/color.js';
import { isTimeInRange, timeOf } from '../../support/counting.js';
import { curveOf, unlessNeutral } from '../curves.js';
import type { ExchangeClip, ExchangeContent } from '../edit-list.js';
import { lengthOf } from '../exchange-tracks.js';
import { addEffect, converted, familyFrom, scalesOf } from '../look.js';
import { fieldAt, objectsIn, textOf } from './fields.js';
import { isObject, type Json } from './json.js';

const BLENDS = new Map<unknown, ExchangeClip['blend']>([
  [1, 'add'],
  [3, 'difference'],
  [4, 'multiply'],
  [5, 'screen'],
  [6, 'overlay'],
  [9, 'darken'],
  [10, 'lighten'],
]);
const ZOOM_EASES = [undefined, 'ease-in', 'ease-out', 'ease'] as const;
/** These groups do nothing while their parameters are at their defaults. Any other effect does something by itself. */
const IDLE_BY_DEFAULT =
  /^(?:Transform|Cropping|Composite|Lens Correction|Retime and Scaling|Video Faders|Immersive .*|Fairlight (?:Clip .*|Equaliser Band)|Drop Shadow|Stroke|Background|Rich Text|Text|Solid Color)$/;

const partOf = (value: unknown, axis: number | undefined): unknown =>
  axis !== undefined && Array.isArray(value) ? value[axis] : value;

/** Converts the Bézier handles of two keyframes, which are in frames and in the parameter's unit, to an ease. */
function easeBetween(from: Json, to: Json, frames: number, change: number): Ease | undefined {
  const leaving = fieldAt(from, 'OutBez', 'OutBez');
  const entering = fieldAt(to, 'InBez', 'InBez');
  if ((leaving ?? entering) === undefined || change === 0) return undefined;
  const share = (handle: unknown, axis: number): number =>
    (Number(partOf(handle, axis)) || 0) / (axis === 0 ? frames : change);
  const height = (value: number): number => clamp(value, -MAX_OVERSHOOT, MAX_OVERSHOOT);
  return [
    clamp(share(leaving, 0), 0, 1),
    height(share(leaving, 1)),
    clamp(1 + share(entering, 0), 0, 1),
    height(1 + share(entering, 1)),
  ];
}

/** One group of the inspector. */
export class ResolveEffect {
  readonly name: string;
  readonly enabled: boolean;
  readonly #parameters: Map<unknown, Json>;
  readonly #read = new Set<unknown>();

  constructor(effect: Json) {
    this.name = textOf(effect['Effect Name']) ?? '';
    this.enabled = effect.Enabled !== false;
    this.#parameters = new Map(objectsIn(effect.Parameters).map((parameter) => [parameter['Parameter ID'], parameter]));
  }

  /** Gives a parameter's value if `accept` takes it, and only then marks it as understood. */
  value<T>(id: string, accept: (value: unknown) => T | undefined, field = 'Parameter Value'): T | undefined {
    const accepted = accept(this.#parameters.get(id)?.[field]);
    if (accepted !== undefined) this.#read.add(id);
    return accepted;
  }

  number(id: string): number | undefined {
    return this.value(id, (value) => (typeof value === 'number' ? value : undefined));
  }

  /** Gives a parameter with its keyframes, which count frames from the clip's start. `axis` picks one of a point's two. */
  curve(id: string, fps: Rate, axis?: number): Animated | undefined {
    const keys = this.#keysOf(id).flatMap(([frame, key]) => {
      const value = partOf(key.Value, axis);
      return typeof value === 'number' && isTimeInRange(timeOf(frame, fps)) ? { frame, value, key } : [];
    });
    const curve = curveOf(
      keys.map(({ frame, value, key }, index) => {
        const next = keys[index + 1];
        const ease = next && axis === undefined && easeBetween(key, next.key, next.frame - frame, next.value - value);
        return { at: timeOf(frame, fps), value, ...(ease && { ease }) };
      }),
    );
    return this.value(id, (whole) => {
      const value = partOf(whole, axis);
      return curve ?? (typeof value === 'number' ? value : undefined);
    });
  }

  /** Names the parameters that were changed, and that nothing has read. */
  changedAndUnread(): string[] {
    return [...this.#parameters].flatMap(([id, parameter]) => {
      const values = [parameter['Parameter Value'], ...this.#keysOf(id).map(([, key]) => key.Value)];
      const changed = values.some((value) => !sameData(value, parameter['Default Parameter Value']));
      return changed && !this.#read.has(id) && !/link$/i.test(String(id)) ? String(id) : [];
    });
  }

  #keysOf(id: unknown): [frame: number, key: Json][] {
    const keys = this.#parameters.get(id)?.['Key Frames'];
    return Object.entries(isObject(keys) ? keys : {})
      .flatMap(([frame, key]): [number, Json][] => (isObject(key) ? [[Number(frame), key]] : []))
      .sort(([a], [b]) => a - b);
  }
}

type Applier = (effect: ResolveEffect, item: ExchangeClip, fps: Rate) => void;

function applyFaders(effect: ResolveEffect, item: ExchangeClip, fps: Rate, stem: string): void {
  for (const edge of ['In', 'Out'] as const) {
    const frames = effect.number(stem + edge) ?? 0;
    if (frames > 0) item[`fade${edge}`] = Math.min(timeOf(frames, fps), lengthOf(item)) as ExchangeClip['start'];
  }
}

/** A title is HTML as Qt writes it. All of it gets the style of its first span. */
function titleOf(effect: ResolveEffect): { text: string; style: Parameters; mixed: boolean } | undefined {
  const html = effect.value('title blob', textOf, 'Title HTML')?.slice(0, 100_000);
  const plain = effect.value('rich text', textOf) ?? effect.value('text', textOf);
  const paragraphs = html?.split(/<p\b/).slice(1) ?? [];
  const lines = paragraphs.map((rest) => `<${rest.split('</p>')[0] ?? ''}`.replace(/<br ?\/?>(?=[^<])/g, '\n'));
  const text = lines.length > 0 ? decodeHTML(lines.join('\n').replace(/<[^<>]*>/g, '')) : plain;
  if (text === undefined) return undefined;
  const spans = new Set(html?.match(/(?<=<span style=")[^"]*/g));
  const [css = ''] = spans;
  const stated = (name: string): string | undefined => new RegExp(`(?:^|[ ;])${name}:\\s*'?([^;']+)`).exec(css)?.[1];
  const size = parseFloat(stated('font-size') ?? '');
  const style = {
    font: familyFrom(stated('font-family')),
    size: size > 0 ? clamp(size, 1, 2000) : undefined,
    bold: Number(stated('font-weight')) >= 600 || undefined,
    italic: stated('font-style') === 'italic' || undefined,
    color: colorFrom(stated('color') ?? '') && stated('color'),
  };
  return { text, style: patched<Parameters>({}, style), mixed: spans.size > 1 };
}

const applyTitle: Applier = (effect, item, fps) => {
  const title = titleOf(effect);
  if (!title) return;
  const point = (value: unknown): number[] | undefined =>
    Array.isArray(value) && value.every((part) => typeof part === 'number') ? value : undefined;
  const [x = 0.5, y = 0.5] = effect.value('position', point) ?? [];
  // The nine anchors count from the bottom left.
  const anchor = effect.number('anchor') ?? 4;
  item.style = {
    ...title.style,
    align: ['left', 'center', 'right'][anchor % 3] ?? 'center',
    valign: ['bottom', 'middle', 'top'][Math.floor(anchor / 3)] ?? 'middle',
    x: clamp(x, -1, 2),
    y: converted(y, (share) => clamp(1 - share, -1, 2)),
    wrap: false,
  };
  addEffect(item, 'transform', {
    ...scalesOf(effect.curve('transformationZoomX', fps), effect.curve('transformationZoomY', fps)),
    rotation: converted(effect.curve('transformationRotationAngle', fps), (degrees) => -degrees),
  });
};

/** `pictureX`, `pictureY` and `ownSize` wait for the sizes of the media, which sizes.ts puts in. */
const APPLIERS: Readonly<Record<string, Applier>> = {
  Transform(effect, item, fps) {
    const zoom = (axis: string): Animated | undefined => {
      const flipped = effect.value(`transformationFlip${axis}`, (value) => value === true);
      return converted(effect.curve(`transformationZoom${axis}`, fps) ?? 1, (factor) => (flipped ? -factor : factor));
    };
    addEffect(item, 'transform', {
      ...scalesOf(zoom('X'), zoom('Y')),
      pictureX: effect.curve('transformationPan', fps),
      pictureY: converted(effect.curve('transformationTilt', fps), (up) => -up),
      rotation: converted(effect.curve('transformationRotationAngle', fps), (degrees) => -degrees),
      anchorX: converted(effect.curve('transformationAnchorPoint', fps, 0), (right) => 0.5 + right),
      anchorY: converted(effect.curve('transformationAnchorPoint', fps, 1), (up) => 0.5 - up),
    });
  },
  Cropping(effect, item, fps) {
    const sides = ['Left', 'Right', 'Top', 'Bottom'];
    const shares = sides.map((side) => [side.toLowerCase(), effect.curve(`crop${side}`, fps)] as const);
    addEffect(item, 'crop', Object.fromEntries(shares));
  },
  // Its two keyframes stand for the ends of the clip, and give the size of the part that fills the frame.
  'Dynamic Zoom'(effect, item, fps) {
    const zoom = converted(effect.curve('dynamicZoomScale', fps), (part) => 1 / Math.max(0.01, part));
    const ease = ZOOM_EASES[effect.number('dynamicZoomEase') ?? 0];
    const [first, last] = typeof zoom === 'object' ? zoom : [];
    const ends = first && [
      { at: 0, value: first.value, ...(ease && { ease }) },
      { at: lengthOf(item), value: (last ?? first).value },
    ];
    addEffect(item, 'transform', { scale: ends ?? zoom });
  },
  Composite(effect, item, fps) {
    const opacity = converted(effect.curve('opacity', fps), (percent) => percent / 100);
    item.opacity = unlessNeutral(1, opacity);
    item.blend = effect.value('composite mode', (mode) => BLENDS.get(mode));
  },
  'Retime and Scaling'(effect, item) {
    const scaling = effect.number('scale');
    if (scaling === 1) addEffect(item, 'transform', { ownSize: 1 });
    else if (scaling === 3 || scaling === 4) item.fit = scaling === 3 ? 'fill' : 'stretch';
  },
  'Video Faders': (effect, item, fps) => applyFaders(effect, item, fps, 'videoFader'),
  'Fairlight Clip Volume and Fades'(effect, item, fps) {
    const gain = converted(effect.curve('volume', fps), (decibels) => Number(decibels.toFixed(4)));
    item.gain = unlessNeutral(0, gain);
    applyFaders(effect, item, fps, 'fader');
  },
  'Fairlight Clip Pan'(effect, item, fps) {
    const pan = converted(effect.curve('pan', fps), (percent) => percent / 100);
    item.pan = unlessNeutral(0, pan);
  },
  'Solid Color': (effect) => void effect.value('color', textOf),
  'Rich Text': applyTitle,
  Text: applyTitle,
};

/** Applies an effect to an item, and names what of it is not applied. A track's effect has no item. */
export function applyResolveEffect(effect: ResolveEffect, item: ExchangeClip | undefined, fps: Rate): string[] {
  if (!effect.enabled) return [];
  const applier = item && Object.hasOwn(APPLIERS, effect.name) ? APPLIERS[effect.name] : undefined;
  if (item) applier?.(effect, item, fps);
  if (!applier && !IDLE_BY_DEFAULT.test(effect.name)) return [`effect ${effect.name}`];
  const mixed = applier === applyTitle && titleOf(effect)?.mixed ? ['several styles within one title'] : [];
  return [...mixed, ...effect.changedAndUnread().map((id) => `${id} of effect ${effect.name}`)];
}

/** Gives the groups of a generator's inspector. */
export const generatorEffects = (reference: Json): ResolveEffect[] =>
  objectsIn(fieldAt(reference, 'parameters', 'Resolve_OTIO')).map((effect) => new ResolveEffect(effect));

/** Gives what one of Resolve's generators shows, if that is a title or a colour. */
export function resolveContent(reference: Json): ExchangeContent | undefined {
  for (const effect of generatorEffects(reference)) {
    const text = titleOf(effect)?.text;
    if (text !== undefined) return { text };
    const color = effect.name === 'Solid Color' ? colorFrom(effect.value('color', textOf) ?? 'black') : undefined;
    if (color) return { color: formatColor(color) };
  }
  return undefined;
}

/** Takes from an item the fades that its kept effects state, so that Resolve does not get them twice. */
export function withoutResolveFades(item: ExchangeClip, fps: Rate): ExchangeClip {
  const stated: ExchangeClip = { ...item, fadeIn: undefined, fadeOut: undefined };
  for (const kept of objectsIn(item.foreign?.fields?.effects)) {
    const effect = fieldAt(kept, 'metadata', 'Resolve_OTIO');
    if (isObject(effect) && effect.Enabled !== false)
      applyFaders(new ResolveEffect(effect), stated, fps, item.streams === 'audio' ? 'fader' : 'videoFader');
  }
  const unlessStated = (edge: 'fadeIn' | 'fadeOut'): ExchangeClip['fadeIn'] =>
    stated[edge] === item[edge] ? undefined : item[edge];
  return { ...item, fadeIn: unlessStated('fadeIn'), fadeOut: unlessStated('fadeOut') };
}
