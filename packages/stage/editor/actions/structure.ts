// These actions add tracks, labels, subtitles and timelines, and change how the timeline is shown.
import { NOUNS } from '@kinora/steam/model';
import type { Table } from '@kinora/steam/editor-api';
import { act, newId, step, type Command } from '../bus/acts.js';
import { inOrder } from '../state/lookups.js';
import { mirror } from '../state/mirror.js';
import { framesOf, timeText } from '../state/time.js';
import { preferences, select, selected, sequenceOf, useView, type Tool } from '../state/view.js';
import { zoomBy, zoomToFit } from '../timeline/viewport.js';
import { playhead } from '../viewer/transport.js';
import { askName } from '../widgets/dialogs.js';
import type { Action } from './action.js';
import { DEFAULT_TITLE, secondsToFrames } from './effects.js';
import { addOverlay, addTrackCommand } from './placing.js';

/** Adds an object under a new ID, and shows it in the inspector. */
async function addAndInspect(table: Table, title: string, commands: (id: string) => Command[]): Promise<void> {
  const id = newId(NOUNS[table]);
  if (!(await act(step(title, ...commands(id))))) return;
  select(table, id);
  preferences.set({ details: 'inspector' });
}

function addCueCommands(id: string): Command[] {
  const all = inOrder(mirror().tables.subtitles).filter(({ sequence }) => sequence === sequenceOf());
  const existing = all.find((candidate) => selected('subtitles').includes(candidate.id)) ?? all[0];
  const subtitles = existing?.id ?? newId('subtitles');
  const at = timeText(playhead().frame - framesOf(existing?.at) - framesOf(existing?.offset));
  const cue: Command = {
    cmd: 'cue.add',
    subtitles,
    cue: { id, at, duration: timeText(secondsToFrames(2)), text: 'Subtitle' },
  };
  return existing
    ? [cue]
    : [
        { cmd: 'subtitles.add', sequence: sequenceOf(), subtitles: { id: subtitles, name: 'Subtitles', burn: true } },
        cue,
      ];
}

const namingAction = (title: string, defaultName: string, run: (name: string) => Promise<unknown>): Action => ({
  title: `${title}…`,
  run: async () => {
    const name = await askName(title, defaultName);
    if (name !== undefined) await run(name);
  },
});

const addBusAction = (type: 'audio' | 'video', title: string, defaultName: string): Action =>
  namingAction(title, defaultName, (name) =>
    addAndInspect('buses', `Add the bus ${name}`, (id) => [{ cmd: 'bus.add', bus: { id, name, type } }]),
  );

export const STRUCTURE = {
  title: { title: 'Add a title', keys: ['T'], run: () => addOverlay('Add a title', DEFAULT_TITLE) },
  label: {
    title: 'Add a label',
    keys: ['M'],
    run: () =>
      addAndInspect('labels', 'Add a label', (id) => [
        {
          cmd: 'label.add',
          sequence: sequenceOf(),
          label: { id, name: `Label ${mirror().tables.labels.size + 1}`, at: timeText(playhead().frame) },
        },
      ]),
  },
  cue: {
    title: 'Add a subtitle',
    keys: ['Shift+T'],
    run: () => addAndInspect('cues', 'Add a subtitle', addCueCommands),
  },
  track: { title: 'Add a track', run: () => addAndInspect('tracks', 'Add a track', (id) => [addTrackCommand(id)]) },
  audioBus: addBusAction('audio', 'Add an audio bus', 'Dialogue'),
  videoBus: addBusAction('video', 'Add a video bus', 'Graphics'),
  timeline: namingAction('Add a timeline of the same clips', 'Second format', async (name) => {
    const id = newId('timeline');
    const command: Command = { cmd: 'timeline.add', timeline: { id, name, sequence: sequenceOf() } };
    if (!(await act(step(`Add the timeline ${name}`, command)))) return;
    select('clips');
    preferences.set({ tab: `timelines/${id}`, details: 'inspector' });
  }),
} satisfies Record<string, Action>;

const toolAction = (name: Tool, title: string, ...keys: string[]): Action => ({
  title,
  keys,
  isChecked: () => useView.getState().tool === name,
  run: () => useView.setState({ tool: name }),
});

export const TOOLS: Readonly<Record<Tool, Action>> = {
  select: toolAction('select', 'Select and trim', 'V', 'A'),
  ripple: toolAction('ripple', 'Ripple', 'R'),
  roll: toolAction('roll', 'Roll', 'N'),
  slip: toolAction('slip', 'Slip', 'Y'),
  slide: toolAction('slide', 'Slide', 'U'),
  stretch: toolAction('stretch', 'Rate stretch', 'X'),
  blade: toolAction('blade', 'Blade', 'B', 'C'),
};

export const VIEWING = {
  snapping: {
    title: 'Snapping',
    keys: ['Shift+S'],
    isChecked: () => preferences.get().snapping,
    run: () => preferences.set({ snapping: !preferences.get().snapping }),
  },
  zoomIn: { title: 'Zoom in', keys: ['=', '+', 'Mod+=', 'Mod++'], repeats: true, run: () => zoomBy(1.5) },
  zoomOut: { title: 'Zoom out', keys: ['-', 'Mod+-'], repeats: true, run: () => zoomBy(1 / 1.5) },
  fit: { title: 'Zoom to fit', keys: ['Shift+Z', '\\'], run: zoomToFit },
  palette: {
    title: 'All commands and keys…',
    keys: ['Mod+K', '?', 'F1'],
    opensDialog: true,
    run: () => useView.setState({ palette: true }),
  },
} satisfies Record<string, Action>;
