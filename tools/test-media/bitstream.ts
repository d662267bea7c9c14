import { spawnSync } from 'node:child_process';
import { words } from './ffmpeg.js';

/** One packet as ffmpeg's own parser of H.264 and HEVC syntax sees it. */
export interface ParsedPacket {
  readonly key: boolean;
  readonly unitTypes: number[];
  /** The types of its SEI messages. */
  readonly messageTypes: number[];
  readonly idrId: number | undefined;
}

/** The text of ffmpeg's trace: first that of the file's header, and then that of each packet. */
function trace(path: string, args: readonly string[] = []): string[] {
  const input = words`-hide_banner -nostats -xerror -i ${`file:${path}`}`;
  const command = words`${input} -map 0:v -c copy -bsf:v trace_headers ${args} -f null -`;
  const { status, stderr } = spawnSync('ffmpeg', command, { encoding: 'utf8', maxBuffer: 2 ** 30 });
  if (status !== 0) throw new Error(stderr.slice(-2000));
  return stderr.split('] Packet: ');
}

function valuesIn(text: string, field: string): number[] {
  return Array.from(text.matchAll(new RegExp(` ${field} +[01]+ = (\\d+)`, 'g')), (match) => Number(match[1]));
}

/** Gives the values that a field of the standard has in the parameter sets of a file's header. */
export function parseHeader(path: string): (field: string) => number[] {
  const [header = ''] = trace(path, words`-frames:v 1`);
  return (field) => valuesIn(header, field);
}

/** Throws if any header breaks the syntax, or refers to a parameter set that has not been given. */
export function parsePackets(path: string): ParsedPacket[] {
  return trace(path)
    .slice(1)
    .map((text) => ({
      key: /^\d+ bytes, key frame/.test(text),
      unitTypes: valuesIn(text, 'nal_unit_type'),
      messageTypes: valuesIn(text, 'last_payload_type_byte'),
      idrId: valuesIn(text, 'idr_pic_id')[0],
    }));
}
