import { invalid, present } from '@kinora/common';
import type { SKRSContext2D } from '@napi-rs/canvas';
import type { Tools } from '../define.js';
import type { PictureContext, SamplePlane } from '../definition.js';
import type { Color } from '../parameters.js';
import { intersection, rectOf } from '../../stream/geometry.js';
import { isWide, LUMA_WEIGHTS, type PictureType, type Rect } from '../../stream/stream-type.js';
import type { Fonts } from '../../support/fonts.js';
import { breakLines, type Line } from './lines.js';
import { FONT_FILE, type Run, type TextStyle } from './style.js';

const SIDES = { left: 0, top: 0, center: 0.5, middle: 0.5, right: 1, bottom: 1 };
/** How far the baseline lies under the middle of a line, in ems. */
const BASELINE = 0.35;

const css = ([red, green, blue, alpha]: Color): string => `rgba(${255 * red}, ${255 * green}, ${255 * blue}, ${alpha})`;

export function registerFont(fonts: Fonts, bytes: Uint8Array, name: string): string {
  const stack = fonts.register(bytes);
  if (stack === undefined) throw invalid('bad-font', `cannot read ${name}: it is not a font, or it is damaged`);
  return stack;
}

/** Copies premultiplied RGBA into `area` of four full-sized planes. */
function copyIn(rgba: Uint8Array, area: Rect, planes: readonly SamplePlane[], type: PictureType): void {
  const [kr, kb] = LUMA_WEIGHTS[type.matrix];
  const unit = isWide(type) ? 4 / 255 : 1 / 255;
  const cover = isWide(type) ? 1023 / 255 : 1;
  const [y, u, v, a] = planes as [SamplePlane, SamplePlane, SamplePlane, SamplePlane];
  for (let row = area.y, index = 0; row < area.y + area.height; row++) {
    for (let column = area.x; column < area.x + area.width; column++, index += 4) {
      const alpha = rgba[index + 3] ?? 0;
      if (alpha === 0) continue;
      const red = rgba[index] ?? 0;
      const blue = rgba[index + 2] ?? 0;
      const luma = kr * red + (1 - kr - kb) * (rgba[index + 1] ?? 0) + kb * blue;
      y.samples[row * y.stride + column] = y.zero + 219 * unit * luma + 0.5;
      u.samples[row * u.stride + column] = u.zero + (112 * unit * (blue - luma)) / (1 - kb) + 0.5;
      v.samples[row * v.stride + column] = v.zero + (112 * unit * (red - luma)) / (1 - kr) + 0.5;
      a.samples[row * a.stride + column] = alpha * cover + 0.5;
    }
  }
}

/** Outlines go down first, so that none covers a neighbouring letter. */
function drawLetters(
  pen: SKRSContext2D,
  lines: readonly Line[],
  block: Rect,
  style: TextStyle & { size: number },
  fontOf: (run: Run) => string,
): void {
  Object.assign(pen, { textAlign: 'left', lineJoin: 'round', lineWidth: 2 * style.outline });
  pen.strokeStyle = css(style.outlineColor);
  for (const pass of style.outline > 0 ? ['outline', 'fill'] : ['fill']) {
    lines.forEach(({ pieces, width, rightToLeft }, index) => {
      const y = block.y + ((index + 0.5) * style.lineHeight + BASELINE) * style.size;
      let x = block.x + (block.width - width) * SIDES[style.align];
      pen.direction = rightToLeft ? 'rtl' : 'ltr';
      for (const piece of rightToLeft ? pieces.toReversed() : pieces) {
        const underline = [x, y + 0.1 * style.size, piece.width, 0.06 * style.size] as const;
        pen.font = fontOf(piece);
        pen.fillStyle = css(piece.color ?? style.color);
        pen[pass === 'fill' ? 'fillText' : 'strokeText'](piece.text, x, y);
        if (piece.underline) pen[pass === 'fill' ? 'fillRect' : 'strokeRect'](...underline);
        x += piece.width;
      }
    });
  }
}

/** Draws text onto clear planes, and touches only the rectangle that it takes. */
export function drawText(
  text: string | readonly Run[],
  { values, width, height, fonts, load, type }: PictureContext<TextStyle> & Tools,
  planes: readonly SamplePlane[],
): void {
  const style = { ...values, size: present(values.size, 'the size of a title') };
  const { font, size, margin, padding = size / 4, shadow, shadowBlur } = style;
  const stack = font?.startsWith(FONT_FILE)
    ? load(font.slice(FONT_FILE.length), (bytes, name) => registerFont(fonts, bytes, name))
    : fonts.stackFor(font);
  const fontOf = ({ bold = style.bold, italic = style.italic }: Run): string =>
    `${italic ? 'italic ' : ''}${bold ? 'bold ' : ''}${size.toFixed(3)}px ${stack}`;
  // Left to itself, Skia would choose some letter forms by the machine's language.
  const penOn = (area: Rect): SKRSContext2D =>
    Object.assign(fonts.skia.createCanvas(area.width, area.height).getContext('2d'), { lang: 'en' });

  const across = SIDES[style.align];
  const down = SIDES[style.valign];
  const x = style.x ?? margin + (1 - 2 * margin) * across;
  const y = style.y ?? margin + (1 - 2 * margin) * down;
  const room = Math.min(
    across > 0 ? (x - margin) / across : Infinity,
    across < 1 ? (1 - margin - x) / (1 - across) : Infinity,
  );
  const ruler = penOn(rectOf({ width: 1, height: 1 }));
  const runs = (typeof text === 'string' ? [{ text }] : text).map((run) => ({
    ...run,
    text: run.text.replace(/\r\n?/g, '\n').replace(/[^\P{Cc}\n]/gu, ' '),
  }));
  const lines = breakLines(
    runs,
    style.wrap ? width * Math.max(room, (1 - 2 * margin) / 4) : Infinity,
    style.direction,
    (run) => {
      ruler.font = fontOf(run);
      return ruler.measureText(run.text).width;
    },
  );

  const sides = {
    width: lines.reduce((most, line) => Math.max(most, line.width), 0),
    height: lines.length * style.lineHeight * size,
  };
  const block = rectOf(sides, x * width - sides.width * across, y * height - sides.height * down);
  const around = (reach: number): Rect => {
    const left = Math.floor(block.x - reach);
    const top = Math.floor(block.y - reach);
    const right = Math.ceil(block.x + block.width + reach);
    const bottom = Math.ceil(block.y + block.height + reach);
    return { x: left, y: top, width: right - left, height: bottom - top };
  };
  const reach = Math.max(padding, size + style.outline + Math.abs(shadow) + 2 * shadowBlur);
  const area = sides.width > 0 && intersection(around(reach), rectOf(type));
  if (!area) return;

  const letters = penOn(area);
  const pen = penOn(area);
  letters.translate(-area.x, -area.y);
  drawLetters(letters, lines, block, style, fontOf);
  const box = around(padding);
  pen.fillStyle = css(style.background);
  pen.fillRect(box.x - area.x, box.y - area.y, box.width, box.height);
  if (shadow !== 0 || shadowBlur > 0)
    Object.assign(pen, {
      shadowColor: css(style.shadowColor),
      shadowOffsetX: shadow,
      shadowOffsetY: shadow,
      shadowBlur,
    });
  pen.drawImage(letters.canvas, 0, 0);
  copyIn(pen.canvas.data(), area, planes, type);
}
