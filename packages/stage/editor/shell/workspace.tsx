import { useEffect, type ReactNode } from 'react';
import { Group, Panel, Separator, type Layout } from 'react-resizable-panels';
import { importDropped } from '../actions/media.js';
import { Inspector } from '../inspector/inspector.js';
import { Assets } from '../panels/assets.js';
import { EffectsBrowser } from '../panels/effects-browser.js';
import { Export } from '../panels/export.js';
import { History } from '../panels/history.js';
import { Mixer } from '../panels/mixer.js';
import { Problems } from '../panels/problems.js';
import { useMirror } from '../state/mirror.js';
import { defineNote } from '../state/notes.js';
import { preferences } from '../state/view.js';
import { dragPayload } from '../timeline/drag-payload.js';
import { Timeline } from '../timeline/timeline.js';
import { Scopes } from '../viewer/scopes.js';
import { SourceViewer, TimelineViewer } from '../viewer/viewers.js';
import { TabbedPanel, type PanelTab } from '../widgets/controls.js';
import { Findings } from './findings.js';
import { Palette } from './palette.js';
import { TopBar } from './top-bar.js';

const layouts = defineNote('layout', { sizes: undefined as Layout | undefined });

interface Part {
  /** The size is a number of pixels, or a percentage. */
  readonly size?: number | string;
  readonly least: number;
  readonly content: ReactNode;
}

function Split({
  id,
  vertical = false,
  parts,
}: {
  id: string;
  vertical?: boolean;
  parts: Readonly<Record<string, Part>>;
}): ReactNode {
  return (
    <Group
      orientation={vertical ? 'vertical' : 'horizontal'}
      defaultLayout={layouts.get(id).sizes}
      onLayoutChanged={(sizes, { isUserInteraction }) => {
        if (isUserInteraction) layouts.set({ sizes }, id);
      }}
    >
      {Object.entries(parts).flatMap(([name, { size, least, content }], at) => [
        at > 0 && <Separator key={`before ${name}`} className="separator" aria-label={`Resize ${name}`} />,
        <Panel key={name} id={name} defaultSize={size} minSize={least} style={{ overflow: 'hidden' }}>
          {content}
        </Panel>,
      ])}
    </Group>
  );
}

function Pages({ name, pages }: { name: 'library' | 'details' | 'monitors'; pages: readonly PanelTab[] }): ReactNode {
  const problems = useMirror((all) => all.problems.length);
  const badged = pages.map((page) => (page.id === 'problems' ? { ...page, badge: problems } : page));
  return (
    <TabbedPanel pages={badged} value={preferences.use()[name]} onChange={(id) => preferences.set({ [name]: id })} />
  );
}

const pagesOf = (contents: Readonly<Record<string, ReactNode>>): PanelTab[] =>
  Object.entries(contents).map(([title, content]) => ({ id: title.toLowerCase(), title, content }));

/** Imports files that are dropped anywhere on the page. Otherwise the browser would leave the page to show them. */
function useFileDrops(): void {
  useEffect(() => {
    const listeners = new AbortController();
    const onDrag = (event: DragEvent): void => {
      if (dragPayload() || !event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      if (event.type === 'drop') void importDropped([...event.dataTransfer.files]);
    };
    for (const type of ['dragover', 'drop'] as const) window.addEventListener(type, onDrag, listeners);
    return () => listeners.abort();
  }, []);
}

export function Workspace(): ReactNode {
  useFileDrops();
  const viewing = {
    library: {
      size: '21%',
      least: 170,
      content: <Pages name="library" pages={pagesOf({ Assets: <Assets />, Effects: <EffectsBrowser /> })} />,
    },
    source: { size: '35%', least: 290, content: <SourceViewer /> },
    viewer: { size: '44%', least: 290, content: <TimelineViewer /> },
  };
  const editing = {
    viewers: { size: '53%', least: 200, content: <Split id="viewing" parts={viewing} /> },
    timeline: { least: 140, content: <Timeline /> },
  };
  const monitors = pagesOf({ Mixer: <Mixer />, Scopes: <Scopes />, History: <History />, Problems: <Problems /> });
  const side = {
    details: {
      size: '66%',
      least: 120,
      content: <Pages name="details" pages={pagesOf({ Inspector: <Inspector />, Export: <Export /> })} />,
    },
    monitors: { least: 120, content: <Pages name="monitors" pages={monitors} /> },
  };
  const whole = {
    editing: { least: 600, content: <Split id="editing" vertical parts={editing} /> },
    side: { size: innerWidth > 1600 ? 330 : 286, least: 270, content: <Split id="side" vertical parts={side} /> },
  };
  return (
    <>
      <TopBar />
      <Findings />
      <main className="workspace">
        <Split id="whole" parts={whole} />
      </main>
      <Palette />
    </>
  );
}
