// While an edge is dragged, the timeline's viewer shows the source frames at that edge. They come from the clips' own
// footage, so that no layer above can hide them.
import { useEffect, useRef, type ReactNode } from 'react';
import { EDGE_SCREENS } from '../../src/protocol/messages.js';
import { post } from '../bus/connection.js';
import { timecode } from '../state/time.js';
import { preferences } from '../state/view.js';
import type { EdgeFrame } from '../timeline/edge-frames.js';
import { usePointing } from '../timeline/pointing.js';
import { useSize } from '../widgets/pointer.js';
import { usePictures } from './pictures.js';

function EdgeScreen({ viewer, edge }: { viewer: (typeof EDGE_SCREENS)[number]; edge: EdgeFrame }): ReactNode {
  const figure = useRef<HTMLElement>(null);
  const canvas = usePictures(viewer);
  const { width, height } = useSize(figure);
  const { subject, frame, fps, label } = edge;
  useEffect(() => {
    if (width === 0) return undefined;
    const box = { width: width * devicePixelRatio, height: Math.max(16, height * devicePixelRatio) };
    post('view', { viewer, subject: { ...subject, proxies: preferences.get().proxies }, box, frame });
    return () => post('view', { viewer, subject: null, box, frame: 0 });
  }, [width > 0, JSON.stringify(subject)]);
  useEffect(() => post('seek', { viewer, frame, scrub: true }), [frame]);
  return (
    <figure ref={figure}>
      <canvas ref={canvas} role="img" aria-label={label} />
      <figcaption>
        {label} <span className="timecode">{timecode(frame, fps)}</span>
      </figcaption>
    </figure>
  );
}

export function EdgeFrames(): ReactNode {
  const edges = usePointing(({ edgeFrames }) => edgeFrames);
  return (
    edges !== undefined &&
    edges.length > 0 && (
      <div className="edge-frames">
        {EDGE_SCREENS.map(
          (viewer, index) => edges[index] && <EdgeScreen key={viewer} viewer={viewer} edge={edges[index]} />,
        )}
      </div>
    )
  );
}
