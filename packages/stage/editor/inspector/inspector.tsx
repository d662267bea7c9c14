import type { Ref } from '@kinora/steam/editor-api';
import { Layers } from 'lucide-react';
import type { ReactNode } from 'react';
import { rowItemOf, nameOf } from '../state/lookups.js';
import { mirror, useMirror } from '../state/mirror.js';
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
  const placed = <E,>(
    entity: E | undefined,
    show: (entity: E, block: NonNullable<ReturnType<typeof rowItemOf>>) => ReactNode,
  ): ReactNode => {
    const block = rowItemOf({ table, id });
    return entity && block && show(entity, block);
  };
  const plain = <E,>(entity: E | undefined, show: (entity: E) => ReactNode): ReactNode => entity && show(entity);
  switch (table) {
    case 'clips':
      return placed(tables.clips.get(id), (clip, block) => <ClipInspector clip={clip} block={block} />);
    case 'labels':
      return placed(tables.labels.get(id), (label, block) => <LabelInspector label={label} block={block} />);
    case 'cues':
      return placed(tables.cues.get(id), (cue, block) => <CueInspector cue={cue} block={block} />);
    case 'tracks':
      return plain(tables.tracks.get(id), (fork) => <TrackInspector fork={fork} />);
    case 'buses':
      return plain(tables.buses.get(id), (bus) => <BusInspector bus={bus} />);
    case 'subtitles':
      return plain(tables.subtitles.get(id), (subtitles) => <SubtitlesInspector subtitles={subtitles} />);
    case 'assets':
      return plain(tables.assets.get(id), (asset) => <AssetInspector asset={asset} />);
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

/** Of what is selected, or else of the open timeline. */
export function Inspector(): ReactNode {
  const { table } = useView(({ selection }) => selection);
  const tab = useTab();
  useMirror(({ tables }) => tables);
  useMirror(({ lanes }) => lanes);
  useMirror(({ effects }) => effects);
  useMirror(({ facts }) => facts);
  const [id, ...others] = selected(table);
  if (others.length > 0)
    return (
      <Empty icon={Layers} title={`${others.length + 1} ${table} selected`}>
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
