// These functions look up what many widgets need in the mirror.
import { byOrder, TABLES } from '@kinora/steam/model';
import type {
  Asset,
  RowItem,
  Clip,
  Cue,
  Effect,
  EffectOwner,
  Entity,
  Id,
  Ref,
  Table,
  Tables,
} from '@kinora/steam/editor-api';
import type { EffectInfo } from '../../src/protocol/messages.js';
import { itemsOf, mirror } from './mirror.js';

/** Wraps a function so that it runs only once for each version of a table. */
function memoizePerTable<E, T>(work: (table: ReadonlyMap<Id, E>) => T): (table: ReadonlyMap<Id, E>) => T {
  const cache = new WeakMap<object, T>();
  return (table) => {
    if (!cache.has(table)) cache.set(table, work(table));
    return cache.get(table) as T;
  };
}

const sorted = memoizePerTable<Entity, readonly Entity[]>((table) => [...table.values()].sort(byOrder));
export const inOrder = <E extends Entity>(table: ReadonlyMap<Id, E>): readonly E[] => sorted(table) as readonly E[];

const byOwner = memoizePerTable((effects: ReadonlyMap<Id, Effect>) => {
  const owned = new Map<string, Effect[]>();
  for (const effect of inOrder(effects)) {
    const key = `${effect.on}/${effect.owner}`;
    const list = owned.get(key) ?? [];
    list.push(effect);
    owned.set(key, list);
  }
  return owned;
});
const NO_EFFECTS: readonly Effect[] = [];
export const effectsOn = (on: EffectOwner, owner: Id, { tables } = mirror()): readonly Effect[] =>
  byOwner(tables.effects).get(`${on}/${owner}`) ?? NO_EFFECTS;

export const withoutVersion = (type: string): string => type.replace(/@\d+$/, '');

export const definitionOf = (type: string, kind: EffectInfo['kind']): EffectInfo | undefined =>
  mirror().effects.find(
    (definition) =>
      definition.kind === kind && [definition.id, `${definition.id}@${definition.version}`].includes(type),
  );

type Wiring = NonNullable<EffectInfo['wiredAs']>;

/** Gives the effect that does a job: `map` moves the picture, and `ramps` fades. None is known until the catalog has come. */
export const definitionWiredAs = (wiring: Wiring): EffectInfo | undefined =>
  mirror().effects.find(({ wiredAs }) => wiredAs === wiring);

export const isWiredAs = ({ type }: Effect, wiring: Wiring): boolean =>
  definitionOf(type, 'effect')?.wiredAs === wiring;

/** Tells whether a definition is that of titles: the built-in generator that needs a text. */
export const isTitle = ({ kind, plugin, parameters }: EffectInfo): boolean =>
  kind === 'generator' && plugin === null && parameters.text?.required === true;

/** Gives the first of a clip's effects that is wired in some way and covers the whole clip. */
export const effectOf = (clip: Id, wiring: Wiring): Effect | undefined =>
  effectsOn('clips', clip).find(
    (effect) => isWiredAs(effect, wiring) && !('at' in effect.parameters || 'duration' in effect.parameters),
  );

const ACRONYMS = new Set(['lut']);

/** Makes a label such as "White balance" for `white-balance`, or "Lift red" for `liftRed`. */
export function labelFromId(name: string): string {
  const words = withoutVersion(name)
    .replace(/-/g, ' ')
    .replace(/(?<=[a-z])[A-Z](?=[a-z])/g, (letter) => ` ${letter.toLowerCase()}`)
    .replace(/(?<=[a-z])[XY]$/, ' $&');
  return ACRONYMS.has(words) ? words.toUpperCase() : words.charAt(0).toUpperCase() + words.slice(1);
}

export const fileName = (path: string): string => path.replace(/.*[\\/]/, '');
export const plainText = (text: Tables['cues']['text']): string =>
  typeof text === 'string' ? text : text.map((run) => run.text).join('');

function contentName(content: Clip['content']): string {
  if ('asset' in content) return nameOf('assets', content.asset);
  if ('sequence' in content) return nameOf('sequences', content.sequence);
  return 'text' in content
    ? plainText(content.text)
    : 'generator' in content
      ? labelFromId(content.generator)
      : 'Colour';
}

export function nameOf(table: Table, id: Id): string {
  const entity = mirror().tables[table].get(id) as Partial<Clip & Asset & Cue & Effect> | undefined;
  if (!entity) return id;
  const { name, content, src, text, type } = entity;
  if (name !== undefined) return name;
  if (content) return contentName(content);
  if (src) return fileName(src[0] ?? id);
  if (text !== undefined) return plainText(text);
  if (table === 'effects') return labelFromId(type ?? id);
  if (table === 'subtitles') return ['Subtitles', mirror().tables.subtitles.get(id)?.language].join(' ').trim();
  if (table === 'buses' && (id === 'audio' || id === 'video')) return id === 'audio' ? 'Master' : 'Video master';
  return id === 'main' ? 'Main' : id;
}

/** Rewords a message of the engine for the user: it drops the path into the command, and puts names in place of IDs. */
export function rewordMessage(message: string): string {
  const named = (quoted: string, id: Id): string => {
    const table = TABLES.find((candidate) => mirror().tables[candidate].has(id));
    return table ? `"${nameOf(table, id).slice(0, 60)}"` : quoted;
  };
  return message.replace(/^commands\[\d+\]: [\w.]+: ([\w.[\]]+: )?/, '').replace(/"([^"]+)"/g, named);
}

/** Gives where a clip, a label or a cue lies in its row. */
export function rowItemOf({ table, id }: Ref): RowItem | undefined {
  const { clips, labels, cues } = mirror().tables;
  const items =
    table === 'clips'
      ? itemsOf('tracks', clips.get(id)?.track ?? '')
      : table === 'labels'
        ? itemsOf('sequences', labels.get(id)?.sequence ?? '')
        : itemsOf('subtitles', cues.get(id)?.subtitles ?? '');
  return items.find((item) => item.id === id);
}

/** Gives a track and its ancestors, nearest first. */
export function ancestryOf(id: Id | undefined): Tables['tracks'][] {
  const track = id === undefined ? undefined : mirror().tables.tracks.get(id);
  return track ? [track, ...ancestryOf(track.parent)] : [];
}

export const isLocked = (track: Id): boolean => ancestryOf(track).some(({ lock }) => lock);

export const isSyncLocked = (track: Id): boolean => ancestryOf(track).every(({ syncLock }) => syncLock !== false);
