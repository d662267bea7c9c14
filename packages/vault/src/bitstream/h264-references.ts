// Follows which pictures an H.264 decoder holds, and which of them each slice may refer to (H.264, 8.2). It knows frames
// and short-term references only: `readSliceHeader` refuses the rest.
import { present } from '@kinora/common';
import type { ListHeader, SliceHeader } from './h264-slice.js';

export interface TrackedPicture {
  /** The caller's number for the picture. */
  readonly index: number;
  /**
   * The picture's frame number and its place in the order of display, both counted on where the stream's wrap around.
   */
  readonly frameNumber: number;
  readonly order: number;
}

/** This stands for whatever the decoder held before the first picture that was tracked. */
export const EARLIER: TrackedPicture = { index: -1, frameNumber: -Infinity, order: -Infinity };

/** What decoding one picture does. */
export interface PictureStep {
  readonly picture: TrackedPicture;
  /** Whether the picture's frame number shows that a reference picture before it is missing. */
  readonly followsGap: boolean;
  /** For each slice and each of its lists, the pictures that its header moves to the front. */
  readonly moved: readonly (readonly (readonly TrackedPicture[])[])[];
  /** Every picture without which this picture's lists would be different. */
  readonly needs: ReadonlySet<TrackedPicture>;
  /** The references that end with this picture. */
  readonly forgotten: readonly TrackedPicture[];
}

export const modulo = (value: number, range: number): number => ((value % range) + range) % range;

export class ReferenceTracker {
  #held: TrackedPicture[] = [];
  /** Whether the decoder may still hold pictures from before the first. */
  #holdsEarlier = true;
  #lastReference: TrackedPicture | undefined;

  /** Takes the slices of the next picture in the order of decoding. */
  step(index: number, slices: readonly SliceHeader[]): PictureStep {
    const first = present(slices[0]);
    const picture = this.#place(index, first);
    const followsGap = picture.frameNumber > (this.#lastReference?.frameNumber ?? Infinity) + 1;
    const needs = new Set<TrackedPicture>();
    const moved = slices.map(({ lists, sps }) => {
      const usual = this.#usualLists(picture, lists.length, needs);
      return lists.map((list, side) => {
        const front = this.#moved(picture, list, 2 ** sps.frameNumberBits);
        const rest = present(usual[side]).filter((reference) => !front.includes(reference));
        for (const reference of [...front, ...rest].slice(0, list.length)) needs.add(reference);
        return front;
      });
    });
    const forgotten = first.isReference ? this.#mark(picture, first) : [];
    return { picture, followsGap, moved, needs, forgotten };
  }

  #place(index: number, { sps, frameNumber: stated, order: lowBits, bottomLead }: SliceHeader): TrackedPicture {
    const last = this.#lastReference;
    const frameNumber = last
      ? last.frameNumber + modulo(stated.value - last.frameNumber, 2 ** sps.frameNumberBits)
      : stated.value;
    if (!lowBits) return { index, frameNumber, order: index };
    // The order is the one nearest to that of the last reference that has these low bits.
    const half = 2 ** (sps.orderBits - 1);
    const statedOrder = lowBits.value - bottomLead;
    return {
      index,
      frameNumber,
      order: last ? last.order + half - modulo(last.order + half - statedOrder, 2 * half) : statedOrder,
    };
  }

  /** The lists before any reordering. Adds to `needs` what decides their form without being in them. */
  #usualLists({ order }: TrackedPicture, count: number, needs: Set<TrackedPicture>): TrackedPicture[][] {
    const all = this.#holdsEarlier ? [EARLIER, ...this.#held] : this.#held;
    if (count < 2) return [all.toReversed()];
    const past = all.filter((reference) => reference.order < order).sort((a, b) => b.order - a.order);
    const future = all.filter((reference) => reference.order >= order).sort((a, b) => a.order - b.order);
    const forward = [...past, ...future];
    const backward = [...future, ...past];
    // Lists that would be equal are made to differ, so it matters whether there is any past picture.
    if (past[0]) needs.add(past[0]);
    if (past.length === 0 || future.length === 0) backward.unshift(...backward.splice(1, 1));
    return [forward, backward];
  }

  #moved(picture: TrackedPicture, { steps }: ListHeader, range: number): TrackedPicture[] {
    let number = picture.frameNumber;
    return steps.map((step) => {
      number += step;
      return this.#held.find(({ frameNumber }) => modulo(frameNumber - number, range) === 0) ?? EARLIER;
    });
  }

  #mark(picture: TrackedPicture, { forgets, sps }: SliceHeader): TrackedPicture[] {
    // When room runs out the oldest reference ends, so the untracked ones end before any of these.
    const forgotten = forgets
      ? this.#held.filter(({ frameNumber }) => forgets.includes(picture.frameNumber - frameNumber))
      : this.#held.slice(0, Number(this.#held.length >= sps.maxReferences));
    this.#held = [...this.#held.filter((reference) => !forgotten.includes(reference)), picture];
    if (this.#held.length >= sps.maxReferences) this.#holdsEarlier = false;
    this.#lastReference = picture;
    return forgotten;
  }
}
