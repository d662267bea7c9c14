// Where the cues of a sequence's subtitles lie, and how those that are burnt in are drawn.
import { earlier, firstWhere, later, minus, plus, present, seconds, ZERO, type Time } from '@kinora/common';
import { translucentType, type Layer } from '@kinora/vault';
import { settingOf, type Setting, type Supplies } from '../effects/setting.js';
import { isAnchor, type Anchor, type Cue, type Id, type Subtitles } from '../session/model.js';
import type { Problem } from '../session/problem.js';
import type { Session } from '../session/session.js';
import type { TimedCue } from '../subtitles/cue.js';
import { flatten } from './layers.js';
import type { Layout } from './layout.js';
import { Scene, type Stage } from './scene.js';
import type { Wired } from './segment.js';
import { generated, numbersOf, sized } from './steps.js';

/** How many lines the frame's shorter side would take, by default. */
const LINES = 22;
/** Files give milliseconds, so a cue that is meant to start on a frame may say that it starts just after. */
const ROUNDING = seconds(1, 2000);

export interface PlacedCue extends TimedCue {
  readonly cue: Cue;
  /** The latest end of this cue and of those before it. */
  readonly reach: Time;
}

export interface Captions {
  readonly subtitles: Subtitles;
  /** In order of their starts. */
  readonly cues: readonly PlacedCue[];
}

/** Where a cue starts, or where the cues of some subtitles count from, before their offset. */
export function anchoredTime(at: Time | Anchor | undefined, layout: Layout, base = ZERO): Time {
  return isAnchor(at) ? plus(layout.timeOf(at), at.offset) : plus(base, at ?? ZERO);
}

export function captionsOf(session: Session, sequence: Id, layout: () => Layout): Captions[] {
  return session.subtitles.group(sequence).map((subtitles) => {
    const base = anchoredTime(subtitles.at, layout());
    const starts = session.cues.group(subtitles.id).map((cue) => ({
      cue,
      start: plus(anchoredTime(cue.at, layout(), base), subtitles.offset ?? ZERO),
    }));
    let reach = -Infinity as Time;
    const cues = starts
      .sort((a, b) => a.start - b.start)
      .map(({ cue, start }): PlacedCue => {
        const end = plus(start, cue.duration);
        return {
          cue,
          start,
          end,
          text: cue.text,
          style: { ...subtitles.style, ...cue.style },
          reach: (reach = later(reach, end)),
        };
      });
    return { subtitles, cues };
  });
}

/** Readies each cue once, for as long as the supplies stay the same. */
export class CueShelf {
  readonly #known = new WeakMap<Cue, { style: unknown; setting: Setting | undefined; problems: Problem[] }>();

  constructor(private readonly supplies: Supplies) {}

  of({ style }: Subtitles, cue: Cue): { setting: Setting | undefined; problems: readonly Problem[] } {
    const known = this.#known.get(cue);
    if (known && known.style === style) return known;
    const problems: Problem[] = [];
    const flag = (problem: Omit<Problem, 'table' | 'id'>): number =>
      problems.push({ ...problem, table: 'cues', id: cue.id });
    const setting = settingOf(
      'generator',
      'title',
      { valign: 'bottom', ...style, ...cue.style },
      this.supplies,
      flag,
      cue.text,
    );
    this.#known.set(cue, { style, setting, problems });
    return { setting, problems };
  }
}

/** Lays the cues of `burnt` over a graph. Those that are due at one place together share it, line under line. */
export function withCaptions(
  wired: Wired,
  time: Time,
  burnt: readonly Captions[],
  shelf: CueShelf,
  stage: Stage,
): Wired {
  const scene = new Scene([], time, stage, minus(ZERO, ROUNDING));
  const places = new Map<string, { setting: Setting; values: Record<string, unknown> }>();
  for (const { subtitles, cues } of burnt) {
    const from = firstWhere(cues.length, (at) => present(cues[at]).reach > time + ROUNDING);
    const to = firstWhere(cues.length, (at) => present(cues[at]).start > time + ROUNDING);
    for (const placed of cues.slice(from, to + 1)) {
      const setting = scene.isIn(placed) && shelf.of(subtitles, placed.cue).setting;
      if (!setting) continue;
      const values = sized(numbersOf(setting, scene, plus(placed.start, ROUNDING)), stage.frame, LINES);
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
    generated(setting, translucentType(stage.bus, stage.bus), { values, scale: stage.bus.width / stage.frame.width }),
  );
  const layers = [wired.graph, ...inputs].map((input): Layer => ({ input, x: 0, y: 0, opacity: 1 }));
  return { graph: flatten(layers, wired.graph.type), until };
}
