// This dialog picks among the server's files, since a browser's file dialog tells no paths.
import { messageOf } from '@kinora/common';
import { ArrowUp, File, Folder } from 'lucide-react';
import { useEffect, useState, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react';
import type { Listing } from '../../src/protocol/messages.js';
import { keyText } from '../actions/action.js';
import { ask } from '../bus/connection.js';
import { TextEntry, IconButton } from './controls.js';
import { DialogForm, showDialog } from './dialogs.js';

export interface FileRequest {
  readonly title: string;
  readonly verb: string;
  readonly many?: boolean;
  /** When a file is to be written, the dialog offers this name. */
  readonly name?: string;
  /** Only files whose names match are listed. The default is all. */
  readonly only?: RegExp;
  readonly hint?: string;
}

const SIZE_UNITS = ['B', 'kB', 'MB', 'GB'];
const lastFolders = new Map<string, string>();

function sizeText(bytes: number): string {
  const power = Math.min(3, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
  return `${(bytes / 1000 ** power).toFixed(power > 1 ? 1 : 0)} ${SIZE_UNITS[power] ?? ''}`;
}

function FileForm({ request, settle }: { request: FileRequest; settle: (paths: string[]) => void }): ReactNode {
  const [listing, setListing] = useState<Listing>();
  const [failure, setFailure] = useState<string>();
  const [chosen, setChosen] = useState<readonly string[]>([]);
  const [name, setName] = useState(request.name);
  const loadFolder = (folder: string | undefined): Promise<void> =>
    ask('browse', { folder }).then((found) => {
      lastFolders.set(request.title, found.folder);
      setListing(found);
      setChosen([]);
      setFailure(undefined);
    });
  const visit = (folder: string): void =>
    void loadFolder(folder).catch((thrown: unknown) => setFailure(messageOf(thrown)));
  useEffect(() => {
    void loadFolder(lastFolders.get(request.title))
      .catch(() => loadFolder(undefined))
      .catch(() => visit('~'));
  }, []);
  const entries =
    listing?.entries.filter((entry) => entry.bytes === null || (request.only?.test(entry.name) ?? true)) ?? [];
  const files = entries.filter(({ bytes }) => bytes !== null).map(({ path }) => path);
  const pick = (entry: Listing['entries'][number], event: MouseEvent): void => {
    const from = files.indexOf(chosen[0] ?? entry.path);
    const to = files.indexOf(entry.path);
    if (entry.bytes === null) visit(entry.path);
    else if (name !== undefined) setName(entry.name);
    else if (request.many && event.shiftKey) setChosen(files.slice(Math.min(from, to), Math.max(from, to) + 1));
    else if (request.many && (event.ctrlKey || event.metaKey))
      setChosen(chosen.includes(entry.path) ? chosen.filter((path) => path !== entry.path) : [...chosen, entry.path]);
    else setChosen([entry.path]);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const { nextElementSibling: next, previousElementSibling: previous } = event.target as HTMLElement;
    if (event.key === 'a' && (event.ctrlKey || event.metaKey) && request.many) setChosen(files);
    else if (event.key === 'ArrowDown' || event.key === 'ArrowUp')
      ((event.key === 'ArrowUp' ? previous : next) as HTMLElement | null)?.focus();
    else return;
    event.preventDefault();
  };
  const outputPath =
    name?.trim() && listing && (/^([\\/~]|\w:)/.test(name) ? name : listing.folder + listing.separator + name.trim());
  return (
    <DialogForm
      verb={chosen.length > 1 ? `${request.verb} ${chosen.length} files` : request.verb}
      ready={Boolean(outputPath) || chosen.length > 0}
      onSubmit={() => settle(outputPath ? [outputPath] : [...chosen])}
    >
      {name !== undefined && (
        <input
          aria-label="File name"
          value={name}
          onChange={(event) => setName(event.target.value)}
          onFocus={({ target }) => target.setSelectionRange(0, name.lastIndexOf('.'))}
        />
      )}
      <div className="bar flush">
        <TextEntry
          className="grow"
          label="Folder"
          value={listing?.folder ?? ''}
          onCommit={visit}
          onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
        />
        <IconButton
          type="button"
          icon={ArrowUp}
          label="Up one folder"
          disabled={!listing?.parent}
          onClick={() => visit(listing?.parent ?? '')}
        />
      </div>
      <div className="files">
        <nav aria-label="Places">
          {listing?.shortcuts.map((shortcut) => (
            <button
              key={shortcut.name + shortcut.path}
              type="button"
              className="item"
              onClick={() => visit(shortcut.path)}
            >
              {shortcut.name}
            </button>
          ))}
        </nav>
        <div role="listbox" aria-label="Files" aria-multiselectable={request.many} onKeyDown={onKeyDown}>
          {entries.map((entry, index) => (
            <button
              key={entry.path}
              type="button"
              role="option"
              className="item"
              tabIndex={index === 0 ? 0 : -1}
              aria-label={entry.name}
              aria-selected={chosen.includes(entry.path)}
              // The second click of a double one would land in the folder that the first has opened.
              onClick={(event) => event.detail < 2 && pick(entry, event)}
              onDoubleClick={() => chosen.includes(entry.path) && settle([entry.path])}
            >
              {entry.bytes === null ? <Folder className="accent" /> : <File />}
              <span className="grow">{entry.name}</span>
              {entry.bytes !== null && <small>{sizeText(entry.bytes)}</small>}
            </button>
          ))}
          {listing && entries.length === 0 && <p className="hint">Nothing here fits.</p>}
          {Boolean(listing?.more) && <p className="hint">And {listing?.more} more.</p>}
        </div>
      </div>
      <p className={failure ? 'hint error' : 'hint'} role="status">
        {failure ?? request.hint ?? (request.many ? `Shift or ${keyText('Mod')} picks several.` : '')}
      </p>
    </DialogForm>
  );
}

/** Asks the user for files, and gives their paths. The list is empty if the user cancels. */
export async function askFiles(request: FileRequest): Promise<string[]> {
  return (await showDialog<string[]>(request.title, (settle) => <FileForm request={request} settle={settle} />)) ?? [];
}
