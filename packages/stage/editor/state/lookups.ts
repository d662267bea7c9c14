// Questions about the mirror that many widgets ask.
import { byOrder, TABLES } from '@kinora/steam/model';
import type {
  Asset,
  RowItem,
  Clip,
  Cue,
  Effect,
  EffectOwner,
  EffectReport,
  Entity,
  Id,
  Ref,
  Table,
  Tables,
} from '@kinora/steam/editor-api';
import { rowOf, mirror } from './mirror.js';

/** Works something out once for each version of a table. */
function perTable<E, T>(work: (table: ReadonlyMap<Id, E>) => T): (table: ReadonlyMap<Id, E>) => T {
  const known = new WeakMap<object, T>();
  return (table) => {
    if (!known.has(table)) known.set(table, work(table));
    return known.get(table) as T;
  };
}

const sorted = perTable<Entity, readonly Entity[]>((table) => [...table.values()].sort(byOrder));
export const inOrder = <E extends Entity>(table: ReadonlyMap<Id, E>): readonly E[] => sorted(table) as readonly E[];

const byOwner = perTable((effects: ReadonlyMap<Id, Effect>) => {
  const owned = new Map<string, Effect[]>();
  for (const effect of inOrder(effects)) {
    const key = `${effect.on}/${effect.owner}`;
    if (!owned.get(key)?.push(effect)) owned.set(key, [effect]);
  }
  return owned;
});
const NO_EFFECTS: readonly Effect[] = [];
export const effectsOn = (on: EffectOwner, owner: Id, { tables } = mirror()): readonly Effect[] =>
  byOwner(tables.effects).get(`${on}/${owner}`) ?? NO_EFFECTS;

export const bareType = (type: string): string => type.replace(/@\d+$/, '');

/** The first of a type that covers the whole clip. */
export const effectOf = (clip: Id, type: string): Effect | undefined =>
  effectsOn('clips', clip).find(
    (effect) => bareType(effect.type) === type && !('at' in effect.parameters || 'duration' in effect.parameters),
  );

export const definitionOf = (type: string, kind: EffectReport['kind']): EffectReport | undefined =>
  mirror().effects.find((one) => one.kind === kind && [one.id, `${one.id}@${one.version}`].includes(type));

/** Such as "White balance" for `white-balance`, and "Lift red" for `liftRed`. */
export function labelFromId(name: string): string {
  const words = bareType(name)
    .replace(/-/g, ' ')
    .replace(/(?<=[a-z])[A-Z](?=[a-z])/g, (letter) => ` ${letter.toLowerCase()}`)
    .replace(/(?<=[a-z])[XY]$/, ' $&');
  return name === 'lut' ? 'LUT' : words.charAt(0).toUpperCase() + words.slice(1);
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

/** A message of the engine without the place in its command, and with names for IDs. */
export function inPlainWords(message: string): string {
  const named = (quoted: string, id: Id): string => {
    const table = TABLES.find((one) => mirror().tables[one].has(id));
    return table ? `"${nameOf(table, id).slice(0, 60)}"` : quoted;
  };
  return message.replace(/^commands\[\d+\]: [\w.]+: ([\w.[\]]+: )?/, '').replace(/"([^"]+)"/g, named);
}

/** Of a clip, a label or a cue. */
export function rowItemOf({ table, id }: Ref): RowItem | undefined {
  const { clips, labels, cues } = mirror().tables;
  const lane =
    table === 'clips'
      ? rowOf('tracks', clips.get(id)?.track ?? '')
      : table === 'labels'
        ? rowOf('sequences', labels.get(id)?.sequence ?? '')
        : rowOf('subtitles', cues.get(id)?.subtitles ?? '');
  return lane.find((block) => block.id === id);
}

/** A track with those above it in the tree, nearest first. */
export function ancestryOf(id: Id | undefined): Tables['tracks'][] {
  const fork = id === undefined ? undefined : mirror().tables.tracks.get(id);
  return fork ? [fork, ...ancestryOf(fork.parent)] : [];
}

export const isLocked = (track: Id): boolean => ancestryOf(track).some(({ lock }) => lock);
