import { present } from '@kinora/common';
import type { Tools } from '../effects/define.js';
import type { PictureContext, SamplePlane } from '../effects/definition.js';
import { runGuarded, type EffectHost } from '../effects/effect-host.js';
import type { Color } from '../effects/parameters.js';
import type { DescriptorPool } from '../file-mapping/descriptor-pool.js';
import type { EffectNode, EffectStep } from '../graph/nodes.js';
import { sameLight, sameType, subsampling, type PictureType } from '../stream/stream-type.js';
import type { Canvas, CanvasPool } from '../libav/canvas.js';
import type { FilterStep } from '../libav/filter-chain.js';
import type { Picture } from '../libav/picture.js';
import type { MediaTable } from '../stream/media-info.js';
import { readWhole } from '../effects/resource-files.js';
import { Fonts } from '../support/fonts.js';
import { BoundedCache } from '../support/bounded-cache.js';
import { samplesOf } from '../kernels/plane-strips.js';
import { RowKernels } from '../kernels/row-kernels.js';
import { zeroLevel } from '../kernels/solid.js';
import type { TypeConverter } from './type-converter.js';
import type { Workbench } from '../kernels/workbench.js';

const PARSED_FILES = 16;

function planesOf(canvas: Canvas): SamplePlane[] {
  return canvas.planes.map((plane, index) => {
    const [across, down] = subsampling(canvas.type, index);
    return {
      samples: samplesOf(plane),
      width: canvas.type.width / across,
      height: canvas.type.height / down,
      stride: plane.wide ? plane.stride / 2 : plane.stride,
      zero: zeroLevel(index, plane.wide),
    };
  });
}

/** Calls the definitions of picture effects, each with the stream type that it accepts. */
export class EffectRunner {
  readonly #fonts = new Fonts();
  readonly #parsed = new BoundedCache<{ value: unknown } & Disposable>(PARSED_FILES);

  constructor(
    private readonly host: EffectHost,
    private readonly workbench: Workbench,
    private readonly canvases: CanvasPool,
    private readonly descriptors: DescriptorPool,
    private readonly converter: TypeConverter,
  ) {}

  /** Runs a node's effects, and takes over the reference to `input`. */
  run({ type, steps }: EffectNode<unknown>, input: Picture, other: Canvas | undefined, media: MediaTable): Picture {
    // The values come first, as working out their colours uses the same memory as the effects' tables.
    const values = new Map(steps.map((step) => [step, this.#valuesOf(step, type)]));
    const simd = new RowKernels(this.workbench);
    const contextOf = (step: EffectStep): PictureContext<never> & Tools => ({
      values: values.get(step) as never,
      width: type.width,
      height: type.height,
      time: step.time ?? 0,
      progress: step.progress ?? 0,
      load: (file, parse) => this.#load(file, parse, media),
      simd,
      fonts: this.#fonts,
      type,
    });
    const first = present(steps[0]);
    const definition = this.host.definitionOf(first);
    if (definition.filters) {
      using picture = input;
      const keepFormat: FilterStep = ['format', { pix_fmts: type.format }];
      const keepSize: FilterStep[] = first.plugin ? [['scale', { w: type.width, h: type.height }]] : [];
      return runGuarded(first, () =>
        this.converter.filter(picture, type, [
          ...present(definition.filters?.(contextOf(first))),
          ...keepSize,
          keepFormat,
        ]),
      );
    }
    if (definition.yuv) {
      using canvas = this.canvases.writable(input);
      runGuarded(first, () => definition.yuv?.(contextOf(first), planesOf(canvas), planesOf(other ?? canvas)));
      return canvas.share();
    }

    using source = this.canvases.readable(input);
    const inPlace = sameType(source.type, type) && source.isExclusive;
    using target = inPlace ? this.canvases.writable(source).share() : this.canvases.allocate(type);
    const rowFunctions = steps.map((step) =>
      runGuarded(step, () => this.host.definitionOf(step).rgb?.(contextOf(step))),
    );
    for (const strip of simd.strips(type)) {
      const rows = simd.read(source, strip, 'main', type);
      const second = other ? simd.read(other, strip, 'other', type) : rows;
      steps.forEach((step, index) =>
        runGuarded(step, () => (rowFunctions[index] as NonNullable<(typeof rowFunctions)[0]>)(rows, second)),
      );
      simd.write(target, strip);
    }
    return target.share();
  }

  /** Colours are written in SDR, so on an HDR bus they are brought to reference white. */
  #valuesOf(step: EffectStep, type: PictureType): Record<string, unknown> {
    const values = JSON.parse(step.values) as Record<string, unknown>;
    if (sameLight(type, {})) return values;
    for (const [name, parameter] of Object.entries(this.host.definitionOf(step).parameters)) {
      if (parameter.type === 'color' && values[name])
        values[name] = this.converter.relighter.color(values[name] as Color, type);
    }
    return values;
  }

  #load<T>(identity: string, parse: (bytes: Uint8Array, name: string) => T, media: MediaTable): T {
    const key = `${identity} ${parse.toString()}`;
    const known = this.#parsed.get(key);
    if (known) return known.value as T;
    const { file } = present(media.get(identity), 'the file of an effect');
    const value = parse(readWhole(file, this.descriptors), file.name);
    this.#parsed.set(key, { value, [Symbol.dispose]: () => undefined });
    return value;
  }
}
