import { ZERO, type Span } from '@kinora/common';
import { convertTo, rectOf, translucentType, type Layer, type PictureNode } from '@kinora/vault';
import { curveIn } from '../../resolve/inheritance.js';
import { flatten, group } from './layers.js';
import { sourcePictureOf } from './source-picture.js';
import { transitionSpan, type PlacedClip } from '../../resolve/resolved-sequence.js';
import type { BusTree, Routing } from '../routing.js';
import type { Scene } from './scene.js';
import { buildLayers } from './build-layers.js';
import { transitionLayers } from './transitions.js';

function layersOf(scene: Scene, placed: PlacedClip, onBlack: boolean): Layer[] {
  if (!placed.source.hasPicture) return [];
  const { values, timedEffects } = placed.treatment;
  const nested = (): PictureNode | undefined =>
    group(
      stackClips(scene.within(placed), false, () => true),
      scene.bus,
    );
  const picture = sourcePictureOf(scene, placed, nested);
  const { blend } = values;
  const opacity = scene.valueOf(...curveIn(values.opacity, placed), 0, 1);
  return picture
    ? buildLayers(scene, picture, timedEffects, placed, blend === 'normal' ? { opacity } : { opacity, blend }, onBlack)
    : [];
}

/** Gives the layers of a scene's clips, lowest first, and joins those of clips that are in a transition. */
function stackClips(scene: Scene, onBlack: boolean, takes: (clip: PlacedClip) => boolean): Layer[] {
  let entries: { by: PlacedClip; layers: Layer[] }[] = [];
  const isOnBlack = (): boolean => onBlack && entries.every(({ layers }) => layers.length === 0);
  for (const clip of scene.playing) {
    let layers = takes(clip) ? layersOf(scene, clip, isOnBlack()) : [];
    const span = { start: clip.start, end: clip.dissolveEnd };
    if (scene.isIn(span)) {
      const leaving = entries.filter(({ by }) => by.trackIndex === clip.trackIndex && by.end <= span.end);
      entries = entries.filter((entry) => !leaving.includes(entry));
      layers = transitionLayers(
        scene,
        clip,
        transitionSpan(clip, span.end),
        [leaving.flatMap((entry) => entry.layers), layers],
        isOnBlack(),
      );
    }
    entries.push({ by: clip, layers });
  }
  return entries.flatMap((entry) => entry.layers);
}

/** Wires the graph of the video bus that is mapped to the output. `whole` is the span of the timeline. */
export function wirePicture(scene: Scene, { video, buses }: Routing, whole: Span, alpha = false): PictureNode {
  const busOf = ({ treatment: { values } }: PlacedClip): string =>
    values.videoBus !== undefined && buses.has(values.videoBus) ? values.videoBus : 'video';
  const layersOn = ({ bus, timedEffects, inputs }: BusTree, onBlack: boolean): Layer[] => {
    if (bus.mute) return [];
    const layers = stackClips(scene, onBlack, (clip) => busOf(clip) === bus.id);
    for (const input of inputs) layers.push(...layersOn(input, false));
    if (bus.opacity === undefined && timedEffects.length === 0) return layers;
    const node = onBlack ? flatten(layers, scene.bus) : group(layers, scene.bus);
    if (!node) return [];
    const picture = {
      graphIn: (type: PictureNode['type']) => convertTo(node, type),
      opaque: node.type.alpha === 'none',
      size: scene.bus,
      area: rectOf(scene.target.frame),
    };
    return buildLayers(
      scene,
      picture,
      timedEffects,
      whole,
      { opacity: scene.valueOf(bus.opacity ?? 1, ZERO, 0, 1) },
      onBlack,
    );
  };
  return flatten(layersOn(video, !alpha), alpha ? translucentType(scene.bus, scene.bus) : scene.bus);
}
