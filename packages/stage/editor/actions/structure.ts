// Tracks, labels, subtitles and timelines, and how the timeline is shown.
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
import { TITLE, usualLength } from './effects.js';
import { layOver, newTrack } from './placing.js';

/** Makes something, and shows it in the inspector. */
async function making(table: Table, title: string, commands: (id: string) => Command[]): Promise<void> {
  const id = newId(NOUNS[table]);
  if (!(await act(step(title, ...commands(id))))) return;
  select(table, id);
  preferences.set({ details: 'inspector' });
}

function addCue(id: string): Command[] {
  const all = inOrder(mirror().tables.subtitles).filter(({ sequence }) => sequence === sequenceOf());
  const own = all.find((one) => selected('subtitles').includes(one.id)) ?? all[0];
  const subtitles = own?.id ?? newId('subtitles');
  const at = timeText(playhead().frame - framesOf(own?.at) - framesOf(own?.offset));
  const cue: Command = {
    cmd: 'cue.add',
    subtitles,
    cue: { id, at, duration: timeText(usualLength(2)), text: 'Subtitle' },
  };
  return own
    ? [cue]
    : [
        { cmd: 'subtitles.add', sequence: sequenceOf(), subtitles: { id: subtitles, name: 'Subtitles', burn: true } },
        cue,
      ];
}

const named = (title: string, usual: string, run: (name: string) => Promise<unknown>): Action => ({
  title: `${title}…`,
  run: async () => {
    const name = await askName(title, usual);
    if (name !== undefined) await run(name);
  },
});

const addingBus = (type: 'audio' | 'video', title: string, usual: string): Action =>
  named(title, usual, (name) =>
    making('buses', `Add the bus ${name}`, (id) => [{ cmd: 'bus.add', bus: { id, name, type } }]),
  );

export const STRUCTURE = {
  title: { title: 'Add a title', keys: ['T'], run: () => layOver('Add a title', TITLE) },
  label: {
    title: 'Add a label',
    keys: ['M'],
    run: () =>
      making('labels', 'Add a label', (id) => [
        {
          cmd: 'label.add',
          sequence: sequenceOf(),
          label: { id, name: `Label ${mirror().tables.labels.size + 1}`, at: timeText(playhead().frame) },
        },
      ]),
  },
  cue: { title: 'Add a subtitle', keys: ['Shift+T'], run: () => making('cues', 'Add a subtitle', addCue) },
  track: { title: 'Add a track', run: () => making('tracks', 'Add a track', (id) => [newTrack(id)]) },
  audioBus: addingBus('audio', 'Add an audio bus', 'Dialogue'),
  videoBus: addingBus('video', 'Add a video bus', 'Graphics'),
  timeline: named('Add a timeline', 'Second version', async (name) => {
    const id = newId('timeline');
    if (
      !(await act(
        step(`Add the timeline ${name}`, { cmd: 'timeline.add', timeline: { id, name, sequence: sequenceOf() } }),
      ))
    )
      return;
    select('clips');
    preferences.set({ tab: `timelines/${id}`, details: 'inspector' });
  }),
} satisfies Record<string, Action>;

const tool = (name: Tool, title: string, ...keys: string[]): Action => ({
  title,
  keys,
  checked: () => useView.getState().tool === name,
  run: () => useView.setState({ tool: name }),
});

export const TOOLS: Readonly<Record<Tool, Action>> = {
  select: tool('select', 'Select and trim', 'V', 'A'),
  ripple: tool('ripple', 'Ripple', 'R'),
  roll: tool('roll', 'Roll', 'N'),
  slip: tool('slip', 'Slip', 'Y'),
  slide: tool('slide', 'Slide', 'U'),
  blade: tool('blade', 'Blade', 'B', 'C'),
};

export const VIEWING = {
  snapping: {
    title: 'Snapping',
    keys: ['Shift+S'],
    checked: () => preferences.get().snapping,
    run: () => preferences.set({ snapping: !preferences.get().snapping }),
  },
  zoomIn: { title: 'Zoom in', keys: ['=', '+', 'Mod+=', 'Mod++'], repeats: true, run: () => zoomBy(1.5) },
  zoomOut: { title: 'Zoom out', keys: ['-', 'Mod+-'], repeats: true, run: () => zoomBy(1 / 1.5) },
  fit: { title: 'Zoom to fit', keys: ['Shift+Z', '\\'], run: zoomToFit },
  palette: {
    title: 'All commands and keys…',
    keys: ['Mod+K', '?', 'F1'],
    opens: true,
    run: () => useView.setState({ palette: true }),
  },
} satisfies Record<string, Action>;
