// What a playback shows, and to whom.
import type { FrameCounts } from './picture-stream.js';

export interface ViewerFrame {
  /** The frame's number in the timeline. */
  readonly frame: number;
  readonly width: number;
  readonly height: number;
  /** The picture is limited-range 4:2:0. With 10 bits, each sample takes two bytes. */
  readonly depth: 8 | 10;
  readonly colorSpace: 'bt709' | 'bt601';
  /** The planes Y, U and V, one after another. They last only for the call. */
  readonly data: Uint8Array;
  /** This is false for a frame from a proxy, or at a lowered quality. */
  readonly exact: boolean;
}

/** An output slot that takes a timeline in real time. */
export interface Viewer {
  /** Gets a frame when it is due. Returning false says that there was no room for it. */
  picture(frame: ViewerFrame): unknown;
  /** Gets one stream without gaps, 0.15 s before it is due. */
  sound?(channels: readonly Float32Array[], sampleRate: number): void;
  /** How many of those samples have been heard. That is then the clock, in place of the system's. */
  played?(): number;
}

export interface PlayState {
  readonly playing: boolean;
  /** The frame that is shown, or on its way. */
  readonly frame: number;
  readonly speed: number;
  readonly loop: boolean;
}

export interface PlayReport extends Readonly<FrameCounts> {
  /** How often the clock had to wait for the sound. */
  readonly gaps: number;
  /** The share of the viewer's size at which moving pictures are now worked out. */
  readonly quality: number;
  /** The share of the engine's threads that is busy. Over 1, jobs compete for them. */
  readonly load: number;
}
