// The clock of a broadcast or a DVD restarts where recordings were joined. Such a file plays on without a pause.
import { firstWhere, present } from '@kinora/common';
import type { StreamScan } from './packet-scan.js';

/** The packets at which a stream's clock jumps. A short step forward is only a gap. */
function jumpsIn({ header: { timeBase }, dts }: StreamScan): number[] {
  const second = timeBase.den / timeBase.num;
  let last = NaN;
  return dts.flatMap((stamp, packet) => {
    const jumps = stamp < last - second / 10 || stamp > last + 10 * second;
    if (!Number.isNaN(stamp)) last = stamp;
    return jumps ? [packet] : [];
  });
}

/** Moves each stretch of `scan` to where the one before it ends. Gives the shift of each. */
function closeJumps({ pts, duration, stamps, count }: StreamScan, jumps: readonly number[]): number[] {
  let end = NaN;
  return [0, ...jumps].map((first, stretch) => {
    const own = pts.slice(first, jumps[stretch] ?? count);
    const earliest = own.reduce((least, stamp) => (stamp < least ? stamp : least), Infinity);
    const shift = Number.isFinite(end - earliest) ? end - earliest : 0;
    own.forEach((stamp, at) => {
      const stop = (stamps[first + at] = stamp + shift) + present(duration[first + at]);
      if (stop > end || Number.isNaN(end)) end = stop;
    });
    return shift;
  });
}

/** Takes the jumps out of the scans' `stamps`. The first stream leads, and the others keep their sync with it. */
export function steadyClock([lead, ...others]: readonly StreamScan[]): void {
  if (!lead) return;
  const jumps = jumpsIn(lead);
  const shifts = closeJumps(lead, jumps);
  const placed = [...lead.position.keys()].filter(
    (packet) => present(lead.position[packet]) >= 0 && Number.isFinite(lead.stamps[packet]),
  );
  for (const scan of others) {
    const ownJumps = new Set([scan.pts.findIndex(Number.isFinite), ...jumpsIn(scan)]);
    let shift = 0;
    let position = 0;
    scan.pts.forEach((pts, packet) => {
      position = Math.max(position, present(scan.position[packet]));
      if (ownJumps.has(packet)) {
        // Streams reach a join at slightly different places in the file.
        const next = firstWhere(placed.length, (at) => present(lead.position[present(placed[at])]) >= position);
        const near = placed[Math.min(next, placed.length - 1)] ?? 0;
        const stretch = firstWhere(jumps.length, (at) => present(jumps[at]) > near);
        const distance = (by: number): number => Math.abs(pts + by - present(lead.stamps[near]));
        const nearby = [stretch, stretch + 1, stretch - 1].flatMap((at) => shifts[at] ?? []);
        shift = present(nearby.sort((a, b) => distance(a) - distance(b))[0]);
      }
      scan.stamps[packet] = pts + shift;
    });
  }
}
