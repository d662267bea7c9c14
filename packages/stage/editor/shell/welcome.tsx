import { Clapperboard, FilePlus2, Film, FolderOpen, LoaderCircle, type LucideIcon } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { MEDIA, openProject } from '../actions/media.js';
import { reportFailure } from '../bus/acts.js';
import { ask } from '../bus/connection.js';
import { fileName } from '../state/lookups.js';
import { useMirror } from '../state/mirror.js';
import logo from '../widgets/logo.svg';

export function Welcome(): ReactNode {
  const recent = useMirror((all) => all.recent);
  const [making, setMaking] = useState(false);
  const demo = async (): Promise<void> => {
    setMaking(true);
    await reportFailure(ask('demo', {}));
    setMaking(false);
  };
  const card = (Icon: LucideIcon, title: string, text: string, run: () => unknown): ReactNode => (
    <button className="card" disabled={making} onClick={() => void run()}>
      <Icon />
      <strong>{title}</strong>
      <span>{text}</span>
    </button>
  );
  return (
    <main className="welcome">
      <header>
        <img src={logo} alt="" />
        <div>
          <h1>Kinora</h1>
          <p>Exact to the frame. Each edit is saved as you make it.</p>
        </div>
      </header>
      <div className="cards">
        {card(FilePlus2, 'New project', 'Start with an empty timeline.', MEDIA.create.run)}
        {card(FolderOpen, 'Open', "A project, a cut file, or another editor's timeline.", MEDIA.open.run)}
        {card(
          making ? LoaderCircle : Clapperboard,
          'Try the demo',
          making ? 'Making its footage…' : 'A short film to take apart, made in kinora-demo.',
          demo,
        )}
      </div>
      <section aria-label="Recent projects">
        <h4>Recent</h4>
        {recent.map((path) => (
          <button key={path} className="item" onClick={() => void openProject(path)}>
            <Film />
            {fileName(path).replace(/\.kinora$/i, '')}
            <small className="grow">{path}</small>
          </button>
        ))}
        {recent.length === 0 && <p className="hint">The projects that you open will be listed here.</p>}
      </section>
    </main>
  );
}
