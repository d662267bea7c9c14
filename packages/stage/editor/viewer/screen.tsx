import { Clapperboard } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { HEADER_BYTES, type Args, type ViewerName } from '../../src/protocol/messages.js';
import { reportFailure } from '../bus/acts.js';
import { ask, onMark, post } from '../bus/connection.js';
import { useMirror } from '../state/mirror.js';
import { Empty } from '../widgets/controls.js';
import { useSize } from '../widgets/pointer.js';
import { closeSound } from './sound-output.js';
import { playhead, resetPlayhead, toEngine, usePlayheads } from './transport.js';

/** Leaves room for the handles of a layer that fills the frame. */
const MARGIN = 8;
const RESIZE_AFTER_MS = 120;

interface Props {
  readonly slot: ViewerName;
  readonly subject: NonNullable<Args<'view'>['subject']>;
  readonly shape: { readonly width: number; readonly height: number };
  /** What to lay over the picture, given the screen's pixels for each of the picture's. */
  readonly overlay?: (scale: number) => ReactNode;
}

/** Shows the engine's own frames, which it works out at the size that there is room for. */
export function Screen({ slot, subject, shape, overlay }: Props): ReactNode {
  const stage = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const room = useSize(stage);
  const scale = Math.max(
    0,
    Math.min((room.width - 2 * MARGIN) / shape.width, (room.height - 2 * MARGIN) / shape.height),
  );
  const width = 2 * Math.floor((shape.width * scale) / 2);
  const height = 2 * Math.floor((shape.height * scale) / 2);
  const box = { width: Math.max(16, width * devicePixelRatio), height: Math.max(16, height * devicePixelRatio) };
  const filling = useMirror((state) => state.filling);
  const measured = room.width > 0;

  useEffect(() => {
    if (!measured) return undefined;
    resetPlayhead(slot);
    void reportFailure(ask('view', { slot, subject, box, frame: toEngine(slot, playhead(slot).frame) }));
    return () => {
      post('view', { slot, subject: null, box, frame: 0 });
      closeSound(slot);
    };
  }, [filling, measured, JSON.stringify(subject)]);

  useEffect(() => {
    const timer = setTimeout(() => post('resize', { slot, box }), RESIZE_AFTER_MS);
    return () => clearTimeout(timer);
  }, [box.width, box.height]);

  useEffect(
    () =>
      onMark('picture', (picture) => {
        const own = canvas.current;
        if (picture.slot !== slot || !own) return;
        const frame = new VideoFrame(new Uint8Array(picture.data, HEADER_BYTES), {
          format: 'I420',
          codedWidth: picture.width,
          codedHeight: picture.height,
          timestamp: 0,
          // Only the matrix is applied, as in the pictures that the engine writes.
          colorSpace: {
            matrix: picture.colorSpace === 'bt709' ? 'bt709' : 'smpte170m',
            primaries: 'bt709',
            transfer: 'iec61966-2-1',
            fullRange: false,
          },
        });
        if (own.width !== picture.width || own.height !== picture.height) {
          own.width = picture.width;
          own.height = picture.height;
        }
        own.getContext('2d', { alpha: false })?.drawImage(frame, 0, 0);
        frame.close();
        own.dataset.frame = String(picture.frame);
        post('drawn', { slot });
      }),
    [],
  );

  const state = usePlayheads(({ [slot]: { frame, frames } }) =>
    frames === 0 ? 'empty' : frame >= frames ? 'past' : 'shown',
  );
  return (
    <div className="stage" ref={stage}>
      <div className="frame" style={{ width, height }}>
        <canvas
          ref={canvas}
          role="img"
          aria-label={`${slot === 'source' ? 'Source' : 'Timeline'} picture`}
          hidden={state !== 'shown'}
        />
        {state === 'shown' && overlay?.(width / shape.width)}
        {state === 'empty' && slot === 'timeline' && <Empty icon={Clapperboard} title="Your film will play here" />}
      </div>
    </div>
  );
}
