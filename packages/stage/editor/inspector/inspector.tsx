import type { Ref } from '@kinora/steam/editor-api';
import { Layers } from 'lucide-react';
import type { ReactNode } from 'react';
import { rowItemOf, nameOf } from '../state/lookups.js';
import { mirror, useMirror } from '../state/mirror.js';
import { leadingClip, TIMED_TABLES } from '../state/selection.js';
import { refOf, selected, useTab, useView } from '../state/view.js';
import { Empty } from '../widgets/controls.js';
import { ClipInspector } from './clip-inspector.js';
import {
  AssetInspector,
  BusInspector,
  CueInspector,
  LabelInspector,
  SubtitlesInspector,
  TimelineInspector,
  TrackInspector,
} from './object-inspectors.js';
import { EffectList, NameRow, ownerOf, Section } from './sections.js';

function inspectorOf({ table, id }: Ref): ReactNode {
  const { tables } = mirror();
  const withItem = <E,>(
    entity: E | undefined,
    show: (entity: E, item: NonNullable<ReturnType<typeof rowItemOf>>) => ReactNode,
  ): ReactNode => {
    const item = rowItemOf({ table, id });
    return entity && item && show(entity, item);
  };
  const withEntity = <E,>(entity: E | undefined, show: (entity: E) => ReactNode): ReactNode => entity && show(entity);
  switch (table) {
    case 'clips':
      return withItem(tables.clips.get(id), (clip, item) => <ClipInspector clip={clip} item={item} />);
    case 'labels':
      return withItem(tables.labels.get(id), (label, item) => <LabelInspector label={label} item={item} />);
    case 'cues':
      return withItem(tables.cues.get(id), (cue, item) => <CueInspector cue={cue} item={item} />);
    case 'tracks':
      return withEntity(tables.tracks.get(id), (track) => <TrackInspector track={track} />);
    case 'buses':
      return withEntity(tables.buses.get(id), (bus) => <BusInspector bus={bus} />);
    case 'subtitles':
      return withEntity(tables.subtitles.get(id), (subtitles) => <SubtitlesInspector subtitles={subtitles} />);
    case 'assets':
      return withEntity(tables.assets.get(id), (asset) => <AssetInspector asset={asset} />);
    case 'stacks':
      return <EffectList on="stacks" owner={id} span={undefined} />;
    case 'sequences':
      return (
        <Section title="Sequence">
          <NameRow owner={ownerOf('sequences', id)} />
        </Section>
      );
    default:
      return <TimelineInspector id={id} />;
  }
}

/** Shows the settings of what is selected, or else those of the open timeline. */
export function Inspector(): ReactNode {
  const { table } = useView(({ selection }) => selection);
  const tab = useTab();
  useMirror(({ tables }) => tables);
  useMirror(({ rows }) => rows);
  useMirror(({ effects }) => effects);
  useMirror(({ facts }) => facts);
  const ids = selected(table);
  const [id] = ids;
  const count =
    ids.length + TIMED_TABLES.reduce((sum, other) => sum + (other === table ? 0 : selected(other).length), 0);
  if (count > 1 && leadingClip() === undefined)
    return (
      <Empty icon={Layers} title={`${count} ${count === ids.length ? table : 'items'} selected`}>
        Move, copy or delete them together. Select one to change its settings.
      </Empty>
    );
  const ref = id === undefined ? refOf(tab) : { table, id };
  return (
    <div className="inspector scrolling" key={`${ref.table}/${ref.id}`}>
      <h3>{nameOf(ref.table, ref.id)}</h3>
      {inspectorOf(ref)}
    </div>
  );
}
