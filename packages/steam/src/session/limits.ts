// These limits lie far above real use. They have a mistaken file refused at once, where it would run for days.

export const MAX_SIDE = 16384;
/** This is how deep tracks, sequences, bins and buses may each be nested. */
export const MAX_NESTING = 32;
/** The clips inside nested sequences count too. */
export const MAX_CLIPS_AT_ONCE = 1000;
/** This is how many cuts the nested sequences of one sequence may bring into it. */
export const MAX_NESTED_CUTS = 500_000;
export const MAX_EFFECTS = 100;
