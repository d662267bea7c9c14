/** Some whole rows of a picture. Samples go from 0 to 1, with the timeline's gamma, and alpha is not multiplied in. */
export interface Rows {
  readonly red: Float32Array;
  readonly green: Float32Array;
  readonly blue: Float32Array;
  readonly alpha: Float32Array;
  /** The picture's row with which they start. Each row is as wide as the picture. */
  readonly top: number;
  readonly count: number;
}
