import { useEffect, useLayoutEffect, useRef, useState, type ReactNode, type RefObject } from 'react';
import { EDITING, openClip } from '../actions/editing.js';
import { CLIP_MENU, SPACE_MENU } from '../actions/menus.js';
import { inPlainWords, nameOf } from '../state/lookups.js';
import { rowOf, useMirror } from '../state/mirror.js';
import { useNotes } from '../state/notes.js';
import { labelOf } from '../state/clock.js';
import { preferences, useView } from '../state/view.js';
import { playhead, usePlayheads } from '../viewer/transport.js';
import { WithMenu, type MenuItems } from '../widgets/menus.js';
import { useSize } from '../widgets/pointer.js';
import type { Box } from './draw-clip.js';
import { itemsInSight, boxOf, drawTimeline } from './draw.js';
import { dragOver, drop } from './dropping.js';
import { hitAt } from './hit.js';
import { usePlan } from './plan.js';
import { choose, hover, pointIn, pressOn, showPointing, usePointing } from './pointing.js';
import { startWishing, usePreviews } from './previews.js';
import { currentRows, useSurface } from './rows.js';
import { reveal, scrollTo, viewport, zoomBy } from './viewport.js';

const MAX_DESCRIBED = 150;
const DESCRIBE_AFTER_MS = 100;
const SHAPING = [useMirror, useNotes, useView, useSurface];

function subscribed(
  stores: readonly { subscribe(listener: () => void): () => void }[],
  listener: () => void,
): () => void {
  const stops = stores.map((store) => store.subscribe(listener));
  return () => stops.forEach((stop) => stop());
}

/** Redraws at most once a frame of the screen, and without React. The playhead is an element, so playing draws nothing. */
function useDrawing(canvas: RefObject<HTMLCanvasElement | null>, head: RefObject<HTMLDivElement | null>): void {
  useEffect(() => {
    let request = 0;
    let last = '';
    const placeHead = (): void =>
      head.current?.style.setProperty('translate', `${Math.round(viewport().xOf(playhead().frame))}px`);
    const draw = (): void => {
      request = 0;
      const own = canvas.current;
      const view = viewport();
      const { height } = useSurface.getState();
      const pen = own?.getContext('2d', { alpha: false });
      if (!own || !pen) return;
      const size = [view.width, height].map((side) => Math.round(side * devicePixelRatio));
      if (own.width !== size[0] || own.height !== size[1]) [own.width = 0, own.height = 0] = size;
      pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
      startWishing(last !== (last = `${view.left} ${view.zoom}`));
      drawTimeline(
        { pen, view, chosen: new Set(useView.getState().selection.ids) },
        usePointing.getState(),
        usePlan.getState().parts,
      );
      own.dataset.seq = String(useMirror.getState().seq);
      placeHead();
    };
    const schedule = (): void => void (request ||= requestAnimationFrame(draw));
    const stopDrawing = subscribed([...SHAPING, usePointing, usePreviews, usePlan], schedule);
    const stopFollowing = usePlayheads.subscribe(({ timeline }, before) => {
      if (timeline.frame !== before.timeline.frame && timeline.frames === before.timeline.frames)
        reveal(timeline.frame);
      placeHead();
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

/** The blocks in sight as elements, for whoever cannot see a canvas. */
function Described(): ReactNode {
  const [blocks, setBlocks] = useState<readonly { id: string; label: string; box: Box }[]>([]);
  const chosen = useView(({ selection }) => selection.ids);
  useEffect(() => {
    const describe = (): void => {
      const view = viewport();
      const inSight = currentRows().flatMap((row) =>
        itemsInSight({ view }, rowOf(row.table, row.id))
          .slice(0, MAX_DESCRIBED)
          .map((block) => ({ row, block })),
      );
      setBlocks(
        inSight.slice(0, MAX_DESCRIBED).map(({ row, block }) => ({
          id: block.id,
          label: `${nameOf(block.clip ? 'clips' : 'cues', block.id)}, ${nameOf(row.table, row.id)}, ${labelOf(block.start)} to ${labelOf(block.end)}`,
          box: boxOf({ view }, row, block),
        })),
      );
    };
    let timer = setTimeout(describe, DESCRIBE_AFTER_MS);
    const stop = subscribed(SHAPING, () => {
      clearTimeout(timer);
      timer = setTimeout(describe, DESCRIBE_AFTER_MS);
    });
    return () => {
      stop();
      clearTimeout(timer);
    };
  }, []);
  return (
    <div className="described" role="listbox" aria-label="Clips" aria-multiselectable>
      {blocks.map(({ id, label, box: { x, y, ...size } }) => (
        <div
          key={id}
          role="option"
          aria-label={label}
          aria-selected={chosen.includes(id)}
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
        {tip.refusal && <span className="error">{inPlainWords(tip.refusal)}</span>}
      </output>
    )
  );
}

/** The ruler and the lanes. `headers` is the element that scrolls them up and down. */
export function Surface({ headers }: { headers: RefObject<HTMLElement | null> }): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const head = useRef<HTMLDivElement>(null);
  const menu = useRef<MenuItems>(SPACE_MENU);
  const size = useSize(frame);
  const cursor = usePointing((pointing) => pointing.cursor);
  useLayoutEffect(() => useSurface.setState(size.width > 0 ? size : {}), [size]);
  useDrawing(canvas, head);

  useEffect(() => {
    const own = canvas.current;
    const onWheel = (event: WheelEvent): void => {
      const list = headers.current;
      const view = viewport();
      const [dx, dy] = [event.deltaX, event.deltaY].map((delta) => (event.deltaMode === 0 ? delta : 20 * delta)) as [
        number,
        number,
      ];
      event.preventDefault();
      if (event.ctrlKey || event.metaKey || event.altKey) zoomBy(1.002 ** -dy, event.offsetX);
      else if (list && list.scrollHeight > list.clientHeight && !event.shiftKey && Math.abs(dy) > Math.abs(dx))
        list.scrollTop += dy;
      else scrollTo(view.left + (dx + dy) / view.zoom);
    };
    // React's own listener is passive, and could not keep the page from zooming.
    own?.addEventListener('wheel', onWheel, { passive: false });
    return () => own?.removeEventListener('wheel', onWheel);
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
            if (hit.on === 'block' && hit.block.clip && useView.getState().tool !== 'blade') openClip(hit.block.id);
            else if ('block' in hit) preferences.set({ details: 'inspector' });
          }}
          onContextMenu={(event) => {
            const hit = hitAt(pointIn(event.currentTarget, event));
            choose(hit);
            menu.current = !('block' in hit) ? SPACE_MENU : hit.block.clip ? CLIP_MENU : [EDITING.remove];
          }}
          onDragOver={dragOver}
          onDragLeave={() => showPointing()}
          onDrop={(event) => void drop(event)}
        />
        <Described />
        <div className="playhead" ref={head} />
        <Tip />
      </div>
    </WithMenu>
  );
}
