import type { Orientation } from './stream-type.js';

export const isUpright = ({ mirror, turn }: Orientation): boolean => turn === 0 && !mirror;

const quarterTurns = (degrees: number): Orientation['turn'] => ((degrees + 360) % 360) as Orientation['turn'];

/** Gives what one orientation and then another come to. A mirror reverses the turns before it. */
export function reoriented(first: Orientation, second: Orientation): Orientation {
  const turn = quarterTurns(second.turn + (second.mirror ? -first.turn : first.turn));
  return { mirror: first.mirror !== second.mirror, turn };
}

/** Gives the orientation that takes an upright picture back to the way in which it is stored. */
export function undone({ mirror, turn }: Orientation): Orientation {
  return { mirror, turn: quarterTurns(mirror ? turn : -turn) };
}

/** Says how a picture with an orientation is stored, such as `on its side`. */
export function describeOrientation({ mirror, turn }: Orientation): string {
  const ways = [turn === 180 ? 'upside down' : turn !== 0 && 'on its side', mirror && 'mirrored'];
  return ways.filter(Boolean).join(' and ') || 'upright';
}
