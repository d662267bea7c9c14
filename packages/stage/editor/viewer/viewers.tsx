import { AudioLines, BetweenHorizontalStart, FileQuestion, Film, MonitorPlay, Repeat, Replace } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ViewerName } from '../../src/protocol/messages.js';
import { ActionButton } from '../actions/action-button.js';
import { relink } from '../actions/media.js';
import { PLAYING } from '../actions/playing.js';
import { SOURCE_EDITS } from '../actions/source-edits.js';
import { useQueuedHandler } from '../bus/input-queue.js';
import { inOrder, nameOf } from '../state/lookups.js';
import { useMirror } from '../state/mirror.js';
import { preferences, tabState, refOf, timelineOf, useTab, useView } from '../state/view.js';
import { draggableProps } from '../timeline/drag-payload.js';
import { Choice, Empty } from '../widgets/controls.js';
import { LayerHandles } from './layer-handles.js';
import { Screen } from './screen.js';
import { Duration, TransportBar } from './transport-bar.js';

const WIDE = { width: 1920, height: 1080 };

function Viewer({
  viewer,
  name,
  tools,
  children,
}: {
  viewer: ViewerName;
  name: string;
  tools?: ReactNode;
  children: ReactNode;
}): ReactNode {
  const active = useView(({ focus }) => focus === viewer);
  const title = viewer === 'source' ? 'Source' : 'Timeline';
  const focus = useQueuedHandler(() => useView.setState({ focus: viewer }));
  return (
    <section
      className="panel viewer"
      aria-label={`${title} viewer`}
      data-active={active}
      onPointerDownCapture={focus}
      onFocusCapture={focus}
    >
      <header className="panel-head">
        <h2>{title}</h2>
        <span className="grow dim">{name}</span>
        {tools}
      </header>
      {children}
    </section>
  );
}

export function SourceViewer(): ReactNode {
  const { source, proxies } = preferences.use();
  const facts = useMirror((state) => state.facts.get(source ?? ''));
  const name = useMirror(() => (source === null || !facts ? '' : nameOf('assets', source)));
  if (source === null || !facts || facts.offline)
    return (
      <Viewer viewer="source" name={name}>
        <div className="viewer-area">
          {source !== null && facts ? (
            <Empty icon={FileQuestion} title="Media offline">
              {facts.offline}
              <button className="button" onClick={() => void relink(source)}>
                Relink…
              </button>
            </Empty>
          ) : (
            <Empty icon={MonitorPlay} title="No source">
              Double-click an asset to see it here, and mark the part that you want with I and O.
            </Empty>
          )}
        </div>
      </Viewer>
    );
  const tools = (
    <>
      <ActionButton action={SOURCE_EDITS.pictureOnly} icon={Film} />
      <ActionButton action={SOURCE_EDITS.soundOnly} icon={AudioLines} />
      <Duration viewer="source" />
    </>
  );
  const handle = (): ReactNode => (
    <div className="source-handle" {...draggableProps({ assets: [source] })}>
      {!facts.picture && <Empty icon={AudioLines} title="Sound only" />}
    </div>
  );
  return (
    <Viewer viewer="source" name={name} tools={tools}>
      <Screen viewer="source" subject={{ asset: source, proxies }} shape={facts.picture ?? WIDE} overlay={handle} />
      <TransportBar viewer="source">
        <ActionButton action={SOURCE_EDITS.insert} icon={BetweenHorizontalStart} />
        <ActionButton action={SOURCE_EDITS.overwrite} icon={Replace} />
      </TransportBar>
    </Viewer>
  );
}

export function TimelineViewer(): ReactNode {
  const tab = useTab();
  const { table, id } = refOf(tab);
  const timeline = timelineOf(tab);
  const { proxies } = preferences.use();
  const format = useMirror((state) => state.formats.get(timeline));
  const buses = inOrder(useMirror((state) => state.tables.buses)).filter(
    (bus) => (bus.timeline ?? timeline) === timeline,
  );
  const bus = tabState.use(tab).bus.filter((shown) => buses.some((candidate) => candidate.id === shown));
  const options = buses
    .filter((candidate) => candidate.id !== candidate.type)
    .map((candidate) => [candidate.id, `${nameOf('buses', candidate.id)} bus`] as const);
  const tools = (
    <>
      <Choice
        className="quiet"
        label="Bus shown"
        value={bus[0] ?? ''}
        options={[['', 'Masters'], ...options]}
        onChange={(chosen) => tabState.set({ bus: chosen ? [chosen] : [] }, tab)}
      />
      <Duration viewer="timeline" />
    </>
  );
  return (
    <Viewer viewer="timeline" name={nameOf(table, id)} tools={tools}>
      <Screen
        viewer="timeline"
        subject={{
          timeline,
          sequence: table === 'sequences' ? id : undefined,
          bus: bus.length > 0 ? bus : undefined,
          proxies,
        }}
        shape={format ?? WIDE}
        overlay={(scale) => <LayerHandles scale={scale} bounds={format ?? WIDE} />}
      />
      <TransportBar viewer="timeline">
        <ActionButton action={PLAYING.loop} icon={Repeat} />
      </TransportBar>
    </Viewer>
  );
}
