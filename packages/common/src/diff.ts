export interface Identified {
  readonly id: string;
}

/** A field's value before and after. `null` stands for a field that is not there. */
export type FieldChange = readonly [from: unknown, to: unknown];

/**
 * Every edit comes down to these, so undo, the journal, merging and the UI's diffs each know only three cases.
 * An object names its own parent and its place among its siblings, which makes a move a `set`.
 */
export type Change<Table extends string = string> =
  | { readonly op: 'insert' | 'delete'; readonly table: Table; readonly id: string; readonly object: Identified }
  | {
      readonly op: 'set';
      readonly table: Table;
      readonly id: string;
      readonly fields: Readonly<Record<string, FieldChange>>;
    };

/** Whether two JSON values are equal. A field that is undefined counts as absent. */
export function sameData(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b || Array.isArray(a) !== Array.isArray(b)) return false;
  return fieldNames(a, b).every((name) => sameData(fieldOf(a, name), fieldOf(b, name)));
}

export function fieldNames(...objects: readonly object[]): string[] {
  return [...new Set(objects.flatMap((object) => Object.keys(object)))];
}

export function fieldOf(object: object, name: string): unknown {
  return (object as Readonly<Record<string, unknown>>)[name];
}

/** Gives a copy of `object` with new values for some fields. Those that come out undefined are left out. */
export function patched<T extends object>(object: T, patch: Partial<T>): T {
  const result: Record<string, unknown> = {};
  // A spread that gains fields gets a hidden class of its own each time, which is many times slower.
  const merged = Object.assign({}, object, patch) as Record<string, unknown>;
  for (const name in merged) if (merged[name] !== undefined) result[name] = merged[name];
  return result as T;
}

/** Gives the change that turns one version of an object into another, or undefined if they are equal. */
export function changeBetween<Table extends string>(
  table: Table,
  from: Identified | undefined,
  to: Identified | undefined,
): Change<Table> | undefined {
  if (!from) return to && { op: 'insert', table, id: to.id, object: to };
  if (!to) return { op: 'delete', table, id: from.id, object: from };
  let fields: Record<string, FieldChange> | undefined;
  for (const name in to) {
    const before = fieldOf(from, name);
    const after = fieldOf(to, name);
    if (!sameData(before, after)) (fields ??= {})[name] = [before ?? null, after ?? null];
  }
  for (const name in from) if (!(name in to)) (fields ??= {})[name] = [fieldOf(from, name) ?? null, null];
  return fields && { op: 'set', table, id: to.id, fields };
}

/** Gives an object as it is after a change, or undefined if it is then gone. */
export function changed<T extends Identified>(object: T | undefined, change: Change): T | undefined {
  if (change.op !== 'set') return change.op === 'insert' ? (change.object as T) : undefined;
  const values = Object.entries(change.fields).map(([name, [, to]]) => [name, to ?? undefined]);
  return object && patched(object, Object.fromEntries(values) as Partial<T>);
}

export function inverted<Table extends string>(changes: readonly Change<Table>[]): Change<Table>[] {
  return changes.toReversed().map((change) => {
    if (change.op !== 'set') return { ...change, op: change.op === 'insert' ? 'delete' : 'insert' };
    const fields = Object.entries(change.fields).map(([name, [from, to]]): [string, FieldChange] => [name, [to, from]]);
    return { ...change, fields: Object.fromEntries(fields) };
  });
}
