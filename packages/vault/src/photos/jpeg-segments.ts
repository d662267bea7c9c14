// A JPEG picture starts with a row of segments, each of a marker and a length. The last one heads the coded picture.

/** These markers start the frame of a baseline, an extended and a progressive JPEG. */
export const FRAME_MARKERS = [0xc0, 0xc1, 0xc2];
export const START_OF_SCAN = 0xda;
const ADOBE = 0xee;
const COMMENT = 0xfe;

/** Gives the marker and the place of each segment. `view` gives so many bytes from a place on, or fewer at the end. */
export function* jpegSegments(
  view: (position: number, length: number) => Buffer,
): Generator<{ marker: number; position: number }> {
  for (let position = 2; ;) {
    const start = view(position, 4);
    if (start.length < 4 || start[0] !== 0xff) return;
    const marker = start.readUInt8(1);
    yield { marker, position };
    if (marker === START_OF_SCAN) return;
    position += 2 + start.readUInt16BE(2);
  }
}

/** Takes from a picture of four components, in place, all that marks them as inks. libav then leaves them as they are. */
export function unmarkInks(jpeg: Buffer): void {
  for (const { marker, position } of jpegSegments((start, length) => jpeg.subarray(start, start + length))) {
    const renumber = (countAt: number, step: number): void => {
      if (jpeg[position + countAt] !== 4) return;
      for (let component = 0; component < 4; component++)
        jpeg[position + countAt + 1 + component * step] = component + 1;
    };
    if (marker === ADOBE) jpeg[position + 1] = COMMENT;
    if (FRAME_MARKERS.includes(marker)) renumber(9, 3);
    if (marker === START_OF_SCAN) renumber(4, 2);
  }
}
