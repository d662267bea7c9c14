import { PlugZap } from 'lucide-react';
import { Tooltip } from 'radix-ui';
import { useEffect, type ReactNode } from 'react';
import { inPlainWords } from '../state/lookups.js';
import { useMirror } from '../state/mirror.js';
import { Empty } from '../widgets/controls.js';
import { Dialogs } from '../widgets/dialogs.js';
import { Toasts } from '../widgets/toasts.js';
import { Welcome } from './welcome.js';
import { Workspace } from './workspace.js';

export function App(): ReactNode {
  const link = useMirror((all) => all.link);
  const project = useMirror((all) => all.project);
  const filled = useMirror((all) => all.filling > 0);
  useEffect(() => void (document.title = project ? `${project.name} – Kinora` : 'Kinora'), [project]);
  const away = link === 'lost' || link === 'refused';
  return (
    <Tooltip.Provider delayDuration={500} disableHoverableContent>
      <div className="app" inert={away}>
        {project ? filled && <Workspace key={project.path} /> : link !== 'opening' && <Welcome />}
      </div>
      {away && (
        <div className="overlay away" role="alert">
          <Empty icon={PlugZap} title={link === 'lost' ? 'Kinora has stopped' : 'This page is out of date'}>
            {link === 'lost'
              ? 'Your edits are saved. Start it again, and this page will go on by itself.'
              : 'Open the address that kinora printed when it last started.'}
          </Empty>
        </div>
      )}
      <Dialogs />
      <Toasts reword={inPlainWords} />
    </Tooltip.Provider>
  );
}
