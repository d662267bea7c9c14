// H.264 and HEVC packets are runs of NAL units: behind start codes (Annex B), or in MP4 and Matroska behind lengths.

const START_CODE = Buffer.from([0, 0, 0, 1]);
const SHORT_START_CODE = START_CODE.subarray(1);

export function splitAnnexB(data: Buffer): Buffer[] {
  const units: Buffer[] = [];
  for (let start = data.indexOf(SHORT_START_CODE); start >= 0;) {
    const next = data.indexOf(SHORT_START_CODE, start + 3);
    let end = next < 0 ? data.length : next;
    while (end > start + 3 && data[end - 1] === 0) end--;
    if (end > start + 3) units.push(data.subarray(start + 3, end));
    start = next;
  }
  return units;
}

/** Undefined if the lengths do not add up. */
export function splitByLengths(data: Buffer, lengthBytes: number): Buffer[] | undefined {
  const units: Buffer[] = [];
  let at = 0;
  while (at + lengthBytes <= data.length) {
    const start = at + lengthBytes;
    at = start + data.readUIntBE(at, lengthBytes);
    if (at > start) units.push(data.subarray(start, at));
  }
  return at === data.length ? units : undefined;
}

/** Turns four-byte lengths into start codes where they stand. False if they do not add up. */
export function lengthsToStartCodes(data: Buffer): boolean {
  let at = 0;
  while (at + 4 <= data.length) {
    const length = data.readUInt32BE(at);
    data.writeUInt32BE(1, at);
    at += 4 + length;
  }
  return at === data.length;
}

export function joinAnnexB(units: readonly Buffer[]): Buffer {
  return Buffer.concat(units.flatMap((unit) => [START_CODE, unit]));
}

/** Reads `count` units of a container's configuration record, each behind a two-byte length. Gives where they end. */
export function readRecordUnits(record: Buffer, start: number, count: number, into: Buffer[]): number {
  let at = start;
  for (let left = count; left > 0 && at + 2 <= record.length; left--) {
    const end = at + 2 + record.readUInt16BE(at);
    into.push(record.subarray(at + 2, end));
    at = end;
  }
  return at;
}
