import type { Rect, Size } from '@kinora/vault';

/** Centres a length in a longer one. Where it must be rounded anyway, it lands on even pixels, which draw faster. */
function centre(length: number, start: number, room: number): [start: number, length: number] {
  const margin = (room - length) / 2;
  if (Math.abs(margin - Math.round(margin)) < 1e-6) return [start + Math.round(margin), room - 2 * Math.round(margin)];
  const even = Math.min(room, Math.max(2, 2 * Math.round(length / 2)));
  return [start + 2 * Math.floor((room - even) / 4 + 0.25), even];
}

/** Gives the largest rectangle of the picture's shape within `box`. */
export function fitInside(picture: Size, box: Rect): Rect {
  const scale = Math.min(box.width / picture.width, box.height / picture.height);
  const [x, width] = centre(picture.width * scale, box.x, box.width);
  const [y, height] = centre(picture.height * scale, box.y, box.height);
  return { x, y, width, height };
}
