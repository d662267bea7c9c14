import { describeTime, later, MAX_HOURS, MAX_TIME, minus, plus, present, ZERO } from '@kinora/common';
import type { Grid, Span, Time } from '@kinora/common';
import type { Media } from '../assets/media-library.js';
import { suggestion } from '../cut-file/validation.js';
import { grouped, type Clip, type Fork, type Id, type Inherited, type Session } from '../session/model.js';
import type { Problem } from '../session/problem.js';
import { clipSource, type ClipSource } from './clip-source.js';

/** A clip with every question about its placement answered. One with a picture starts and ends on a frame. */
export interface PlacedClip extends Span, Required<Inherited> {
  readonly clip: Clip;
  readonly source: ClipSource;
  /** Its track's place in the stack, lowest first. */
  readonly layer: number;
  /** Until when it dissolves in from the earlier clips of its track. */
  readonly dissolveEnd: Time | undefined;
}

interface Slot {
  readonly clip: Clip;
  readonly source: ClipSource;
  readonly previous: Slot | undefined;
  span?: Span;
}

export function resolvePlacements(
  session: Session,
  sequence: Id,
  media: ReadonlyMap<Id, Media>,
  frames: Grid,
): { clips: PlacedClip[]; problems: Problem[] } {
  const problems: Problem[] = [];
  const flag = (severity: Problem['severity'], code: string, { id }: Clip, field: string, message: string): void => {
    problems.push({ severity, code, table: 'clips', id, field, message });
  };
  const children = grouped(
    [...session.tracks.values()].filter((fork) => fork.sequence === sequence),
    (fork) => fork.parent,
  );
  const stack = (parent: Id | undefined, above: Required<Inherited>): { fork: Fork; values: Required<Inherited> }[] =>
    (children.get(parent) ?? []).flatMap((fork) => {
      const values = { opacity: fork.opacity ?? above.opacity, gain: fork.gain ?? above.gain };
      return [{ fork, values }, ...stack(fork.id, values)];
    });
  const clipsOfTrack = grouped(session.clips.values(), (clip) => clip.track);
  const slots = new Map<Id, Slot>();
  const tracks = stack(undefined, { opacity: 1, gain: 0 }).map(({ fork, values }) => {
    let previous: Slot | undefined;
    const own = (clipsOfTrack.get(fork.id) ?? []).map((clip) => {
      slots.set(clip.id, (previous = { clip, source: clipSource(clip, media, frames), previous }));
      return previous;
    });
    return { values, own };
  });

  const dependency = ({ clip: { at }, previous }: Slot): Slot | undefined =>
    at === undefined ? previous : typeof at === 'object' ? slots.get(at.anchor) : undefined;
  for (const first of slots.values()) {
    const chain = new Set<Slot>();
    let slot: Slot | undefined = first;
    for (; slot && !slot.span && !chain.has(slot); slot = dependency(slot)) chain.add(slot);
    const members = [...chain];
    if (slot && !slot.span) {
      const cycle = [...members.slice(members.indexOf(slot)), slot].map(({ clip }) => clip.id);
      flag(
        'error',
        'cycle',
        slot.clip,
        'at',
        `these clips are placed by one another in a circle: ${cycle.join(' → ')}`,
      );
    }
    for (const member of members.reverse()) {
      const { clip, source, previous } = member;
      const { at } = clip;
      const base = dependency(member)?.span;
      if (typeof at === 'object' && !slots.has(at.anchor))
        flag(
          'error',
          'unknown-id',
          clip,
          'at',
          `no clip has the ID "${at.anchor}"${suggestion(at.anchor, slots.keys())}`,
        );
      const nominal =
        at === undefined ? (base?.end ?? ZERO) : typeof at === 'object' ? plus(base?.[at.edge] ?? ZERO, at.offset) : at;
      const lead = previous ? (clip.transition?.duration ?? ZERO) : ZERO;
      const start = minus(nominal, lead);
      member.span = { start, end: plus(start, source.length) };
    }
  }

  const clips = tracks.flatMap(({ values, own }, layer) => {
    let [pictureEnd, soundEnd] = [-Infinity as Time, -Infinity as Time];
    return own
      .toSorted((a, b) => present(a.span).start - present(b.span).start)
      .map(({ clip, source, span, previous }): PlacedClip => {
        const exact = present(span);
        const snap = (time: Time): Time => (source.hasPicture ? frames.snap(time) : time);
        const [start, end] = [snap(exact.start), snap(exact.end)];
        problems.push(...source.problems);
        const lead = clip.transition?.duration ?? ZERO;
        if (lead > source.length || (clip.at === undefined && previous && lead > previous.source.length))
          flag(
            'error',
            'transition-too-long',
            clip,
            'transition',
            `a transition of ${describeTime(lead)} is longer than ${lead > source.length ? 'this clip' : 'the clip before it'}`,
          );
        else if (start < 0)
          flag(
            'warning',
            'before-zero',
            clip,
            'at',
            'the clip starts before the timeline does, so its beginning is left out',
          );
        if (end === start) flag('warning', 'no-frame', clip, 'duration', 'the clip is too short to cover a frame');
        if (end > MAX_TIME) flag('error', 'limit', clip, 'at', `the clip ends past the limit of ${MAX_HOURS} hours`);
        const overlapEnd = later(source.hasPicture ? pictureEnd : start, source.hasSound ? soundEnd : start);
        if (overlapEnd > end)
          flag(
            'warning',
            'inside-clip',
            clip,
            'at',
            'the clip lies wholly within another on its track, so it is laid over it',
          );
        const dissolveEnd = later(overlapEnd <= end ? overlapEnd : start, snap(plus(exact.start, lead)));
        if (source.hasPicture) pictureEnd = later(pictureEnd, end);
        if (source.hasSound) soundEnd = later(soundEnd, end);
        return {
          clip,
          source,
          layer,
          start,
          end,
          dissolveEnd: dissolveEnd > start ? dissolveEnd : undefined,
          opacity: clip.opacity ?? values.opacity,
          gain: clip.gain ?? values.gain,
        };
      });
  });
  return { clips, problems };
}
