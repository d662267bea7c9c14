import { changeBetween, changed, present, type Change } from '@kinora/common';
import {
  MAIN,
  TABLES,
  type Effect,
  type EffectOwner,
  type Entity,
  type Track,
  type Id,
  type Table,
  type Tables,
} from './model.js';
import { Records } from './records.js';

export type Session = { readonly [T in Table]: Records<Tables[T]> };
export type SessionChange = Change<Table>;
export type SessionData = { readonly [T in Table]?: readonly Tables[T][] };

const EMPTY: Session = {
  bins: Records.empty(),
  assets: Records.empty(),
  sequences: Records.empty(),
  timelines: Records.empty(),
  buses: Records.empty(),
  rules: Records.empty(),
  tracks: Records.empty((track) => track.sequence),
  clips: Records.empty((clip) => clip.track),
  labels: Records.empty((label) => label.sequence),
  subtitles: Records.empty((subtitles) => subtitles.sequence),
  cues: Records.empty((cue) => cue.subtitles),
  stacks: Records.empty(),
  effects: Records.empty((effect) => `${effect.on}/${effect.owner}`),
};

export function tableOf(session: Session, table: Table): Records<Entity> {
  return session[table] as unknown as Records<Entity>;
}

/** `undefined` removes an entity. */
export function withEntities<T extends Table>(
  session: Session,
  table: T,
  updates: ReadonlyMap<Id, Tables[T] | undefined>,
): Session {
  return updates.size === 0 ? session : { ...session, [table]: tableOf(session, table).with(updates) };
}

export function sessionFrom(data: SessionData, base = EMPTY): Session {
  return TABLES.reduce(
    (session, table) => withEntities(session, table, new Map(data[table]?.map((entity) => [entity.id, entity]))),
    base,
  );
}

export function dataOf(session: Session): SessionData {
  return Object.fromEntries(TABLES.map((table) => [table, session[table].all()]));
}

/** Every session has these records, and no command can remove them. */
export const BLANK_SESSION = sessionFrom({
  sequences: [{ id: MAIN, order: 'Zy' }],
  timelines: [{ id: MAIN, order: 'Zy', sequence: MAIN }],
  buses: [
    { id: 'video', order: 'Zy', type: 'video' },
    { id: 'audio', order: 'Zz', type: 'audio' },
  ],
});

export function applyChanges(session: Session, changes: readonly SessionChange[]): Session {
  const updates = new Map<Table, Map<Id, Entity | undefined>>();
  for (const change of changes) {
    const { table, id } = change;
    if (!updates.has(table)) updates.set(table, new Map());
    const entities = present(updates.get(table));
    entities.set(id, changed(entities.has(id) ? entities.get(id) : tableOf(session, table).get(id), change));
  }
  return [...updates].reduce((result, [table, entities]) => withEntities(result, table, entities), session);
}

/** `idsOf` narrows the search to the entities that may differ. */
export function changesBetween(
  from: Session,
  to: Session,
  idsOf: (table: Table) => Iterable<Id> = (table) => idsIn(table, from, to),
): SessionChange[] {
  const changes: SessionChange[] = [];
  for (const table of TABLES) {
    for (const id of idsOf(table)) {
      const change = changeBetween(table, from[table].get(id), to[table].get(id));
      if (change) changes.push(change);
    }
  }
  return changes;
}

export function idsIn(table: Table, ...sessions: readonly Session[]): Set<Id> {
  return new Set(
    sessions.flatMap((session) =>
      tableOf(session, table)
        .all()
        .map(({ id }) => id),
    ),
  );
}

/** Gives the changes that fill an empty view. */
export function populatingChanges(session: Session): SessionChange[] {
  return changesBetween(EMPTY, session);
}

export function effectsOn(session: Session, on: EffectOwner, owner: Id): readonly Effect[] {
  return session.effects.group(session.effects.size === 0 ? '' : `${on}/${owner}`);
}

/** Gives the ancestry of each track of a sequence, lowest track first. An ancestry runs from a root down to the track. */
export function trackAncestries(session: Session, sequence: Id): (readonly Track[])[] {
  const children = new Map<Id | undefined, Track[]>();
  for (const track of session.tracks.group(sequence)) {
    if (!children.get(track.parent)?.push(track)) children.set(track.parent, [track]);
  }
  const below = (ancestry: readonly Track[]): (readonly Track[])[] =>
    (children.get(ancestry.at(-1)?.id) ?? []).flatMap((track) => [
      [...ancestry, track],
      ...below([...ancestry, track]),
    ]);
  return below([]);
}
