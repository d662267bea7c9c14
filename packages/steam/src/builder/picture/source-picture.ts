// What a clip shows before its effects, and where.
import { formatTimecode, Grid, minus, plus, present, valueAt, ZERO } from '@kinora/common';
import { convertTo, inSdr, intersection, rectOf, type PictureNode, type Rect, type Size } from '@kinora/vault';
import type { ConfiguredEffect } from '../../effects/configured-effect.js';
import { MAX_SIDE } from '../../session/limits.js';
import type { Clip } from '../../session/model.js';
import { fitInside } from './fit.js';
import type { PlacedClip } from '../../resolve/resolved-sequence.js';
import type { Scene } from './scene.js';
import type { SourcePicture } from './build-layers.js';
import { generatorGraph, makesAlpha, numbersOf, withTextSize } from './steps.js';

/** How many lines of a title the frame's shorter side would take, by default. */
const TITLE_LINES = 14;

type Place = Pick<SourcePicture, 'area' | 'window' | 'subpixel'>;

function boxOf(scene: Scene, { clip: { box }, start }: PlacedClip): Place {
  if (!box) return { area: rectOf(scene.target.frame) };
  const side = (at: 0 | 1 | 2 | 3): number =>
    scene.valueOf(box[at], start, at < 2 ? -Infinity : 1, at < 2 ? Infinity : MAX_SIDE);
  return {
    area: { x: side(0), y: side(1), width: side(2), height: side(3) },
    subpixel: box.some((value) => typeof value !== 'number'),
  };
}

function fitIntoBox(picture: Size, { area: box, subpixel }: Place, { fit, box: stated }: Clip): Place {
  const scales = [box.width / picture.width, box.height / picture.height];
  const scale = fit === 'fill' ? Math.max(...scales) : Math.min(...scales);
  const width = picture.width * scale;
  const height = picture.height * scale;
  if (fit === 'stretch' || (fit === 'fill' && width + height - box.width - box.height < 0.5))
    return { area: box, subpixel };
  if (!fit && !subpixel) return { area: fitInside(picture, box) };
  const area: Rect = { x: box.x + (box.width - width) / 2, y: box.y + (box.height - height) / 2, width, height };
  // Without a box it is the frame that cuts the picture off, so a pan can bring the rest into view.
  return { area, window: fit && stated ? box : undefined, subpixel: true };
}

function generatorPicture(scene: Scene, placed: PlacedClip, generator: ConfiguredEffect): SourcePicture['graphIn'] {
  let values: Record<string, unknown> = numbersOf(generator, scene, placed.start);
  if (generator.fonts !== undefined) values = withTextSize(values, scene.target.frame, TITLE_LINES);
  if (generator.descriptor.showsTimecode) {
    const frame = new Grid(scene.target.fps).floor(plus(scene.now(), generator.times.start ?? ZERO));
    values.text = [generator.values.text as string, formatTimecode(frame, scene.target.fps)].filter(Boolean).join(' ');
  }
  const elapsed = (): typeof ZERO => plus(plus(scene.now(), scene.sequenceToTimeline), scene.timelineToSource(placed));
  return (type, scale) => generatorGraph(generator, type, { values, scale, elapsed });
}

/** Gives what a clip shows, if anything. `nested` gives the picture of a sequence that the clip nests. */
export function sourcePictureOf(
  scene: Scene,
  placed: PlacedClip,
  nested: () => PictureNode | undefined,
): SourcePicture | undefined {
  const { clip, source, treatment } = placed;
  const { content } = clip;
  const box = boxOf(scene, placed);
  if ('color' in content) {
    const { color } = content;
    const moved =
      box.subpixel === true || treatment.timedEffects.some(({ descriptor }) => descriptor.wiredAs !== 'ramps');
    const area = moved ? box.area : intersection(box.area, rectOf(scene.target.frame));
    return (
      area && {
        ...box,
        area,
        size: undefined,
        opaque: color[3] === 255,
        graphIn: (type) => convertTo({ kind: 'solid', type: inSdr(type), color }, type),
      }
    );
  }
  const { generator, media } = source;
  if (generator)
    return {
      ...box,
      size: undefined,
      opaque: !makesAlpha(generator),
      graphIn: generatorPicture(scene, placed, generator),
    };

  const picture = media?.picture;
  const backward =
    clip.speed !== undefined && !source.still && valueAt(clip.speed, minus(scene.now(), placed.start)) < 0;
  const node: PictureNode | undefined = picture
    ? {
        kind: 'source',
        type: picture.type,
        media: present(media).file.identity,
        offset: source.still ? ZERO : scene.timelineToSource(placed),
        ...(source.rate && { rate: source.rate }),
        ...(clip.speed === undefined && { timelineRate: scene.target.fps }),
        ...(backward && { backward }),
        ...(picture.fonts !== undefined && { fonts: picture.fonts }),
      }
    : nested();
  return (
    node && {
      ...fitIntoBox(picture?.display ?? scene.target.frame, box, clip),
      size: picture?.drawn ? undefined : (picture?.display ?? scene.bus),
      opaque: node.type.alpha === 'none',
      graphIn: (type) => convertTo(node, type, picture?.orientation),
    }
  );
}
