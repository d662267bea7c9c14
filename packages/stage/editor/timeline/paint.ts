// The timeline's drawing functions share these colours and helpers.
import type { Id } from '@kinora/steam/editor-api';
import type { Viewport } from './viewport.js';

export const INK = {
  ground: '#17181a',
  row: '#1c1d20',
  line: '#2a2c30',
  ruler: '#212226',
  tick: '#55585f',
  dim: '#9a9da5',
  text: '#f1f2f4',
  accent: '#e9a23b',
  marks: '#6ea8ff',
  label: '#62c6a5',
  anchor: '#8fd3ff',
  alarm: '#d23f3f',
  shade: '#000000a0',
};

/** Each kind of item has a colour for its body, and one for its waveform. */
export const ITEM_COLORS = {
  video: ['#38587c', '#9cc0e8'],
  sound: ['#2d6350', '#8fdcb8'],
  title: ['#66509a', '#cdbcf5'],
  generated: ['#77603a', '#e4c893'],
  sequence: ['#2f6c74', '#9adbe3'],
  offline: ['#8a3636', '#f0aaaa'],
  cue: ['#756a34', '#e8dc9a'],
} as const;

export const PLAN_COLORS = { copied: '#4cb782', cached: '#5b9bea', encoded: '#e0694f' };
export const FONT = '11px "Inter Variable", sans-serif';

export interface Paint {
  readonly pen: CanvasRenderingContext2D;
  readonly view: Viewport;
  readonly selectedIds: ReadonlySet<Id>;
}

export function tracePolygon(pen: CanvasRenderingContext2D, ...points: readonly (readonly [number, number])[]): void {
  pen.beginPath();
  for (const [x, y] of points) pen.lineTo(x, y);
}

/** Cuts a text to roughly as many letters as fit. Laying out all of a long title would take too long for one redraw. */
export const truncateToFit = (text: string, width: number): string =>
  text.slice(0, Math.ceil(width / 4.5)).replace(/\s/g, ' ');
