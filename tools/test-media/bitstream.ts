import { spawnSync } from 'node:child_process';
import { words } from './ffmpeg.js';

/** One packet as ffmpeg's own parser of H.264 and HEVC syntax sees it. */
export interface ParsedPacket {
  readonly key: boolean;
  readonly unitTypes: number[];
  readonly idrId: number | undefined;
}

/** Throws if any header breaks the syntax, or refers to a parameter set that has not been given. */
export function parsePackets(path: string): ParsedPacket[] {
  const args = words`-hide_banner -nostats -xerror -i ${`file:${path}`} -map 0:v -c copy -bsf:v trace_headers -f null -`;
  const { status, stderr } = spawnSync('ffmpeg', args, { encoding: 'utf8', maxBuffer: 2 ** 30 });
  if (status !== 0) throw new Error(stderr.slice(-2000));
  return stderr
    .split('] Packet: ')
    .slice(1)
    .map((text) => {
      const values = (field: string): number[] =>
        Array.from(text.matchAll(new RegExp(` ${field} +[01]+ = (\\d+)`, 'g')), (match) => Number(match[1]));
      return {
        key: /^\d+ bytes, key frame/.test(text),
        unitTypes: values('nal_unit_type'),
        idrId: values('idr_pic_id')[0],
      };
    });
}
