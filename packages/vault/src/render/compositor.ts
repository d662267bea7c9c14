import { present } from '@kinora/common';
import { intersection, rectOf } from '../stream/geometry.js';
import type { BlendMode } from '../graph/nodes.js';
import { chromaOffset, subsampling, type PictureType, type Rect } from '../stream/stream-type.js';
import type { Canvas, Plane } from '../libav/canvas.js';
import { planeSlot, SLOT, type Kernels } from '../kernels/kernels.js';
import { copyArea, samplesOf, shifted, strips, visibleArea } from '../kernels/plane-strips.js';
import { zeroLevel } from '../kernels/solid.js';

/** The samples of a subsampled plane that an area of pixels touches. */
function samplesIn({ x, y, width, height }: Rect, [across, down]: readonly [number, number]): Rect {
  const left = Math.floor(x / across);
  const top = Math.floor(y / down);
  return {
    x: left,
    y: top,
    width: Math.ceil((x + width) / across) - left,
    height: Math.ceil((y + height) / down) - top,
  };
}

/** Draws pictures onto one another, touching only the area that changes. */
export class Compositor {
  constructor(private readonly kernels: Kernels) {}

  /** Draws `layer` with its corner at (`x`, `y`). An opaque layer must have the canvas's format, and lie on its grid. */
  draw(canvas: Canvas, layer: Canvas, x: number, y: number, opacity: number): void {
    if (layer.type.alpha === 'none') this.mix(canvas, layer, opacity, x, y);
    else this.#over(canvas, layer, x, y, opacity);
  }

  /** Moves `canvas` towards `other`, which has the same format, by `weight`. */
  mix(canvas: Canvas, other: Canvas, weight: number, x = 0, y = 0): void {
    const whole = intersection(rectOf(canvas.type), rectOf(other.type, x, y));
    if (!whole) return;
    canvas.planes.forEach((target, plane) => {
      const source = present(other.planes[plane]);
      const step = subsampling(canvas.type, plane);
      const area = samplesIn(whole, step);
      const left = x / step[0];
      const top = y / step[1];
      if (weight >= 1) {
        copyArea(source, shifted(area, -left, -top), target, area.x, area.y);
        return;
      }
      for (const strip of strips(area)) {
        copyArea(source, shifted(strip, -left, -top), this.#slot(SLOT.source, strip.width, target.wide));
        this.#apply(target, strip, (count) => this.kernels.mix(target.wide, count, weight));
      }
    });
  }

  /** Gives `layer` the colours that it takes on over `backdrop`, ready for `draw`. Both have the translucent format. */
  blend(layer: Canvas, backdrop: Canvas, x: number, y: number, mode: BlendMode): void {
    const { wide } = present(layer.planes[0]);
    const area = intersection(rectOf(backdrop.type), rectOf(layer.type, x, y));
    for (const strip of area ? strips(area) : []) {
      const layerStrip = shifted(strip, -x, -y);
      const slot = (picture: 'source' | 'backdrop', plane: number): Plane =>
        this.#slot(planeSlot(picture, plane), strip.width, wide);
      layer.planes.forEach((plane, index) => copyArea(plane, layerStrip, slot('source', index)));
      backdrop.planes.forEach((plane, index) => copyArea(plane, strip, slot('backdrop', index)));
      this.kernels.blend(wide, strip.width * strip.height, mode, layer.type.matrix);
      layer.planes.forEach((plane, index) =>
        copyArea(slot('source', index), rectOf(strip), plane, layerStrip.x, layerStrip.y),
      );
    }
  }

  #over(canvas: Canvas, layer: Canvas, x: number, y: number, opacity: number): void {
    const alpha = present(layer.planes[3]);
    const visible = visibleArea(layer);
    const area = visible && intersection(rectOf(canvas.type), shifted(visible, x, y));
    if (!area) return;

    canvas.planes.forEach((target, plane) => {
      const source = present(layer.planes[plane]);
      const zero = zeroLevel(plane, target.wide);
      const [across, down] = subsampling(canvas.type, plane);
      for (const strip of strips(samplesIn(area, [across, down]), across * down)) {
        if (across > 1) {
          const full = {
            x: strip.x * 2 - x,
            y: strip.y * down - y,
            width: strip.width * 2,
            height: strip.height * down,
          };
          this.#loadHalved(source, visible, full, canvas.type, zero, SLOT.source);
          this.#loadHalved(alpha, visible, full, canvas.type, 0, SLOT.alpha);
        } else {
          copyArea(source, shifted(strip, -x, -y), this.#slot(SLOT.source, strip.width, target.wide));
          copyArea(alpha, shifted(strip, -x, -y), this.#slot(SLOT.alpha, strip.width, target.wide));
        }
        this.#apply(target, strip, (count) => this.kernels.over(target.wide, count, zero, opacity));
      }
    });
  }

  /** `area` may reach one sample past `valid`, where a layer's edge cuts through a chroma sample. */
  #loadHalved(plane: Plane, valid: Rect, area: Rect, onto: PictureType, zero: number, slot: number): void {
    const [, down] = subsampling(onto, 1);
    const spare = this.#slot(SLOT.spare, area.width, plane.wide);
    const inside = present(intersection(valid, area));
    samplesOf(spare).fill(zero, 0, area.width * area.height);
    copyArea(plane, inside, spare, inside.x - area.x, inside.y - area.y);
    this.kernels.halve(plane.wide, slot, area.width / 2, area.height / down, down, chromaOffset(onto, 1).x < 0);
  }

  #apply(target: Plane, strip: Rect, kernel: (count: number) => void): void {
    const slot = this.#slot(SLOT.target, strip.width, target.wide);
    copyArea(target, strip, slot);
    kernel(strip.width * strip.height);
    copyArea(slot, rectOf(strip), target, strip.x, strip.y);
  }

  #slot(offset: number, width: number, wide: boolean): Plane {
    return { data: this.kernels.memory.subarray(offset), stride: wide ? 2 * width : width, wide };
  }
}
