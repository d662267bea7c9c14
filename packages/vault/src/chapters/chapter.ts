// node-av cannot give a muxer chapters, so they are put into the finished file, in room that was left for them.

/** A chapter's times are seconds from the start of the file. */
export interface Chapter {
  readonly title: string;
  readonly start: number;
  readonly end: number;
}

/** Reads and writes within a file. */
export interface Patchable {
  readonly size: number;
  read(position: number, length: number): Buffer;
  write(position: number, bytes: Uint8Array): void;
}
