import {
  ArrowLeftRight,
  Bookmark,
  Captions,
  ChevronsLeftRightEllipsis,
  FoldHorizontal,
  Gauge,
  Link2,
  Magnet,
  Maximize,
  MousePointer2,
  Plus,
  Scissors,
  SeparatorVertical,
  Type,
  X,
  ZoomIn,
  ZoomOut,
} from 'lucide-react';
import { useRef, type PointerEvent, type ReactNode } from 'react';
import { ActionButton } from '../actions/action-button.js';
import { STRUCTURE, TOOLS, VIEWING } from '../actions/structure.js';
import { useQueuedHandler } from '../bus/input-queue.js';
import { inOrder, nameOf } from '../state/lookups.js';
import { useMirror } from '../state/mirror.js';
import { preferences, tabState, refOf, select, sequenceOf, useTab, useView, type Tool } from '../state/view.js';
import { usePlayheads } from '../viewer/transport.js';
import { IconButton } from '../widgets/controls.js';
import { trackDrag } from '../widgets/pointer.js';
import { PLAN_COLORS } from './paint.js';
import { updatePlan, MAX_FRAMES_UNASKED, usePlan, usePlanning } from './plan.js';
import { useSurface } from './rows.js';
import { Surface } from './surface.js';
import { TrackHeaders } from './track-headers.js';
import { contentEnd, extent, scrollTo, viewport } from './viewport.js';

const TOOL_ICONS = {
  select: MousePointer2,
  ripple: FoldHorizontal,
  roll: SeparatorVertical,
  slip: ChevronsLeftRightEllipsis,
  slide: ArrowLeftRight,
  stretch: Gauge,
  blade: Scissors,
};
const PLAN_WORDS = { copied: 'copied', cached: 'reused', encoded: 'encoded' } as const;

function TimelineTabs(): ReactNode {
  const current = useTab();
  const { sequences } = preferences.use();
  const timelines = useMirror(({ tables }) => tables.timelines);
  const known = useMirror(({ tables }) => tables.sequences);
  const tabs = [
    ...inOrder(timelines).map(({ id }) => `timelines/${id}`),
    ...sequences.filter((id) => known.has(id)).map((id) => `sequences/${id}`),
  ];
  const show = (tab: string): void => {
    select('clips');
    preferences.set({ tab });
  };
  return (
    <div className="tabs grow" role="tablist" aria-label="Timelines">
      {tabs.map((tab) => {
        const { table, id } = refOf(tab);
        const close = (): void =>
          preferences.set({
            sequences: sequences.filter((other) => other !== id),
            ...(tab === current && { tab: 'timelines/main' }),
          });
        return (
          <span key={tab} className="tab-holder">
            <button className="tab" role="tab" aria-selected={tab === current} onClick={() => show(tab)}>
              {nameOf(table, id)}
            </button>
            {table === 'sequences' && <IconButton icon={X} label={`Close ${nameOf(table, id)}`} onClick={close} />}
          </span>
        );
      })}
    </div>
  );
}

/** Says so if another timeline shows the same sequence, as an edit here then changes that one too. */
function SharingNotice(): ReactNode {
  const tab = useTab();
  const others = inOrder(useMirror(({ tables }) => tables.timelines)).filter(
    ({ id, sequence }) => sequence === sequenceOf(tab) && `timelines/${id}` !== tab,
  );
  return (
    others.length > 0 && (
      <span
        className="sharing"
        role="note"
        title="An edit of these clips changes each of those timelines. Duplicate the timeline to edit one alone."
      >
        <Link2 />
        Shares its clips with {others.map(({ id }) => nameOf('timelines', id)).join(', ')}
      </span>
    )
  );
}

/** Explains the colours of the strip under the ruler. */
function PlanLegend(): ReactNode {
  usePlanning();
  const { parts } = usePlan();
  const long = usePlayheads(({ timeline }) => timeline.frames > MAX_FRAMES_UNASKED);
  const total = parts.reduce((sum, { frames }) => sum + frames, 0);
  if (total === 0)
    return (
      long && (
        <button className="button quiet" onClick={() => void updatePlan()}>
          Plan the export
        </button>
      )
    );
  return (
    <span
      className="plan-legend"
      role="status"
      title="What an export would do with each frame, as the strip under the ruler shows"
    >
      {(['copied', 'cached', 'encoded'] as const).map((kind) => (
        <span key={kind}>
          <i style={{ background: PLAN_COLORS[kind] }} />
          {Math.round(
            (100 * parts.reduce((sum, { from, frames }) => sum + (from === kind ? frames : 0), 0)) / total,
          )}% {PLAN_WORDS[kind]}
        </span>
      ))}
    </span>
  );
}

function ScrollBar(): ReactNode {
  tabState.use(useTab());
  useSurface(({ width }) => width);
  useMirror(contentEnd);
  const { left, zoom, width } = viewport();
  const whole = Math.max(extent(zoom), left + width / zoom);
  const thumb = Math.max(28, (width * width) / zoom / whole);
  const framesAPixel = (whole - width / zoom) / Math.max(1, width - thumb);
  const onPointerDown = (press: PointerEvent): void => {
    const x = press.clientX - press.currentTarget.getBoundingClientRect().left;
    const from = press.target === press.currentTarget ? (x - thumb / 2) * framesAPixel : left;
    scrollTo(from);
    trackDrag(press, { move: (_, dx) => scrollTo(from + dx * framesAPixel) });
  };
  return (
    <div className="scroll-bar" onPointerDown={onPointerDown}>
      <i style={{ width: thumb, translate: left / (framesAPixel || 1) }} />
    </div>
  );
}

export function Timeline(): ReactNode {
  const headers = useRef<HTMLDivElement>(null);
  const empty = useMirror(() => contentEnd() === 0);
  const focus = useQueuedHandler(() => useView.setState({ focus: 'timeline' }));
  return (
    <section className="panel" aria-label="Timeline panel" onPointerDownCapture={focus} onFocusCapture={focus}>
      <header className="panel-head">
        <TimelineTabs />
        <SharingNotice />
        <PlanLegend />
        <span className="tools" role="toolbar" aria-label="Tools">
          {(Object.keys(TOOLS) as Tool[]).map((tool) => (
            <ActionButton key={tool} action={TOOLS[tool]} icon={TOOL_ICONS[tool]} />
          ))}
          <hr />
          <ActionButton action={VIEWING.snapping} icon={Magnet} />
          <hr />
          <ActionButton action={VIEWING.zoomOut} icon={ZoomOut} />
          <ActionButton action={VIEWING.zoomIn} icon={ZoomIn} />
          <ActionButton action={VIEWING.fit} icon={Maximize} />
        </span>
      </header>
      <div className="timeline">
        <div className="corner">
          <ActionButton action={STRUCTURE.track} icon={Plus} />
          <ActionButton action={STRUCTURE.title} icon={Type} />
          <ActionButton action={STRUCTURE.cue} icon={Captions} />
          <ActionButton action={STRUCTURE.label} icon={Bookmark} />
        </div>
        <TrackHeaders element={headers} />
        <Surface headers={headers} />
        <ScrollBar />
        {empty && (
          <p className="invitation">
            Drag media here, or open it in the source viewer and press <kbd>comma</kbd> to insert or{' '}
            <kbd>full stop</kbd> to overwrite.
          </p>
        )}
      </div>
    </section>
  );
}
