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

/** Lays the cues of `burnt` over a graph. Those that are due at one place together share it, line under line. */
export function withCaptions(
  wired: WiredGraph,
  time: Time,
  burnt: readonly Captions[],
  shelf: CueCache,
  stage: RenderTarget,
): WiredGraph {
  const scene = new Scene([], time, stage, minus(ZERO, ROUNDING));
  const places = new Map<string, { setting: ConfiguredEffect; values: Record<string, unknown> }>();
  for (const { subtitles, cues } of burnt) {
    const from = firstWhere(cues.length, (at) => present(cues[at]).reach > time + ROUNDING);
    const to = firstWhere(cues.length, (at) => present(cues[at]).start > time + ROUNDING);
    for (const placed of cues.slice(from, to + 1)) {
      const setting = scene.isIn(placed) && shelf.of(subtitles, placed.cue).title;
      if (!setting) continue;
      const values = withTextSize(numbersOf(setting, scene, plus(placed.start, ROUNDING)), stage.frame, LINES);
      if (!placed.style || !('outline' in placed.style || 'background' in placed.style))
        values.outline = (values.size as number) / 16;
      const { align, valign, color, bold, italic, text } = setting.values;
      const place = JSON.stringify([align, valign, values.x, values.y]);
      const runs = (typeof text === 'string' ? [{ text }] : (text as { color?: unknown }[])).map((run) => ({
        bold,
        italic,
        ...run,
        color: ('color' in run && run.color) || color,
      }));
      const first = places.get(place);
      if (!first) places.set(place, { setting, values: { ...values, text: runs } });
      else {
        first.values.text = [...(first.values.text as object[]), { text: '\n' }, ...runs];
        first.setting = { ...first.setting, fonts: `${first.setting.fonts ?? ''} ${setting.fonts ?? ''}` };
      }
    }
  }
  const until = earlier(wired.until, scene.until);
  if (places.size === 0) return { graph: wired.graph, until };
  const inputs = [...places.values()].map(({ setting, values }) =>
    generatorGraph(setting, translucentType(stage.bus, stage.bus), {
      values,
      scale: stage.bus.width / stage.frame.width,
    }),
  );
  const layers = [wired.graph, ...inputs].map((input): Layer => ({ input, x: 0, y: 0, opacity: 1 }));
  return { graph: flatten(layers, wired.graph.type), until };
}
