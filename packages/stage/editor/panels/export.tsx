import type { SourceOffer } from '@kinora/steam/editor-api';
import { CircleAlert, CircleCheck, FolderOpen, X } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import type { ExportJob } from '../../src/protocol/messages.js';
import { MEDIA, writeOrAskToReplace } from '../actions/media.js';
import { ask, post } from '../bus/connection.js';
import {
  chosenPreset,
  copiesMost,
  delivery,
  filmOptions,
  outputName,
  takesQuality,
  useOffer,
} from '../state/delivery.js';
import { fileName, inOrder, nameOf } from '../state/lookups.js';
import { useMirror } from '../state/mirror.js';
import { tabState, refOf, timelineOf, useTab } from '../state/view.js';
import { updatePlan } from '../timeline/plan.js';
import { usePlayheads } from '../viewer/transport.js';
import { Choice, TextEntry, IconButton, FormRow, type Option } from '../widgets/controls.js';
import { askFiles } from '../widgets/file-dialog.js';

const TITLES: Readonly<Record<string, string>> = {
  source: 'Same as the footage',
  h264: 'H.264',
  prores: 'ProRes 422',
  prores4444: 'ProRes 4444',
  dnxhr: 'DNxHR',
  wav24: 'WAV, 24 bits',
  opus: 'Opus',
};
const SIZES = ['2160p', '1080p', '720p', '480p'].map((size): Option => [size, size]);
const QUALITIES: Option[] = [
  ['', 'Usual'],
  ['14', 'Very high (CRF 14)'],
  ['18', 'High (CRF 18)'],
  ['26', 'Small file (CRF 26)'],
  ['36', 'Draft (CRF 36)'],
];
const LOUDNESS: Option[] = [
  ['', 'As mixed'],
  ['-14', 'Streaming, −14 LUFS'],
  ['-16', 'Podcast, −16 LUFS'],
  ['-23', 'Broadcast, −23 LUFS'],
];
const SUBTITLES: Option[] = [
  ['', 'As each is set'],
  ['burn', 'Burnt in'],
  ['stream', 'As a stream'],
  ['none', 'Left out'],
];

export const percentOf = ({ done, total }: ExportJob): number => Math.floor((100 * done) / Math.max(1, total));

function timeLeft({ secondsLeft: seconds, done, total }: ExportJob): string {
  if (total > 0 && done >= total) return 'finishing';
  return seconds === null
    ? 'starting'
    : seconds < 90
      ? `${Math.ceil(seconds)} s left`
      : `${Math.round(seconds / 60)} min left`;
}

function offerText({ description, copied, frames }: SourceOffer): string {
  const share = Math.floor((100 * copied) / frames);
  return `The file will be ${description}. ${share}% of the film is copied, with no loss of quality.`;
}

function JobItem({ job }: { job: ExportJob }): ReactNode {
  const { id, output, state, outcome } = job;
  const name = fileName(output);
  return (
    <li className="job" aria-label={`Export of ${name}`}>
      <div className="bar flush">
        {state === 'done' ? <CircleCheck className="good" /> : state === 'failed' && <CircleAlert className="error" />}
        <strong className="grow" title={output}>
          {name}
        </strong>
        {state === 'running' && (
          <IconButton icon={X} label={`Cancel ${name}`} onClick={() => post('cancel', { job: id })} />
        )}
      </div>
      {state === 'running' && <progress aria-label="Progress" max={100} value={percentOf(job)} />}
      <small role="status">
        {state === 'running'
          ? `${percentOf(job)}%, ${timeLeft(job)}`
          : state === 'cancelled'
            ? 'Cancelled'
            : state === 'done'
              ? `Done: ${outcome}`
              : outcome}
      </small>
    </li>
  );
}

export function Export(): ReactNode {
  const settings = delivery.use();
  const tab = useTab();
  const presets = useMirror((all) => all.presets);
  const jobs = useMirror((all) => all.jobs);
  const buses = useMirror(({ tables }) => tables.buses);
  const format = useMirror(({ formats }) => formats.get(timelineOf(tab)));
  const subtitled = useMirror(({ tables }) => tables.subtitles.size > 0);
  const marks = tabState.use(tab);
  const empty = usePlayheads(({ timeline }) => timeline.frames === 0);
  const { offer } = useOffer();
  const preset = chosenPreset();
  const { kind, description } = presets.find(({ name }) => name === preset) ?? {};
  const { range } = filmOptions();
  // A long film has no plan until one is asked for, and a new range may cover other footage.
  useEffect(() => void updatePlan(), [range]);
  const first = copiesMost(offer) ? 'source' : undefined;
  const offered = presets.toSorted((a, b) => Number(b.name === first) - Number(a.name === first));
  const nested = refOf(tab).table === 'sequences';
  const row = (
    label: string,
    name: Exclude<keyof typeof settings, 'marked'>,
    options: readonly Option[],
  ): ReactNode => (
    <FormRow label={label}>
      <Choice
        label={label}
        value={name === 'preset' ? preset : settings[name]}
        options={options}
        onChange={(value) => delivery.set({ [name]: value })}
      />
    </FormRow>
  );
  const browse = async (): Promise<void> => {
    const [file] = await askFiles({ title: 'Export to', verb: 'Choose', name: fileName(outputName()) });
    if (file) delivery.set({ file });
  };
  const stems = inOrder(buses).filter(({ id, type }) => id !== type);
  return (
    <div className="scrolling export">
      {row(
        'Preset',
        'preset',
        offered.map(({ name }) => [name, TITLES[name] ?? name.toUpperCase()]),
      )}
      <p className="origin">{preset === 'source' && offer ? offerText(offer) : description}</p>
      <FormRow label="File" hint="Beside the project, unless you give a path.">
        <span className="color">
          <TextEntry label="File" value={outputName()} onCommit={(file) => delivery.set({ file: file.trim() })} />
          <IconButton icon={FolderOpen} label="Choose where to export" onClick={() => void browse()} />
        </span>
      </FormRow>
      <FormRow label="Range">
        <Choice
          label="Range"
          value={String(settings.marked)}
          options={[
            ['false', 'Whole timeline'],
            ['true', (marks.in ?? marks.out) === null ? 'In to out (none marked)' : 'In to out'],
          ]}
          onChange={(value) => delivery.set({ marked: value === 'true' })}
        />
      </FormRow>
      {kind !== 'sound' && row('Size', 'size', [['', `${format?.width ?? ''}×${format?.height ?? ''}`], ...SIZES])}
      {takesQuality(preset) && row('Quality', 'crf', QUALITIES)}
      {(kind === 'film' || kind === 'sound') && row('Loudness', 'loudness', LOUDNESS)}
      {subtitled && row('Subtitles', 'subtitles', SUBTITLES)}
      {stems.length > 0 &&
        row('Bus', 'bus', [['', 'Masters'], ...stems.map(({ id }): Option => [id, nameOf('buses', id)])])}
      <div className="bar">
        <button
          className="button primary grow"
          disabled={empty || nested}
          onClick={() => void writeOrAskToReplace((overwrite) => ask('render', { ...filmOptions(), overwrite }))}
        >
          Start export
        </button>
        <button
          className="button"
          title="As OpenTimelineIO, EDL, XML or a cut file"
          onClick={() => void MEDIA.timeline.run()}
        >
          Timeline…
        </button>
      </div>
      {jobs.length === 0 && (
        <p className="hint">
          {nested
            ? "Go to a timeline's tab to export it."
            : empty
              ? 'The timeline is empty.'
              : 'You can go on editing while it runs.'}
        </p>
      )}
      <ul aria-label="Exports">
        {jobs.map((job) => (
          <JobItem key={job.id} job={job} />
        ))}
      </ul>
    </div>
  );
}
