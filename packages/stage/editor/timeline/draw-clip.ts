import { clamp, integralOf } from '@kinora/common';
import type { RowItem, Clip, Id } from '@kinora/steam/editor-api';
import { KEYFRAMED_FIELDS } from '@kinora/steam/fields';
import { effectOf, effectsOn, isWiredAs, nameOf } from '../state/lookups.js';
import { mirror } from '../state/mirror.js';
import { curveOf, framesOf, perSecond } from '../state/time.js';
import { truncateToFit, INK, ITEM_COLORS, tracePolygon, type Paint } from './paint.js';
import { PEAKS_A_SECOND, PEAKS_A_STEP, thumbnail, waveform } from './previews.js';

export const NAME_HEIGHT = 16;
/** From this width on, an item shows its content and has handles. */
export const DETAIL_WIDTH = 24;
/** The waveform takes this share of the height of a clip that also has a picture. */
const WAVE_SHARE = 0.28;

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export function colorsOf({ id, clip: traits }: RowItem): (typeof ITEM_COLORS)[keyof typeof ITEM_COLORS] {
  const { tables, facts } = mirror();
  const content = traits && tables.clips.get(id)?.content;
  if (!content) return ITEM_COLORS.cue;
  if ('asset' in content)
    return facts.get(content.asset)?.offline
      ? ITEM_COLORS.offline
      : traits.picture
        ? ITEM_COLORS.video
        : ITEM_COLORS.sound;
  return 'text' in content ? ITEM_COLORS.title : 'sequence' in content ? ITEM_COLORS.sequence : ITEM_COLORS.generated;
}

/** Gives the lengths of a clip's fades, in frames. */
export function fadesOf(clip: Id): { in: number; out: number } {
  const { parameters = {} } = effectOf(clip, 'ramps') ?? {};
  // A half of a split clip shows only the part of the fade that the other half has not played.
  const remaining = (side: string, past: string): number =>
    Math.max(0, framesOf(parameters[side]) - framesOf(parameters[past]));
  return { in: remaining('in', 'lead'), out: remaining('out', 'tail') };
}

function drawMedia({ pen, view }: Paint, item: RowItem, clip: Clip, asset: Id, box: Box): void {
  const { version, picture, sound, seconds } = mirror().facts.get(asset) ?? {};
  if (version === undefined || !item.clip || box.height < 12) return;
  const { sourceStart, picture: hasPicture, sound: hasSound } = item.clip;
  const travel = integralOf(curveOf(clip.speed) ?? 1);
  const fps = perSecond();
  const secondAt = (x: number): number => sourceStart + travel(view.frameAt(x) - item.start) / fps;
  const from = Math.max(0, box.x);
  const to = Math.min(view.width, box.x + box.width);
  const waveHeight = !hasSound ? 0 : hasPicture ? Math.round(WAVE_SHARE * box.height) : box.height;
  if (hasPicture && picture) {
    const height = box.height - waveHeight;
    const width = Math.max(12, Math.round((height * picture.width) / picture.height));
    // Thumbnail times lie on a grid of powers of two, so that zooming can reuse the same pictures.
    const grid = 2 ** clamp(Math.floor(Math.log2(width / view.zoom / fps)), -2, 1);
    for (let x = box.x + Math.floor((from - box.x) / width) * width; x < to; x += width) {
      const second =
        seconds === undefined ? 0 : clamp(Math.round(secondAt(x) / grid), 0, Math.ceil(seconds / grid) - 1) * grid;
      const image = thumbnail(asset, version, second);
      if (image) pen.drawImage(image, x, box.y, width - 1, height);
    }
  }
  const levels = hasSound && sound && waveform(asset, version);
  if (!levels) return;
  const gain = typeof clip.gain === 'number' ? 10 ** (clip.gain / 20) : 1;
  const level = clamp(
    Math.floor(Math.log((2 * PEAKS_A_SECOND) / view.zoom / fps) / Math.log(PEAKS_A_STEP)),
    0,
    levels.length - 1,
  );
  const peaks = levels[level] ?? [];
  const rate = PEAKS_A_SECOND / PEAKS_A_STEP ** level;
  const base = box.y + box.height;
  pen.fillStyle = colorsOf(item)[1];
  for (let x = from - ((from - box.x) % 2); x < to; x += 2) {
    const ends = [secondAt(x) * rate, secondAt(x + 2) * rate];
    let peak = 0;
    for (let at = Math.floor(Math.min(...ends)), count = 0; at <= Math.max(...ends) && count < 64; at++, count++)
      peak = Math.max(peak, peaks[at] ?? 0);
    const height = Math.max(1, Math.round(Math.sqrt(Math.min(1, (gain * peak) / 127)) * (waveHeight - 2)));
    pen.fillRect(x, hasPicture ? base - height : base - (waveHeight + height) / 2, hasPicture ? 2 : 1.5, height);
  }
}

function drawRamps({ pen, view }: Paint, item: RowItem, { x, y, width, height }: Box): void {
  const fades = fadesOf(item.id);
  const lead = (item.clip?.lead ?? 0) * view.zoom;
  const bottom = y + height;
  pen.fillStyle = INK.shade;
  pen.strokeStyle = '#ffffffb0';
  for (const [edge, length] of [
    [x, fades.in],
    [x + width, -fades.out],
  ] as const) {
    if (length === 0) continue;
    tracePolygon(pen, [edge, bottom], [edge, y], [edge + length * view.zoom, y]);
    pen.fill();
    tracePolygon(pen, [edge, bottom], [edge + length * view.zoom, y]);
    pen.stroke();
  }
  if (lead <= 0) return;
  pen.fillStyle = '#101114b8';
  pen.fillRect(x, y, lead, height);
  tracePolygon(pen, [x + 0.5, bottom], [x + lead - 0.5, y], [x + lead - 0.5, bottom], [x + 0.5, y], [x + 0.5, bottom]);
  pen.stroke();
}

function keyframesOf(clip: Clip): number[] {
  const values = [
    ...KEYFRAMED_FIELDS.map((name) => clip[name]),
    ...(clip.box ?? []),
    ...Object.values(clip.style ?? {}),
  ];
  const all = [...values, ...effectsOn('clips', clip.id).flatMap(({ parameters }) => Object.values(parameters))];
  return all
    .map(curveOf)
    .flatMap((curve) => (typeof curve === 'object' ? curve.slice(0, 200).map(({ at }) => at) : []));
}

/** Gives the x positions of the handles of the fade in and the fade out. */
export function fadeHandles(item: RowItem, { view }: Pick<Paint, 'view'>): [number, number] {
  const fades = fadesOf(item.id);
  return [
    view.xOf(item.start) + Math.max(9, fades.in * view.zoom),
    view.xOf(item.end) - Math.max(9, fades.out * view.zoom),
  ];
}

function captionOf(clip: Clip): string {
  const hasEffects = effectsOn('clips', clip.id).some((effect) => !isWiredAs(effect, 'ramps'));
  const speed =
    clip.speed === undefined ? '' : typeof clip.speed === 'number' ? `${Math.round(clip.speed * 100)}%` : 'ramp';
  return [nameOf('clips', clip.id), speed, hasEffects && 'fx'].filter(Boolean).join('  ·  ');
}

/** A detached sound that is off shows by how many frames it is late, or `≠` if it plays at another speed. */
function drawSyncBadge({ pen, view }: Paint, { clip }: RowItem, box: Box): void {
  const { lateness = 0, drifts = false } = clip?.link ?? {};
  if (lateness === 0 && !drifts) return;
  const text = drifts ? '≠' : `${lateness > 0 ? '+' : '−'}${Math.max(1, Math.round(Math.abs(lateness)))}`;
  const width = pen.measureText(text).width + 10;
  const x = Math.max(box.x, Math.min(view.width, box.x + box.width) - width - 2);
  pen.fillStyle = INK.alarm;
  pen.beginPath();
  pen.roundRect(x, box.y + 1, width, NAME_HEIGHT - 2, 3);
  pen.fill();
  pen.fillStyle = INK.text;
  pen.fillText(text, x + 5, box.y + NAME_HEIGHT - 4);
}

/** Draws a clip or a cue with all its detail. */
export function drawRowItem(paint: Paint, item: RowItem, box: Box, hovered: boolean): void {
  const { pen, view, selectedIds } = paint;
  const clip = item.clip && mirror().tables.clips.get(item.id);
  const left = Math.max(-8, box.x);
  const right = Math.min(view.width + 8, box.x + box.width);
  const body = { ...box, y: box.y + NAME_HEIGHT, height: box.height - NAME_HEIGHT };
  pen.save();
  pen.beginPath();
  pen.rect(left, box.y, right - left, box.height);
  pen.clip();
  if (item.clip?.muted) pen.globalAlpha = 0.4;
  [pen.fillStyle] = colorsOf(item);
  pen.beginPath();
  pen.roundRect(left, box.y, right - left, box.height, 3);
  pen.fill();
  if (clip && 'asset' in clip.content) drawMedia(paint, item, clip, clip.content.asset, body);
  else if (clip && body.height > 12) {
    pen.fillStyle = 'color' in clip.content ? `rgb(${clip.content.color.slice(0, 3).join(' ')})` : '#00000038';
    pen.fillRect(left + 1, body.y, right - left - 2, body.height - 1);
  }
  if (clip) drawRamps(paint, item, body.height > 12 ? body : box);
  pen.fillStyle = INK.shade;
  if (item.clip?.lead) pen.fillRect(box.x, box.y, 1, NAME_HEIGHT);
  pen.fillStyle = INK.text;
  const caption = clip ? captionOf(clip) : nameOf('cues', item.id);
  pen.fillText(
    truncateToFit(caption, right - left),
    Math.max(0, box.x) + 6,
    box.y + (body.height > 12 ? NAME_HEIGHT : box.height) / 2 + 4,
  );
  pen.globalAlpha = 1;
  drawSyncBadge(paint, item, box);
  if (clip && body.height > 12 && (hovered || selectedIds.has(item.id))) {
    for (const x of fadeHandles(item, paint)) {
      pen.fillStyle = INK.shade;
      pen.fillRect(Math.round(x) - 4, body.y - 1, 8, 8);
      pen.fillStyle = INK.text;
      pen.fillRect(Math.round(x) - 3, body.y, 6, 6);
    }
    pen.fillStyle = INK.accent;
    for (const at of selectedIds.has(item.id) ? keyframesOf(clip) : []) {
      const x = view.xOf(item.start + at);
      const y = box.y + box.height - 7;
      tracePolygon(pen, [x - 4, y], [x, y - 4], [x + 4, y], [x, y + 4]);
      pen.fill();
    }
  }
  pen.restore();
}
