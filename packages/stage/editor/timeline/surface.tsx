import { useEffect, useLayoutEffect, useRef, useState, type ReactNode, type RefObject } from 'react';
import { openClip } from '../actions/editing.js';
import { CLIP_MENU, MARK_MENU, spaceMenu } from '../actions/menus.js';
import { rewordMessage, nameOf } from '../state/lookups.js';
import { itemsOf, useMirror } from '../state/mirror.js';
import { useNotes } from '../state/notes.js';
import { timecodeLabel } from '../state/clock.js';
import { preferences, useView, type Selection } from '../state/view.js';
import { playhead, usePlayheads } from '../viewer/transport.js';
import { WithMenu, type MenuItems } from '../widgets/menus.js';
import { useSize } from '../widgets/pointer.js';
import type { Box } from './draw-clip.js';
import { itemsInSight, boxOf, drawTimeline } from './draw.js';
import { previewDrop, drop } from './dropping.js';
import { hitAt } from './hit.js';
import { usePlan } from './plan.js';
import { selectHit, hover, pointIn, pressOn, showPointing, usePointing } from './pointing.js';
import { resetWantedPreviews, usePreviews } from './previews.js';
import { currentRows, useSurface } from './rows.js';
import { reveal, scrollTo, viewport, zoomBy } from './viewport.js';

const MAX_DESCRIBED = 150;
const DESCRIBE_AFTER_MS = 100;
const LAYOUT_STORES = [useMirror, useNotes, useView, useSurface];

const selectedIdSets = new WeakMap<Selection, ReadonlySet<string>>();

/** Gives all IDs of a selection. It may hold thousands, so the set is made only once. */
function idsIn(selection: Selection): ReadonlySet<string> {
  const ids =
    selectedIdSets.get(selection) ?? new Set([selection.ids, ...Object.values(selection.others ?? {})].flat());
  selectedIdSets.set(selection, ids);
  return ids;
}

function subscribeToAll(
  stores: readonly { subscribe(listener: () => void): () => void }[],
  listener: () => void,
): () => void {
  const stops = stores.map((store) => store.subscribe(listener));
  return () => stops.forEach((stop) => stop());
}

/**
 * Redraws the canvas at most once a screen refresh, without React. The playhead is an element, so playing redraws
 * nothing.
 */
function useDrawing(
  canvas: RefObject<HTMLCanvasElement | null>,
  playheadElement: RefObject<HTMLDivElement | null>,
): void {
  useEffect(() => {
    let request = 0;
    let lastPosition = '';
    const movePlayhead = (): void =>
      playheadElement.current?.style.setProperty('translate', `${Math.round(viewport().xOf(playhead().frame))}px`);
    const draw = (): void => {
      request = 0;
      const element = canvas.current;
      const view = viewport();
      const { height } = useSurface.getState();
      const pen = element?.getContext('2d', { alpha: false });
      if (!element || !pen) return;
      const pixelWidth = Math.round(view.width * devicePixelRatio);
      const pixelHeight = Math.round(height * devicePixelRatio);
      if (element.width !== pixelWidth || element.height !== pixelHeight) {
        element.width = pixelWidth;
        element.height = pixelHeight;
      }
      pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
      const position = `${view.left} ${view.zoom}`;
      resetWantedPreviews(position !== lastPosition);
      lastPosition = position;
      drawTimeline(
        { pen, view, selectedIds: idsIn(useView.getState().selection) },
        usePointing.getState(),
        usePlan.getState().parts,
      );
      element.dataset.seq = String(useMirror.getState().seq);
      movePlayhead();
    };
    const schedule = (): void => void (request ||= requestAnimationFrame(draw));
    const stopDrawing = subscribeToAll([...LAYOUT_STORES, usePointing, usePreviews, usePlan], schedule);
    const stopFollowing = usePlayheads.subscribe(({ timeline }, before) => {
      if (timeline.frame !== before.timeline.frame && timeline.frames === before.timeline.frames)
        reveal(timeline.frame);
      movePlayhead();
    });
    schedule();
    void document.fonts.ready.then(schedule);
    return () => {
      stopDrawing();
      stopFollowing();
      cancelAnimationFrame(request);
    };
  }, []);
}

/** Lists the visible items as elements, for screen readers, which cannot see into a canvas. */
function AccessibleItems(): ReactNode {
  const [items, setItems] = useState<readonly { id: string; label: string; box: Box }[]>([]);
  const chosen = idsIn(useView(({ selection }) => selection));
  useEffect(() => {
    const describe = (): void => {
      const view = viewport();
      const inSight = currentRows().flatMap((row) =>
        itemsInSight({ view }, itemsOf(row.table, row.id))
          .slice(0, MAX_DESCRIBED)
          .map((item) => ({ row, item })),
      );
      setItems(
        inSight.slice(0, MAX_DESCRIBED).map(({ row, item }) => ({
          id: item.id,
          label: `${nameOf(item.clip ? 'clips' : 'cues', item.id)}, ${nameOf(row.table, row.id)}, ${timecodeLabel(item.start)} to ${timecodeLabel(item.end)}`,
          box: boxOf({ view }, row, item),
        })),
      );
    };
    let timer = setTimeout(describe, DESCRIBE_AFTER_MS);
    const stop = subscribeToAll(LAYOUT_STORES, () => {
      clearTimeout(timer);
      timer = setTimeout(describe, DESCRIBE_AFTER_MS);
    });
    return () => {
      stop();
      clearTimeout(timer);
    };
  }, []);
  return (
    <div className="accessible-items" role="listbox" aria-label="Clips" aria-multiselectable>
      {items.map(({ id, label, box: { x, y, ...size } }) => (
        <div
          key={id}
          role="option"
          aria-label={label}
          aria-selected={chosen.has(id)}
          style={{ left: x, top: y, ...size }}
        />
      ))}
    </div>
  );
}

function Tip(): ReactNode {
  const tip = usePointing((pointing) => pointing.tip);
  return (
    tip && (
      <output
        className="tooltip drag-tip"
        style={{ left: Math.max(0, Math.min(tip.x + 14, viewport().width - 110)), top: Math.max(0, tip.y - 34) }}
      >
        <span className="timecode">{tip.text}</span>
        {tip.refusal && <span className="error">{rewordMessage(tip.refusal)}</span>}
      </output>
    )
  );
}

/** Shows the ruler and the rows. `headers` is the element that scrolls them up and down. */
export function Surface({ headers }: { headers: RefObject<HTMLElement | null> }): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const playheadElement = useRef<HTMLDivElement>(null);
  const menu = useRef<MenuItems>([]);
  const size = useSize(frame);
  const cursor = usePointing((pointing) => pointing.cursor);
  useLayoutEffect(() => useSurface.setState(size.width > 0 ? size : {}), [size]);
  useDrawing(canvas, playheadElement);

  useEffect(() => {
    const element = canvas.current;
    const onWheel = (event: WheelEvent): void => {
      const list = headers.current;
      const view = viewport();
      const pixelsPerUnit = event.deltaMode === 0 ? 1 : 20;
      const dx = event.deltaX * pixelsPerUnit;
      const dy = event.deltaY * pixelsPerUnit;
      event.preventDefault();
      if (event.ctrlKey || event.metaKey || event.altKey) zoomBy(1.002 ** -dy, event.offsetX);
      else if (list && list.scrollHeight > list.clientHeight && !event.shiftKey && Math.abs(dy) > Math.abs(dx))
        list.scrollTop += dy;
      else scrollTo(view.left + (dx + dy) / view.zoom);
    };
    // React's own listener is passive, and could not keep the page from zooming.
    element?.addEventListener('wheel', onWheel, { passive: false });
    return () => element?.removeEventListener('wheel', onWheel);
  }, []);

  return (
    <WithMenu items={() => menu.current}>
      <div className="surface" ref={frame}>
        <canvas
          ref={canvas}
          role="application"
          aria-label="Timeline"
          aria-description="Arrows move the playhead, D selects the clip under it, and Ctrl+K lists all keys."
          tabIndex={0}
          data-transport-keys
          style={{ cursor }}
          onPointerDown={(event) => event.button === 0 && pressOn(event.currentTarget, event)}
          onPointerMove={(event) => event.buttons === 0 && hover(pointIn(event.currentTarget, event))}
          onPointerLeave={(event) => event.buttons === 0 && showPointing()}
          onDoubleClick={(event) => {
            const hit = hitAt(pointIn(event.currentTarget, event));
            if (hit.on === 'item' && hit.item.clip && useView.getState().tool !== 'blade') openClip(hit.item.id);
            else if ('item' in hit) preferences.set({ details: 'inspector' });
          }}
          onContextMenu={(event) => {
            const hit = hitAt(pointIn(event.currentTarget, event));
            selectHit(hit);
            menu.current = !('item' in hit) ? spaceMenu(hit.frame) : hit.item.clip ? CLIP_MENU : MARK_MENU;
          }}
          onDragOver={previewDrop}
          onDragLeave={() => showPointing()}
          onDrop={(event) => void drop(event)}
        />
        <AccessibleItems />
        <div className="playhead" ref={playheadElement} />
        <Tip />
      </div>
    </WithMenu>
  );
}
