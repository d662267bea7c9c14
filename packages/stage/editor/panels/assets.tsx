import type { Asset, Bin, Id } from '@kinora/steam/editor-api';
import { AudioLines, FileQuestion, FileText, Folder, FolderPlus, Import, Library } from 'lucide-react';
import { useState, type DragEvent, type MouseEvent, type ReactNode } from 'react';
import { REMOVING } from '../actions/removing.js';
import { ActionButton } from '../actions/action-button.js';
import { joinSelected } from '../actions/joining.js';
import { MEDIA, relink, shownBin } from '../actions/media.js';
import { addClips, markedPart, targetTrack } from '../actions/placing.js';
import { act, newId, step } from '../bus/acts.js';
import { inOrder, nameOf } from '../state/lookups.js';
import { itemsOf, mirror, useMirror } from '../state/mirror.js';
import { preferences, openSource, selectAll, selected, useView } from '../state/view.js';
import { dragPayload, draggableProps } from '../timeline/drag-payload.js';
import { thumbnailUrl } from '../timeline/previews.js';
import { Empty, IconButton, SearchBox } from '../widgets/controls.js';
import { askName } from '../widgets/dialogs.js';
import { WithMenu, type MenuItems } from '../widgets/menus.js';
import { useMatches } from './asset-search.js';

const MAX_SHOWN = 400;

function lengthText(seconds: number): string {
  const whole = Math.round(seconds);
  const parts = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60, whole % 60].slice(whole < 3600 ? 1 : 0);
  return parts.map((part, at) => String(part).padStart(at === 0 ? 1 : 2, '0')).join(':');
}

function append(ids: readonly Id[]): Promise<unknown> {
  const track = targetTrack();
  const end = itemsOf('tracks', track ?? '').reduce((last, item) => Math.max(last, item.end), 0);
  useView.setState({ focus: 'timeline' });
  return addClips(
    `Append ${ids.map((id) => nameOf('assets', id)).join(', ')}`,
    ids.map(markedPart),
    track,
    Math.ceil(end),
    'overwrite',
  );
}

const menuOf = (id: Id): MenuItems => [
  { title: 'Open in the source viewer', run: () => openSource(id) },
  { title: 'Append to the timeline', run: () => append(selected('assets')) },
  null,
  { title: 'Rename or tag', run: () => preferences.set({ details: 'inspector' }) },
  { title: 'Relink…', run: () => relink(id) },
  { title: 'Join as one recording', isEnabled: () => selected('assets').length > 1, run: joinSelected },
  null,
  REMOVING.removeRow,
];

function Tile({
  asset: { id, tags = [] },
  chosen,
  onPick,
}: {
  asset: Asset;
  chosen: readonly Id[];
  onPick: (event: MouseEvent) => void;
}): ReactNode {
  const { picture, sound, seconds, version = '', offline } = useMirror(({ facts }) => facts.get(id)) ?? {};
  const name = nameOf('assets', id);
  const isSelected = chosen.includes(id);
  const Icon = offline ? FileQuestion : sound ? AudioLines : FileText;
  return (
    <WithMenu items={() => menuOf(id)}>
      <div
        className={offline ? 'tile offline' : 'tile'}
        role="option"
        tabIndex={0}
        aria-label={name}
        aria-selected={isSelected}
        title={offline ?? name}
        onClick={onPick}
        onContextMenu={() => isSelected || selectAll('assets', [id])}
        onDoubleClick={() => openSource(id)}
        onKeyDown={(event) => event.key === 'Enter' && openSource(id)}
        {...draggableProps({ assets: isSelected ? chosen : [id] })}
      >
        <span className={sound && !picture ? 'poster sound' : 'poster'}>
          {picture ? (
            <img
              alt=""
              loading="lazy"
              draggable={false}
              src={thumbnailUrl(id, version, Math.min(1, Math.floor((seconds ?? 0) / 2)))}
            />
          ) : (
            <Icon />
          )}
          {(offline ?? seconds) !== undefined && <small>{offline ? 'Offline' : lengthText(seconds ?? 0)}</small>}
        </span>
        <span className="tile-name">{name}</span>
        {tags.length > 0 && <small className="tile-name accent">{tags.join(', ')}</small>}
      </div>
    </WithMenu>
  );
}

async function addBin(parent: Id | undefined): Promise<void> {
  const name = await askName('New bin', 'Bin');
  const id = newId('bin');
  if (name !== undefined) await act(step(`Add the bin ${name}`, { cmd: 'bin.add', bin: { id, name, parent } }));
}

async function renameBin(id: Id): Promise<void> {
  const name = await askName('Rename the bin', nameOf('bins', id), 'Rename');
  if (name !== undefined) await act(step(`Rename ${nameOf('bins', id)}`, { cmd: 'bin.set', id, set: { name } }));
}

function draggedAssets(): readonly Id[] {
  const payload = dragPayload();
  return payload && 'assets' in payload ? payload.assets : [];
}

/** Shows a bin and those inside it, or without a bin "All assets". Assets that are dropped on it move there. */
function BinItem({ bin, depth, shown }: { bin?: Bin; depth: number; shown: string }): ReactNode {
  const id = bin?.id ?? '';
  const name = bin ? nameOf('bins', bin.id) : 'All assets';
  const onDrop = (event: DragEvent): void => {
    if (draggedAssets().length === 0) return;
    event.stopPropagation();
    void act(
      step(
        `Move to ${name}`,
        ...draggedAssets().map((asset) => ({ cmd: 'asset.set', id: asset, set: { bin: id || null } }) as const),
      ),
    );
  };
  const items = (): MenuItems => [
    { title: 'New bin inside…', run: () => addBin(bin?.id) },
    { title: 'Rename…', isEnabled: () => id !== '', run: () => renameBin(id) },
    {
      title: 'Delete the bin',
      isEnabled: () => id !== '',
      run: () => act(step(`Delete ${name}`, { cmd: 'bin.remove', id })),
    },
  ];
  return (
    <>
      <WithMenu items={items}>
        <button
          className="item"
          aria-current={shown === id}
          style={{ paddingLeft: 8 + 12 * depth }}
          onClick={() => shownBin.set({ bin: id })}
          onDragOver={(event) => draggedAssets().length > 0 && event.preventDefault()}
          onDrop={onDrop}
        >
          {bin ? <Folder /> : <Library />}
          <span className="grow">{name}</span>
        </button>
      </WithMenu>
      {inOrder(mirror().tables.bins).flatMap((inner) =>
        inner.parent === bin?.id ? <BinItem key={inner.id} bin={inner} depth={depth + 1} shown={shown} /> : [],
      )}
    </>
  );
}

export function Assets(): ReactNode {
  const assets = useMirror(({ tables }) => tables.assets);
  const bins = useMirror(({ tables }) => tables.bins);
  const [text, setText] = useState('');
  const { bin } = shownBin.use();
  const shown = bins.has(bin) ? bin : '';
  const matches = useMatches(text, shown);
  const listed = inOrder(assets).filter(({ id }) => matches?.has(id) ?? true);
  const selection = useView((view) => view.selection);
  const chosen = selection.table === 'assets' ? selection.ids : [];
  const pick = (id: Id, { shiftKey, ctrlKey, metaKey }: MouseEvent): void => {
    const ids = listed.map((asset) => asset.id);
    const ends = [ids.indexOf(chosen[0] ?? id), ids.indexOf(id)];
    if (shiftKey) selectAll('assets', ids.slice(Math.max(0, Math.min(...ends)), Math.max(...ends) + 1));
    else
      selectAll(
        'assets',
        !(ctrlKey || metaKey) ? [id] : chosen.includes(id) ? chosen.filter((other) => other !== id) : [...chosen, id],
      );
  };
  return (
    <>
      <div className="bar">
        <SearchBox label="Search assets" value={text} onChange={setText} />
        <IconButton icon={FolderPlus} label="New bin" onClick={() => void addBin(shown || undefined)} />
        <ActionButton action={MEDIA.import} icon={Import} />
      </div>
      {bins.size > 0 && (
        <nav className="bins" aria-label="Bins">
          <BinItem depth={0} shown={shown} />
        </nav>
      )}
      {assets.size === 0 ? (
        <Empty icon={Import} title="No media yet">
          Drop video, sound or pictures here.
          <button className="button" onClick={() => void MEDIA.import.run()}>
            Browse…
          </button>
        </Empty>
      ) : (
        <div className="scrolling">
          <div className="tiles" role="listbox" aria-label="Assets" aria-multiselectable>
            {listed.slice(0, MAX_SHOWN).map((asset) => (
              <Tile key={asset.id} asset={asset} chosen={chosen} onPick={(event) => pick(asset.id, event)} />
            ))}
          </div>
          {listed.length === 0 && (
            <p className="hint">{text ? 'Nothing matches.' : 'Drag assets onto this bin, or import into it.'}</p>
          )}
          {listed.length > MAX_SHOWN && (
            <p className="hint">Search, or pick a bin, for {listed.length - MAX_SHOWN} more.</p>
          )}
        </div>
      )}
    </>
  );
}
