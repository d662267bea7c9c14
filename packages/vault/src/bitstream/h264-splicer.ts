// Makes an H.264 recovery point into an IDR picture, and renumbers the pictures after it to count from there.
import { present } from '@kinora/common';
import { fixedBits, golombBits, growthOf, replacing, type BitEdit } from './bit-edits.js';
import { BrokenBitstream } from './bit-reader.js';
import { modulo, ReferenceTracker, type PictureStep, type TrackedPicture } from './h264-references.js';
import { IDR, readSliceHeader, unitType, type SliceHeader } from './h264-slice.js';
import type { Slice, Splicer } from './syntax.js';

/** The ID of an IDR picture that was a recovery point. Encoders mostly alternate between 0 and 1, or count up from 0. */
export const RECOVERY_IDR_ID = 1000;

const TYPE_BITS = { start: 3, end: 8 };
/** An IDR picture lets the pictures before it be shown, and is no long-term reference. */
const IDR_MARKING = '00';

/** `numbers` are the frame numbers of the slice's own picture, and then of those that it moves to the list's front. */
function reorderingBits(numbers: readonly number[], range: number): string {
  const commands = numbers.slice(1).map((number, index) => {
    const step = number - present(numbers[index]);
    // The same picture twice is a step back by a whole cycle of the frame numbers.
    return step > 0 ? golombBits(1) + golombBits(step - 1) : golombBits(0) + golombBits((-step || range) - 1);
  });
  return `1${commands.join('')}${golombBits(3)}`;
}

/** The coded data starts at a whole byte, so the ones that fill the header make up for any change of its length. */
function withPadding({ padding }: SliceHeader, edits: readonly BitEdit[]): BitEdit[] {
  return [...edits, replacing(padding, '1'.repeat(modulo(-padding.start - growthOf(edits), 8)))];
}

/**
 * This splicer relies on `H264EntrySearch`, which has shown that no picture of the run needs one that the run lacks.
 */
export class H264Splicer implements Splicer {
  /** The tracker exists until the first true IDR picture, from which on the source's own numbers hold. */
  #tracker: ReferenceTracker | undefined = new ReferenceTracker();
  /** The new frame numbers of the references that the film has. They do not wrap around. */
  readonly #numbers = new Map<TrackedPicture, number>();
  #nextNumber = 0;
  #count = 0;
  #firstOrder = 0;

  skip(slices: readonly Slice[]): void {
    if (slices.length > 0) this.#tracker?.step(this.#count++, slices.map(readSliceHeader));
  }

  edit(slices: readonly Slice[], idEdits: readonly (readonly BitEdit[])[]): readonly (readonly BitEdit[])[] {
    if (slices.some(({ unit }) => unitType(unit) === IDR)) this.#tracker = undefined;
    if (!this.#tracker || slices.length === 0) return idEdits;
    const headers = slices.map(readSliceHeader);
    const isFirst = this.#count === 0;
    const step = this.#tracker.step(this.#count++, headers);
    if (isFirst) this.#firstOrder = step.picture.order;

    const edits = headers.map((header, index) => {
      const pictureEdits = isFirst
        ? this.#idrEdits(header)
        : this.#referenceEdits(header, step, present(step.moved[index]));
      return withPadding(header, [...present(idEdits[index]), ...this.#numberEdits(header), ...pictureEdits]);
    });
    for (const picture of step.forgotten) this.#numbers.delete(picture);
    if (present(headers[0]).isReference) this.#numbers.set(step.picture, this.#nextNumber++);
    return edits;
  }

  #numberEdits({ sps, frameNumber, order }: SliceHeader): BitEdit[] {
    const lowBits = (value: number, width: number): string => fixedBits(modulo(value, 2 ** width), width);
    const edits = [replacing(frameNumber, lowBits(this.#nextNumber, sps.frameNumberBits))];
    if (order) edits.push(replacing(order, lowBits(order.value - this.#firstOrder, sps.orderBits)));
    return edits;
  }

  #idrEdits({ startEnd, marking }: SliceHeader): BitEdit[] {
    return [
      replacing(TYPE_BITS, fixedBits(IDR, 5)),
      { start: startEnd, end: startEnd, bits: golombBits(RECOVERY_IDR_ID) },
      replacing(marking, IDR_MARKING),
    ];
  }

  /** Slices name references by differences of frame numbers, which change where a leading reference is left out. */
  #referenceEdits(header: SliceHeader, step: PictureStep, moved: readonly (readonly TrackedPicture[])[]): BitEdit[] {
    const edits = header.lists.flatMap(({ reordering }, side) => {
      const numbers = present(moved[side]).map((picture) => this.#numberOf(picture));
      if (numbers.length === 0) return [];
      return replacing(reordering, reorderingBits([this.#nextNumber, ...numbers], 2 ** header.sps.frameNumberBits));
    });
    return header.isReference ? [...edits, replacing(header.marking, this.#markingBits(header, step))] : edits;
  }

  /** The film holds fewer references than the source at first, so one that ended for lack of room must be named. */
  #markingBits({ forgets, sps }: SliceHeader, { forgotten }: PictureStep): string {
    const numbers = forgotten.flatMap((picture) => this.#numbers.get(picture) ?? []);
    if (numbers.length === 0 || (!forgets && this.#numbers.size >= sps.maxReferences)) return '0';
    const commands = numbers.map((number) => golombBits(1) + golombBits(this.#nextNumber - number - 1));
    return `1${commands.join('')}${golombBits(0)}`;
  }

  #numberOf(picture: TrackedPicture): number {
    const number = this.#numbers.get(picture);
    if (number === undefined) throw new BrokenBitstream('a picture refers to one that is not copied');
    return number;
  }
}
