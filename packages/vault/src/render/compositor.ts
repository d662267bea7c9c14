import { present } from '@kinora/common';
import { intersection, rectOf } from '../graph/geometry.js';
import type { BlendMode } from '../graph/nodes.js';
import type { Rect } from '../graph/stream-type.js';
import type { Canvas, Plane } from '../libav/canvas.js';
import { planeSlot, SLOT, type Kernels } from './kernels.js';
import { copyArea, nonZeroArea, shifted, strips } from './plane-strips.js';
import { ZERO_LEVELS } from './solid.js';

const isSubsampled = (picture: Canvas, plane: number): boolean => picture.type.format === 'yuv420p' && plane > 0;

/** The chroma samples that an area touches. */
function halved({ x, y, width, height }: Rect): Rect {
  return { x: x >> 1, y: y >> 1, width: ((x + width + 1) >> 1) - (x >> 1), height: ((y + height + 1) >> 1) - (y >> 1) };
}

/** Draws pictures onto one another, touching only the area that changes. */
export class Compositor {
  /** Finding it takes a pass over the alpha plane, which a still should pay for once. */
  readonly #visibleAreas = new WeakMap<Canvas, Rect | undefined>();

  constructor(private readonly kernels: Kernels) {}

  /** Draws `layer` with its corner at (`x`, `y`). An opaque layer must have the canvas's format, and lie on its grid. */
  draw(canvas: Canvas, layer: Canvas, x: number, y: number, opacity: number): void {
    if (layer.type.alpha === 'none') this.mix(canvas, layer, opacity, x, y);
    else this.#over(canvas, layer, x, y, opacity);
  }

  /** Moves `canvas` towards `other`, which has the same format, by `weight`. */
  mix(canvas: Canvas, other: Canvas, weight: number, x = 0, y = 0): void {
    this.#visibleAreas.delete(canvas);
    const whole = intersection(rectOf(canvas.type), rectOf(other.type, x, y));
    if (!whole) return;
    canvas.planes.forEach((target, plane) => {
      const source = present(other.planes[plane]);
      const [area, left, top] = isSubsampled(canvas, plane) ? [halved(whole), x / 2, y / 2] : [whole, x, y];
      if (weight >= 1) {
        copyArea(source, shifted(area, -left, -top), target, area.x, area.y);
        return;
      }
      for (const strip of strips(area)) {
        copyArea(source, shifted(strip, -left, -top), this.#slot(SLOT.source, strip.width));
        this.#apply(target, strip, (count) => this.kernels.mix(count, weight));
      }
    });
  }

  /** Gives `layer` the colours that it takes on over `backdrop`, ready for `draw`. Both have the translucent format. */
  blend(layer: Canvas, backdrop: Canvas, x: number, y: number, mode: BlendMode): void {
    const area = intersection(rectOf(backdrop.type), rectOf(layer.type, x, y));
    for (const strip of area ? strips(area) : []) {
      const own = shifted(strip, -x, -y);
      const slot = (picture: 'source' | 'backdrop', plane: number): Plane =>
        this.#slot(planeSlot(picture, plane), strip.width);
      layer.planes.forEach((plane, index) => copyArea(plane, own, slot('source', index)));
      backdrop.planes.forEach((plane, index) => copyArea(plane, strip, slot('backdrop', index)));
      this.kernels.blend(strip.width * strip.height, mode, layer.type.matrix);
      layer.planes.forEach((plane, index) => copyArea(slot('source', index), rectOf(strip), plane, own.x, own.y));
    }
  }

  #over(canvas: Canvas, layer: Canvas, x: number, y: number, opacity: number): void {
    this.#visibleAreas.delete(canvas);
    const alpha = present(layer.planes[3]);
    if (!this.#visibleAreas.has(layer)) {
      this.#visibleAreas.set(layer, nonZeroArea(alpha, layer.type.width, layer.type.height));
    }
    const visible = this.#visibleAreas.get(layer);
    const area = visible && intersection(rectOf(canvas.type), shifted(visible, x, y));
    if (!area) return;

    canvas.planes.forEach((target, plane) => {
      const [source, zero] = [present(layer.planes[plane]), present(ZERO_LEVELS[plane])];
      const subsampled = isSubsampled(canvas, plane);
      for (const strip of subsampled ? strips(halved(area), 4) : strips(area)) {
        if (subsampled) {
          const full = { x: strip.x * 2 - x, y: strip.y * 2 - y, width: strip.width * 2, height: strip.height * 2 };
          this.#loadHalved(source, visible, full, zero, SLOT.source);
          this.#loadHalved(alpha, visible, full, 0, SLOT.alpha);
        } else {
          copyArea(source, shifted(strip, -x, -y), this.#slot(SLOT.source, strip.width));
          copyArea(alpha, shifted(strip, -x, -y), this.#slot(SLOT.alpha, strip.width));
        }
        this.#apply(target, strip, (count) => this.kernels.over(count, zero, opacity));
      }
    });
  }

  /** `area` may reach one sample past `valid`, where a layer's edge cuts through a chroma sample. */
  #loadHalved(plane: Plane, valid: Rect, area: Rect, zero: number, slot: number): void {
    const spare = this.#slot(SLOT.spare, area.width);
    const inside = present(intersection(valid, area));
    spare.data.fill(zero, 0, area.width * area.height);
    copyArea(plane, inside, spare, inside.x - area.x, inside.y - area.y);
    this.kernels.halve(slot, area.width / 2, area.height / 2);
  }

  #apply(target: Plane, strip: Rect, kernel: (count: number) => void): void {
    const slot = this.#slot(SLOT.target, strip.width);
    copyArea(target, strip, slot);
    kernel(strip.width * strip.height);
    copyArea(slot, rectOf(strip), target, strip.x, strip.y);
  }

  #slot(offset: number, stride: number): Plane {
    return { data: this.kernels.memory.subarray(offset), stride };
  }
}
