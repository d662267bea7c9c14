// A node refuses a render if it might not give the same bytes as the sender.
import { KinoraError } from '@kinora/common';
import { describeBuild } from '../../build.js';
import { BUILT_IN } from '../../effects/built-in.js';
import { versionedId } from '../../effects/definition.js';
import { nodesIn, type EffectStep } from '../../graph/nodes.js';
import type { Scheduler } from '../../jobs/scheduler.js';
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
  #identities: Promise<Set<string>> | undefined;

  constructor(private readonly scheduler: Scheduler) {}

  async check({ run }: SentJob): Promise<void> {
    for (const { graph } of run.stretches)
      for (const node of nodesIn(graph)) {
        if (node.kind === 'source') this.#checkFonts(node.fonts);
        if (node.kind === 'effect') for (const step of node.steps) await this.#checkStep(step);
      }
  }

  async #checkStep({ effect, plugin, fonts }: EffectStep): Promise<void> {
    if (plugin === undefined && !EFFECTS.has(effect)) throw new Refusal(`it has no effect ${effect}`);
    if (plugin !== undefined && !(await (this.#identities ??= this.#findPlugins())).has(plugin))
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

  async #findPlugins(): Promise<Set<string>> {
    const identities = new Set<string>();
    for (const index of this.scheduler.plugins.keys()) {
      const report = await this.scheduler.run('describePlugin', index).catch(() => undefined);
      if (report && 'identity' in report) identities.add(report.identity);
    }
    return identities;
  }
}
