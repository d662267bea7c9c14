import { gamutMatrix, hlgSceneToScreenGain, hlgScreenToSceneGain, toneMapGain, transferOf } from '../stream/light.js';
import type { Color } from '../effects/parameters.js';
import type { Rows } from '../kernels/rows.js';
import { LUMA_WEIGHTS, type Light } from '../stream/stream-type.js';
import type { Canvas } from '../libav/canvas.js';
import { lightTable, RowKernels, signalTable } from '../kernels/row-kernels.js';
import type { Workbench } from '../kernels/workbench.js';

/** The tables of one change of light, in the order in which a pixel meets them. */
interface Tables {
  readonly toLinear: Float32Array;
  readonly sceneToScreen: Float32Array | undefined;
  readonly gamut: Float32Array | undefined;
  readonly toneMap: Float32Array | undefined;
  readonly screenToScene: Float32Array | undefined;
  readonly toSignal: Float32Array;
}

function tablesFor(from: Light, to: Light): Tables {
  const input = transferOf(from);
  const output = transferOf(to);
  return {
    toLinear: signalTable((signal) => input.toLinear(signal)),
    sceneToScreen: from.transfer === 'hlg' ? lightTable(hlgSceneToScreenGain) : undefined,
    gamut: from.primaries === to.primaries ? undefined : Float32Array.from(gamutMatrix(from, to)),
    toneMap: from.transfer && !to.transfer ? lightTable(toneMapGain(from.transfer)) : undefined,
    screenToScene: to.transfer === 'hlg' ? lightTable(hlgScreenToSceneGain) : undefined,
    toSignal: lightTable((linear) => output.toSignal(linear)),
  };
}

/** Takes pictures from one transfer and gamut to another. HDR is tone-mapped to SDR, and SDR lies at reference white. */
export class Relighter {
  /** There are only a few kinds of light, so all tables are kept. */
  readonly #tables = new Map<string, Tables>();

  constructor(private readonly workbench: Workbench) {}

  /** Both canvases have a layer's type, and the same size. */
  relight(source: Canvas, target: Canvas): void {
    const simd = new RowKernels(this.workbench);
    const change = this.#prepare(simd, source.type, target.type);
    for (const strip of simd.strips(source.type)) {
      change(simd.read(source, strip, 'main', target.type));
      simd.write(target, strip);
    }
  }

  /** Gives the signal that an SDR colour has in another light. */
  color([red, green, blue, alpha]: Color, to: Light): Color {
    const simd = new RowKernels(this.workbench);
    const change = this.#prepare(simd, {}, to);
    const pixel = simd.pixel(red, green, blue);
    change(pixel);
    return [pixel.red[0] ?? 0, pixel.green[0] ?? 0, pixel.blue[0] ?? 0, alpha];
  }

  #prepare(simd: RowKernels, from: Light, to: Light): (rows: Rows) => void {
    const key = [from.transfer, from.primaries, to.transfer, to.primaries].join();
    const tables = this.#tables.get(key) ?? tablesFor(from, to);
    this.#tables.set(key, tables);
    const { sceneToScreen, gamut, toneMap, screenToScene } = tables;
    const eachChannel =
      (change: (plane: Float32Array) => void) =>
      ({ red, green, blue }: Rows): void =>
        [red, green, blue].forEach(change);
    const steps = [
      eachChannel(simd.signalCurve(tables.toLinear)),
      sceneToScreen && simd.amplify(sceneToScreen, LUMA_WEIGHTS.bt2020),
      gamut && simd.mixChannels(gamut),
      toneMap && simd.amplify(toneMap, 'brightest'),
      screenToScene && simd.amplify(screenToScene, LUMA_WEIGHTS.bt2020),
      eachChannel(simd.lightCurve(tables.toSignal)),
    ];
    return (rows) => steps.forEach((step) => step?.(rows));
  }
}
