// The inspectors of several kinds of object share these parts.
import { NOUNS, TABLES } from '@kinora/steam/model';
import type { Clip, Effect, EffectOwner, Id, Table } from '@kinora/steam/editor-api';
import { ArrowDown, ArrowUp, ChevronRight, Trash2 } from 'lucide-react';
import { Collapsible } from 'radix-ui';
import type { ReactNode } from 'react';
import { applyEntry } from '../actions/effects.js';
import { act, step, type Command } from '../bus/acts.js';
import { definitionOf, effectsOn, inOrder, isTitle, nameOf, labelFromId } from '../state/lookups.js';
import { mirror } from '../state/mirror.js';
import { defineNote } from '../state/notes.js';
import { framesOf } from '../state/time.js';
import { Choice, TextEntry, IconButton, FormRow } from '../widgets/controls.js';
import { Fields } from './fields.js';
import type { Owner, Values } from './property.js';

const sections = defineNote('section', { open: null as boolean | null });

export function Section({
  title,
  collapsed = false,
  tools,
  children,
}: {
  title: string;
  collapsed?: boolean;
  tools?: ReactNode;
  children: ReactNode;
}): ReactNode {
  const { open } = sections.use(title);
  return (
    <Collapsible.Root
      className="section"
      role="group"
      aria-label={title}
      open={open ?? !collapsed}
      onOpenChange={(now) => sections.set({ open: now }, title)}
    >
      <header>
        <Collapsible.Trigger className="grow">
          <ChevronRight />
          {title}
        </Collapsible.Trigger>
        {tools}
      </header>
      <Collapsible.Content>{children}</Collapsible.Content>
    </Collapsible.Root>
  );
}

/** Makes the owner for a record, which is changed by the `set` command of its table. The engine checks the fields. */
export function ownerOf(table: Table, id: Id, span?: Owner['span']): Owner {
  const entity = mirror().tables[table].get(id) ?? {};
  const values = table === 'effects' ? (entity as Partial<Effect>).parameters : entity;
  return {
    name: nameOf(table, id),
    values: values ?? {},
    span,
    set: (set) => ({ cmd: `${NOUNS[table]}.set`, id, set }) as Command,
  };
}

/**
 * Makes an owner for the values within one field of another, such as its `style`. `fixed` is written with each change.
 */
export function nestedOwner(
  owner: Owner,
  field: string,
  values = owner.values[field] as Values | undefined,
  fixed: Values = {},
): Owner {
  const merged = (change: Values): Values =>
    Object.fromEntries(Object.entries({ ...fixed, ...values, ...change }).filter(([, value]) => value !== null));
  return {
    name: owner.name,
    span: owner.span,
    values: values ?? {},
    set: (change) => owner.set({ [field]: merged(change) }),
  };
}

export const setOn = (owner: Owner, what: string, change: Values): unknown =>
  act(step(`${what} of ${owner.name}`, owner.set(change)));

export function NameRow({ owner }: { owner: Owner }): ReactNode {
  const { name = '' } = owner.values as { name?: string };
  return (
    <FormRow label="Name">
      <TextEntry
        label="Name"
        value={name}
        placeholder={owner.name}
        onCommit={(text) => setOn(owner, 'Name', { name: text.trim() || null })}
      />
    </FormRow>
  );
}

export function TagsRow({ owner }: { owner: Owner }): ReactNode {
  const { tags = [] } = owner.values as { tags?: string[] };
  const commit = (text: string): unknown =>
    setOn(owner, 'Tags', {
      tags: text
        .split(',')
        .map((tag) => tag.trim())
        .filter(Boolean),
    });
  return (
    <FormRow label="Tags">
      <TextEntry label="Tags" value={tags.join(', ')} placeholder="interview, day 2" onCommit={commit} />
    </FormRow>
  );
}

/** Lets the user choose the bus that an owner feeds. It shows nothing while there is only the master. */
export function BusRow({ owner, type }: { owner: Owner; type: 'video' | 'audio' }): ReactNode {
  const { buses } = mirror().tables;
  const choices = inOrder(buses).filter((bus) => bus.type === type);
  const { output = [] } = owner.values as { output?: Id[] };
  const stated = output.find((id) => buses.get(id)?.type === type);
  const inherited = owner.inherited?.[`${type}Bus`];
  const label = `${labelFromId(type)} bus`;
  const inheritedName =
    stated === undefined && inherited ? nameOf('buses', String(inherited.value)) : nameOf('buses', type);
  const commit = (id: string): unknown => {
    const all = [...output.filter((other) => other !== stated), ...(id ? [id] : [])];
    return setOn(owner, label, { output: all.length > 0 ? all : null });
  };
  return (
    choices.length > 1 && (
      <>
        <FormRow label={label}>
          <Choice
            label={label}
            value={stated ?? ''}
            options={[
              ['', `Inherited: ${inheritedName}`],
              ...choices.map(({ id }) => [id, nameOf('buses', id)] as const),
            ]}
            onChange={commit}
          />
        </FormRow>
        {stated === undefined && inherited && <p className="origin">from {inherited.from}</p>}
      </>
    )
  );
}

/** Shows the text style of a title, of subtitles or of one cue. */
export function StyleSection({
  owner,
  inherited,
  collapsed,
}: {
  owner: Owner;
  inherited?: Owner['inherited'];
  collapsed?: boolean;
}): ReactNode {
  const { text, ...parameters } = mirror().effects.find(isTitle)?.parameters ?? {};
  return (
    <Section title="Style" collapsed={collapsed}>
      <Fields owner={{ ...nestedOwner(owner, 'style'), inherited }} parameters={parameters} />
    </Section>
  );
}

const RANGE = {
  at: { type: 'time', description: 'When it starts to apply. Its keyframes count from there.' },
  duration: { type: 'time', description: 'For how long it applies.' },
} as const;

function EffectSection({
  effect,
  siblings,
  span,
}: {
  effect: Effect;
  siblings: readonly Effect[];
  span: Owner['span'];
}): ReactNode {
  const { id, type, parameters, on } = effect;
  const title = labelFromId(type);
  const definition = definitionOf(type, 'effect');
  const at = siblings.indexOf(effect);
  const owner = ownerOf('effects', id, span && { ...span, start: span.start + framesOf(parameters.at) });
  const move = (verb: string, icon: typeof ArrowUp, to: number, before: Effect | undefined): ReactNode =>
    siblings[to] && (
      <IconButton
        icon={icon}
        label={`Move ${title} ${verb}`}
        onClick={() => void act(step(`Move ${title}`, { cmd: 'effect.move', id, before: before?.id }))}
      />
    );
  const tools = (
    <>
      {move('up', ArrowUp, at - 1, siblings[at - 1])}
      {move('down', ArrowDown, at + 1, siblings[at + 2])}
      <IconButton
        icon={Trash2}
        label={`Remove ${title}`}
        onClick={() => void act(step(`Remove ${title}`, { cmd: 'effect.remove', id }))}
      />
    </>
  );
  const hasRange = on !== 'clips' || 'at' in parameters || 'duration' in parameters;
  return (
    <Section title={title} tools={tools}>
      {definition ? (
        <Fields owner={owner} parameters={{ ...definition.parameters, ...(hasRange && RANGE) }} />
      ) : (
        <p className="hint">Its plug-in is not loaded. Its settings are kept.</p>
      )}
      {definition?.wiredAs === 'members' && (
        <EffectList on="stacks" owner={String(parameters.name)} span={owner.span} />
      )}
    </Section>
  );
}

interface EffectListProps {
  readonly on: EffectOwner;
  readonly owner: Id;
  readonly span: Owner['span'];
  /** This effect is left out of the list, as it has a section elsewhere. */
  readonly except?: Effect | undefined;
}

export function EffectList({ on, owner, span, except }: EffectListProps): ReactNode {
  const effects = effectsOn(on, owner).filter((effect) => effect !== except);
  const addable = mirror().effects.filter(({ kind, wiredAs }) => kind === 'effect' && wiredAs !== 'members');
  return (
    <>
      {effects.map((effect) => (
        <EffectSection key={effect.id} effect={effect} siblings={effects} span={span} />
      ))}
      <div className="bar">
        <Choice
          className="grow"
          label="Add an effect"
          value=""
          options={[['', 'Add an effect…'], ...addable.map(({ id }, at) => [String(at), labelFromId(id)] as const)]}
          onChange={(index) => {
            const definition = addable[Number(index)];
            return definition && applyEntry({ definition }, on, [owner]);
          }}
        />
      </div>
    </>
  );
}

/** Puts the name in place of the ID in a value's source, so that `track "story"` becomes `track Story`. */
export function sourceName(from: string): string {
  const [, noun = '', id = ''] = /^(\w+) "(.*)"$/s.exec(from) ?? [];
  const table = TABLES.find((candidate) => NOUNS[candidate] === noun);
  return table ? `${noun} ${nameOf(table, id)}` : from;
}

export function AnchorNote({ at, isLinked = false }: { at: Clip['at']; isLinked?: boolean }): ReactNode {
  if (typeof at !== 'object') return null;
  const name = nameOf(mirror().tables.clips.has(at.anchor) ? 'clips' : 'labels', at.anchor);
  return (
    <p className="origin">
      {isLinked
        ? `linked to the picture of ${name}`
        : `anchored to ${at.offset === 0 ? `the ${at.edge} of ` : ''}${name}`}
    </p>
  );
}
