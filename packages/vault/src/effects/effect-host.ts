import { KinoraError, messageOf, present } from '@kinora/common';
import type { EffectRef } from '../graph/nodes.js';
import { BUILT_IN } from './built-in.js';
import type { AnyDefinition } from './define.js';
import { versionedId } from './definition.js';
import type { PluginName } from './plugin-loader.js';

/** What a plug-in offers, as unchecked data in which each function is `true`, or else why it cannot be loaded. */
export type PluginReport = { readonly name: string } & (
  { readonly identity: string; readonly definitions: readonly unknown[] } | { readonly failure: string }
);

/** Holds the definitions that a worker can run. */
export class EffectHost {
  readonly #builtIn = new Map(BUILT_IN.map((definition) => [versionedId(definition), definition]));
  /** The definitions of each plug-in, by the identity of its code. */
  readonly #loaded = new Map<string, readonly AnyDefinition[]>();

  /** A job can choose among `plugins`, and can name no other code. */
  constructor(private readonly plugins: readonly PluginName[]) {}

  async describe(index: number): Promise<PluginReport> {
    const plugin = present(this.plugins[index]);
    const { importPlugin, locatePlugin } = await import('./plugin-loader.js');
    try {
      const code = locatePlugin(plugin);
      const text = JSON.stringify(
        await importPlugin(code),
        (_, value: unknown) => typeof value === 'function' || value,
      );
      return { name: plugin.name, identity: code.identity, definitions: JSON.parse(text) as unknown[] };
    } catch (thrown) {
      return { name: plugin.name, failure: messageOf(thrown) };
    }
  }

  /** Loads the plug-ins that some graphs use. */
  async prepare(refs: Iterable<EffectRef>): Promise<void> {
    for (const ref of refs) {
      const { plugin: identity } = ref;
      if (identity === undefined || this.#loaded.has(identity)) continue;
      const { importPlugin, locatePlugin } = await import('./plugin-loader.js');
      const [code] = this.plugins.flatMap((plugin) => {
        try {
          return [locatePlugin(plugin)].filter((located) => located.identity === identity);
        } catch {
          return [];
        }
      });
      if (!code) throw pluginError(ref, 'its plug-in changed while it was in use');
      this.#loaded.set(
        identity,
        await importPlugin(code).catch((thrown: unknown) => Promise.reject(pluginError(ref, thrown))),
      );
    }
  }

  definitionOf({ effect, plugin }: EffectRef): AnyDefinition {
    const found =
      plugin === undefined
        ? this.#builtIn.get(effect)
        : this.#loaded.get(plugin)?.find((definition) => versionedId(definition) === effect);
    return present(found, `the effect ${effect}`);
  }
}

function pluginError({ effect }: EffectRef, thrown: unknown): KinoraError {
  const error = new KinoraError('external', 'plugin-failed', `${effect} failed: ${messageOf(thrown)}`, thrown);
  return Object.assign(error, { details: { effect } });
}

/** Runs some of an effect's code. What a plug-in throws is its own failure, and none of Kinora's. */
export function runGuarded<T>(ref: EffectRef, work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    throw ref.plugin === undefined ? thrown : pluginError(ref, thrown);
  }
}
