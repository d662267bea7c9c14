// This works out where the cues of a sequence's subtitles lie.
import { later, plus, ZERO, type Time } from '@kinora/common';
import { configureEffect, type ConfiguredEffect, type EffectContext } from '../effects/configured-effect.js';
import { isAnchor, type Anchor, type Cue, type Id, type Subtitles } from '../session/model.js';
import type { Problem } from '../session/problem.js';
import type { Session } from '../session/session.js';
import type { TimedCue } from '../session/cue.js';
import type { Layout } from './layout.js';

export interface PlacedCue extends TimedCue {
  readonly cue: Cue;
  /** The reach is the latest end of this cue and of those before it. */
  readonly reach: Time;
}

export interface Captions {
  readonly subtitles: Subtitles;
  /** The cues are in order of their starts. */
  readonly cues: readonly PlacedCue[];
}

/** Gives the sequence time that an `at` stands for. A plain one counts from `base`. */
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

/** This cache makes each cue's title once. It is valid for as long as its context is. */
export class CueCache {
  readonly #known = new WeakMap<Cue, { style: unknown; title: ConfiguredEffect | undefined; problems: Problem[] }>();

  constructor(private readonly context: EffectContext) {}

  of({ style }: Subtitles, cue: Cue): { title: ConfiguredEffect | undefined; problems: readonly Problem[] } {
    const known = this.#known.get(cue);
    if (known && known.style === style) return known;
    const problems: Problem[] = [];
    const flag = (problem: Omit<Problem, 'table' | 'id'>): number =>
      problems.push({ ...problem, table: 'cues', id: cue.id });
    const title = configureEffect(
      'generator',
      'title',
      { valign: 'bottom', ...style, ...cue.style },
      this.context,
      flag,
      cue.text,
    );
    this.#known.set(cue, { style, title, problems });
    return { title, problems };
  }
}
