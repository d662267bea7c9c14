// Finds where a copy of H.264 can begin: at an IDR picture, or at a recovery point that can be made into one.
import { ReferenceTracker, type PictureStep } from './h264-references.js';
import { CannotRenumber, FIELD_PICTURES, readSliceHeader, readSliceStart, type SliceStart } from './h264-slice.js';
import { RECOVERY_IDR_ID } from './h264-splicer.js';
import type { EntrySearch, KeyFindings, Slice } from './syntax.js';

const HIGH_444 = 244;

const GRADUAL = 'its key frames here are not whole pictures that later ones build on (gradual refresh)';
const REACHES_BACK = 'frames after its key frames here may refer to frames before them (an open GOP)';
const GAP = 'its key frames are not IDR pictures (an open GOP), and its frame numbers have gaps';
const MIXED_FIELDS = 'its frames are coded as interlaced (MBAFF)';
const OLD_X264 = 'it is 4:4:4 or lossless from an x264 before build 151, which decoders must treat specially';

interface RecoveryPoint {
  readonly packet: number;
  readonly findings: KeyFindings;
}

function limitEntry({ findings }: RecoveryPoint, end: number, hindrance: string): void {
  if (!findings.entry || findings.entry.end !== undefined) return;
  findings.entry = { ...findings.entry, end };
  findings.hindrance = hindrance;
}

/**
 * A copy from a recovery point holds neither the pictures before it nor its leading pictures. So it can go on only until
 * a picture has one of those in a list of references, whether or not any of its blocks uses that.
 */
export class H264EntrySearch implements EntrySearch {
  needsPictures = false;
  #findings: KeyFindings = {};
  /** The tracker exists from the first recovery point after an IDR picture, until the next IDR picture. */
  #tracker: ReferenceTracker | undefined;
  /** The recovery points that no picture has reached back over so far, in the order of their packets. */
  #open: RecoveryPoint[] = [];
  /** The recovery point that each leading picture belongs to, by its packet. */
  readonly #pointOfLeading = new Map<number, RecoveryPoint>();
  /** Why nothing can be renumbered until the next IDR picture. */
  #refusal: string | undefined;

  constructor(private readonly isFromOldX264: () => boolean) {}

  keyFrame(packet: number, slices: readonly Slice[]): KeyFindings {
    const starts = slices.map(readSliceStart);
    const [first] = starts;
    const findings: KeyFindings = {};
    this.#findings = findings;
    if (first?.idrId !== undefined) {
      findings.entry = { id: first.idrId, dropsLeading: false };
    } else if (!first?.isReference || !starts.every(({ isIntra }) => isIntra)) {
      findings.hindrance = GRADUAL;
    } else if (this.#refusal === undefined) {
      findings.entry = { id: RECOVERY_IDR_ID, dropsLeading: true, recovers: true };
      this.#tracker ??= new ReferenceTracker();
      this.#open.push({ packet, findings });
    } else {
      findings.hindrance = this.#refusal;
    }
    if (first?.sps.mixesFields) findings.unfit = MIXED_FIELDS;
    if (first?.sps.profile === HIGH_444 && this.isFromOldX264()) findings.unfit = OLD_X264;
    this.#follow(packet, slices, starts);
    this.needsPictures = this.#tracker !== undefined || (first?.sps.allowsFields === true && !findings.unfit);
    return findings;
  }

  picture(packet: number, slices: readonly Slice[], leading: boolean): void {
    const point = this.#open.at(-1);
    if (leading && point?.findings === this.#findings) this.#pointOfLeading.set(packet, point);
    this.#follow(packet, slices, slices.map(readSliceStart));
  }

  #follow(packet: number, slices: readonly Slice[], starts: readonly SliceStart[]): void {
    if (starts.some(({ isField }) => isField)) this.#findings.unfit = FIELD_PICTURES;
    if (starts[0]?.idrId !== undefined) {
      this.#stopTracking();
      this.#refusal = undefined;
    }
    if (!this.#tracker || slices.length === 0) return;
    try {
      const step = this.#tracker.step(packet, slices.map(readSliceHeader));
      if (step.followsGap) this.#limitAll(packet, GAP);
      else this.#checkReferences(packet, step);
    } catch (thrown) {
      if (!(thrown instanceof CannotRenumber)) throw thrown;
      this.#refusal = thrown.message;
      this.#limitAll(packet, thrown.message);
    }
  }

  #checkReferences(packet: number, { needs }: PictureStep): void {
    // A leading picture is no part of a copy from its own point, but is one of the copies from earlier points.
    const leadingPoint = this.#pointOfLeading.get(packet);
    for (const { index } of needs) {
      const passed = this.#open.slice(this.#open.findLastIndex((point) => point.packet <= index) + 1);
      for (const point of [...passed, this.#pointOfLeading.get(index)]) {
        if (point && point !== leadingPoint) limitEntry(point, packet, REACHES_BACK);
      }
    }
    while (this.#open.at(-1)?.findings.entry?.end !== undefined) this.#open.pop();
  }

  #limitAll(packet: number, hindrance: string): void {
    for (const point of this.#open) limitEntry(point, packet, hindrance);
    this.#stopTracking();
  }

  #stopTracking(): void {
    this.#tracker = undefined;
    this.#open = [];
    this.#pointOfLeading.clear();
  }
}
