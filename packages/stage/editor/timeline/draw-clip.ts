import { clamp, integralOf } from '@kinora/common';
import type { RowItem, Clip, Id } from '@kinora/steam/editor-api';
import { KEYFRAMED_FIELDS } from '@kinora/steam/fields';
import { bareType, effectOf, effectsOn, nameOf } from '../state/lookups.js';
import { mirror } from '../state/mirror.js';
import { curveOf, framesOf, perSecond } from '../state/time.js';
import { fitted, INK, KINDS, polygon, type Paint } from './paint.js';
import { PEAKS_A_SECOND, PEAKS_A_STEP, thumbnail, waveform } from './previews.js';

export const NAME_HEIGHT = 16;
/** From this width on, a block shows what is in it, and has handles. */
export const DETAIL_WIDTH = 24;
/** Of a clip with a picture too. */
const WAVE_SHARE = 0.28;

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export function colorsOf({ id, clip: traits }: RowItem): (typeof KINDS)[keyof typeof KINDS] {
  const { tables, facts } = mirror();
  const content = traits && tables.clips.get(id)?.content;
  if (!content) return KINDS.cue;
  if ('asset' in content)
    return facts.get(content.asset)?.offline ? KINDS.offline : traits.picture ? KINDS.video : KINDS.sound;
  return 'text' in content ? KINDS.title : 'sequence' in content ? KINDS.sequence : KINDS.generated;
}

/** In frames. */
export function fadesOf(clip: Id): { in: number; out: number } {
  const { parameters = {} } = effectOf(clip, 'fade') ?? {};
  // One half of a split clip has only what is left of the other's fade.
  const left = (side: string, past: string): number =>
    Math.max(0, framesOf(parameters[side]) - framesOf(parameters[past]));
  return { in: left('in', 'lead'), out: left('out', 'tail') };
}

function drawMedia({ pen, view }: Paint, block: RowItem, clip: Clip, asset: Id, box: Box): void {
  const { version, picture, sound, seconds } = mirror().facts.get(asset) ?? {};
  if (version === undefined || !block.clip || box.height < 12) return;
  const { sourceStart: entry, picture: seen, sound: heard } = block.clip;
  const travel = integralOf(curveOf(clip.speed) ?? 1);
  const fps = perSecond();
  const secondAt = (x: number): number => entry + travel(view.frameAt(x) - block.start) / fps;
  const from = Math.max(0, box.x);
  const to = Math.min(view.width, box.x + box.width);
  const waveHeight = !heard ? 0 : seen ? Math.round(WAVE_SHARE * box.height) : box.height;
  if (seen && picture) {
    const height = box.height - waveHeight;
    const width = Math.max(12, Math.round((height * picture.width) / picture.height));
    // On a grid of powers of two, zooming meets the same pictures again.
    const grid = 2 ** clamp(Math.floor(Math.log2(width / view.zoom / fps)), -2, 1);
    for (let x = box.x + Math.floor((from - box.x) / width) * width; x < to; x += width) {
      const second =
        seconds === undefined ? 0 : clamp(Math.round(secondAt(x) / grid), 0, Math.ceil(seconds / grid) - 1) * grid;
      const image = thumbnail(asset, version, second);
      if (image) pen.drawImage(image, x, box.y, width - 1, height);
    }
  }
  const levels = heard && sound && waveform(asset, version);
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
  pen.fillStyle = colorsOf(block)[1];
  for (let x = from - ((from - box.x) % 2); x < to; x += 2) {
    const ends = [secondAt(x) * rate, secondAt(x + 2) * rate];
    let peak = 0;
    for (let at = Math.floor(Math.min(...ends)), count = 0; at <= Math.max(...ends) && count < 64; at++, count++)
      peak = Math.max(peak, peaks[at] ?? 0);
    const height = Math.max(1, Math.round(Math.sqrt(Math.min(1, (gain * peak) / 127)) * (waveHeight - 2)));
    pen.fillRect(x, seen ? base - height : base - (waveHeight + height) / 2, seen ? 2 : 1.5, height);
  }
}

function drawRamps({ pen, view }: Paint, block: RowItem, { x, y, width, height }: Box): void {
  const fades = fadesOf(block.id);
  const lead = (block.clip?.lead ?? 0) * view.zoom;
  const bottom = y + height;
  pen.fillStyle = INK.shade;
  pen.strokeStyle = '#ffffffb0';
  for (const [edge, length] of [
    [x, fades.in],
    [x + width, -fades.out],
  ] as const) {
    if (length === 0) continue;
    polygon(pen, [edge, bottom], [edge, y], [edge + length * view.zoom, y]);
    pen.fill();
    polygon(pen, [edge, bottom], [edge + length * view.zoom, y]);
    pen.stroke();
  }
  if (lead <= 0) return;
  pen.fillStyle = '#101114b8';
  pen.fillRect(x, y, lead, height);
  polygon(pen, [x + 0.5, bottom], [x + lead - 0.5, y], [x + lead - 0.5, bottom], [x + 0.5, y], [x + 0.5, bottom]);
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

/** Where the two handles for fades lie across the screen. */
export function fadeHandles(block: RowItem, { view }: Pick<Paint, 'view'>): [number, number] {
  const fades = fadesOf(block.id);
  return [
    view.xOf(block.start) + Math.max(9, fades.in * view.zoom),
    view.xOf(block.end) - Math.max(9, fades.out * view.zoom),
  ];
}

function captionOf(clip: Clip): string {
  const treated = effectsOn('clips', clip.id).some(({ type }) => bareType(type) !== 'fade');
  const speed =
    clip.speed === undefined ? '' : typeof clip.speed === 'number' ? `${Math.round(clip.speed * 100)}%` : 'ramp';
  return [nameOf('clips', clip.id), speed, treated && 'fx'].filter(Boolean).join('  ·  ');
}

/** A clip or a cue, with all its detail. */
export function drawRowItem(paint: Paint, block: RowItem, box: Box, hovered: boolean): void {
  const { pen, view, chosen } = paint;
  const clip = block.clip && mirror().tables.clips.get(block.id);
  const left = Math.max(-8, box.x);
  const right = Math.min(view.width + 8, box.x + box.width);
  const body = { ...box, y: box.y + NAME_HEIGHT, height: box.height - NAME_HEIGHT };
  pen.save();
  pen.beginPath();
  pen.rect(left, box.y, right - left, box.height);
  pen.clip();
  if (block.clip?.muted) pen.globalAlpha = 0.4;
  [pen.fillStyle] = colorsOf(block);
  pen.beginPath();
  pen.roundRect(left, box.y, right - left, box.height, 3);
  pen.fill();
  if (clip && 'asset' in clip.content) drawMedia(paint, block, clip, clip.content.asset, body);
  else if (clip && body.height > 12) {
    pen.fillStyle = 'color' in clip.content ? `rgb(${clip.content.color.slice(0, 3).join(' ')})` : '#00000038';
    pen.fillRect(left + 1, body.y, right - left - 2, body.height - 1);
  }
  if (clip) drawRamps(paint, block, body.height > 12 ? body : box);
  pen.fillStyle = INK.shade;
  if (block.clip?.lead) pen.fillRect(box.x, box.y, 1, NAME_HEIGHT);
  pen.fillStyle = INK.text;
  const caption = clip ? captionOf(clip) : nameOf('cues', block.id);
  pen.fillText(
    fitted(caption, right - left),
    Math.max(0, box.x) + 6,
    box.y + (body.height > 12 ? NAME_HEIGHT : box.height) / 2 + 4,
  );
  pen.globalAlpha = 1;
  if (clip && body.height > 12 && (hovered || chosen.has(block.id))) {
    for (const x of fadeHandles(block, paint)) {
      pen.fillStyle = INK.shade;
      pen.fillRect(Math.round(x) - 4, body.y - 1, 8, 8);
      pen.fillStyle = INK.text;
      pen.fillRect(Math.round(x) - 3, body.y, 6, 6);
    }
    pen.fillStyle = INK.accent;
    for (const at of chosen.has(block.id) ? keyframesOf(clip) : []) {
      const x = view.xOf(block.start + at);
      const y = box.y + box.height - 7;
      polygon(pen, [x - 4, y], [x, y - 4], [x + 4, y], [x, y + 4]);
      pen.fill();
    }
  }
  pen.restore();
}
