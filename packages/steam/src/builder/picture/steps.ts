// Turns the settings of picture effects, at one instant, into nodes.
import { toSeconds, ZERO, type Time } from '@kinora/common';
import { convertTo, inSdr, translucentType } from '@kinora/vault';
import type { PictureNode, PictureType, Size, EffectStep } from '@kinora/vault';
import type { ConfiguredEffect } from '../../effects/configured-effect.js';
import type { Scene } from './scene.js';

/** Gives the present values of an effect's numbers. `origin` is the time from which their keyframes count. */
export function numbersOf({ controls }: ConfiguredEffect, scene: Scene, origin: Time): Record<string, number> {
  const numbers: Record<string, number> = {};
  for (const [name, { curve, min, max }] of Object.entries(controls))
    numbers[name] = scene.valueOf(curve, origin, min, max);
  return numbers;
}

/** Whether an effect may leave an opaque picture translucent. */
export function makesAlpha({ descriptor, values }: ConfiguredEffect): boolean {
  const clear = ([name, { type }]: [string, { type: string }]): boolean =>
    type === 'color' && ((values[name] as number[] | undefined)?.[3] ?? 1) < 1;
  return descriptor.alpha ?? (descriptor.kind !== undefined && Object.entries(descriptor.parameters).some(clear));
}

export interface EffectInstant {
  /** The effect's numbers, and any values that the builder works out. */
  readonly values: Readonly<Record<string, unknown>>;
  /** The number of the picture's pixels for each pixel of the timeline. */
  readonly scale?: number;
  /** Gives the time since the effect's clock began. It is called only for an effect that is timed. */
  readonly elapsed?: () => Time;
  readonly progress?: number;
}

export function stepOf(
  configured: ConfiguredEffect,
  { values, scale = 1, elapsed, progress }: EffectInstant,
): EffectStep {
  const { effect, plugin, descriptor, files, fonts } = configured;
  const all = { ...configured.values, ...values };
  for (const [name, parameter] of scale === 1 ? [] : Object.entries(descriptor.parameters)) {
    const value = all[name];
    if (parameter.type === 'number' && parameter.unit === 'pixels' && typeof value === 'number')
      all[name] = value * scale;
  }
  return {
    effect,
    plugin: plugin?.identity,
    values: JSON.stringify(all),
    time: descriptor.timed ? toSeconds(elapsed?.() ?? ZERO) : undefined,
    progress,
    files: files.length > 0 ? files.map(({ file }) => file.identity) : undefined,
    fonts,
  };
}

/** Gives the picture that an effect's file parameter names, in the size of `type`. */
function pictureOf(
  { descriptor, files }: ConfiguredEffect,
  step: EffectStep,
  type: PictureType,
): PictureNode | undefined {
  const { src: parameter } = descriptor.parameters;
  const [media] = files;
  if (parameter?.type !== 'file' || !media?.picture) return undefined;
  const { type: stored, fonts } = media.picture;
  const source: PictureNode = {
    kind: 'source',
    type: stored,
    media: media.file.identity,
    offset: ZERO,
    ...(fonts && { fonts }),
  };
  // A mask's white must stay the highest level, so it is not brought to an HDR bus's reference white.
  const fileType = descriptor.accepts.includes('rgb') ? inSdr(translucentType(type, type)) : type;
  const input = convertTo(source, fileType, media.picture.orientation);
  const feather = (JSON.parse(step.values) as Record<string, number | undefined>)[parameter.feather ?? ''] ?? 0;
  // Nine tenths of a blurred edge lie within about three times its standard deviation.
  const blur = { effect: 'blur@1', values: JSON.stringify({ radius: feather / 3 }) };
  return feather > 0 ? { kind: 'effect', type: input.type, steps: [blur], input } : input;
}

/**
 * Adds an effect to `input`, which has a layer's type. Effects that accept RGB join one node, so that the picture goes
 * to RGB and back once.
 */
export function withEffect(
  input: PictureNode,
  configured: ConfiguredEffect,
  step: EffectStep,
  afterRgb: boolean,
  next?: PictureNode,
): PictureNode {
  const type = makesAlpha(configured) ? translucentType(input.type, input.type) : input.type;
  const other = next ?? pictureOf(configured, step, type);
  if (!configured.descriptor.accepts.includes('rgb'))
    return {
      kind: 'effect',
      type,
      steps: [step],
      input: convertTo(input, type),
      ...(other && { other: convertTo(other, type) }),
    };
  if (afterRgb && input.kind === 'effect' && !(other && input.other))
    return { ...input, type, steps: [...input.steps, step], ...(other && { other }) };
  return { kind: 'effect', type, steps: [step], input, ...(other && { other }) };
}

/** A generator is an effect on an empty picture. It draws in SDR, which on an HDR bus comes to lie at reference white. */
export function generatorGraph(configured: ConfiguredEffect, type: PictureType, instant: EffectInstant): PictureNode {
  const color = [0, 0, 0, makesAlpha(configured) ? 0 : 255] as const;
  const drawn = withEffect({ kind: 'solid', type: inSdr(type), color }, configured, stepOf(configured, instant), false);
  return convertTo(drawn, makesAlpha(configured) ? translucentType(type, type) : type);
}

/** Sets the size of text, unless that is given, so that it looks as large on every frame of the same shape. */
export function withTextSize(values: Record<string, unknown>, { width, height }: Size, lines: number): typeof values {
  return { ...values, size: values.size ?? Math.min(width, height) / lines };
}
