import { EASE_NAMES, type Animated } from '@kinora/common';
import type { RowItem, Clip } from '@kinora/steam/editor-api';
import { fieldsOfStream, MIXING_FIELDS, pickFields } from '@kinora/steam/fields';
import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { effectSetter, transitionOf } from '../actions/effects.js';
import { act, step, type Command } from '../bus/acts.js';
import { timelineClock } from '../state/clock.js';
import { useExplanation } from '../state/explanation.js';
import { bareType, definitionOf, effectOf, effectsOn, ancestryOf, nameOf, labelFromId } from '../state/lookups.js';
import { mirror } from '../state/mirror.js';
import { curveOf, curveText, perSecond, timeText } from '../state/time.js';
import { select } from '../state/view.js';
import { Choice, IconButton, Row } from '../widgets/controls.js';
import { TimecodeField } from '../widgets/timecode-field.js';
import { Fields } from './fields.js';
import { FIELDS, type Owner, type Parameter } from './property.js';
import {
  BusRow,
  EffectList,
  NameRow,
  ownerOf,
  Section,
  sourceName,
  StyleSection,
  TagsRow,
  within,
} from './sections.js';

const TEXT: Parameter = { type: 'text', description: 'What it says.', required: true };
const COLOR: Parameter = { type: 'color', description: 'What it is filled with.', required: true };
const BOX_SIDES = ['x', 'y', 'width', 'height'];
const side = (min: number, max: number): Parameter => ({
  type: 'number',
  description: 'Of the box that it is fitted into.',
  min,
  max,
  unit: 'pixels',
  required: true,
});
const BOX = { x: side(-65536, 65536), y: side(-65536, 65536), width: side(1, 16384), height: side(1, 16384) };

function Content({ clip: { content }, owner }: { clip: Clip; owner: Owner }): ReactNode {
  if ('text' in content)
    return (
      <>
        <Section title="Title">
          <Fields owner={{ ...owner, values: content }} parameters={{ text: TEXT }} />
        </Section>
        <StyleSection owner={owner} />
      </>
    );
  if ('color' in content) {
    const color = `#${content.color.map((part) => part.toString(16).padStart(2, '0')).join('')}`;
    return (
      <Section title="Colour">
        <Fields owner={{ ...owner, values: { color } }} parameters={{ color: COLOR }} />
      </Section>
    );
  }
  return (
    'generator' in content && (
      <Section title={labelFromId(content.generator)}>
        <Fields
          owner={within(owner, 'generator', content.parameters, { type: content.generator })}
          parameters={definitionOf(content.generator, 'generator')?.parameters ?? {}}
        />
      </Section>
    )
  );
}

function Timing({ clip, block, owner }: { clip: Clip; block: RowItem; owner: Owner }): ReactNode {
  const { id, at, content } = clip;
  const row = (label: string, frame: number, command: (frames: number) => Command): ReactNode => (
    <Row label={label}>
      <TimecodeField
        label={label}
        frame={frame}
        {...(label === 'Start' && timelineClock())}
        onCommit={(frames) => act(step(`${label} of ${owner.name}`, command(frames)))}
      />
    </Row>
  );
  const running =
    'sequence' in content || ('asset' in content && mirror().facts.get(content.asset)?.seconds !== undefined);
  return (
    <Section title="Clip">
      <NameRow owner={owner} />
      {row('Start', block.start, (to) => ({ cmd: 'clip.arrange', moves: [{ id, to: timeText(to) }] }))}
      {typeof at === 'object' && (
        <p className="origin">
          anchored to the {at.edge} of {nameOf(mirror().tables.clips.has(at.anchor) ? 'clips' : 'labels', at.anchor)}
        </p>
      )}
      {row('Duration', block.end - block.start, (frames) => ({
        cmd: 'clip.trim',
        id,
        edge: 'end',
        to: timeText(block.start + frames),
      }))}
      {running &&
        row('Source in', (block.clip?.sourceStart ?? 0) * perSecond(), (frames) => owner.set({ in: timeText(frames) }))}
      {running && <Fields owner={owner} parameters={{ speed: FIELDS.speed }} />}
      <TagsRow owner={owner} />
    </Section>
  );
}

function TransitionSection({
  clip: { id, transition },
  block,
  name,
}: {
  clip: Clip;
  block: RowItem;
  name: string;
}): ReactNode {
  const { type = 'dissolve', ease, parameters } = transition ?? {};
  const lead = block.clip?.lead ?? 0;
  const set = transitionOf(id, lead);
  const types = mirror().effects.filter(({ kind }) => kind === 'transition');
  const schema: Record<string, Parameter> = {
    duration: { type: 'time', description: 'How long the two clips overlap.', required: true },
    ease: { type: 'choice', description: 'How it gathers and loses pace.', choices: EASE_NAMES, default: 'linear' },
    ...definitionOf(type, 'transition')?.parameters,
  };
  const values = { ...parameters, duration: timeText(lead), ease: typeof ease === 'object' ? 'Bézier' : ease };
  const remove = (): unknown => act(step(`Cut into ${name}`, { cmd: 'transition.fit', id, transition: null }));
  return (
    <Section title="Transition" tools={<IconButton icon={Trash2} label="Remove the transition" onClick={remove} />}>
      <Row label="Type">
        <Choice
          label="Transition type"
          value={bareType(type)}
          options={types.map((one) => [one.id, labelFromId(one.id)])}
          onChange={(chosen) => act(step(`${labelFromId(chosen)} into ${name}`, set({ type: chosen })))}
        />
      </Row>
      <Fields
        owner={{
          name: `the transition into ${name}`,
          values,
          set,
          span: { start: block.start, end: block.start + lead },
        }}
        parameters={schema}
      />
    </Section>
  );
}

function boxOwner(owner: Owner, box: readonly Animated[]): Owner {
  const written = box.map((one) => curveText(curveOf(one) ?? 0));
  return {
    ...owner,
    values: Object.fromEntries(BOX_SIDES.map((name, at) => [name, box[at]])),
    set: (change) => owner.set({ box: BOX_SIDES.map((name, at) => change[name] ?? written[at]) }),
  };
}

export function ClipInspector({ clip, block }: { clip: Clip; block: RowItem }): ReactNode {
  const { id, box } = clip;
  const explained = Object.entries(useExplanation(id)?.values ?? {}).filter(
    ([, { from }]) => !from.startsWith('clip '),
  );
  const inherited = Object.fromEntries(
    explained.map(([name, { value, from }]) => [name, { value, from: sourceName(from) }]),
  );
  const owner = { ...ownerOf('clips', id, block), inherited };
  const { picture = false, sound = false, lead = 0 } = block.clip ?? {};
  const transform = effectOf(id, 'transform');
  const { x, y, scale, rotation, ...finer } = definitionOf('transform', 'effect')?.parameters ?? {};
  const transformOwner = {
    ...owner,
    inherited: {},
    values: transform?.parameters ?? {},
    set: effectSetter(id, 'transform'),
  };
  const streams = (field: 'video' | 'audio', label: string): ReactNode =>
    !Array.isArray(clip[field]) && (
      <input
        type="checkbox"
        aria-label={label}
        checked={clip[field] !== false}
        onChange={({ target }) => void act(step(`${label} of ${owner.name}`, owner.set({ [field]: target.checked })))}
      />
    );
  const fromTracks = ancestryOf(clip.track).flatMap((fork) => effectsOn('tracks', fork.id));
  return (
    <>
      <Content clip={clip} owner={owner} />
      <Timing clip={clip} block={block} owner={owner} />
      {(picture || clip.video === false) && (
        <Section title="Picture" tools={streams('video', 'Use the picture')}>
          <Fields owner={owner} parameters={pickFields(FIELDS, [...fieldsOfStream(MIXING_FIELDS, 'video'), 'fit'])} />
          {x && y && scale && rotation && <Fields owner={transformOwner} parameters={{ x, y, scale, rotation }} />}
          <BusRow owner={owner} type="video" />
        </Section>
      )}
      {(sound || clip.audio === false) && (
        <Section title="Sound" tools={streams('audio', 'Use the sound')}>
          <Fields owner={owner} parameters={pickFields(FIELDS, fieldsOfStream(MIXING_FIELDS, 'audio'))} />
          <BusRow owner={owner} type="audio" />
        </Section>
      )}
      {picture && (
        <Section title="Stretch and anchor" shut>
          <Fields owner={transformOwner} parameters={finer} />
        </Section>
      )}
      {box && (
        <Section title="Box">
          <Fields owner={boxOwner(owner, box)} parameters={BOX} />
        </Section>
      )}
      {lead > 0 && <TransitionSection clip={clip} block={block} name={owner.name} />}
      <EffectList on="clips" owner={id} span={block} except={picture ? transform : undefined} />
      {fromTracks.map((effect) => (
        <button key={effect.id} className="item dim" onClick={() => select('tracks', effect.owner)}>
          {labelFromId(effect.type)}, from track {nameOf('tracks', effect.owner)}
        </button>
      ))}
    </>
  );
}
