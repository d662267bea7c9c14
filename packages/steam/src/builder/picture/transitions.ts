import { clamp, eased, minus, type Span } from '@kinora/common';
import { contains, intersection, rectOf, union, type Layer } from '@kinora/vault';
import { areaOf, dissolve, flatten, isSolid, layerType } from './layers.js';
import type { PlacedClip } from '../../resolve/resolved-sequence.js';
import type { Scene } from './scene.js';
import { numbersOf, stepOf, withEffect } from './steps.js';

/**
 * Gives the layers of a clip that comes in over `span`, joined with those that it replaces. `onBlack` says that nothing
 * lies below them.
 */
export function transitionLayers(
  scene: Scene,
  { clip, source: { transition } }: PlacedClip,
  span: Span,
  [from, to]: readonly [readonly Layer[], readonly Layer[]],
  onBlack: boolean,
): Layer[] {
  const { bus } = scene;
  const ease = clip.transition?.ease;
  if (!transition && !ease) return dissolve(from, to, scene.onTimeline(span), bus, onBlack);
  const elapsed = minus(scene.now(), span.start);
  const progress = clamp(eased(ease, elapsed / (span.end - span.start)), 0, 1);
  if (!transition) return dissolve(from, to, progress, bus, onBlack);

  const areas = [...from, ...to].flatMap((layer) => intersection(areaOf(layer), rectOf(bus)) ?? []);
  if (areas.length === 0) return [];
  const area = areas.reduce(union);
  const covers = (layers: readonly Layer[]): boolean =>
    layers.some((layer) => isSolid(layer) && contains(areaOf(layer), area));
  const type = layerType(area, onBlack || (covers(from) && covers(to)), bus);
  const step = stepOf(transition, {
    values: numbersOf(transition, scene, span.start),
    elapsed: () => elapsed,
    progress,
    scale: bus.width / scene.target.frame.width,
  });
  const old = flatten(from, type, area.x, area.y);
  const fresh = flatten(to, type, area.x, area.y);
  const blend = onBlack ? undefined : (to[0] ?? from[0])?.blend;
  return [
    {
      input: withEffect(old, transition, step, false, fresh),
      x: area.x,
      y: area.y,
      opacity: 1,
      ...(blend && { blend }),
    },
  ];
}
