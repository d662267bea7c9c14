// Puts layers together into picture graphs, with as little work in them as the picture allows.
import type { Span } from '@kinora/common';
import {
  contains,
  convertTo,
  intersection,
  onChromaGrid,
  opaqueType,
  rectOf,
  sameType,
  translucentType,
  union,
} from '@kinora/vault';
import type { Layer, PictureNode, PictureType, Rect } from '@kinora/vault';

export const areaOf = ({ input, x, y }: Layer): Rect => rectOf(input.type, x, y);

export const isSolid = ({ input, opacity, blend }: Layer): boolean =>
  opacity === 1 && !blend && input.type.alpha === 'none';

/** Gives the cheapest type in which something can be drawn at `area`. */
export function layerType(area: Rect, opaque: boolean, bus: PictureType): PictureType {
  return opaque && onChromaGrid(area) ? opaqueType(area, bus) : translucentType(area, bus);
}

/** Leaves out what cannot be seen, so that it is never decoded. */
function visibleLayers(layers: readonly Layer[], frame: Rect): Layer[] {
  const covers: Rect[] = [];
  const seen = layers.toReversed().filter((layer) => {
    const area = intersection(areaOf(layer), frame);
    if (!area || layer.opacity === 0 || covers.some((cover) => contains(cover, area))) return false;
    if (isSolid(layer)) covers.push(area);
    return true;
  });
  return seen.reverse();
}

/** Makes one picture of `type` from layers, lowest first. The picture's corner lies at (`x`, `y`). */
export function flatten(layers: readonly Layer[], type: PictureType, x = 0, y = 0): PictureNode {
  const fills = (layer: Layer | undefined): layer is Layer =>
    layer?.x === x && layer.y === y && layer.opacity === 1 && !layer.blend && sameType(layer.input.type, type);
  const seen = layers.length === 1 && fills(layers[0]) ? layers : visibleLayers(layers, rectOf(type, x, y));
  if (seen.length === 0) return { kind: 'solid', type, color: [0, 0, 0, 0] };
  if (seen.length === 1 && fills(seen[0])) return seen[0].input;
  const moved = seen.map((layer) => {
    const direct = type.alpha === 'none' && !layer.blend;
    const input = direct ? layer.input : convertTo(layer.input, translucentType(layer.input.type, type));
    return { ...layer, input, x: layer.x - x, y: layer.y - y };
  });
  return { kind: 'composite', type, layers: moved };
}

/** Makes one picture of the bus's size from layers. It is clear wherever none of them lies. */
export function group(layers: readonly Layer[], bus: PictureType): PictureNode | undefined {
  if (layers.length === 0) return undefined;
  const covered = layers.some((layer) => isSolid(layer) && contains(areaOf(layer), rectOf(bus)));
  return flatten(layers, covered ? bus : translucentType(bus, bus));
}

/**
 * Makes a layer that goes from one set of layers to another, over a span or by a weight. `onBlack` says that nothing
 * lies below them.
 */
export function dissolve(
  from: readonly Layer[],
  to: readonly Layer[],
  span: Span | number,
  bus: PictureType,
  onBlack: boolean,
): Layer[] {
  const a = from[0];
  const b = to[0];
  if (
    a &&
    b &&
    from.length + to.length === 2 &&
    a.x === b.x &&
    a.y === b.y &&
    a.opacity === b.opacity &&
    a.blend === b.blend &&
    sameType(a.input.type, b.input.type)
  ) {
    return [{ ...a, input: { kind: 'dissolve', type: a.input.type, from: a.input, to: b.input, span } }];
  }
  const areas = [...from, ...to].flatMap((layer) => intersection(areaOf(layer), rectOf(bus)) ?? []);
  if (areas.length === 0) return [];
  const { x, y, ...size } = onBlack ? rectOf(bus) : areas.reduce(union);
  const type = onBlack ? bus : translucentType(size, bus);
  const input: PictureNode = {
    kind: 'dissolve',
    type,
    from: flatten(from, type, x, y),
    to: flatten(to, type, x, y),
    span,
  };
  const blend = onBlack ? undefined : (b ?? a)?.blend;
  return [{ input, x, y, opacity: 1, ...(blend && { blend }) }];
}
