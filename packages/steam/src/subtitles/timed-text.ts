// 3GPP timed text, which is what MP4 and MOV take. It shows one sample at a time, so overlapping cues are merged.
import { present } from '@kinora/common';
import type { TextPacket } from '@kinora/vault';
import { parseColor } from '../support/color.js';
import type { StyledText, TextRun } from '../session/cue.js';

const FONT = 1;
const SIZE = 18;
const WHITE = [255, 255, 255, 255];
const MAX_BYTES = 0xffff;

const be16 = (value: number): number[] => [value >> 8, value & 0xff];
const box = (name: string, body: readonly number[]): number[] => [
  ...be16((8 + body.length) >> 16),
  ...be16((8 + body.length) & 0xffff),
  ...Buffer.from(name),
  ...body,
];

function styleRecord(start: number, end: number, { bold, italic, underline, color }: Partial<TextRun>): number[] {
  const face = (bold ? 1 : 0) | (italic ? 2 : 0) | (underline ? 4 : 0);
  return [
    ...be16(start),
    ...be16(end),
    ...be16(FONT),
    face,
    SIZE,
    ...(color === undefined ? WHITE : parseColor(color)),
  ];
}

/**
 * The sample description has no flags, centres at the bottom, has a clear background and the player's box, and ends
 * with the plain style and its font.
 */
export const TIMED_TEXT_DESCRIPTION = Uint8Array.from([
  ...[0, 0, 0, 0, 1, 0xff, 0, 0, 0, 0],
  ...Array<number>(8).fill(0),
  ...styleRecord(0, 0, {}),
  ...box('ftab', [...be16(1), ...be16(FONT), 10, ...Buffer.from('Sans-Serif')]),
]);

function sampleOf(runs: readonly TextRun[]): Uint8Array {
  const text = Buffer.from(runs.map((run) => run.text).join('')).subarray(0, MAX_BYTES);
  let count = 0;
  const styles = runs.flatMap((run) => {
    const start = count;
    count += Array.from(run.text).length;
    const end = count;
    const isStyled = [run.bold, run.italic, run.underline, run.color].some(Boolean);
    return end > start && isStyled ? [styleRecord(start, end, run)] : [];
  });
  const styled = styles.length > 0 ? box('styl', [...be16(styles.length), ...styles.flat()]) : [];
  return Buffer.concat([Uint8Array.from(be16(text.length)), text, Uint8Array.from(styled)]);
}

/**
 * Makes the packets of some cues, which are in order of their starts and timed in milliseconds. The muxer fills the
 * gaps.
 */
export function timedTextPackets(cues: readonly { start: number; end: number; text: StyledText }[]): TextPacket[] {
  const times = [...new Set(cues.flatMap(({ start, end }) => [start, end]))].sort((a, b) => a - b);
  let shown = [] as (typeof cues)[number][];
  let next = 0;
  return times.slice(0, -1).flatMap((start, index) => {
    for (let cue; (cue = cues[next]) && cue.start <= start; next++) shown.push(cue);
    shown = shown.filter(({ end }) => end > start);
    const runs = shown
      .flatMap(({ text }) => [{ text: '\n' }, ...(typeof text === 'string' ? [{ text }] : text)])
      .slice(1);
    return shown.length === 0 ? [] : { start, end: present(times[index + 1]), data: sampleOf(runs) };
  });
}
