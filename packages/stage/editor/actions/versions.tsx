import { useState, type ReactNode } from 'react';
import { act, newId, step } from '../bus/acts.js';
import { nameOf } from '../state/lookups.js';
import { preferences, select, timelineOf } from '../state/view.js';
import { Choice, FormRow } from '../widgets/controls.js';
import { DialogForm, showDialog } from '../widgets/dialogs.js';
import type { Action } from './action.js';

const SHAPES = [
  ['', 'As it is'],
  ['9:16', '9:16, upright'],
  ['4:5', '4:5'],
  ['1:1', '1:1, square'],
  ['16:9', '16:9, wide'],
] as const;

interface Version {
  readonly name: string;
  readonly aspect: string | undefined;
}

function VersionForm({ original, settle }: { original: string; settle: (version: Version) => void }): ReactNode {
  const [typed, setTyped] = useState('');
  const [aspect, setAspect] = useState('');
  const usualName = `${original} ${aspect || 'copy'}`;
  return (
    <DialogForm
      verb="Duplicate"
      onSubmit={() => settle({ name: typed.trim() || usualName, aspect: aspect || undefined })}
    >
      <FormRow label="Name">
        <input
          aria-label="Name"
          value={typed}
          placeholder={usualName}
          onChange={(event) => setTyped(event.target.value)}
        />
      </FormRow>
      <FormRow label="Shape">
        <Choice label="Shape" value={aspect} options={SHAPES} onChange={setAspect} />
      </FormRow>
      <p className="hint">The copy has clips of its own. In another shape, its footage fills the frame.</p>
    </DialogForm>
  );
}

export const duplicateTimeline: Action = {
  title: 'Duplicate the timeline…',
  run: async () => {
    const id = timelineOf();
    const original = nameOf('timelines', id);
    const version = await showDialog<Version>('Duplicate the timeline', (settle) => (
      <VersionForm original={original} settle={settle} />
    ));
    const copy = newId('timeline');
    if (
      !version ||
      !(await act(step(`Duplicate ${original}`, { cmd: 'timeline.duplicate', id, newId: copy, ...version })))
    )
      return;
    select('clips');
    preferences.set({ tab: `timelines/${copy}`, details: 'inspector' });
  },
};
