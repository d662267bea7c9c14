// Two sessions are merged against their common base, object by object and field by field.
import { fieldNames, fieldOf, patched, sameData } from '@kinora/common';
import type { Resolver } from '../resolve/resolver.js';
import { TIMING_FIELDS } from '../session/clip-fields.js';
import { describeRef, TABLES, type Entity, type Id, type Ref, type Table, type Tables } from '../session/model.js';
import { idsIn, withEntities, type Session } from '../session/session.js';
import { newOverlapIn, overlapsIn } from './overlaps.js';

export type Side = 'ours' | 'theirs';

export interface Conflict extends Ref {
  readonly message: string;
}

type Fields = Readonly<Record<string, unknown>>;

/** Where both sides changed a field in different ways, `side` wins and the field is noted in `clashes`. */
function mergeFields(base: object, ours: object, theirs: object, side: Side, clashes: string[]): Fields {
  const merged = fieldNames(ours, theirs).map((name): [string, unknown] => {
    const was = fieldOf(base, name);
    const our = fieldOf(ours, name);
    const their = fieldOf(theirs, name);
    if (sameData(our, their) || sameData(was, their)) return [name, our];
    if (sameData(was, our)) return [name, their];
    if ((name === 'parameters' || name === 'style') && our && their)
      return [name, mergeFields(was ?? {}, our, their, side, clashes)];
    if (name === 'tags') {
      const [old, mine, other] = [was ?? [], our ?? [], their ?? []] as [string[], string[], string[]];
      const tags = [...new Set([...mine, ...other])].filter(
        (tag) => !old.includes(tag) || (mine.includes(tag) && other.includes(tag)),
      );
      return [name, tags.length > 0 ? tags : undefined];
    }
    clashes.push(name);
    return [name, side === 'ours' ? our : their];
  });
  return patched<Fields>({}, Object.fromEntries(merged));
}

const timingOf = (clip: Entity): Fields => Object.fromEntries(TIMING_FIELDS.map((name) => [name, fieldOf(clip, name)]));

function mergeEntity(
  table: Table,
  base: Entity | undefined,
  ours: Entity | undefined,
  theirs: Entity | undefined,
  side: Side,
): [Entity | undefined, string?] {
  if (sameData(ours, theirs) || sameData(base, theirs)) return [ours];
  if (sameData(base, ours)) return [theirs];
  const chosen = side === 'ours' ? ours : theirs;
  if (!ours || !theirs)
    return [chosen, ours ? 'ours changed it, and theirs removed it' : 'ours removed it, and theirs changed it'];
  if (!base) {
    // Both imported the same file, say. A clip's place in its track is more than a matter of listing.
    const alike = table !== 'clips' && sameData({ ...ours, order: '' }, { ...theirs, order: '' });
    return alike ? [ours] : [chosen, 'both added one with this ID'];
  }
  const clashes: string[] = [];
  const merged = mergeFields(base, ours, theirs, side, clashes) as unknown as Entity;
  if (table !== 'clips') return clashes.length === 0 ? [merged] : [merged, `both changed its ${clashes.join(', ')}`];

  const changesBy = (clip: Entity): string[] =>
    TIMING_FIELDS.filter((name) => !sameData(fieldOf(base, name), fieldOf(clip, name)));
  const timingClashes = TIMING_FIELDS.some((name) => clashes.includes(name));
  // Timing with some fields from each side would be an edit that nobody made.
  const isMixed = [ours, theirs].every((clip) => !sameData(timingOf(clip), timingOf(merged)));
  if (isMixed && !timingClashes)
    clashes.push(`timing (ours its ${changesBy(ours).join(' and ')}, theirs its ${changesBy(theirs).join(' and ')})`);
  if (clashes.length === 0) return [merged];
  const timing = isMixed || timingClashes ? timingOf(side === 'ours' ? ours : theirs) : {};
  return [patched(merged, timing), `both changed its ${clashes.join(', ')}`];
}

/** Finds edits that are each valid, but not together: a reference to what the other side removed, or two clips in one place. */
function clashIn(
  merged: Resolver,
  allowed: ReadonlySet<string>,
): (Conflict & { involved: readonly Ref[] }) | undefined {
  const fault = merged.fault();
  if (fault) return { ...fault, message: fault.message.replace(/; did you mean.*/, '') };
  return newOverlapIn(merged, (key) => allowed.has(key));
}

/** Gives the merged session as `side` would have it, and each conflict that took a side to settle. */
export function mergeSessions(
  base: Session,
  sides: Readonly<Record<Side, Session>>,
  side: Side,
  resolve: (session: Session) => Resolver,
): { session: Session; conflicts: Conflict[] } {
  const { ours, theirs } = sides;
  const conflicts: Conflict[] = [];
  let session = ours;
  for (const table of TABLES) {
    const updates = new Map<Id, Tables[Table] | undefined>();
    for (const id of idsIn(table, ours, theirs)) {
      const [entity, message] = mergeEntity(
        table,
        base[table].get(id),
        ours[table].get(id),
        theirs[table].get(id),
        side,
      );
      if (entity !== ours[table].get(id)) updates.set(id, entity);
      if (message) conflicts.push({ table, id, message });
    }
    session = withEntities(session, table, updates);
  }

  // Each round makes more of the session as the chosen side has it, and that side is valid.
  const chosen = sides[side];
  const allowed = new Set([ours, theirs].flatMap((copy) => [...overlapsIn(resolve(copy)).keys()]));
  for (let clash; (clash = clashIn(resolve(session), allowed));) {
    const { table, id, message, involved } = clash;
    if (!conflicts.some((known) => known.table === table && known.id === id)) conflicts.push({ table, id, message });
    const current = session;
    const differs = (ref: Ref): boolean => !sameData(current[ref.table].get(ref.id), chosen[ref.table].get(ref.id));
    const everything = (): Ref[] =>
      TABLES.flatMap((name) => [...idsIn(name, current, chosen)].map((entityId) => ({ table: name, id: entityId })));
    const onTrack = (): Ref[] =>
      [current, chosen]
        .flatMap((copy) => copy.clips.group(current.clips.get(id)?.track))
        .map((clip) => ({ table: 'clips', id: clip.id }));
    // The cause of an overlap may be any clip before it on its track, or an anchor elsewhere.
    const culprits = [() => [{ table, id }, ...involved], onTrack, everything].reduce<Ref[]>(
      (found, more) => (found.length > 0 ? found : more().filter(differs)),
      [],
    );
    for (const ref of culprits) {
      session = withEntities(session, ref.table, new Map([[ref.id, chosen[ref.table].get(ref.id)]]));
      const named = [clash, ...involved].some((known) => known.table === ref.table && known.id === ref.id);
      if (!named) conflicts.push({ ...ref, message: `its change has a part in the conflict of ${describeRef(clash)}` });
    }
  }
  return { session, conflicts };
}
