import { KinoraError } from '@kinora/common';
import {
  BUILT_IN,
  surveyFonts,
  versionedId,
  type BuilderTraits,
  type EffectDescriptor,
  type FontSurvey,
  type PluginReport,
} from '@kinora/vault';
import { bareName, byWords, suggestionOrList } from '../support/suggestions.js';
import { checkDescriptor } from './descriptor-check.js';

export type EffectKind = NonNullable<EffectDescriptor['kind']>;

export interface CatalogEntry {
  readonly descriptor: EffectDescriptor & BuilderTraits;
  /** This is the effect's ID with its version, as in `blur@1`. */
  readonly effect: string;
  readonly plugin?: { readonly name: string; readonly identity: string };
}

const BUILT_IN_ENTRIES: readonly CatalogEntry[] = BUILT_IN.map((descriptor) => ({
  descriptor,
  effect: versionedId(descriptor),
}));

export const kindOf = ({ descriptor }: CatalogEntry): EffectKind => descriptor.kind ?? 'effect';
/** A plug-in's IDs have a dot, so that none can clash with a built-in one of a later version. */
export const isPluginType = (type: string): boolean => type.includes('.');
export const withoutVersion = (type: string): string => type.replace(/@\d+$/, '');

/** People guess these types. Each comes with what to write in its place. */
const GUESSES: Readonly<Record<EffectKind, ReadonlyMap<string, string>>> = {
  effect: byWords({
    fadeIn: '{ type: fade, in: 1s }',
    fadeOut: '{ type: fade, out: 1s }',
    volume: '{ type: gain, gain: -6 }, in decibels',
    'scale zoom resize': '{ type: transform, scale: 1.5 }',
    'rotate rotation': '{ type: transform, rotation: 90 }',
    'grayscale greyscale blackAndWhite': '{ type: saturation, amount: 0 }',
    brightness: '{ type: exposure, stops: 0.5 }',
    speed: 'speed: 2 on the clip itself',
    'dissolve crossfade': 'transition: { type: dissolve, duration: 1s } on the later clip',
  }),
  transition: byWords({ 'fade crossfade crossDissolve xfade mix': 'dissolve, or dip to go through black' }),
  generator: new Map(),
};

const TRAITS = new Map<string, BuilderTraits>(BUILT_IN.map((descriptor) => [descriptor.id, descriptor]));

/** Gives how the builder wires a stored type of effect, if that is one of those without a function. */
export const wiringOf = (type: string): BuilderTraits['wiredAs'] => TRAITS.get(withoutVersion(type))?.wiredAs;

/** The catalog has all effects, transitions, generators and fonts that can be used. */
export class Catalog {
  readonly entries: CatalogEntry[] = [...BUILT_IN_ENTRIES];
  /** Each of these names a plug-in that cannot be used, and the cause. */
  readonly failures: string[] = [];
  readonly #byType = new Map<string, CatalogEntry>();

  constructor(
    reports: readonly PluginReport[] = [],
    readonly fonts: FontSurvey = surveyFonts(),
  ) {
    reports.forEach((report) => this.#admit(report));
    const newestLast = this.entries.toSorted((a, b) => a.descriptor.version - b.descriptor.version);
    for (const entry of newestLast) {
      this.#byType.set(entry.effect, entry);
      // A bare built-in ID is version 1 for good, as stored films rely on it. A plug-in's is its newest.
      if (entry.plugin ?? entry.descriptor.version === 1) this.#byType.set(entry.descriptor.id, entry);
    }
  }

  find(type: string, kind: EffectKind): CatalogEntry | undefined {
    const entry = this.#byType.get(type);
    return entry && kindOf(entry) === kind ? entry : undefined;
  }

  /** Says why `find` gives nothing. */
  whyMissing(type: string, kind: EffectKind): string {
    const other = this.#byType.get(type);
    const id = withoutVersion(type);
    const meant = GUESSES[kind].get(bareName(type));
    if (meant) return `there is no ${kind} "${type}"; write ${meant}`;
    if (other) return `"${type}" is ${kindOf(other) === 'effect' ? 'an' : 'a'} ${kindOf(other)}, and no ${kind}`;
    const ofKind = this.entries.filter((entry) => kindOf(entry) === kind);
    const versions = ofKind.filter(({ descriptor }) => descriptor.id === id).map(({ effect }) => effect);
    const hint =
      versions.length > 0
        ? `, only ${versions.join(' and ')}`
        : isPluginType(type)
          ? '; name its plug-in with --plugin, or under "plugins" in the config file'
          : suggestionOrList(type, [...new Set(ofKind.map(({ descriptor }) => descriptor.id))]);
    return [`there is no ${kind} "${type}"${hint}`, ...(isPluginType(type) ? this.failures : [])].join('; ');
  }

  /** A plug-in is taken whole or not at all. */
  #admit(report: PluginReport): void {
    const { name } = report;
    const refuse = (cause: string): void => void this.failures.push(`the plug-in ${name} cannot be loaded: ${cause}`);
    if ('failure' in report) {
      refuse(report.failure);
      return;
    }
    const { identity } = report;
    if (this.entries.some(({ plugin }) => plugin?.identity === identity)) return;
    try {
      const fresh = report.definitions
        .map(checkDescriptor)
        .map((descriptor) => ({ descriptor, effect: versionedId(descriptor), plugin: { name, identity } }));
      const all = [...this.entries, ...fresh];
      const twice = fresh.find((entry) => all.find(({ effect }) => effect === entry.effect) !== entry);
      if (twice) refuse(`${twice.effect} is defined already`);
      else this.entries.push(...fresh);
    } catch (thrown) {
      refuse(KinoraError.from(thrown).message);
    }
  }
}

/** Says whether some data, such as a cut file or a command, names anything of a plug-in's. */
export function namesPlugin(data: unknown): boolean {
  if (typeof data !== 'object' || data === null) return false;
  return Object.entries(data).some(([field, value]: [string, unknown]) =>
    typeof value === 'string' ? (field === 'type' || field === 'generator') && isPluginType(value) : namesPlugin(value),
  );
}
