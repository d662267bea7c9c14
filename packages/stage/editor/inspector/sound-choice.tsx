import type { Clip, SoundPart, StreamFacts } from '@kinora/steam/editor-api';
import type { ReactNode } from 'react';
import { nameOf } from '../state/lookups.js';
import { useMirror } from '../state/mirror.js';
import { audioText, channelsOf, partsFor, soundFilesOf, wholeStreamOf } from '../state/sound-choice.js';
import type { Side, SoundFile } from '../state/sound-choice.js';
import { Choice, FormRow, type Option } from '../widgets/controls.js';
import type { Owner } from './property.js';
import { setOn } from './sections.js';

const CHOSEN: Option = ['chosen', 'Chosen channels'];
const SIDES: readonly (readonly [Side, string])[] = [
  ['off', 'Off'],
  ['both', 'Both sides'],
  ['left', 'Left'],
  ['right', 'Right'],
];

function streamOption({ stream, channels, language = 'und' }: StreamFacts, isOnly: boolean): Option {
  const layout = ['mono', 'stereo'][channels - 1] ?? `${channels} channels`;
  const name = isOnly ? 'As recorded' : `Stream ${stream}`;
  return [String(stream), `${name}: ${layout}${language === 'und' ? '' : `, ${language}`}`];
}

interface FileRowsProps {
  readonly file: SoundFile;
  readonly streams: readonly StreamFacts[];
  readonly onChange: (parts: readonly SoundPart[]) => unknown;
}

function FileRows({ file, streams, onChange }: FileRowsProps): ReactNode {
  const channels = channelsOf(file, streams);
  const whole = wholeStreamOf(file, streams);
  const isOnly = streams.length === 1;
  const from = file.asset === undefined ? '' : ` from ${nameOf('assets', file.asset)}`;
  const choose = (value: string): unknown =>
    onChange(value === CHOSEN[0] ? partsFor(channels) : [isOnly ? {} : { stream: Number(value) }]);
  const setSide = (index: number, side: Side): unknown =>
    onChange(partsFor(channels.map((channel, other) => (other === index ? { ...channel, side } : channel))));
  return (
    <>
      <FormRow label="Plays" hint="One whole stream of the file, or a mix of any of its channels.">
        <Choice
          label={`Sound to play${from}`}
          value={String(whole ?? CHOSEN[0])}
          options={[...streams.map((stream) => streamOption(stream, isOnly)), CHOSEN]}
          onChange={choose}
        />
      </FormRow>
      {from && <p className="origin">{from}</p>}
      {whole === undefined &&
        channels.map(({ label, side }, index) => (
          <FormRow key={label} label={label} hint={label}>
            <Choice
              label={label + from}
              value={side}
              options={SIDES}
              onChange={(value) => setSide(index, value as Side)}
            />
          </FormRow>
        ))}
    </>
  );
}

/** Lets the user choose the streams and channels that a clip plays, for each file that it takes sound from. */
export function SoundChoice({ clip, owner }: { clip: Clip; owner: Owner }): ReactNode {
  const facts = useMirror((state) => state.facts);
  const files = soundFilesOf(clip);
  const ownAsset = 'asset' in clip.content ? clip.content.asset : '';
  return files.map((file, index) => {
    const { streams } = facts.get(file.asset ?? ownAsset) ?? {};
    const change = (parts: readonly SoundPart[]): unknown =>
      setOn(owner, 'Channels', { audio: audioText(files.with(index, { ...file, parts })) });
    return streams && <FileRows key={index} file={file} streams={streams} onChange={change} />;
  });
}
