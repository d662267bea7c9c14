// Far above real use. They are there so that a mistaken or hostile file is refused at once, and does not run for days.

export const MAX_SIDE = 16384;
/** Of tracks in tracks, sequences in sequences, bins in bins and buses into buses. */
export const MAX_NESTING = 32;
/** Counting those inside nested sequences. */
export const MAX_CLIPS_AT_ONCE = 1000;
/** How many cuts the nested sequences of one sequence may bring into it. */
export const MAX_NESTED_CUTS = 500_000;
export const MAX_EFFECTS = 100;
