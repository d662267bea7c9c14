import { EASE_NAMES, type Animated } from '@kinora/common';
import type { RowItem, Clip } from '@kinora/steam/editor-api';
import { fieldsOfStream, MIXING_FIELDS, pickFields } from '@kinora/steam/fields';
import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { EDITING } from '../actions/editing.js';
import { DEFAULT_TRANSITION, effectSetter, transitionSetter } from '../actions/effects.js';
import { act, step, type Command } from '../bus/acts.js';
import { timelineClock } from '../state/clock.js';
import { useExplanation } from '../state/explanation.js';
import {
  withoutVersion,
  definitionOf,
  definitionWiredAs,
  effectOf,
  effectsOn,
  ancestryOf,
  nameOf,
  labelFromId,
} from '../state/lookups.js';
import { mirror } from '../state/mirror.js';
import { areLinksSelected, isBase } from '../state/selection.js';
import { curveOf, curveText, perSecond, timeText } from '../state/time.js';
import { preferences, select } from '../state/view.js';
import { selectionMover } from '../timeline/move-drags.js';
import { Choice, IconButton, FormRow } from '../widgets/controls.js';
import { TimecodeField } from '../widgets/timecode-field.js';
import { Fields } from './fields.js';
import { FIELDS, type Owner, type Parameter } from './property.js';
import {
  AnchorNote,
  BusRow,
  EffectList,
  NameRow,
  ownerOf,
  Section,
  sourceName,
  StyleSection,
  TagsRow,
  nestedOwner,
} from './sections.js';
import { SoundChoice } from './sound-choice.js';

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
          owner={nestedOwner(owner, 'generator', content.parameters, { type: content.generator })}
          parameters={definitionOf(content.generator, 'generator')?.parameters ?? {}}
        />
      </Section>
    )
  );
}

function Speed({ clip, item, owner }: { clip: Clip; item: RowItem; owner: Owner }): ReactNode {
  const { keepsLength } = preferences.use();
  const { id, track } = clip;
  // Keyframes are set as they are. A plain speed is a command of its own, which keeps the rest of the film in sync.
  const set: Owner['set'] = ({ speed }) =>
    typeof speed === 'number' || speed === null
      ? {
          cmd: 'clip.speed',
          id,
          speed: speed ?? 1,
          keep: keepsLength ? 'length' : 'range',
          sync: isBase({ ...item, track }),
          linked: areLinksSelected(id),
        }
      : owner.set({ speed });
  return (
    <>
      <Fields owner={{ ...owner, set }} parameters={{ speed: FIELDS.speed }} />
      <FormRow
        label="Keep length"
        hint="A new speed then changes how much of the source plays, and not how long the clip is."
      >
        <input
          type="checkbox"
          aria-label="Keep length"
          checked={keepsLength}
          onChange={({ target }) => preferences.set({ keepsLength: target.checked })}
        />
      </FormRow>
      <div className="bar">
        <button className="button" onClick={() => void EDITING.reverse.run()}>
          Reverse
        </button>
        <button className="button" onClick={() => void EDITING.freeze.run()}>
          Freeze at the playhead
        </button>
      </div>
    </>
  );
}

function Timing({ clip, item, owner }: { clip: Clip; item: RowItem; owner: Owner }): ReactNode {
  const { id, at, content } = clip;
  const row = (label: string, frame: number, command: (frames: number) => Command): ReactNode => (
    <FormRow label={label}>
      <TimecodeField
        label={label}
        frame={frame}
        {...(label === 'Start' && timelineClock())}
        onCommit={(frames) => act(step(`${label} of ${owner.name}`, command(frames)))}
      />
    </FormRow>
  );
  const sourceFrame = Math.round((item.clip?.sourceStart ?? 0) * perSecond() * 1e6) / 1e6;
  const hasSourceTime =
    'sequence' in content || ('asset' in content && mirror().facts.get(content.asset)?.seconds !== undefined);
  return (
    <Section title="Clip">
      <NameRow owner={owner} />
      {row('Start', item.start, (to) => selectionMover().move(to - item.start))}
      <AnchorNote at={at} isLinked={item.clip?.link !== undefined} />
      {row('Duration', item.end - item.start, (frames) => ({
        cmd: 'clip.trim',
        id,
        edge: 'end',
        to: timeText(item.start + frames),
        linked: areLinksSelected(id),
      }))}
      {hasSourceTime &&
        row('Source in', sourceFrame, (frames) => ({
          cmd: 'clip.slip',
          id,
          by: timeText(frames - sourceFrame),
          linked: areLinksSelected(id),
        }))}
      {hasSourceTime && <Speed clip={clip} item={item} owner={owner} />}
      <TagsRow owner={owner} />
    </Section>
  );
}

function TransitionSection({
  clip: { id, transition },
  item,
  name,
}: {
  clip: Clip;
  item: RowItem;
  name: string;
}): ReactNode {
  const { type = DEFAULT_TRANSITION, ease, parameters } = transition ?? {};
  const transitionFrames = item.clip?.lead ?? 0;
  const set = transitionSetter(id, transitionFrames);
  const types = mirror().effects.filter(({ kind }) => kind === 'transition');
  const schema: Record<string, Parameter> = {
    duration: { type: 'time', description: 'How long the two clips overlap.', required: true },
    ease: { type: 'choice', description: 'How it gathers and loses pace.', choices: EASE_NAMES, default: 'linear' },
    ...definitionOf(type, 'transition')?.parameters,
  };
  const values = {
    ...parameters,
    duration: timeText(transitionFrames),
    ease: typeof ease === 'object' ? 'Bézier' : ease,
  };
  const remove = (): unknown => act(step(`Cut into ${name}`, { cmd: 'transition.fit', id, transition: null }));
  return (
    <Section title="Transition" tools={<IconButton icon={Trash2} label="Remove the transition" onClick={remove} />}>
      <FormRow label="Type">
        <Choice
          label="Transition type"
          value={withoutVersion(type)}
          options={types.map((definition) => [definition.id, labelFromId(definition.id)])}
          onChange={(chosen) => act(step(`${labelFromId(chosen)} into ${name}`, set({ type: chosen })))}
        />
      </FormRow>
      <Fields
        owner={{
          name: `the transition into ${name}`,
          values,
          set,
          span: { start: item.start, end: item.start + transitionFrames },
        }}
        parameters={schema}
      />
    </Section>
  );
}

function boxOwner(owner: Owner, box: readonly Animated[]): Owner {
  const written = box.map((value) => curveText(curveOf(value) ?? 0));
  return {
    ...owner,
    values: Object.fromEntries(BOX_SIDES.map((name, at) => [name, box[at]])),
    set: (change) => owner.set({ box: BOX_SIDES.map((name, at) => change[name] ?? written[at]) }),
  };
}

export function ClipInspector({ clip, item }: { clip: Clip; item: RowItem }): ReactNode {
  const { id, box } = clip;
  const explained = Object.entries(useExplanation(id)?.values ?? {}).filter(
    ([, { from }]) => !from.startsWith('clip '),
  );
  const inherited = Object.fromEntries(
    explained.map(([name, { value, from }]) => [name, { value, from: sourceName(from) }]),
  );
  const owner = { ...ownerOf('clips', id, item), inherited };
  const { picture = false, sound = false, lead: transitionFrames = 0 } = item.clip ?? {};
  const transform = effectOf(id, 'map');
  const transformDefinition = definitionWiredAs('map');
  const { x, y, scale, rotation, ...otherTransformParameters } = transformDefinition?.parameters ?? {};
  const transformOwner = transformDefinition && {
    ...owner,
    inherited: {},
    values: transform?.parameters ?? {},
    set: effectSetter(id, transformDefinition),
  };
  const streamSwitch = (field: 'video' | 'audio', label: string): ReactNode =>
    !Array.isArray(clip[field]) && (
      <input
        type="checkbox"
        aria-label={label}
        checked={clip[field] !== false}
        onChange={({ target }) => void act(step(`${label} of ${owner.name}`, owner.set({ [field]: target.checked })))}
      />
    );
  const fromTracks = ancestryOf(clip.track).flatMap((track) => effectsOn('tracks', track.id));
  return (
    <>
      <Content clip={clip} owner={owner} />
      <Timing clip={clip} item={item} owner={owner} />
      {(picture || clip.video === false) && (
        <Section title="Picture" tools={streamSwitch('video', 'Use the picture')}>
          <Fields owner={owner} parameters={pickFields(FIELDS, [...fieldsOfStream(MIXING_FIELDS, 'video'), 'fit'])} />
          {transformOwner && x && y && scale && rotation && (
            <Fields owner={transformOwner} parameters={{ x, y, scale, rotation }} />
          )}
          <BusRow owner={owner} type="video" />
        </Section>
      )}
      {(sound || clip.audio === false) && (
        <Section title="Sound" tools={streamSwitch('audio', 'Use the sound')}>
          <Fields owner={owner} parameters={pickFields(FIELDS, fieldsOfStream(MIXING_FIELDS, 'audio'))} />
          <BusRow owner={owner} type="audio" />
          <SoundChoice clip={clip} owner={owner} />
        </Section>
      )}
      {picture && (
        <Section title="Stretch and anchor" collapsed>
          {transformOwner && <Fields owner={transformOwner} parameters={otherTransformParameters} />}
        </Section>
      )}
      {box && (
        <Section title="Box">
          <Fields owner={boxOwner(owner, box)} parameters={BOX} />
        </Section>
      )}
      {transitionFrames > 0 && <TransitionSection clip={clip} item={item} name={owner.name} />}
      <EffectList on="clips" owner={id} span={item} except={picture ? transform : undefined} />
      {fromTracks.map((effect) => (
        <button key={effect.id} className="item dim" onClick={() => select('tracks', effect.owner)}>
          {labelFromId(effect.type)}, from track {nameOf('tracks', effect.owner)}
        </button>
      ))}
    </>
  );
}
