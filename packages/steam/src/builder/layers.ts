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
import type { Layer, Matrix, PictureNode, PictureType, Rect } from '@kinora/vault';

const areaOf = ({ input, x, y }: Layer): Rect => rectOf(input.type, x, y);

/** The cheapest type in which something can be drawn at `area`. */
export function layerType(area: Rect, opaque: boolean, matrix: Matrix): PictureType {
  return opaque && onChromaGrid(area) ? opaqueType(area, matrix) : translucentType(area, matrix);
}

/** Leaves out what cannot be seen, so that it is never decoded. */
function visible(layers: readonly Layer[], frame: Rect): Layer[] {
  const covers: Rect[] = [];
  const seen = layers.toReversed().filter((layer) => {
    const area = intersection(areaOf(layer), frame);
    if (!area || layer.opacity === 0 || covers.some((cover) => contains(cover, area))) return false;
    if (layer.opacity === 1 && layer.input.type.alpha === 'none') covers.push(area);
    return true;
  });
  return seen.reverse();
}

/** One picture of `type` from layers, lowest first. Its corner lies at (`x`, `y`). */
export function flatten(layers: readonly Layer[], type: PictureType, x = 0, y = 0): PictureNode {
  const own = visible(layers, rectOf(type, x, y)).map((layer) => ({
    input: type.alpha === 'none' ? layer.input : convertTo(layer.input, translucentType(layer.input.type, type.matrix)),
    x: layer.x - x,
    y: layer.y - y,
    opacity: layer.opacity,
  }));
  const [only] = own;
  if (!only) return { kind: 'solid', type, color: [0, 0, 0, 0] };
  const fills =
    own.length === 1 && only.x === 0 && only.y === 0 && only.opacity === 1 && sameType(only.input.type, type);
  return fills ? only.input : { kind: 'composite', type, layers: own };
}

/** A layer that goes from one set of layers to another. `onBlack` says that nothing lies below them. */
export function dissolve(
  from: readonly Layer[],
  to: readonly Layer[],
  span: Span,
  bus: PictureType,
  onBlack: boolean,
): Layer[] {
  const [a, b] = [from[0], to[0]];
  if (
    a &&
    b &&
    from.length + to.length === 2 &&
    a.x === b.x &&
    a.y === b.y &&
    a.opacity === b.opacity &&
    sameType(a.input.type, b.input.type)
  ) {
    return [{ ...a, input: { kind: 'dissolve', type: a.input.type, from: a.input, to: b.input, span } }];
  }
  const areas = [...from, ...to].flatMap((layer) => intersection(areaOf(layer), rectOf(bus)) ?? []);
  if (areas.length === 0) return [];
  const { x, y, ...size } = onBlack ? rectOf(bus) : areas.reduce(union);
  const type = onBlack ? bus : translucentType(size, bus.matrix);
  const input: PictureNode = {
    kind: 'dissolve',
    type,
    from: flatten(from, type, x, y),
    to: flatten(to, type, x, y),
    span,
  };
  return [{ input, x, y, opacity: 1 }];
}
