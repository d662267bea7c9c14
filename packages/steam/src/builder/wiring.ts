// Makes the render graphs for a set of clips that play together.
import { minus, ZERO, type Span, type Time } from '@kinora/common';
import { convertTo, intersection, rectOf } from '@kinora/vault';
import type { Layer, PictureNode, PictureType, SoundNode } from '@kinora/vault';
import { fitInside } from './fit.js';
import { dissolve, flatten, layerType } from './layers.js';
import type { PlacedClip } from './placement.js';

const offsetOf = ({ clip, start }: PlacedClip): Time => minus(clip.in ?? ZERO, start);

function layersOf(placed: PlacedClip, bus: PictureType): Layer[] {
  const { clip, source, opacity } = placed;
  if (!source.hasPicture) return [];
  const [x, y, width, height] = clip.box ?? [0, 0, bus.width, bus.height];
  if ('color' in clip.content) {
    const { color } = clip.content;
    const area = intersection({ x, y, width, height }, rectOf(bus));
    if (!area) return [];
    return [
      {
        input: { kind: 'solid', type: layerType(area, color[3] === 255, bus.matrix), color },
        x: area.x,
        y: area.y,
        opacity,
      },
    ];
  }
  if (!source.media?.picture) return [];
  const { file, picture } = source.media;
  const area = fitInside(picture.display, { x, y, width, height });
  const node: PictureNode = { kind: 'source', type: picture.type, media: file.identity, offset: offsetOf(placed) };
  const type = layerType(area, picture.type.alpha === 'none', bus.matrix);
  return [{ input: convertTo(node, type, picture.orientation), x: area.x, y: area.y, opacity }];
}

function soundsOf(placed: PlacedClip): SoundNode[] {
  const { source, gain } = placed;
  if (!source.hasSound || !source.media) return [];
  const node: SoundNode = { kind: 'source', media: source.media.file.identity, offset: offsetOf(placed) };
  return [gain === 0 ? node : { kind: 'gain', decibels: gain, input: node }];
}

function stack<Part>(
  playing: readonly PlacedClip[],
  time: Time,
  partsOf: (clip: PlacedClip) => Part[],
  cross: (from: Part[], to: Part[], span: Span, lowest: boolean) => Part[],
): Part[] {
  let entries: { by: PlacedClip; parts: Part[] }[] = [];
  for (const clip of playing) {
    let parts = partsOf(clip);
    const { start, dissolveEnd: end } = clip;
    if (end !== undefined && time < end) {
      const leaving = entries.filter(({ by }) => by.layer === clip.layer && by.end <= end);
      entries = entries.filter((entry) => !leaving.includes(entry));
      const lowest = entries.every((entry) => entry.parts.length === 0);
      parts = cross(
        leaving.flatMap((entry) => entry.parts),
        parts,
        { start, end },
        lowest,
      );
    }
    entries.push({ by: clip, parts });
  }
  return entries.flatMap((entry) => entry.parts);
}

/** `playing` is ordered by layer, then by start. */
export function wirePicture(playing: readonly PlacedClip[], time: Time, bus: PictureType): PictureNode {
  const layers = stack(
    playing,
    time,
    (clip) => layersOf(clip, bus),
    (from, to, span, lowest) => dissolve(from, to, span, bus, lowest),
  );
  return flatten(layers, bus);
}

export function wireSound(playing: readonly PlacedClip[], time: Time): SoundNode {
  const inputs = stack(playing, time, soundsOf, (from, to, span) => [
    ...from.map((input): SoundNode => ({ kind: 'fade', direction: 'out', span, input })),
    ...to.map((input): SoundNode => ({ kind: 'fade', direction: 'in', span, input })),
  ]);
  return inputs.length === 1 && inputs[0] ? inputs[0] : { kind: 'sum', inputs };
}
