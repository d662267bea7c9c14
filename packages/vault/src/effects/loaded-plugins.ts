import { KinoraError } from '@kinora/common';
import type { AnyDefinition } from './define.js';
import { hasChanged, realPathOf, stampOf } from './plugin-files.js';
import { importPlugin, type PluginCode } from './plugin-loader.js';
import { watchReads } from './read-watch.js';

/** A thread cannot unload a module, so the scheduler answers this error with a new thread, and runs the job there. */
const staleWorker = (): KinoraError =>
  new KinoraError('state', 'stale-worker', 'a plug-in changed while it was in use');

/** The plug-ins that one thread has imported, and the files that they have read there. */
export class LoadedPlugins {
  /** The code and the definitions of each plug-in, by its identity. */
  readonly #plugins = new Map<string, { code: PluginCode; definitions: readonly AnyDefinition[] }>();
  /** These include the plug-ins that failed to load, whose modules stay in the thread too. */
  readonly #tried = new Set<PluginCode>();
  /** For each identity, the files that it does not cover, because the plug-in read them only for a frame or a sound. */
  readonly #lateReads = new Map<string, Map<string, string>>();

  /** `running` gives the identity of the plug-in whose function runs just now. */
  constructor(running: () => string | undefined) {
    watchReads((path) => {
      const identity = running();
      if (identity !== undefined) this.#noteRead(identity, path);
    });
  }

  definitionsOf(identity: string): readonly AnyDefinition[] | undefined {
    return this.#plugins.get(identity)?.definitions;
  }

  /** Imports a plug-in. It refuses to if the thread may still hold an older version of one of its modules. */
  async load(code: PluginCode): Promise<readonly AnyDefinition[]> {
    const isOutdated = (earlier: PluginCode): boolean =>
      earlier !== code && (earlier.path === code.path || hasChanged(earlier.stamps));
    if ([...this.#tried].some(isOutdated)) throw staleWorker();
    this.#tried.add(code);
    const definitions = await importPlugin(code);
    this.#plugins.set(code.identity, { code, definitions });
    return definitions;
  }

  /** Gives a file that a plug-in has read late. The plug-in may have kept it, so that holds for the thread's life. */
  lateReadOf(identity: string): string | undefined {
    return this.#lateReads.get(identity)?.keys().next().value;
  }

  checkLateReads(identity: string): void {
    if (hasChanged(this.#lateReads.get(identity) ?? new Map())) throw staleWorker();
  }

  #noteRead(identity: string, path: string): void {
    const late = this.#lateReads.get(identity) ?? new Map<string, string>();
    if (late.has(path)) return;
    const stamps = this.#plugins.get(identity)?.code.stamps;
    const stamp = stampOf(path);
    if ((stamps?.get(path) ?? stamps?.get(realPathOf(path))) === stamp) return;
    this.#lateReads.set(identity, late.set(path, stamp));
  }
}
