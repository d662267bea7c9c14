// The editing model: flat, immutable records that refer to one another by ID. Each table has its own IDs.
import type { Rate, Time } from '@kinora/common';
import type { Rgba } from '@kinora/vault';

export type Id = string;

export interface Entity {
  readonly id: Id;
  /** Siblings sort by this key. There is always room for another between two. */
  readonly order: string;
}

export interface Asset extends Entity {
  /** The parts of one file, relative to the session's folder unless absolute. */
  readonly src: readonly string[];
}

/** The values of a placement that it may leave open, for the fork tree to answer. */
export interface Inherited {
  readonly opacity?: number;
  readonly gain?: number;
}

/** A track. Later siblings lie on top, and a fork's children lie on top of its own clips. */
export interface Fork extends Entity, Inherited {
  readonly sequence: Id;
  readonly parent?: Id;
  readonly name?: string;
}

export interface Anchor {
  readonly anchor: Id;
  readonly edge: 'start' | 'end';
  readonly offset: Time;
}

export type Content = { readonly asset: Id } | { readonly color: Rgba };

export interface Transition {
  readonly type: 'dissolve';
  readonly duration: Time;
}

export type Box = readonly [x: number, y: number, width: number, height: number];

export interface Clip extends Entity, Inherited {
  readonly track: Id;
  readonly name?: string;
  readonly content: Content;
  readonly in?: Time;
  /** Left out: the rest of the source. */
  readonly duration?: Time;
  /** Left out: after the previous clip of the track. */
  readonly at?: Time | Anchor;
  readonly transition?: Transition;
  readonly box?: Box;
  readonly audio?: false;
  readonly video?: false;
}

export type Sequence = Entity;

export interface TimelineFormat {
  readonly width: number;
  readonly height: number;
  readonly fps: Rate;
  readonly sampleRate: number;
  readonly channels: number;
  readonly colorSpace: 'bt709' | 'bt601';
}

export interface Timeline extends Entity, TimelineFormat {
  readonly sequence: Id;
}

export interface Tables {
  readonly assets: Asset;
  readonly sequences: Sequence;
  readonly tracks: Fork;
  readonly clips: Clip;
  readonly timelines: Timeline;
}

export type Table = keyof Tables;

export type Session = { readonly [T in Table]: ReadonlyMap<Id, Tables[T]> };

/** The ID of the first timeline and of its sequence. */
export const MAIN = 'main';

export function byOrder(a: Entity, b: Entity): number {
  if (a.order !== b.order) return a.order < b.order ? -1 : 1;
  return a.id < b.id ? -1 : 1;
}

/** The entities under each parent, in order. */
export function grouped<E extends Entity, Key>(entities: Iterable<E>, parentOf: (entity: E) => Key): Map<Key, E[]> {
  const groups = new Map<Key, E[]>();
  for (const entity of entities) {
    const group = groups.get(parentOf(entity));
    if (group) group.push(entity);
    else groups.set(parentOf(entity), [entity]);
  }
  for (const group of groups.values()) group.sort(byOrder);
  return groups;
}
