// The page's copy of the session, or during a gesture of what that would make of it. Only diffs change it.
import { changed, rate, type Rate } from '@kinora/common';
import type { LogEntry } from '@kinora/steam';
import { TABLES } from '@kinora/steam/model';
import type {
  AssetFacts,
  RowItem,
  Clip,
  EffectReport,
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
import type { ExportJob, OpenProject, Preset } from '../../src/protocol/messages.js';
import { reportFailure } from '../bus/acts.js';
import { ask, onMark, post } from '../bus/connection.js';

export type Records = { readonly [T in Table]: ReadonlyMap<Id, Tables[T]> };

export interface Mirror {
  readonly link: 'opening' | 'open' | 'lost' | 'refused';
  readonly project: OpenProject | null;
  readonly recent: readonly string[];
  /** Counts the times that it has been filled anew. Zero until the first. */
  readonly filling: number;
  readonly seq: number;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  readonly tables: Records;
  readonly lanes: ReadonlyMap<string, readonly RowItem[]>;
  readonly facts: ReadonlyMap<Id, AssetFacts>;
  readonly formats: ReadonlyMap<Id, TimelineFormat>;
  readonly log: readonly LogEntry[];
  readonly problems: readonly Problem[];
  readonly jobs: readonly ExportJob[];
  readonly effects: readonly EffectReport[];
  readonly presets: readonly Preset[];
}

const NONE = new Map<never, never>();
const NO_BLOCKS: readonly RowItem[] = [];
const EMPTY = {
  tables: Object.fromEntries(TABLES.map((table) => [table, NONE])) as unknown as Records,
  lanes: NONE,
  facts: NONE,
  formats: NONE,
};
const NO_STATUS = { log: [], problems: [] };

export const useMirror = create<Mirror>(() => ({
  link: 'opening',
  project: null,
  recent: [],
  filling: 0,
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

export const rowOf = (table: Table, id: Id, { lanes } = mirror()): readonly RowItem[] =>
  lanes.get(`${table}/${id}`) ?? NO_BLOCKS;

const DEFAULT_RATE = rate(30);
/** That of the main timeline, whose frames all times of the page count. */
export const mainRate = ({ formats } = mirror()): Rate => formats.get('main')?.fps ?? DEFAULT_RATE;

function withChanges(tables: Records, changes: readonly SessionChange[]): Records {
  const copies: Partial<Record<Table, Map<Id, Entity>>> = {};
  for (const change of changes) {
    // Nothing lists all clips, or watches their table itself, so it is spared a copy at each edit.
    const kept = change.table === 'clips' && tables.clips !== NONE;
    const own = (copies[change.table] ??= kept
      ? (tables.clips as Map<Id, Clip>)
      : new Map<Id, Entity>(tables[change.table]));
    const entity = changed(own.get(change.id), change);
    if (entity) own.set(change.id, entity);
    else own.delete(change.id);
  }
  return changes.length === 0 ? tables : ({ ...tables, ...copies } as Records);
}

function withLanes(lanes: Mirror['lanes'], changes: readonly RowChange[]): Mirror['lanes'] {
  const result = new Map(lanes);
  for (const { row: lane, head, items: blocks, tail, shift } of changes) {
    const old = lanes.get(lane) ?? [];
    const kept = old.slice(old.length - tail);
    const moved =
      shift === 0
        ? kept
        : kept.map(({ id, start, end, clip }) => ({ id, start: start + shift, end: end + shift, clip }));
    result.set(lane, old.slice(0, head).concat(blocks, moved));
  }
  return changes.length === 0 ? lanes : result;
}

let refill = false;
let fillings = 0;

onMark('lost', ({ refused }) => useMirror.setState({ link: refused ? 'refused' : 'lost' }));
onMark('project', ({ project, recent }) => {
  const { link, project: before } = mirror();
  // A server that was started again may not know what was open.
  if (!project && before && link === 'lost') {
    void reportFailure(ask('open', { path: before.path })).then(() => {
      if (mirror().link === 'lost') useMirror.setState({ link: 'open', project: null, recent });
    });
    return;
  }
  refill = true;
  useMirror.setState({
    link: 'open',
    project,
    recent,
    ...(project?.path !== before?.path && { filling: 0, ...NO_STATUS }),
  });
});
onMark('outline', ({ kind, changes, rows: lanes, facts, formats, ...history }) => {
  const base = refill ? EMPTY : mirror();
  useMirror.setState({
    ...history,
    tables: withChanges(base.tables, changes),
    lanes: withLanes(base.lanes, lanes),
    ...(facts && { facts: new Map(facts) }),
    ...(formats && { formats: new Map(formats) }),
    ...(refill && { filling: ++fillings }),
  });
  if (refill) void reportFailure(ask('effects', {}).then((catalog) => useMirror.setState(catalog)));
  refill = false;
});
onMark('status', ({ kind, ...status }) => useMirror.setState(status));
onMark('jobs', ({ jobs }) => useMirror.setState({ jobs }));
// Files may have come or gone while the user was elsewhere.
window.addEventListener('focus', () => post('refresh', {}));
