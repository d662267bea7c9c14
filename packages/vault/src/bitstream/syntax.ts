import type { BitEdit } from './bit-edits.js';
import type { Field } from './bit-reader.js';
import type { StreamTags } from './vui.js';

/** A picture set refers to a sequence set, which in HEVC refers to a video set. */
export type SetKind = 'video' | 'sequence' | 'picture';

export interface ParameterSet {
  readonly unit: Buffer;
  readonly kind: SetKind;
  readonly id: Field;
  /** The set that this one refers to. */
  readonly parent?: { readonly kind: SetKind; readonly id: Field };
}

/** All the parameter sets that one slice needs. */
export interface SetChain {
  /** Each set follows the one that it refers to, so the picture set is last. */
  readonly sets: readonly ParameterSet[];
  /** The sets behind start codes, in base 64. Equal chains have equal texts. */
  readonly text: string;
}

export interface Slice {
  readonly unit: Buffer;
  readonly pictureSetId: Field;
  readonly chain: SetChain;
}

/**
 * What a NAL unit is to a film. A unit is `unwanted` if it belongs to a further layer, such as the second view of stereo
 * video, which would end at each seam, or if it says that the stream ends.
 */
export type UnitRole = 'slice' | 'set' | 'sei' | 'dolbyVision' | 'unwanted' | 'other';

/** How a copy can begin at a key frame. */
export interface EntryPoint {
  /** The ID that the picture has as an H.264 IDR picture. It must differ from that of one just before it. */
  readonly id?: number;
  /** Whether the pictures that follow it, but are shown before it, can be left out. */
  readonly dropsLeading: boolean;
  /** Whether the key frame is an H.264 recovery point, which becomes an IDR picture only at the start of a copy. */
  readonly recovers?: boolean;
  /** The first packet that a copy from here cannot include, if there is one. */
  readonly end?: number;
}

/** What is known of a key frame so far. Later pictures may add to it. */
export interface KeyFindings {
  /** Why the frames from here to the next key frame cannot be copied at all. */
  unfit?: string;
  /** How a copy can begin here, if it can. */
  entry?: EntryPoint;
  /** Why a copy cannot begin here, or cannot go beyond the entry's `end`. */
  hindrance?: string;
}

/** A search is shown consecutive packets of a stream, and finds where copies can begin. */
export interface EntrySearch {
  keyFrame(packet: number, slices: readonly Slice[]): KeyFindings;
  /** Whether the findings hold only once `picture` has been given all packets up to the next key frame. */
  readonly needsPictures: boolean;
  /** A picture is `leading` if it is shown before the last key frame, as are all others since that. */
  picture(packet: number, slices: readonly Slice[], leading: boolean): void;
}

/** A splicer is shown the packets of a copied run, and makes them a stream that can follow any other. */
export interface Splicer {
  /** Takes note of a leading picture that is left out. */
  skip(slices: readonly Slice[]): void;
  /** Gives the edits for each slice. `idEdits` give each its new picture set, and are to be included. */
  edit(slices: readonly Slice[], idEdits: readonly (readonly BitEdit[])[]): readonly (readonly BitEdit[])[];
}

/** What copying needs to know of a codec's NAL units. To add a codec, implement this and list it in `codecs.ts`. */
export interface Syntax {
  /** The sample entry which says that all parameter sets are in the header. */
  readonly tag: string;
  /** The length of a unit's header. */
  readonly headerBytes: number;
  /** How many sets of each kind a header can hold. Their IDs are below these numbers. */
  readonly setLimits: Readonly<Record<SetKind, number>>;
  roleOf(unit: Buffer): UnitRole;
  readSet(unit: Buffer): ParameterSet;
  pictureSetId(slice: Buffer): Field;
  /** The edits that make a sequence set state the film's tags, and promise none of the messages that a film lacks. */
  retag(sequenceSet: Buffer, tags: StreamTags): BitEdit[];
  /** Orders sequence sets by what they ask of a decoder. It reads all of the set that `retag` does. */
  demand(sequenceSet: Buffer): number;
  /** Whether an SEI message would be untrue in a film, or would mislead a player about the film's other parts. */
  misleads(type: number, payload: Buffer): boolean;
  /** Reads a container's configuration record. */
  readRecord(record: Buffer): { units: Buffer[]; lengthBytes: number };
  /** Makes a record that states the highest profile and level of the sets, which keep their order. */
  writeRecord(units: (kind: SetKind) => Buffer[]): Buffer;
  /** `firstUnits` gives the units of the file's first packet, where an encoder may name itself. */
  searchEntries(firstUnits: () => readonly Buffer[]): EntrySearch;
  startSplice(): Splicer;
  /** Gives the edits that keep a slice's picture, if it is an H.264 IDR picture, from having the ID of a neighbour. */
  setApart?(slice: Slice, neighbourIds: readonly (number | undefined)[]): BitEdit[];
}
