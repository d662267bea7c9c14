import { KinoraError, messageOf, present } from '@kinora/common';
import type { EffectRef } from '../graph/nodes.js';
import { BUILT_IN } from './built-in.js';
import type { AnyDefinition } from './define.js';
import { versionedId } from './definition.js';
import type { LoadedPlugins } from './loaded-plugins.js';
import type { PluginCode, PluginName } from './plugin-loader.js';

/** What a plug-in offers, as unchecked data in which each function is `true`, or else why it cannot be loaded. */
export type PluginReport = { readonly name: string } & (
  { readonly identity: string; readonly definitions: readonly unknown[] } | { readonly failure: string }
);

/** The identity of the plug-in whose function runs in this thread just now. */
let runningPlugin: string | undefined;

const isStaleWorker = (thrown: unknown): boolean => thrown instanceof KinoraError && thrown.code === 'stale-worker';

/** Holds the definitions that a worker can run. */
export class EffectHost {
  readonly #builtIn = new Map(BUILT_IN.map((definition) => [versionedId(definition), definition]));
  #loaded: LoadedPlugins | undefined;
  /** The effects of plug-ins that the present job has prepared. */
  readonly #used = new Map<string, EffectRef>();

  /** A job can choose among `plugins`, and can name no other code. */
  constructor(private readonly plugins: readonly PluginName[]) {}

  async describe(index: number): Promise<PluginReport> {
    const plugin = present(this.plugins[index]);
    const { locatePlugin } = await import('./plugin-loader.js');
    try {
      const code = await locatePlugin(plugin);
      const text = JSON.stringify(await this.#load(code), (_, value: unknown) => typeof value === 'function' || value);
      return { name: plugin.name, identity: code.identity, definitions: JSON.parse(text) as unknown[] };
    } catch (thrown) {
      if (isStaleWorker(thrown)) throw thrown;
      return { name: plugin.name, failure: messageOf(thrown) };
    }
  }

  /** Loads the plug-ins that some graphs use. */
  async prepare(refs: Iterable<EffectRef>): Promise<void> {
    for (const ref of refs) {
      const { plugin: identity } = ref;
      if (identity === undefined || this.#used.has(identity)) continue;
      this.#loaded?.checkLateReads(identity);
      if (!this.#loaded?.definitionsOf(identity)) {
        const code = await this.#locate(identity);
        if (!code) throw pluginError(ref, 'its plug-in changed while it was in use');
        await this.#load(code).catch((thrown: unknown) => {
          throw isStaleWorker(thrown) ? thrown : pluginError(ref, thrown);
        });
      }
      this.#used.set(identity, ref);
    }
  }

  /** Ends a job. Gives the files that its plug-ins depend on and that no key covers, each with an effect that read it. */
  endJob(): { file: string; readBy: string }[] {
    const reads = [...this.#used].flatMap(([identity, { effect }]) => {
      const file = this.#loaded?.lateReadOf(identity);
      return file === undefined ? [] : { file, readBy: effect };
    });
    this.#used.clear();
    return reads;
  }

  async #locate(identity: string): Promise<PluginCode | undefined> {
    const { locatePlugin } = await import('./plugin-loader.js');
    for (const plugin of this.plugins) {
      const code = await locatePlugin(plugin).catch(() => undefined);
      if (code?.identity === identity) return code;
    }
    return undefined;
  }

  async #load(code: PluginCode): Promise<readonly AnyDefinition[]> {
    this.#loaded ??= new (await import('./loaded-plugins.js')).LoadedPlugins(() => runningPlugin);
    return this.#loaded.load(code);
  }

  definitionOf({ effect, plugin }: EffectRef): AnyDefinition {
    const found =
      plugin === undefined
        ? this.#builtIn.get(effect)
        : this.#loaded?.definitionsOf(plugin)?.find((definition) => versionedId(definition) === effect);
    return present(found, `the effect ${effect}`);
  }
}

function pluginError({ effect }: EffectRef, thrown: unknown): KinoraError {
  const error = new KinoraError('external', 'plugin-failed', `${effect} failed: ${messageOf(thrown)}`, thrown);
  return Object.assign(error, { details: { effect } });
}

/** Runs work for which a plug-in is answerable. With undefined, it is Kinora's own work within a plug-in's call. */
export function runAs<T>(identity: string | undefined, work: () => T): T {
  const outer = runningPlugin;
  runningPlugin = identity;
  try {
    return work();
  } finally {
    runningPlugin = outer;
  }
}

/** Runs some of an effect's code. What a plug-in throws is its own failure, and none of Kinora's. */
export function runGuarded<T>(ref: EffectRef, work: () => T): T {
  try {
    return runAs(ref.plugin, work);
  } catch (thrown) {
    throw ref.plugin === undefined ? thrown : pluginError(ref, thrown);
  }
}
