// These are the conditions that every session meets, whether it comes from a file, a command, an undo or a merge.
import { BUILT_IN, versionedId } from '@kinora/vault';
import { suggestion } from '../support/validation.js';
import { CLIP_FIELDS, LEVEL_FIELDS } from './clip-fields.js';
import { MAX_EFFECTS, MAX_NESTING } from './limits.js';
import { assetsIn, describeRef, isAnchor, isMaster, NOUNS, parentBus, resourcesOf, TABLES } from './model.js';
import type { Anchor, Effect, Id, Ref, Table, Tables } from './model.js';
import { effectsOn, idsIn, type Session, type SessionChange } from './session.js';

export interface Fault extends Ref {
  readonly code: string;
  readonly field?: string;
  readonly message: string;
  /** These are the other objects that have a part in the fault. */
  readonly involved: readonly Ref[];
}

type Finding = Pick<Fault, 'code' | 'field' | 'message' | 'involved'> | undefined;

function missingReference(session: Session, field: string, table: Table, id: Id | undefined): Finding {
  if (id === undefined || session[table].get(id)) return undefined;
  const message = `there is no ${describeRef({ table, id })}${suggestion(id, idsIn(table, session))}`;
  return { code: 'unknown-id', field, message, involved: [{ table, id }] };
}

function badOutput(session: Session, field: string, output: readonly Id[] = []): Finding {
  const unknown = output.map((id) => missingReference(session, field, 'buses', id)).find(Boolean);
  if (unknown || new Set(output.map((id) => session.buses.get(id)?.type)).size === output.length) return unknown;
  return {
    code: 'bad-value',
    field,
    message: 'name at most one bus of each kind',
    involved: output.map((id) => ({ table: 'buses', id })),
  };
}

/** Gives the sequence that a clip or label lies in. */
export function sequenceOf(session: Session, id: Id): Id | undefined {
  const clip = session.clips.get(id);
  return (clip ? session.tracks.get(clip.track) : session.labels.get(id))?.sequence;
}

function badAnchor(session: Session, sequence: Id | undefined, { anchor }: Anchor): Finding {
  const there = sequenceOf(session, anchor);
  if (there === sequence) return undefined;
  const message =
    there === undefined
      ? `no clip or label has the ID "${anchor}"${suggestion(anchor, [...idsIn('clips', session), ...idsIn('labels', session)])}`
      : `"${anchor}" is in another sequence`;
  return {
    code: 'unknown-id',
    field: 'at',
    message,
    involved: [
      { table: 'clips', id: anchor },
      { table: 'labels', id: anchor },
    ],
  };
}

function clash(field: string, message: string, ...involved: Ref[]): Finding {
  return { code: 'bad-value', field, message, involved };
}

const missingAsset = (session: Session, field: string, assets: readonly Id[]): Finding =>
  assets.map((asset) => missingReference(session, field, 'assets', asset)).find(Boolean);

/** For each way to write a built-in effect's type, these are its parameters that name a stack or a bus. */
const REFERENCES = new Map(
  BUILT_IN.flatMap((descriptor) => {
    const references = Object.entries(descriptor.parameters).filter(
      ([, { type }]) => type === 'stack' || type === 'bus',
    );
    return [descriptor.id, versionedId(descriptor)].map((type) => [type, references] as const);
  }),
);

function badReference(session: Session, { on, type, parameters }: Effect): Finding {
  const findings = REFERENCES.get(type)?.map(([field, parameter]): Finding => {
    const id = parameters[field];
    if (typeof id !== 'string') return undefined;
    if (parameter.type === 'stack')
      return on === 'stacks'
        ? clash('type', 'a stack cannot hold another')
        : missingReference(session, field, 'stacks', id);
    if (session.buses.get(id)?.type === 'video') return clash(field, `"${id}" is a video bus`);
    return missingReference(session, field, 'buses', id);
  });
  return findings?.find(Boolean);
}

const CHECKS: { readonly [T in Table]: (session: Session, entity: Tables[T]) => Finding } = {
  bins: (session, { parent }) => missingReference(session, 'parent', 'bins', parent),
  assets: (session, { bin }) => missingReference(session, 'bin', 'bins', bin),
  sequences: () => undefined,
  timelines: (session, { sequence, output }) =>
    missingReference(session, 'sequence', 'sequences', sequence) ?? badOutput(session, 'output', output),
  buses: (session, bus) => {
    if (isMaster(bus) && (bus.output !== undefined || bus.timeline !== undefined)) {
      return clash('output', 'a master bus feeds no other, and every timeline has it');
    }
    const parent = session.buses.get(parentBus(bus) ?? bus.id);
    if (parent && (parent.type !== bus.type || (parent.timeline ?? bus.timeline) !== bus.timeline)) {
      return clash('output', `"${parent.id}" is of another kind, or of another timeline`, {
        table: 'buses',
        id: parent.id,
      });
    }
    const foreign = LEVEL_FIELDS.find((field) => field in bus && CLIP_FIELDS[field].stream !== bus.type);
    if (foreign) return clash(foreign, `a bus for ${bus.type} has no ${foreign}`);
    return (
      missingReference(session, 'output', 'buses', parentBus(bus)) ??
      missingReference(session, 'timeline', 'timelines', bus.timeline)
    );
  },
  rules: (session, { match, set }) =>
    missingReference(session, 'match', 'tracks', match.track) ?? badOutput(session, 'set', set.output),
  tracks: (session, { sequence, parent, output }) => {
    if (parent !== undefined && (session.tracks.get(parent)?.sequence ?? sequence) !== sequence) {
      return clash('parent', `"${parent}" is in another sequence`, { table: 'tracks', id: parent });
    }
    return (
      missingReference(session, 'sequence', 'sequences', sequence) ??
      missingReference(session, 'parent', 'tracks', parent) ??
      badOutput(session, 'output', output)
    );
  },
  clips: (session, clip, { id, track, content, at, output, audio, style, transition } = clip) =>
    missingReference(session, 'track', 'tracks', track) ??
    ((style ?? transition?.parameters ?? 'generator' in content)
      ? missingAsset(session, 'src', resourcesOf(clip))
      : undefined) ??
    ('asset' in content ? missingReference(session, 'src', 'assets', content.asset) : undefined) ??
    (audio ? audio.map(({ asset }) => missingReference(session, 'audio', 'assets', asset)).find(Boolean) : undefined) ??
    ('sequence' in content ? missingReference(session, 'sequence', 'sequences', content.sequence) : undefined) ??
    (isAnchor(at) ? badAnchor(session, sequenceOf(session, id), at) : undefined) ??
    (output && badOutput(session, 'output', output)),
  labels: (session, { id, sequence, at }) =>
    (session.clips.get(id) && clash('id', `"${id}" is also the ID of a clip`, { table: 'clips', id })) ??
    missingReference(session, 'sequence', 'sequences', sequence) ??
    (isAnchor(at) ? badAnchor(session, sequence, at) : undefined),
  subtitles: (session, { sequence, at, style }) =>
    missingReference(session, 'sequence', 'sequences', sequence) ??
    missingAsset(session, 'style', assetsIn(style)) ??
    (isAnchor(at) ? badAnchor(session, sequence, at) : undefined),
  cues: (session, { subtitles, at, style }) =>
    missingReference(session, 'subtitles', 'subtitles', subtitles) ??
    (style && missingAsset(session, 'style', assetsIn(style))) ??
    (isAnchor(at) ? badAnchor(session, session.subtitles.get(subtitles)?.sequence, at) : undefined),
  stacks: () => undefined,
  effects: (session, effect, { on, owner } = effect) =>
    effectsOn(session, on, owner).length > MAX_EFFECTS
      ? { code: 'limit', message: `a ${NOUNS[on]} takes at most ${MAX_EFFECTS} effects`, involved: [] }
      : (missingReference(session, 'owner', on, owner) ??
        missingAsset(session, 'src', assetsIn(effect.parameters)) ??
        badReference(session, effect)),
};

export function cycleFault(what: string, members: readonly Ref[], field: string): Fault | undefined {
  const [first] = members;
  if (!first) return undefined;
  const names = [...members, first].map(({ id }) => id);
  const shown = names.length > 30 ? [...names.slice(0, 20), `(${names.length - 25} more)`, ...names.slice(-5)] : names;
  return {
    ...first,
    code: 'cycle',
    field,
    message: `these ${what} form a cycle: ${shown.join(' → ')}`,
    involved: members,
  };
}

/** Follows links within one table. Each link may name the object that makes it. */
function badNesting(
  session: Session,
  table: Table,
  field: string,
  linksOf: (id: Id) => readonly (readonly [Id, Ref?])[],
): Fault | undefined {
  const depths = new Map<Id, number>();
  const visit = (id: Id, trail: readonly Id[], makers: readonly Ref[]): Fault | undefined => {
    if (trail.includes(id)) {
      const members = trail.slice(trail.indexOf(id)).map((member) => ({ table, id: member }));
      const fault = cycleFault(table, members, field);
      return fault && { ...fault, ...makers.at(-1), involved: [...members, ...makers] };
    }
    if (trail.length + (depths.get(id) ?? 1) > MAX_NESTING) {
      const message = `${table} are nested more than ${MAX_NESTING} deep`;
      return {
        table,
        id,
        code: 'limit',
        message,
        involved: [...trail.map((member) => ({ table, id: member })), ...makers],
      };
    }
    if (depths.has(id)) return undefined;
    let depth = 1;
    for (const [next, maker] of linksOf(id)) {
      const fault = visit(next, [...trail, id], maker ? [...makers, maker] : makers);
      if (fault) return fault;
      depth = Math.max(depth, 1 + (depths.get(next) ?? 0));
    }
    depths.set(id, depth);
    return undefined;
  };
  for (const id of idsIn(table, session)) {
    const fault = visit(id, [], []);
    if (fault) return fault;
  }
  return undefined;
}

function nestedIn(session: Session, sequence: Id): (readonly [Id, Ref])[] {
  const links: (readonly [Id, Ref])[] = [];
  for (const track of session.tracks.group(sequence)) {
    for (const { id, content } of session.clips.group(track.id)) {
      if ('sequence' in content) links.push([content.sequence, { table: 'clips', id }]);
    }
  }
  return links;
}

const TIMING = new Set(['at', 'in', 'duration', 'order']);

/** Says whether a change sets nothing but times and the order, with no anchor among them. It can break no reference. */
function isOnlyRetimed(change: SessionChange): boolean {
  if (change.op !== 'set' || isAnchor((change.fields.at?.[1] ?? undefined) as Tables['clips']['at'])) return false;
  return Object.keys(change.fields).every((field) => TIMING.has(field));
}

/** Clips are too many to check after each edit, and only these can have been harmed by `changes`. */
function suspectClips(session: Session, changes: readonly SessionChange[]): Tables['clips'][] {
  const affectsAll = changes.some(
    ({ op, table }) => table === 'buses' || (op === 'delete' && ['tracks', 'assets', 'sequences'].includes(table)),
  );
  if (affectsAll) return session.clips.all();
  const altered = changes.filter((change) => !isOnlyRetimed(change));
  const alteredIds = new Set(altered.map(({ id }) => id));
  const tracksAltered = altered.some(({ table }) => table === 'tracks');
  const touched = altered.flatMap(({ table, id }) => (table === 'clips' && session.clips.get(id)) || []);
  const mayHaveLostAnchor = ({ at }: Tables['clips']): boolean =>
    isAnchor(at) && (tracksAltered || alteredIds.has(at.anchor));
  return touched.concat(session.tracks.all().flatMap(({ id }) => session.clips.group(id).filter(mayHaveLostAnchor)));
}

/** Gives the first broken reference of each object that has one. */
export function* brokenReferences(session: Session, changes?: readonly SessionChange[]): Generator<Fault> {
  for (const table of TABLES) {
    const check = CHECKS[table] as (session: Session, entity: Tables[Table]) => Finding;
    for (const entity of changes && table === 'clips' ? suspectClips(session, changes) : session[table].all()) {
      const finding = check(session, entity);
      if (finding) yield { ...finding, table, id: entity.id };
    }
  }
}

/** Finds the first broken reference or cycle, but no cycle of anchors. `changes` are all that happened to a valid session. */
export function structuralFault(session: Session, changes?: readonly SessionChange[]): Fault | undefined {
  const [broken] = brokenReferences(session, changes);
  if (broken) return broken;
  const link = (id: Id | undefined): (readonly [Id])[] => (id === undefined ? [] : [[id]]);
  return (
    badNesting(session, 'bins', 'parent', (id) => link(session.bins.get(id)?.parent)) ??
    badNesting(session, 'tracks', 'parent', (id) => link(session.tracks.get(id)?.parent)) ??
    badNesting(session, 'buses', 'output', (id) =>
      [session.buses.get(id) ?? []].flat().flatMap((bus) => link(parentBus(bus))),
    ) ??
    badNesting(session, 'sequences', 'sequence', (id) => nestedIn(session, id))
  );
}
