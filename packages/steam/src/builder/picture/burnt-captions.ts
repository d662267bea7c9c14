import { earlier, firstWhere, minus, plus, present, seconds, ZERO, type Time } from '@kinora/common';
import { translucentType, type Layer } from '@kinora/vault';
import type { ConfiguredEffect } from '../../effects/configured-effect.js';
import type { Captions, CueCache } from '../../resolve/captions.js';
import type { WiredGraph } from '../segment.js';
import { flatten } from './layers.js';
import { Scene, type RenderTarget } from './scene.js';
import { generatorGraph, numbersOf, withTextSize } from './steps.js';

/** How many lines the frame's shorter side would take, by default. */
const LINES = 22;
/** Files give milliseconds, so a cue that is meant to start on a frame may say that it starts just after. */
const ROUNDING = seconds(1, 2000);

/** Lays the cues of `burnt` over a graph. Cues that are due at one place together share it, line under line. */
export function withCaptions(
  wired: WiredGraph,
  time: Time,
  burnt: readonly Captions[],
  cueCache: CueCache,
  target: RenderTarget,
): WiredGraph {
  const scene = new Scene([], time, target, minus(ZERO, ROUNDING));
  const places = new Map<string, { configured: ConfiguredEffect; values: Record<string, unknown> }>();
  for (const { subtitles, cues } of burnt) {
    const from = firstWhere(cues.length, (at) => present(cues[at]).reach > time + ROUNDING);
    const to = firstWhere(cues.length, (at) => present(cues[at]).start > time + ROUNDING);
    for (const placed of cues.slice(from, to + 1)) {
      const configured = scene.isIn(placed) && cueCache.of(subtitles, placed.cue).title;
      if (!configured) continue;
      const values = withTextSize(numbersOf(configured, scene, plus(placed.start, ROUNDING)), target.frame, LINES);
      if (!placed.style || !('outline' in placed.style || 'background' in placed.style))
        values.outline = (values.size as number) / 16;
      const { align, valign, color, bold, italic, text } = configured.values;
      const place = JSON.stringify([align, valign, values.x, values.y]);
      const runs = (typeof text === 'string' ? [{ text }] : (text as { color?: unknown }[])).map((run) => ({
        bold,
        italic,
        ...run,
        color: ('color' in run && run.color) || color,
      }));
      const first = places.get(place);
      if (!first) places.set(place, { configured, values: { ...values, text: runs } });
      else {
        first.values.text = [...(first.values.text as object[]), { text: '\n' }, ...runs];
        first.configured = { ...first.configured, fonts: `${first.configured.fonts ?? ''} ${configured.fonts ?? ''}` };
      }
    }
  }
  const until = earlier(wired.until, scene.until);
  if (places.size === 0) return { graph: wired.graph, until };
  const inputs = [...places.values()].map(({ configured, values }) =>
    generatorGraph(configured, translucentType(target.bus, target.bus), {
      values,
      scale: target.bus.width / target.frame.width,
    }),
  );
  const layers = [wired.graph, ...inputs].map((input): Layer => ({ input, x: 0, y: 0, opacity: 1 }));
  return { graph: flatten(layers, wired.graph.type), until };
}
