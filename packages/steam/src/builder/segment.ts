import { earlier, type Span, type Time } from '@kinora/common';
import type { PictureNode } from '@kinora/vault';
import { wirePicture } from './picture/picture-wiring.js';
import type { PlacedClip } from '../resolve/resolved-sequence.js';
import type { Routing } from './routing.js';
import { Scene, type RenderTarget } from './picture/scene.js';
import type { Piece } from '../resolve/segmentation.js';

/** What the graphs of a timeline depend on, besides its clips. */
export interface WiringContext {
  readonly routing: Routing;
  readonly whole: Span;
  readonly alpha: boolean | undefined;
}

/** A graph, and the time before which it holds. While something moves, that is the time for which it was wired. */
export interface WiredGraph {
  readonly graph: PictureNode;
  readonly until: Time;
}

/**
 * A stretch of a timeline over which the same clips play. A graph is wired when it is first asked for, as the next ripple
 * replaces most segments before anything plays them.
 */
export class Segment implements Piece {
  readonly start: Time;
  readonly end: Time;
  readonly playing: readonly PlacedClip[];
  readonly weight: number;
  #last: (WiredGraph & { readonly target: RenderTarget; readonly from: Time }) | undefined;

  constructor(
    piece: Piece,
    private readonly wiring: WiringContext,
  ) {
    this.start = piece.start;
    this.end = piece.end;
    this.playing = piece.playing;
    this.weight = piece.weight;
  }

  pictureAt(time: Time, target: RenderTarget): WiredGraph {
    if (this.#last?.target === target && time >= this.#last.from && time < this.#last.until) return this.#last;
    const { routing, whole, alpha } = this.wiring;
    const scene = new Scene(this.playing, time, target);
    const graph = wirePicture(scene, routing, whole, alpha);
    this.#last = { graph, target, from: time, until: earlier(scene.until, this.end) };
    return this.#last;
  }
}
