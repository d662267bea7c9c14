/** Rounds a number to some decimal places, and never gives -0. */
export const roundedTo = (value: number, places: number): number => Number(value.toFixed(places)) + 0;
