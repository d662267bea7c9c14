import { Clapperboard } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import type { Args, ViewerName } from '../../src/protocol/messages.js';
import { reportFailure } from '../bus/acts.js';
import { ask, post } from '../bus/connection.js';
import { useMirror } from '../state/mirror.js';
import { Empty } from '../widgets/controls.js';
import { useSize } from '../widgets/pointer.js';
import { EdgeFrames } from './edge-frames.js';
import { usePictures } from './pictures.js';
import { closeSound } from './sound-output.js';
import { playhead, resetPlayhead, toEngine, usePlayheads } from './transport.js';

/** This margin leaves room for the handles of a layer that fills the frame. */
const MARGIN = 8;
const RESIZE_AFTER_MS = 120;

interface Props {
  readonly viewer: ViewerName;
  readonly subject: NonNullable<Args<'view'>['subject']>;
  readonly shape: { readonly width: number; readonly height: number };
  /** Makes what lies over the picture. `scale` is the number of screen pixels for each of the picture's. */
  readonly overlay?: (scale: number) => ReactNode;
}

/** Shows the engine's frames, which the engine renders at the size that there is room for. */
export function Screen({ viewer, subject, shape, overlay }: Props): ReactNode {
  const container = useRef<HTMLDivElement>(null);
  const canvas = usePictures(viewer);
  const room = useSize(container);
  const scale = Math.max(
    0,
    Math.min((room.width - 2 * MARGIN) / shape.width, (room.height - 2 * MARGIN) / shape.height),
  );
  const width = 2 * Math.floor((shape.width * scale) / 2);
  const height = 2 * Math.floor((shape.height * scale) / 2);
  const box = { width: Math.max(16, width * devicePixelRatio), height: Math.max(16, height * devicePixelRatio) };
  const loadCount = useMirror((state) => state.loadCount);
  const measured = room.width > 0;

  useEffect(() => {
    if (!measured) return undefined;
    resetPlayhead(viewer);
    void reportFailure(ask('view', { viewer, subject, box, frame: toEngine(viewer, playhead(viewer).frame) }));
    return () => {
      post('view', { viewer, subject: null, box, frame: 0 });
      closeSound(viewer);
    };
  }, [loadCount, measured, JSON.stringify(subject)]);

  useEffect(() => {
    const timer = setTimeout(() => post('resize', { viewer, box }), RESIZE_AFTER_MS);
    return () => clearTimeout(timer);
  }, [box.width, box.height]);

  const state = usePlayheads(({ [viewer]: { frame, frames } }) =>
    frames === 0 ? 'empty' : frame >= frames ? 'past' : 'shown',
  );
  return (
    <div className="viewer-area" ref={container}>
      <div className="frame" style={{ width, height }}>
        <canvas
          ref={canvas}
          role="img"
          aria-label={`${viewer === 'source' ? 'Source' : 'Timeline'} picture`}
          hidden={state !== 'shown'}
        />
        {state === 'shown' && overlay?.(width / shape.width)}
        {state === 'empty' && viewer === 'timeline' && <Empty icon={Clapperboard} title="Your film will play here" />}
      </div>
      {viewer === 'timeline' && <EdgeFrames />}
    </div>
  );
}
