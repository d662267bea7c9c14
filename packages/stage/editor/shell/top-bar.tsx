import { Redo2, Search, Share, Undo2 } from 'lucide-react';
import { Menubar } from 'radix-ui';
import type { ReactNode } from 'react';
import { ActionButton } from '../actions/action-button.js';
import { keysOf } from '../actions/action.js';
import { EDITING } from '../actions/editing.js';
import { MEDIA } from '../actions/media.js';
import { MENUS } from '../actions/menus.js';
import { VIEWING } from '../actions/structure.js';
import { percentOf } from '../panels/export.js';
import { useMirror } from '../state/mirror.js';
import logo from '../widgets/logo.svg';
import { Items } from '../widgets/menus.js';

export function TopBar(): ReactNode {
  const project = useMirror((all) => all.project);
  const running = useMirror(({ jobs }) => jobs.find(({ state }) => state === 'running'));
  return (
    <header className="top-bar">
      <span>
        <img src={logo} alt="Kinora" />
        <Menubar.Root>
          {Object.entries(MENUS).map(([title, items]) => (
            <Menubar.Menu key={title}>
              <Menubar.Trigger className="button quiet">{title}</Menubar.Trigger>
              <Menubar.Portal>
                <Menubar.Content
                  className="menu"
                  align="start"
                  sideOffset={3}
                  onCloseAutoFocus={(event) => event.preventDefault()}
                >
                  <Items of={Menubar} items={() => items} />
                </Menubar.Content>
              </Menubar.Portal>
            </Menubar.Menu>
          ))}
        </Menubar.Root>
      </span>
      <h1 title={project?.path}>
        {project?.name} <small>{project?.followed ? 'Read-only, and follows each save' : 'All edits saved'}</small>
      </h1>
      <span>
        <ActionButton action={EDITING.undo} icon={Undo2} />
        <ActionButton action={EDITING.redo} icon={Redo2} />
        <button className="button quiet dim" onClick={VIEWING.palette.run}>
          <Search /> Commands <kbd>{keysOf(VIEWING.palette)}</kbd>
        </button>
        <button className="button primary" onClick={MEDIA.film.run}>
          <Share /> {running ? `Exporting ${percentOf(running)}%` : 'Export'}
        </button>
      </span>
    </header>
  );
}
