import { minus, plus, present, ZERO, type Time } from '@kinora/common';
import type { ClipSource } from '../resolve/clip-source.js';
import { leadOf, startOf, type Layout } from '../resolve/layout.js';
import { commonEnds } from '../resolve/memo.js';
import { isAnchor, type Anchor, type Clip, type Id } from '../session/model.js';
import { withOrderKeys } from '../session/order.js';
import { followCuts, rehome } from './anchors/following.js';
import { relink } from './anchors/linking.js';
import type { Draft } from './draft.js';

/** A timed clip has its start and end as sequence times, however the clip is placed. */
export interface TimedClip {
  clip: Clip;
  start: Time;
  end: Time;
  /** This is the source as it was before the edit. */
  readonly source: ClipSource;
  /** A trimmed clip, and each part of a split one, names the clip that it was, and how much of that lies before it. */
  origin?: { readonly id: Id; readonly skipped: Time };
}

/**
 * A track edit holds one track as timed clips, for a command to rearrange freely. `commit` then changes as few placements as it
 * takes to put each clip where the edit left it: one that follows its predecessor anyway stays as it is.
 */
export class TrackEdit {
  items: TimedClip[];
  readonly #layout: Layout;
  readonly #offset: Time;
  readonly #before: readonly Clip[];
  readonly #placed = new Set<Id>();

  constructor(
    readonly draft: Draft,
    readonly track: Id,
  ) {
    this.#layout = draft.resolver.layout(draft.get('tracks', track, 'track').sequence);
    const { clips, sources, starts, lengths, offset } =
      this.#layout.tracks.get(track) ?? draft.refuse(undefined, 'cycle', `track "${track}" lies within itself`);
    this.#offset = offset;
    this.#before = clips;
    this.items = clips.map((clip, index) => {
      const source = present(sources[index]);
      const start = starts[index] as Time;
      return { clip, source, start, end: plus(start, lengths[index] as Time) };
    });
  }

  /** Starts an edit of a clip's track, and gives it with the clip's item in it. */
  static around(draft: Draft, id: Id): [TrackEdit, TimedClip] {
    const clip = draft.editable('clips', id);
    const edit = new TrackEdit(draft, clip.track);
    return [edit, present(edit.items[draft.session.clips.indexOf(clip)])];
  }

  /** Gives where an item would start without its transition. */
  nominalStart(item: TimedClip): Time {
    return plus(item.start, leadOf(item.clip, this.items.indexOf(item)));
  }

  take(item: TimedClip): TimedClip {
    return present(this.items.splice(this.items.indexOf(item), 1)[0]);
  }

  takeAll(ids: Pick<ReadonlySet<Id>, 'has'>): TimedClip[] {
    const taken = this.items.filter(({ clip }) => ids.has(clip.id));
    this.items = this.items.filter(({ clip }) => !ids.has(clip.id));
    return taken;
  }

  /** Puts items among the others by their times. */
  placeAll(items: readonly TimedClip[]): void {
    const waiting = items.toSorted((a, b) => a.start - b.start).reverse();
    const merged = [] as TimedClip[];
    for (const item of this.items) {
      while ((waiting.at(-1)?.start ?? Infinity) < item.start) merged.push(present(waiting.pop()));
      merged.push(item);
    }
    this.items = merged.concat(waiting.reverse());
    for (const item of items) this.#adopt(item);
  }

  /** Puts an item among the others by its time, or right `after` one. */
  place(item: TimedClip, after?: TimedClip): void {
    const next = after ? this.items.indexOf(after) + 1 : this.items.findIndex(({ start }) => start > item.start);
    this.items.splice(next < 0 ? this.items.length : next, 0, item);
    this.#adopt(item);
  }

  /** Gives the track these items, in this order. */
  reorder(items: TimedClip[]): void {
    let latest = '';
    for (const item of items) {
      const { id, order } = item.clip;
      if (order > latest) latest = order;
      else this.#placed.add(id);
    }
    this.items = items;
  }

  #adopt(item: TimedClip): void {
    item.clip = { ...item.clip, track: this.track };
    this.#placed.add(item.clip.id);
  }

  /** Moves all that starts at `from` or later. What hangs on an anchor elsewhere stays with that anchor. */
  ripple(from: Time, by: Time, except?: TimedClip): void {
    let floating = false;
    let idsOnTrack: Set<Id> | undefined;
    for (const item of this.items) {
      const { at } = item.clip;
      if (at !== undefined)
        floating = isAnchor(at) && !(idsOnTrack ??= new Set(this.items.map(({ clip }) => clip.id))).has(at.anchor);
      if (item === except || item.start < from) floating = false;
      else if (!floating) {
        item.start = plus(item.start, by);
        item.end = plus(item.end, by);
      }
    }
  }

  commit(): void {
    TrackEdit.commitAll(this.draft, [this]);
  }

  /**
   * Commits edits of several tracks as one, so that a clip on one may be anchored to a clip on another. What is anchored to
   * a trimmed or split clip from elsewhere follows its frame. `discard` removes the clips that the edits have taken out.
   * It gives the items that are anchored to something outside these edits.
   */
  static commitAll(draft: Draft, edits: readonly TrackEdit[], discard?: () => void): TimedClip[] {
    const partsOf = new Map<Id, TimedClip[]>();
    let itemsById: Map<Id, TimedClip> | undefined;
    const items = (): Map<Id, TimedClip> => {
      if (itemsById) return itemsById;
      itemsById = new Map();
      for (const edit of edits) for (const item of edit.items) itemsById.set(item.clip.id, item);
      return itemsById;
    };
    for (const edit of edits)
      for (const item of edit.items)
        if (item.origin && !partsOf.get(item.origin.id)?.push(item)) partsOf.set(item.origin.id, [item]);
    const cutSounds: Id[] = [];
    if (partsOf.size > 0) {
      for (const parts of partsOf.values()) parts.sort((a, b) => present(a.origin).skipped - present(b.origin).skipped);
      for (const edit of edits)
        for (const item of edit.items) {
          const parts = isAnchor(item.clip.at) ? partsOf.get(item.clip.at.anchor) : undefined;
          if (parts) rehome(item, parts);
          if (item.clip.video === false && (parts ?? item.origin)) cutSounds.push(item.clip.id);
        }
      cutSounds.push(...followCuts(draft, partsOf, (id) => items().has(id)));
    }
    const looselyAnchored: TimedClip[] = [];
    const anchorTimeOf = (edit: TrackEdit, item: TimedClip, at: Anchor): Time => {
      const anchor = items().get(at.anchor);
      if (!anchor) looselyAnchored.push(item);
      return anchor?.[at.edge] ?? edit.#layout.timeOf(at);
    };
    for (const edit of edits) edit.#store((item, at) => anchorTimeOf(edit, item, at));
    discard?.();
    relink(draft, cutSounds);
    return looselyAnchored;
  }

  #store(anchorTimeOf: (item: TimedClip, at: Anchor) => Time): void {
    const { items, draft } = this;
    const pinned = items.map((item, index) => {
      const { clip, start } = item;
      const { at } = clip;
      const anchor = isAnchor(at) ? anchorTimeOf(item, at) : ZERO;
      const off = minus(start, startOf(clip, index, this.#offset, items[index - 1]?.end ?? ZERO, anchor));
      if (off === 0) return clip;
      return {
        ...clip,
        at: isAnchor(at)
          ? { ...at, offset: plus(at.offset, off) }
          : minus(plus(start, leadOf(clip, index)), this.#offset),
      };
    });
    const clips = this.#placed.size === 0 ? pinned : withOrderKeys(pinned, this.#placed);
    const [head, tail] = commonEnds(clips, this.#before);
    const touched = clips
      .slice(head, clips.length - tail)
      .filter((clip, at) => clip !== this.#before[head + at] && clip !== draft.session.clips.get(clip.id));
    draft.put('clips', touched);
  }
}
