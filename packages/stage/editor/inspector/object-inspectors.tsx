// These are the inspectors of everything but clips.
import { formatRate } from '@kinora/common';
import type { Asset, RowItem, Bus, Cue, Track, Id, Label, Subtitles } from '@kinora/steam/editor-api';
import { fieldsOfStream, LEVEL_FIELDS, MIXING_FIELDS, pickFields } from '@kinora/steam/fields';
import type { ReactNode } from 'react';
import { relink } from '../actions/media.js';
import { STRUCTURE } from '../actions/structure.js';
import { act, step } from '../bus/acts.js';
import { timecodeLabel, timelineClock } from '../state/clock.js';
import { inOrder, ancestryOf, nameOf } from '../state/lookups.js';
import { itemsOf, mirror } from '../state/mirror.js';
import { framesOf, perSecond, timecode, timeText } from '../state/time.js';
import { openSequence, select } from '../state/view.js';
import { shiftedAt } from '../timeline/drags.js';
import { contentEnd } from '../timeline/viewport.js';
import { goTo } from '../viewer/transport.js';
import { Choice, TextEntry, FormRow } from '../widgets/controls.js';
import { TimecodeField } from '../widgets/timecode-field.js';
import { Fields } from './fields.js';
import { FIELDS, type Owner, type Parameter } from './property.js';
import { AnchorNote, BusRow, EffectList, NameRow, ownerOf, Section, setOn, StyleSection, TagsRow } from './sections.js';

const MAX_CUES_LISTED = 300;
const RATES = ['24000/1001', '24', '25', '30000/1001', '30', '50', '60000/1001', '60'];
const rateLabel = (rate: string): string =>
  String(Number((parseFloat(rate) / Number(rate.split('/')[1] ?? 1)).toFixed(3)));
const flag = (description: string): Parameter => ({ type: 'boolean', description, default: false, required: true });

export function TrackInspector({ track }: { track: Track }): ReactNode {
  const ancestry = ancestryOf(track.id);
  const span = { start: ancestry.reduce((sum, { offset }) => sum + framesOf(offset), 0), end: contentEnd() };
  const inherited = Object.fromEntries(
    MIXING_FIELDS.map((name) => {
      const source = ancestry.slice(1).find((ancestor) => ancestor[name] !== undefined);
      return [name, source && { value: source[name], from: `track ${nameOf('tracks', source.id)}` }];
    }),
  );
  const owner = { ...ownerOf('tracks', track.id, span), inherited };
  return (
    <>
      <Section title="Track">
        <NameRow owner={owner} />
        <Fields owner={owner} parameters={{ offset: { type: 'time', description: 'Moves all that it holds.' } }} />
      </Section>
      <Section title="Its clips inherit">
        <Fields owner={owner} parameters={pickFields(FIELDS, MIXING_FIELDS)} />
        <BusRow owner={owner} type="video" />
        <BusRow owner={owner} type="audio" />
      </Section>
      <EffectList on="tracks" owner={track.id} span={span} />
    </>
  );
}

export function BusInspector({ bus }: { bus: Bus }): ReactNode {
  const owner = ownerOf('buses', bus.id, { start: 0, end: contentEnd() });
  const others = inOrder(mirror().tables.buses).filter(({ id, type }) => type === bus.type && id !== bus.id);
  return (
    <>
      <Section title="Bus">
        <NameRow owner={owner} />
        <Fields
          owner={owner}
          parameters={{ ...pickFields(FIELDS, fieldsOfStream(LEVEL_FIELDS, bus.type)), mute: flag('Leaves it out.') }}
        />
        {bus.id !== bus.type && (
          <FormRow label="Feeds">
            <Choice
              label="Feeds"
              value={bus.output === false ? '' : (bus.output ?? bus.type)}
              options={[...others.map(({ id }) => [id, nameOf('buses', id)] as const), ['', 'Nothing']]}
              onChange={(id) => setOn(owner, 'Output', { output: id || false })}
            />
          </FormRow>
        )}
      </Section>
      <EffectList on="buses" owner={bus.id} span={owner.span} />
    </>
  );
}

function TimeRows({ owner, object, item }: { owner: Owner; object: Label | Cue; item: RowItem }): ReactNode {
  return (
    <>
      <FormRow label="Start">
        <TimecodeField
          label="Start"
          frame={item.start}
          {...timelineClock()}
          onCommit={(to) => setOn(owner, 'Start', { at: shiftedAt(object.at, to - item.start) })}
        />
      </FormRow>
      <AnchorNote at={object.at} />
      <FormRow label="Duration">
        <TimecodeField
          label="Duration"
          frame={item.end - item.start}
          onCommit={(frames) => setOn(owner, 'Duration', { duration: frames === 0 ? null : timeText(frames) })}
        />
      </FormRow>
    </>
  );
}

export function LabelInspector({ label, item }: { label: Label; item: RowItem }): ReactNode {
  const owner = ownerOf('labels', label.id);
  return (
    <Section title="Label">
      <NameRow owner={owner} />
      <TimeRows owner={owner} object={label} item={item} />
      <p className="hint">In an exported film, a label starts a chapter.</p>
    </Section>
  );
}

export function CueInspector({ cue, item }: { cue: Cue; item: RowItem }): ReactNode {
  const owner = { ...ownerOf('cues', cue.id, item), name: 'a subtitle' };
  const shared = mirror().tables.subtitles.get(cue.subtitles)?.style ?? {};
  const from = nameOf('subtitles', cue.subtitles);
  const inherited = Object.fromEntries(
    Object.entries({ valign: 'bottom', ...shared }).map(([name, value]) => [name, { value, from }]),
  );
  return (
    <>
      <Section title="Subtitle">
        <Fields owner={owner} parameters={{ text: { type: 'text', description: 'What it says.', required: true } }} />
        {typeof cue.text !== 'string' && <p className="hint">Typing here drops its bold, italic and coloured parts.</p>}
        <TimeRows owner={owner} object={cue} item={item} />
      </Section>
      <StyleSection owner={owner} inherited={inherited} />
    </>
  );
}

export function SubtitlesInspector({ subtitles: { id, language = '' } }: { subtitles: Subtitles }): ReactNode {
  const owner = ownerOf('subtitles', id);
  const cues = itemsOf('subtitles', id);
  const show = ({ id: cue, start }: RowItem): void => {
    select('cues', cue);
    goTo('timeline', Math.ceil(start));
  };
  return (
    <>
      <Section title="Subtitles">
        <NameRow owner={owner} />
        <FormRow label="Language">
          <TextEntry
            label="Language"
            value={language}
            placeholder="en"
            onCommit={(text) => setOn(owner, 'Language', { language: text.trim() || null })}
          />
        </FormRow>
        <Fields
          owner={owner}
          parameters={{
            burn: flag('Draws them into the picture. Otherwise they are a stream of the film.'),
            offset: { type: 'time', description: 'Moves them all.' },
          }}
        />
      </Section>
      <Section title="Cues">
        {cues.slice(0, MAX_CUES_LISTED).map((item) => (
          <button key={item.id} className="item" onClick={() => show(item)}>
            <small className="timecode">{timecodeLabel(item.start)}</small>
            <span className="grow">{nameOf('cues', item.id)}</span>
          </button>
        ))}
        {cues.length > MAX_CUES_LISTED && (
          <p className="hint">The timeline has {cues.length - MAX_CUES_LISTED} more.</p>
        )}
      </Section>
      <StyleSection owner={owner} inherited={{ valign: { value: 'bottom', from: 'the default for subtitles' } }} />
    </>
  );
}

export function AssetInspector({ asset: { id, bin = '', src } }: { asset: Asset }): ReactNode {
  const owner = ownerOf('assets', id);
  const { picture, sound, seconds, offline } = mirror().facts.get(id) ?? {};
  const bins = inOrder(mirror().tables.bins).map((candidate) => [candidate.id, nameOf('bins', candidate.id)] as const);
  const facts = {
    File: src.join(', '),
    Length: seconds && timecode(seconds * perSecond(picture?.fps), picture?.fps),
    Picture:
      picture &&
      `${picture.width}×${picture.height}${seconds ? `, ${rateLabel(formatRate(picture.fps))} fps` : ''}, ${picture.codec}`,
    Sound:
      sound &&
      `${sound.sampleRate} Hz, ${sound.channels === 1 ? 'mono' : `${sound.channels} channels`}, ${sound.codec}`,
    Offline: offline,
  };
  return (
    <Section title="Asset">
      <NameRow owner={owner} />
      <TagsRow owner={owner} />
      <FormRow label="Bin">
        <Choice
          label="Bin"
          value={bin}
          options={[['', 'None'], ...bins]}
          onChange={(chosen) => setOn(owner, 'Bin', { bin: chosen || null })}
        />
      </FormRow>
      {Object.entries(facts).flatMap(([label, text]) =>
        text ? (
          <FormRow key={label} label={label}>
            <span className="fact">{text}</span>
          </FormRow>
        ) : (
          []
        ),
      )}
      <div className="bar">
        <button className="button" onClick={() => void relink(id)}>
          Relink…
        </button>
      </div>
    </Section>
  );
}

export function TimelineInspector({ id }: { id: Id }): ReactNode {
  const { formats, tables } = mirror();
  const owner = ownerOf('timelines', id);
  const format = formats.get(id);
  if (!format) return null;
  const sizeEntry = (name: 'width' | 'height'): ReactNode => (
    <TextEntry
      label={name === 'width' ? 'Width' : 'Height'}
      value={String(format[name])}
      onCommit={(text) =>
        setOn(owner, 'Size', {
          width: format.width,
          height: format.height,
          [name]: 2 * Math.round(Number(text) / 2) || 2,
        })
      }
    />
  );
  const choice = (
    label: string,
    field: string,
    value: string | number,
    options: readonly (readonly [string, string])[],
  ): ReactNode => (
    <FormRow label={label}>
      <Choice
        label={label}
        value={String(value)}
        options={options}
        onChange={(chosen) => setOn(owner, label, { [field]: typeof value === 'number' ? Number(chosen) : chosen })}
      />
    </FormRow>
  );
  const list = (table: 'buses' | 'sequences', open: (id: Id) => void): ReactNode =>
    inOrder<{ id: Id; order: string }>(tables[table]).map((entity) => (
      <button key={entity.id} className="item" onClick={() => open(entity.id)}>
        {nameOf(table, entity.id)}
      </button>
    ));
  return (
    <>
      <Section title="Timeline">
        <NameRow owner={owner} />
        <FormRow label="Size">
          <span className="color">
            {sizeEntry('width')}×{sizeEntry('height')}
          </span>
        </FormRow>
        {choice(
          'Frame rate',
          'fps',
          formatRate(format.fps),
          RATES.map((rate) => [rate, `${rateLabel(rate)} fps`]),
        )}
        {choice('Colour', 'colorSpace', format.colorSpace, [
          ['bt709', 'SDR (BT.709)'],
          ['bt601', 'SDR (BT.601)'],
          ['hlg', 'HDR (HLG)'],
          ['pq', 'HDR (PQ)'],
        ])}
        {choice(
          'Sample rate',
          'sampleRate',
          format.sampleRate,
          [44100, 48000, 96000].map((rate) => [String(rate), `${rate / 1000} kHz`]),
        )}
        {choice('Channels', 'channels', format.channels, [
          ['1', 'Mono'],
          ['2', 'Stereo'],
          ['6', '5.1'],
        ])}
        {!tables.timelines.get('main')?.fps && (
          <p className="hint">The first video clip sets the size and the rate, unless you do.</p>
        )}
        {id !== 'main' && (
          <div className="bar">
            <button
              className="button"
              onClick={() => void act(step(`Delete ${owner.name}`, { cmd: 'timeline.remove', id }))}
            >
              Delete this timeline
            </button>
          </div>
        )}
      </Section>
      <Section title="Buses">
        {list('buses', (bus) => select('buses', bus))}
        <div className="bar">
          <button className="button" onClick={STRUCTURE.audioBus.run}>
            Add audio bus
          </button>
          <button className="button" onClick={STRUCTURE.videoBus.run}>
            Add video bus
          </button>
        </div>
      </Section>
      {tables.sequences.size > 1 && <Section title="Sequences">{list('sequences', openSequence)}</Section>}
    </>
  );
}
