/**
 * Gives how many source frames an event states for so many frames of the record. That is their product if it is whole,
 * and else it reaches just past the last frame that is shown.
 */
export function sourceFramesOf(record: number, speed: number): number {
  const factor = Math.abs(speed);
  const product = record * factor;
  if (record === 0) return 0;
  const whole = product > 0.5 && Math.abs(product - Math.round(product)) < 1e-6;
  return whole ? Math.round(product) : Math.floor((record - 1) * factor + 1e-6) + 1;
}
