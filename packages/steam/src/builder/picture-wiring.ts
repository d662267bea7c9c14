import { minus, type Span } from '@kinora/common';
import { convertTo, intersection, rectOf, translucentType, type Layer, type PictureNode } from '@kinora/vault';
import type { Moment, Processor } from '../effects/definition.js';
import { fitInside } from './fit.js';
import { dissolve, flatten, group, layerType } from './layers.js';
import type { PlacedClip } from './placement.js';
import type { BusTree, Routing } from './routing.js';
import { momentOf, sceneWithin, stack, type Scene } from './stacking.js';

function processed(layer: Layer, processors: readonly Processor[], moment: () => Moment): Layer[] {
  let layers = [layer];
  for (const { picture } of processors) if (picture) layers = layers.flatMap((one) => picture(one, moment()));
  return layers;
}

function layersOf(scene: Scene, placed: PlacedClip, onBlack: boolean): Layer[] {
  const { clip, source, treatment } = placed;
  const { opacity, blend } = treatment.values;
  const { bus } = scene;
  if (!source.hasPicture) return [];
  const box = clip.box ? { x: clip.box[0], y: clip.box[1], width: clip.box[2], height: clip.box[3] } : rectOf(bus);
  const picture = source.media?.picture;
  const area = 'color' in clip.content ? intersection(box, rectOf(bus)) : fitInside(picture?.display ?? bus, box);
  if (!area) return [];

  let input: PictureNode;
  if ('color' in clip.content) {
    input = {
      kind: 'solid',
      type: layerType(area, clip.content.color[3] === 255, bus),
      color: clip.content.color,
    };
  } else {
    const original: PictureNode | undefined = picture
      ? {
          kind: 'source',
          type: picture.type,
          media: source.media.file.identity,
          offset: minus(placed.offset, scene.shift),
          ...(source.rate && { rate: source.rate }),
        }
      : group(
          stackLayers(sceneWithin(scene, placed), false, () => true),
          bus,
        );
    if (!original) return [];
    input = convertTo(original, layerType(area, original.type.alpha === 'none', bus), picture?.orientation);
  }
  const layer: Layer = { input, x: area.x, y: area.y, opacity };
  return processed(blend === 'normal' ? layer : { ...layer, blend }, treatment.processors, () =>
    momentOf(scene, placed, onBlack),
  );
}

function stackLayers(scene: Scene, onBlack: boolean, takes: (clip: PlacedClip) => boolean): Layer[] {
  return stack(
    scene,
    'dissolveEnd',
    (clip, lowest) => (takes(clip) ? layersOf(scene, clip, onBlack && lowest) : []),
    (from, to, span, lowest) => dissolve(from, to, span, scene.bus, onBlack && lowest),
  );
}

/** The graph of the video bus that is mapped to the output. `whole` is the span of the timeline. */
export function wirePicture(scene: Scene, { video, known }: Routing, whole: Span, alpha = false): PictureNode {
  const busOf = ({ treatment: { values } }: PlacedClip): string =>
    values.videoBus !== undefined && known.has(values.videoBus) ? values.videoBus : 'video';
  const layersOn = ({ bus, processors, inputs }: BusTree, onBlack: boolean): Layer[] => {
    if (bus.mute) return [];
    const layers = stackLayers(scene, onBlack, (clip) => busOf(clip) === bus.id);
    for (const input of inputs) layers.push(...layersOn(input, false));
    if (bus.opacity === undefined && processors.length === 0) return layers;
    const input = onBlack ? flatten(layers, scene.bus) : group(layers, scene.bus);
    return input
      ? processed({ input, x: 0, y: 0, opacity: bus.opacity ?? 1 }, processors, () => momentOf(scene, whole, onBlack))
      : [];
  };
  return flatten(layersOn(video, !alpha), alpha ? translucentType(scene.bus, scene.bus) : scene.bus);
}
