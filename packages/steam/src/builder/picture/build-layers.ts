// Takes one picture through its effects and into its place. Effects on pixels come first, in their order; then crops
// and transforms, as one resampling from the best size at hand; then fades.
import { minus, plus, type Span } from '@kinora/common';
import { boundsOf, chained, contains, intersection, inverse, mapped, moving, onChromaGrid } from '@kinora/vault';
import { opaqueType, rectOf, scaling, translucentType, turning } from '@kinora/vault';
import type { Affine, BuilderTraits, Layer, PictureNode, PictureType, Rect, Size } from '@kinora/vault';
import { placeEffect, rampsOf, type TimedEffect } from '../../effects/timed-effect.js';
import { roundToEven } from '../../session/timeline-format.js';
import { dissolve, layerType } from './layers.js';
import type { Scene } from './scene.js';
import { numbersOf, stepOf, withEffect } from './steps.js';

/** A picture that can be had in any size. */
export interface SourcePicture {
  /** Gives the picture in a type. `scale` is the number of that type's pixels for each pixel of the timeline. */
  readonly graphIn: (type: PictureType, scale: number) => PictureNode;
  readonly opaque: boolean;
  /** The size that has all the picture's detail. A picture that is drawn has none. */
  readonly size: Size | undefined;
  /** `area` is where the picture lies before any transform, and `window` is the part of that which is shown. */
  readonly area: Rect;
  readonly window?: Rect | undefined;
  /** Whether `area` lies between pixels, or has keyframes that may take it there. */
  readonly subpixel?: boolean;
}

const MAX_DRAWN_SIDE = 4096;

/** An effect that is active at the scene's time, with the values that its numbers have then. */
interface ActiveEffect {
  readonly effect: TimedEffect;
  readonly numbers: Record<string, number>;
}

function isIdle({ effect: { descriptor, controls }, numbers }: ActiveEffect): boolean {
  if (!descriptor.idleAtDefaults) return false;
  // Passing through its default, a move must not change its way of resampling for a frame.
  if (descriptor.wiredAs === 'map' && Object.values(controls).some(({ curve }) => typeof curve !== 'number'))
    return false;
  return Object.entries(descriptor.parameters).every(
    ([name, parameter]) => 'default' in parameter && parameter.default === numbers[name],
  );
}

/** Gives the map from where the picture lies untransformed to where it ends up. */
function mapOf(transforms: readonly ActiveEffect[], area: Rect): Affine {
  return transforms.reduce(
    (map, { numbers }) => {
      const { x = 0, y = 0, scale = 1, scaleX = 1, scaleY = 1, rotation = 0, anchorX = 0, anchorY = 0 } = numbers;
      const [left, top] = mapped(map, area.x + anchorX * area.width, area.y + anchorY * area.height);
      return chained(
        map,
        moving(-left, -top),
        scaling(scale * scaleX, scale * scaleY),
        turning(rotation),
        moving(left + x, top + y),
      );
    },
    moving(0, 0),
  );
}

function cropped(window: Rect | undefined, { numbers }: ActiveEffect, whole: Rect): Rect | undefined {
  const { left = 0, top = 0, right = 0, bottom = 0 } = numbers;
  const remaining = { width: whole.width * (1 - left - right), height: whole.height * (1 - top - bottom) };
  return window && intersection(window, rectOf(remaining, whole.x + left * whole.width, whole.y + top * whole.height));
}

/** Gives the size to resample from: the source's, halved until it is less than twice as large as it is shown. */
function workingSize({ size, area }: SourcePicture, [a, b, , d, e]: Affine): Size {
  const side = (name: keyof Size, zoom: number): number => {
    // The filter for rotated pictures does not widen, so those get finer steps.
    const step = b === 0 && d === 0 ? 2 : Math.SQRT2;
    const most =
      size?.[name] ??
      area[name] * step ** Math.floor(Math.log(Math.max(1, MAX_DRAWN_SIDE / area[name])) / Math.log(step));
    const shown = area[name] * (size || zoom <= 1 ? zoom : Math.max(1, zoom / 1.25));
    return roundToEven(most / step ** Math.max(0, Math.floor(Math.log(most / shown) / Math.log(step) + 1e-9)));
  };
  const across = Math.hypot(a, d);
  const down = Math.hypot(b, e);
  return { width: side('width', across), height: side('height', down) };
}

/**
 * Scales an area to the bus. In a preview it lands on the nearest pixels, and on even ones if it lay on those, as they
 * draw faster.
 */
function onBus(area: Rect, toBus: Affine): Rect {
  const step = onChromaGrid(area) ? 2 : 1;
  const corner = (x: number, y: number): number[] =>
    mapped(toBus, x, y).map((place) => step * Math.round(place / step) + 0);
  const [x = 0, y = 0] = corner(area.x, area.y);
  const [right = 0, bottom = 0] = corner(area.x + area.width, area.y + area.height);
  return { x, y, width: Math.max(step, right - x), height: Math.max(step, bottom - y) };
}

/** Resamples `input`, which fills `area`, by `map` into `bounds`. It needs no node if that would change no pixel. */
function warped(input: PictureNode, area: Rect, window: Rect, map: Affine, bounds: Rect): Omit<Layer, 'opacity'> {
  const { type } = input;
  const toInput = chained(moving(-area.x, -area.y), scaling(type.width / area.width, type.height / area.height));
  const outputToInput = chained(moving(bounds.x, bounds.y), inverse(map), toInput).map(
    (value) => Number(value.toFixed(9)) + 0,
  ) as unknown as Affine;
  const [x, y] = mapped(toInput, window.x, window.y);
  const [right, bottom] = mapped(toInput, window.x + window.width, window.y + window.height);
  const shown = { x, y, width: right - x, height: bottom - y };
  const inside = (across: number, down: number): boolean => {
    const [u, v] = mapped(outputToInput, across, down);
    return u > x - 1e-3 && u < right + 1e-3 && v > y - 1e-3 && v < bottom + 1e-3;
  };
  const filled = [0, bounds.width].every((across) => inside(across, 0) && inside(across, bounds.height));
  const whole = contains(rectOf(bounds), rectOf(type)) && contains(rectOf(type), rectOf(bounds));
  const opaque = filled && type.alpha === 'none' && onChromaGrid(bounds);
  if (filled && whole && outputToInput.join() === moving(0, 0).join() && (opaque || type.alpha !== 'none'))
    return { input, x: bounds.x, y: bounds.y };
  const node: PictureNode = {
    kind: 'warp',
    type: (opaque ? opaqueType : translucentType)(bounds, type),
    map: outputToInput,
    window: shown,
    input,
  };
  return { input: node, x: bounds.x, y: bounds.y };
}

/**
 * Gives the layers of a picture with its effects. `hostSpan` is the span of the clip, or of the film. `onBlack` says
 * that nothing but black lies below.
 */
export function buildLayers(
  scene: Scene,
  picture: SourcePicture,
  effects: readonly TimedEffect[],
  hostSpan: Span,
  mixing: Pick<Layer, 'opacity' | 'blend'>,
  onBlack: boolean,
): Layer[] {
  const { bus, frame: timeline } = scene.target;
  const toBus = scaling(bus.width / timeline.width, bus.height / timeline.height);
  const { area, opaque } = picture;
  const activeEffects = effects.flatMap((effect): ActiveEffect[] => {
    const { origin } = placeEffect(effect, hostSpan);
    const { active, keyframeOrigin, descriptor } = effect;
    if (descriptor.accepts.every((stream) => stream === 'sound')) return [];
    if (!scene.isIn({ start: plus(origin, active.start), end: plus(origin, active.end) })) return [];
    return [{ effect, numbers: numbersOf(effect, scene, plus(origin, keyframeOrigin)) }].filter(
      (candidate) => !isIdle(candidate),
    );
  });
  const wiredAs = (wiring: BuilderTraits['wiredAs']): ActiveEffect[] =>
    activeEffects.filter(({ effect }) => effect.descriptor.wiredAs === wiring);
  const transforms = wiredAs('map');
  const crops = wiredAs('window');
  const fades = wiredAs('ramps');

  const withPixelEffects = (type: PictureType): PictureNode => {
    const scale = type.width / area.width;
    let node = picture.graphIn(type, scale);
    let afterRgb = false;
    const pixelEffects = activeEffects.filter(
      (active) => ![transforms, crops, fades].some((list) => list.includes(active)),
    );
    for (const { effect, numbers } of pixelEffects) {
      const elapsed = (): Span['start'] =>
        minus(scene.now(), plus(placeEffect(effect, hostSpan).origin, effect.clockOrigin));
      node = withEffect(node, effect, stepOf(effect, { values: numbers, scale, elapsed }), afterRgb);
      afterRgb = effect.descriptor.accepts.includes('rgb');
    }
    return node;
  };

  let layer: Layer;
  if (picture.subpixel || transforms.length + crops.length > 0) {
    const map = chained(mapOf(transforms, area), toBus);
    const frame = picture.window ?? area;
    const window = crops.reduce<Rect | undefined>((rest, crop) => cropped(rest, crop, frame), frame);
    const flat = Math.abs(map[0] * map[4] - map[1] * map[3]) < 1e-9;
    const bounds = window && !flat && intersection(boundsOf(map, window), rectOf(bus));
    if (!bounds) return [];
    const input = withPixelEffects((opaque ? opaqueType : translucentType)(workingSize(picture, map), bus));
    layer = { ...warped(input, area, window, map, bounds), ...mixing };
  } else {
    const busArea = onBus(area, toBus);
    layer = { input: withPixelEffects(layerType(busArea, opaque, bus)), x: busArea.x, y: busArea.y, ...mixing };
  }

  const ramps = fades.flatMap(({ effect }) => rampsOf(effect, placeEffect(effect, hostSpan).span));
  return ramps
    .filter(([, ramp]) => scene.isIn(ramp))
    .reduce(
      (layers, [direction, ramp]) => {
        // With alpha, a picture is drawn over its visible part only, which a dissolve would not be.
        if (layer.input.type.alpha !== 'none') {
          const share = (scene.now() - ramp.start) / (ramp.end - ramp.start);
          return layers.map((faded) => ({
            ...faded,
            opacity: faded.opacity * (direction === 'in' ? share : 1 - share),
          }));
        }
        const [from, to] = direction === 'in' ? [[], layers] : [layers, []];
        return dissolve(from, to, scene.onTimeline(ramp), bus, onBlack);
      },
      [layer],
    );
}
