// Rows say where everything lies, in the form that the editor draws. This also works out what changed about them.
import { minus, present, sameData, TICKS_PER_SECOND, toSeconds, type Rate, type Span } from '@kinora/common';
import { captionsOf } from '../resolve/captions.js';
import { handlesOf } from '../resolve/handles.js';
import type { Link } from '../resolve/links.js';
import type { PlacedClip } from '../resolve/resolved-sequence.js';
import type { Resolver } from '../resolve/resolver.js';
import type { Id } from '../session/model.js';

/** A row's item is a clip, a label or a cue. Its times count the main timeline's frames, and may have a fraction. */
export interface RowItem extends Span<number> {
  readonly id: Id;
  readonly clip?: ClipTraits;
}

export interface ClipTraits {
  /** The clip dissolves in for this long. */
  readonly lead: number;
  /** The clip starts at this source time, in seconds. */
  readonly sourceStart: number;
  /** The clip could be this much longer at each end. Null means that there is no limit. */
  readonly head: number | null;
  readonly tail: number | null;
  readonly picture: boolean;
  readonly sound: boolean;
  readonly muted: boolean;
  /** A detached sound names its picture, and says by how many frames it plays later than that. */
  readonly link?: { readonly picture: Id; readonly lateness: number; readonly drifts: boolean };
}

type RowContent = (PlacedClip & { readonly link?: Link }) | (Span & { readonly id: Id });

/** Each row is in order of time: `tracks/ID` holds clips, `sequences/ID` labels, and `subtitles/ID` cues. */
export type Rows = ReadonlyMap<string, readonly RowContent[]>;

/** The first `head` items stay, then come `items`, and the last `tail` stay but move by `shift`. So a ripple is small. */
export interface RowChange {
  readonly row: string;
  readonly head: number;
  readonly items: readonly RowItem[];
  readonly tail: number;
  readonly shift: number;
}

/** Fractions of a power of two add up exactly. */
const FINE = 1024;

export function rowsOf(resolver: Resolver): Rows {
  const { session } = resolver;
  const rows = new Map<string, readonly RowContent[]>();
  for (const { id } of session.sequences.group()) {
    const { clips } = resolver.resolve(id);
    const layout = resolver.layout(id);
    let from = 0;
    const links = resolver.links(id);
    for (const [
      track,
      {
        clips: { length },
        selfContained,
      },
    ] of layout.tracks) {
      const placed = clips.slice(from, (from += length));
      const withLink = (clip: PlacedClip): RowContent =>
        links.has(clip.clip.id) ? { ...clip, link: links.get(clip.clip.id) } : clip;
      rows.set(`tracks/${track}`, selfContained ? placed : placed.map(withLink));
    }
    const labels = session.labels.group(id).map((label) => ({ id: label.id, ...present(layout.spanOf(label.id)) }));
    rows.set(
      `sequences/${id}`,
      labels.sort((a, b) => a.start - b.start),
    );
    for (const { subtitles, cues } of captionsOf(session, id, () => layout))
      rows.set(
        `subtitles/${subtitles.id}`,
        cues.map(({ cue, start, end }) => ({ id: cue.id, start, end })),
      );
  }
  return rows;
}

function rowItemOf(item: RowContent, count: (ticks: number) => number): RowItem {
  const span = { start: count(item.start), end: count(item.end) };
  if (!('clip' in item)) return { id: item.id, ...span };
  const { clip, source, start, end, crossfadeEnd, dissolveEnd, muted, link } = item;
  const { head, tail } = handlesOf(clip, source, minus(end, start));
  const spare = (ticks: number): number | null => (ticks === Infinity ? null : Math.floor(count(ticks)));
  const traits = {
    lead: count((source.hasPicture ? dissolveEnd : crossfadeEnd) - start),
    sourceStart: toSeconds(source.sourceStart),
    head: spare(head),
    tail: spare(tail),
    picture: source.hasPicture,
    sound: source.hasSound,
    muted,
    ...(link && { link: { ...link, lateness: count(link.lateness) } }),
  };
  return { id: clip.id, ...span, clip: traits };
}

/** Says whether two give the same item but for a shift in ticks. It runs for every clip at each edit, so it allocates nothing. */
function alike(a: RowContent | undefined, b: RowContent | undefined, shift: number): boolean {
  if (a === b) return a !== undefined && shift === 0;
  if (!a || !b || a.start + shift !== b.start || a.end + shift !== b.end) return false;
  if (!('clip' in a && 'clip' in b)) return 'id' in a && 'id' in b && a.id === b.id;
  const leads = a.dissolveEnd + shift === b.dissolveEnd && a.crossfadeEnd + shift === b.crossfadeEnd;
  return (
    leads &&
    a.source === b.source &&
    a.clip.id === b.clip.id &&
    a.clip.speed === b.clip.speed &&
    a.muted === b.muted &&
    (a.link === b.link || sameData(a.link, b.link))
  );
}

/** After a change of rate, each row is sent whole. */
export function rowChanges(from: Rows, to: Rows, fps: Rate, sameRate: boolean): RowChange[] {
  const fine = (ticks: number): number => (ticks * FINE * fps.num) / (fps.den * TICKS_PER_SECOND);
  const count = (ticks: number): number => Math.round(fine(ticks)) / FINE;
  return [...new Set([...from.keys(), ...to.keys()])].flatMap((row) => {
    const old = from.get(row) ?? [];
    const now = to.get(row) ?? [];
    let head = 0;
    let tail = 0;
    while (sameRate && alike(old[head], now[head], 0)) head++;
    if (head === old.length && head === now.length) return [];
    const shift = (now.at(-1)?.start ?? 0) - (old.at(-1)?.start ?? 0);
    // Only a shift that the view can add without rounding.
    const exact = sameRate && Math.abs(fine(shift) - Math.round(fine(shift))) < 1e-6;
    const most = exact ? Math.min(old.length, now.length) - head : 0;
    while (tail < most && alike(old[old.length - 1 - tail], now[now.length - 1 - tail], shift)) tail++;
    const items = now.slice(head, now.length - tail).map((item) => rowItemOf(item, count));
    return [{ row, head, items, tail, shift: count(shift) }];
  });
}
