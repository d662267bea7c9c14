import { History as HistoryIcon, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { act } from '../bus/acts.js';
import { useMirror } from '../state/mirror.js';
import { Empty } from '../widgets/controls.js';

const clock = new Intl.DateTimeFormat(undefined, { hour: '2-digit', minute: '2-digit', hourCycle: 'h23' });

/** Lists the steps, newest first. An undone step is struck through, and the undo itself is not listed. */
export function History(): ReactNode {
  const steps = useMirror(({ log }) => log).filter(({ kind }) => kind === 'edit' || kind === 'merge');
  if (steps.length === 0)
    return (
      <Empty icon={HistoryIcon} title="No edits yet">
        Each is saved as you make it, and any one can be undone by itself.
      </Empty>
    );
  return (
    <ol className="scrolling" aria-label="History">
      {steps.toReversed().map(({ seq, title, time, undone }) => (
        <li key={seq} className="item step">
          <small className="timecode">{clock.format(new Date(time))}</small>
          {undone ? <del className="grow">{title}</del> : <span className="grow">{title}</span>}
          {!undone && (
            <button
              className="icon-button"
              title="Undo only this step"
              aria-label={`Undo only ${title}`}
              onClick={() => void act({ cmd: 'undo', seq })}
            >
              <Undo2 />
            </button>
          )}
        </li>
      ))}
    </ol>
  );
}
