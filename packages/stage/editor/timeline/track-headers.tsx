import type { Track, Id } from '@kinora/steam/editor-api';
import {
  Captions,
  ChevronDown,
  ChevronRight,
  Eye,
  EyeOff,
  Headphones,
  Link2,
  Link2Off,
  Lock,
  LockOpen,
} from 'lucide-react';
import type { ReactNode, RefObject } from 'react';
import { addTrackCommand, targetTrack } from '../actions/placing.js';
import { REMOVING } from '../actions/removing.js';
import { STRUCTURE } from '../actions/structure.js';
import { act, newId, step, type Command } from '../bus/acts.js';
import { nameOf } from '../state/lookups.js';
import { itemsOf, useMirror } from '../state/mirror.js';
import { useNotes } from '../state/notes.js';
import { currentTab, preferences, tabState, select, useView } from '../state/view.js';
import { playhead } from '../viewer/transport.js';
import { IconButton } from '../widgets/controls.js';
import { askName } from '../widgets/dialogs.js';
import { WithMenu, type MenuItems } from '../widgets/menus.js';
import { currentRows, tracksOf, useSurface, type Row } from './rows.js';

async function rename(id: Id): Promise<void> {
  const name = await askName('Rename the track', nameOf('tracks', id), 'Rename');
  if (name !== undefined) await act(step(`Rename ${nameOf('tracks', id)}`, { cmd: 'track.set', id, set: { name } }));
}

function menuOf({ id, parent, sequence }: Track): MenuItems {
  const all = tracksOf(sequence);
  const siblings = all.filter((sibling) => sibling.parent === parent);
  const at = siblings.findIndex((sibling) => sibling.id === id);
  const below = siblings[at - 1]?.id;
  const above = siblings[at + 1]?.id;
  const next = siblings[at + 2]?.id;
  // The lowest other track with pictures is taken to carry the film.
  const base = all.find(
    (track) => track.id !== id && itemsOf('tracks', track.id).some(({ clip }) => clip?.picture),
  )?.id;
  const { frame } = playhead();
  const underPlayhead = itemsOf('tracks', base ?? '').findLast(({ start, end }) => start <= frame && frame < end)?.id;
  const item = (title: string, command: Command, possible = true): MenuItems[number] => ({
    title,
    isEnabled: () => possible,
    run: () => act(step(title, command)),
  });
  return [
    { title: 'Rename…', run: () => rename(id) },
    null,
    item('Add a track above', addTrackCommand(newId('track'), { parent, before: above })),
    item('Add a track below', addTrackCommand(newId('track'), { parent, before: id })),
    item('Add a track inside', addTrackCommand(newId('track'), { parent: id })),
    null,
    item('Move up', { cmd: 'track.move', id, before: next }, above !== undefined),
    item('Move down', { cmd: 'track.move', id, before: below }, below !== undefined),
    item('Move into the track above', { cmd: 'track.move', id, parent: above }, above !== undefined),
    item(
      'Move out of its parent',
      { cmd: 'track.move', id, parent: all.find((track) => track.id === parent)?.parent ?? null, before: parent },
      parent !== undefined,
    ),
    null,
    item(
      base === undefined ? 'Anchor its clips' : `Anchor its clips to those of ${nameOf('tracks', base)}`,
      { cmd: 'track.anchor', id, to: base ?? null },
      base !== undefined,
    ),
    item(
      'Anchor it to the clip at the playhead',
      { cmd: 'track.anchor', id, to: underPlayhead ?? null },
      underPlayhead !== undefined,
    ),
    item('Remove its anchors', { cmd: 'track.anchor', id, to: null }),
    null,
    REMOVING.removeRow,
  ];
}

function Switches({ track }: { track: Track }): ReactNode {
  const name = nameOf('tracks', track.id);
  const isSynced = track.syncLock !== false;
  const button = (field: 'mute' | 'solo' | 'lock', verb: string, icon: typeof Eye): ReactNode => (
    <IconButton
      icon={icon}
      label={`${verb} ${name}`}
      pressed={track[field] === true}
      onClick={() =>
        void act(
          step(`${track[field] ? `Un${field}` : verb} ${name}`, {
            cmd: 'track.set',
            id: track.id,
            set: { [field]: !track[field] },
          }),
        )
      }
    />
  );
  return (
    <span className="switches">
      {button('mute', 'Mute', track.mute ? EyeOff : Eye)}
      {button('solo', 'Solo', Headphones)}
      {button('lock', 'Lock', track.lock ? Lock : LockOpen)}
      <IconButton
        icon={isSynced ? Link2 : Link2Off}
        className="sync-lock"
        label={`Sync lock of ${name}`}
        pressed={isSynced}
        onClick={() =>
          void act(step(`Sync lock of ${name}`, { cmd: 'track.set', id: track.id, set: { syncLock: !isSynced } }))
        }
      />
    </span>
  );
}

function Header({ row, target }: { row: Row; target: boolean }): ReactNode {
  const { table, id, depth, height, folded } = row;
  const track = useMirror(({ tables }) => (table === 'tracks' ? tables.tracks.get(id) : undefined));
  const chosen = useView(({ selection }) => selection.table === table && selection.ids.includes(id));
  const name = nameOf(table, id);
  const choose = (): void => {
    select(table, id);
    if (track) tabState.set({ track: id }, currentTab());
  };
  const fold = (): void =>
    preferences.set({
      folded: folded ? preferences.get().folded.filter((other) => other !== id) : [...preferences.get().folded, id],
    });
  return (
    <WithMenu items={() => (track ? menuOf(track) : [STRUCTURE.cue, null, REMOVING.removeRow])}>
      <div
        className={folded ? 'track-head thin' : 'track-head'}
        role="group"
        aria-label={name}
        data-target={target}
        data-chosen={chosen}
        style={{ height, paddingLeft: 5 + 10 * depth }}
        onContextMenu={choose}
        onClick={(event) => event.target === event.currentTarget && choose()}
      >
        {track ? (
          <IconButton
            icon={folded ? ChevronRight : ChevronDown}
            label={`${folded ? 'Unfold' : 'Fold'} ${name}`}
            onClick={fold}
          />
        ) : (
          <Captions />
        )}
        <button className="track-name" onClick={choose} onDoubleClick={() => track && void rename(id)}>
          {name}
        </button>
        {track && <Switches track={track} />}
      </div>
    </WithMenu>
  );
}

export function TrackHeaders({ element }: { element: RefObject<HTMLDivElement | null> }): ReactNode {
  const state = (): string => targetTrack() ?? '';
  useSurface(currentRows);
  useNotes(currentRows);
  useNotes(state);
  const rows = useMirror(currentRows);
  const target = useMirror(state);
  return (
    <div
      className="track-heads"
      ref={element}
      onScroll={({ currentTarget: { scrollTop } }) => useSurface.setState({ scrollTop })}
    >
      {rows.map((row) => (
        <Header key={`${row.table}/${row.id}`} row={row} target={row.table === 'tracks' && row.id === target} />
      ))}
    </div>
  );
}
