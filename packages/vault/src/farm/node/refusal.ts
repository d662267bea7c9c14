// A node refuses a render if it might not give the same bytes as the sender.
import { KinoraError } from '@kinora/common';
import { describeBuild } from '../../build.js';
import { BUILT_IN } from '../../effects/built-in.js';
import { versionedId } from '../../effects/definition.js';
import { locatePlugin, type PluginName } from '../../effects/plugin-loader.js';
import { nodesIn, type EffectStep } from '../../graph/nodes.js';
import { Fonts } from '../../support/fonts.js';
import type { SentJob } from '../job-schema.js';

/** This node cannot do a job. The job itself is valid, so another node may take it. */
export class Refusal extends KinoraError {
  constructor(reason: string) {
    super('config', 'refused', reason);
  }
}

export function checkBuild(senderBuild: string): void {
  const nodeBuild = describeBuild();
  if (senderBuild !== nodeBuild)
    throw new Refusal(`it has another build: ${nodeBuild}, where the render has ${senderBuild}`);
}

const EFFECTS = new Set(BUILT_IN.map(versionedId));

/** The effects and fonts of this machine, as they are when a render first asks. */
export class InstalledEffects {
  readonly #fonts = new Fonts();
  #identities: Set<string> | undefined;

  constructor(private readonly plugins: readonly PluginName[]) {}

  check({ run }: SentJob): void {
    for (const { graph } of run.stretches)
      for (const node of nodesIn(graph)) {
        if (node.kind === 'source') this.#checkFonts(node.fonts);
        if (node.kind === 'effect') for (const step of node.steps) this.#checkStep(step);
      }
  }

  #checkStep({ effect, plugin, fonts }: EffectStep): void {
    if (plugin === undefined && !EFFECTS.has(effect)) throw new Refusal(`it has no effect ${effect}`);
    if (plugin !== undefined && !this.#hasPlugin(plugin))
      throw new Refusal(
        `it lacks the plug-in of ${effect}, or has other code for it; give it the same one with --plugin`,
      );
    this.#checkFonts(fonts);
  }

  #checkFonts(fonts: string | undefined): void {
    if (fonts !== undefined && !this.#fonts.matches(fonts))
      throw new Refusal(
        'it has other fonts, and some text needs installed ones; compare kinora doctor on both, or name a font file',
      );
  }

  #hasPlugin(identity: string): boolean {
    this.#identities ??= new Set(
      this.plugins.flatMap((plugin) => {
        try {
          return locatePlugin(plugin).identity;
        } catch {
          return [];
        }
      }),
    );
    return this.#identities.has(identity);
  }
}
