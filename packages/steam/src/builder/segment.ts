import { ZERO, type Span, type Time } from '@kinora/common';
import type { PictureNode, PictureType, SoundNode } from '@kinora/vault';
import { wirePicture } from './picture-wiring.js';
import type { PlacedClip } from './placement.js';
import type { Routing } from './routing.js';
import type { Piece } from './segmentation.js';
import { wireSound } from './sound-wiring.js';
import type { Scene } from './stacking.js';

/** What the graphs of a timeline depend on, besides its clips. */
export interface Wiring {
  readonly routing: Routing;
  readonly whole: Span;
  readonly bus: PictureType;
  readonly alpha: boolean | undefined;
}

/**
 * A stretch of a timeline over which the graph of each mapped bus stays the same. A graph is wired when it is first asked
 * for, as the next ripple replaces most segments before anything plays them.
 */
export class Segment implements Piece {
  readonly start: Time;
  readonly end: Time;
  readonly playing: readonly PlacedClip[];
  readonly weight: number;
  #picture: PictureNode | undefined;
  #sound: SoundNode | undefined;

  constructor(
    piece: Piece,
    private readonly wiring: Wiring,
  ) {
    this.start = piece.start;
    this.end = piece.end;
    this.playing = piece.playing;
    this.weight = piece.weight;
  }

  get picture(): PictureNode {
    const { routing, whole, alpha } = this.wiring;
    return (this.#picture ??= wirePicture(this.#scene(), routing, whole, alpha));
  }

  get sound(): SoundNode {
    return (this.#sound ??= wireSound(this.#scene(), this.wiring.routing, this.wiring.whole));
  }

  #scene(): Scene {
    return { playing: this.playing, time: this.start, shift: ZERO, bus: this.wiring.bus };
  }
}
