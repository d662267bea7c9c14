import { PlugZap } from 'lucide-react';
import { Tooltip } from 'radix-ui';
import { useEffect, type ReactNode } from 'react';
import { rewordMessage } from '../state/lookups.js';
import { useMirror } from '../state/mirror.js';
import { Empty } from '../widgets/controls.js';
import { Dialogs } from '../widgets/dialogs.js';
import { Toasts } from '../widgets/toasts.js';
import { Welcome } from './welcome.js';
import { Workspace } from './workspace.js';

export function App(): ReactNode {
  const connection = useMirror((all) => all.connection);
  const project = useMirror((all) => all.project);
  const filled = useMirror((all) => all.loadCount > 0);
  useEffect(() => void (document.title = project ? `${project.name} – Kinora` : 'Kinora'), [project]);
  const disconnected = connection === 'lost' || connection === 'refused';
  return (
    <Tooltip.Provider delayDuration={500} disableHoverableContent>
      <div className="app" inert={disconnected}>
        {project ? filled && <Workspace key={project.path} /> : connection !== 'opening' && <Welcome />}
      </div>
      {disconnected && (
        <div className="overlay disconnected" role="alert">
          <Empty icon={PlugZap} title={connection === 'lost' ? 'Kinora has stopped' : 'This page is out of date'}>
            {connection === 'lost'
              ? 'Your edits are saved. Start it again, and this page will go on by itself.'
              : 'Open the address that kinora printed when it last started.'}
          </Empty>
        </div>
      )}
      <Dialogs />
      <Toasts reword={rewordMessage} />
    </Tooltip.Provider>
  );
}
