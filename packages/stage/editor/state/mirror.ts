// The mirror is the page's copy of the session, or during a gesture of its rehearsal. Only diffs change it.
import { changed, rate, type Rate } from '@kinora/common';
import type { LogEntry } from '@kinora/steam';
import { TABLES } from '@kinora/steam/model';
import type {
  AssetFacts,
  RowItem,
  Clip,
  Entity,
  Id,
  RowChange,
  Problem,
  SessionChange,
  Table,
  Tables,
  TimelineFormat,
} from '@kinora/steam/editor-api';
import { create } from 'zustand';
import type { EffectInfo, ExportJob, OpenProject, Preset } from '../../src/protocol/messages.js';
import { reportFailure } from '../bus/acts.js';
import { ask, onMark, post } from '../bus/connection.js';

export type Records = { readonly [T in Table]: ReadonlyMap<Id, Tables[T]> };

export interface Mirror {
  readonly connection: 'opening' | 'open' | 'lost' | 'refused';
  readonly project: OpenProject | null;
  readonly recent: readonly string[];
  /** This counts how often the whole session has been loaded. It is zero until the open project has arrived. */
  readonly loadCount: number;
  readonly seq: number;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  readonly tables: Records;
  readonly rows: ReadonlyMap<string, readonly RowItem[]>;
  readonly facts: ReadonlyMap<Id, AssetFacts>;
  readonly formats: ReadonlyMap<Id, TimelineFormat>;
  readonly log: readonly LogEntry[];
  readonly problems: readonly Problem[];
  readonly jobs: readonly ExportJob[];
  readonly effects: readonly EffectInfo[];
  readonly presets: readonly Preset[];
}

const NONE = new Map<never, never>();
const NO_ITEMS: readonly RowItem[] = [];
const EMPTY = {
  tables: Object.fromEntries(TABLES.map((table) => [table, NONE])) as unknown as Records,
  rows: NONE,
  facts: NONE,
  formats: NONE,
};
const NO_STATUS = { log: [], problems: [] };

export const useMirror = create<Mirror>(() => ({
  connection: 'opening',
  project: null,
  recent: [],
  loadCount: 0,
  seq: 0,
  canUndo: false,
  canRedo: false,
  jobs: [],
  effects: [],
  presets: [],
  ...EMPTY,
  ...NO_STATUS,
}));
export const mirror = useMirror.getState;

export const itemsOf = (table: Table, id: Id, { rows } = mirror()): readonly RowItem[] =>
  rows.get(`${table}/${id}`) ?? NO_ITEMS;

const DEFAULT_RATE = rate(30);
/** Gives the main timeline's frame rate. All times in the page count those frames. */
export const mainRate = ({ formats } = mirror()): Rate => formats.get('main')?.fps ?? DEFAULT_RATE;

function withChanges(tables: Records, changes: readonly SessionChange[]): Records {
  const copies: Partial<Record<Table, Map<Id, Entity>>> = {};
  for (const change of changes) {
    // The clips' table is changed in place, which spares a copy at each edit. Nothing lists or watches that table.
    const inPlace = change.table === 'clips' && tables.clips !== NONE;
    const records = (copies[change.table] ??= inPlace
      ? (tables.clips as Map<Id, Clip>)
      : new Map<Id, Entity>(tables[change.table]));
    const entity = changed(records.get(change.id), change);
    if (entity) records.set(change.id, entity);
    else records.delete(change.id);
  }
  return changes.length === 0 ? tables : ({ ...tables, ...copies } as Records);
}

function withRowChanges(rows: Mirror['rows'], changes: readonly RowChange[]): Mirror['rows'] {
  const result = new Map(rows);
  for (const { row, head, items, tail, shift } of changes) {
    const old = rows.get(row) ?? [];
    const tailItems = old.slice(old.length - tail);
    const moved =
      shift === 0
        ? tailItems
        : tailItems.map(({ id, start, end, clip }) => ({ id, start: start + shift, end: end + shift, clip }));
    result.set(row, old.slice(0, head).concat(items, moved));
  }
  return changes.length === 0 ? rows : result;
}

let expectsFullLoad = false;
let loadCount = 0;

onMark('lost', ({ refused }) => useMirror.setState({ connection: refused ? 'refused' : 'lost' }));
onMark('project', ({ project, recent }) => {
  const { connection, project: before } = mirror();
  // A server that was started again may not know what was open.
  if (!project && before && !before.followed && connection === 'lost') {
    void reportFailure(ask('open', { path: before.path })).then(() => {
      if (mirror().connection === 'lost') useMirror.setState({ connection: 'open', project: null, recent });
    });
    return;
  }
  expectsFullLoad = true;
  useMirror.setState({
    connection: 'open',
    project,
    recent,
    ...(project?.path !== before?.path && { loadCount: 0, ...NO_STATUS }),
  });
});
onMark('session', ({ kind, changes, rows, facts, formats, ...history }) => {
  const base = expectsFullLoad ? EMPTY : mirror();
  useMirror.setState({
    ...history,
    tables: withChanges(base.tables, changes),
    rows: withRowChanges(base.rows, rows),
    ...(facts && { facts: new Map(facts) }),
    ...(formats && { formats: new Map(formats) }),
    ...(expectsFullLoad && { loadCount: ++loadCount }),
  });
  if (expectsFullLoad) void reportFailure(ask('effects', {}).then((catalog) => useMirror.setState(catalog)));
  expectsFullLoad = false;
});
onMark('status', ({ kind, ...status }) => useMirror.setState(status));
onMark('jobs', ({ jobs }) => useMirror.setState({ jobs }));
// Files may have come or gone while the user was elsewhere.
window.addEventListener('focus', () => post('refresh', {}));
