// Resolve moves a picture by shares of its size, and Premiere scales it from its own size. OpenTimelineIO states no
// sizes, so the readers of their effects leave `pictureX`, `pictureY` and `ownSize` in a transform, for this to work out.
import type { Animated } from '@kinora/common';
import type { Size } from '@kinora/vault';
import { combineCurves, sum } from '../curves.js';
import type { EditList, ExchangeClip } from '../edit-list.js';
import { addEffect, converted, fitOf, FULL_HD, shownSize } from '../look.js';
import type { MediaSearch } from '../media-search.js';
import type { Notes } from '../notes.js';

function itemsOf({ main }: EditList): ExchangeClip[] {
  const items = main.tracks.flatMap((track) => track.items);
  for (const { content } of items)
    if ('nested' in content)
      for (const track of content.nested.tracks) for (const item of track.items) items.push(item);
  return items;
}

const needsSizes = ({ effects = [], style }: ExchangeClip): boolean =>
  style !== undefined ||
  effects.some(({ values }) => 'pictureX' in values || 'pictureY' in values || 'ownSize' in values);

function putSizesIn(item: ExchangeClip, picture: Size | undefined, frame: Size, notes: Notes): void {
  const { effects = [] } = item;
  item.effects = undefined;
  for (const { type, values } of effects) {
    const { pictureX, pictureY, ownSize, ...rest } = values;
    const factor = ownSize && picture ? 1 / fitOf(picture, frame) : 1;
    const shown = shownSize(picture ?? frame, frame);
    const moved = (by: Animated | undefined, share: Animated | undefined, side: number): Animated | undefined => {
      const pixels = converted(share, (part) => part * side * factor);
      return pixels === undefined ? by : combineCurves(by, pixels, sum);
    };
    if (ownSize && !picture && 'source' in item.content && Object.keys(rest).length > 0)
      notes.assume(item.place, "this clip's scale depends on the size of its file, which is taken to be the frame's");
    if (type === 'crop') addEffect(item, type, rest);
    else
      addEffect(item, 'transform', {
        ...rest,
        x: moved(rest.x, pictureX, shown.width),
        y: moved(rest.y, pictureY, shown.height),
        scale: converted(rest.scale ?? 1, (scale) => scale * factor),
      });
  }
}

/** Finishes the transforms of a timeline. If that takes a size for the frame, the timeline keeps it. */
export async function finishTransforms(list: EditList, search: MediaSearch, notes: Notes): Promise<void> {
  const items = itemsOf(list);
  const waiting = items.filter(needsSizes);
  if (waiting.length === 0) return;
  const sources = items.flatMap(({ content, streams }) =>
    'source' in content && streams === 'video' ? content.source : [],
  );
  await search.find(sources);
  const { format } = list;
  const film = sources.flatMap((source) => search.of(source)?.info?.picture ?? []).find(({ still }) => !still);
  const { width, height } = film?.display ?? FULL_HD;
  if (!format.width)
    notes.assume(list.main.place, `this timeline states no size, so positions are for ${width}×${height} pixels`);
  const frame = { width: (format.width ??= width), height: (format.height ??= height) };
  for (const item of waiting) {
    const picture = 'source' in item.content ? search.of(item.content.source)?.info?.picture?.display : undefined;
    putSizesIn(item, picture, frame, notes);
  }
}
