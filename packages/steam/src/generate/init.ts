import { writeFileSync } from 'node:fs';
import { dirname, extname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  describeTime,
  formatRate,
  invalid,
  KinoraError,
  plus,
  present,
  seconds,
  ZERO,
  type Time,
} from '@kinora/common';
import type { MediaInfo } from '@kinora/vault';
import type { MediaLibrary } from '../assets/media-library.js';
import { MediaPaths } from '../assets/media-paths.js';
import { CUT_FILE_VERSION } from '../cut-file/schema.js';
import { mediaEnd } from '../resolve/clip-source.js';
import { completeFormat } from '../session/timeline-format.js';
import { writeWhole } from '../support/pending-file.js';
import { readTypedFile } from '../support/text-file.js';

const SUBTITLES = /\.(?:srt|vtt|ass|ssa)$/i;
const STILL_LENGTH = seconds(5);

export interface InitOptions {
  readonly output: string;
  readonly overwrite?: boolean;
  /** This is the path of the cut file's JSON Schema. */
  readonly schema: string;
  readonly signal?: AbortSignal;
}

interface Footage {
  /** The path is written as YAML. */
  readonly src: string;
  readonly info: MediaInfo;
}

/** Writes a path as YAML. It gets quotes unless it is sure to be read as the same text without. */
const asYaml = (path: string): string => (/^[A-Za-z][\w/.-]*\.\w+$/.test(path) ? path : JSON.stringify(path));

const lengthOf = ({ info }: Footage): Time => mediaEnd(info) ?? STILL_LENGTH;

function pictureLine(footage: Footage): string {
  const { src, info } = footage;
  const length = describeTime(lengthOf(footage));
  return info.picture?.still ? `{ src: ${src}, duration: ${length} }` : `{ src: ${src} } # ${length} long`;
}

/** Sound that outlasts the pictures would play on over black, so it is cut short. */
function soundLine(footage: Footage, filmLength: Time): string {
  const length = describeTime(lengthOf(footage));
  if (filmLength === 0 || lengthOf(footage) <= filmLength) return `{ src: ${footage.src} } # ${length} long`;
  const shortened = `duration: ${describeTime(filmLength)}, effects: [{ type: fade, out: 1s }]`;
  return `{ src: ${footage.src}, ${shortened} } # ${length} long, and cut to end with the pictures`;
}

function cutText(footage: readonly Footage[], subtitles: readonly string[], schema: string, name: string): string {
  const pictures = footage.filter(({ info }) => info.picture);
  const sounds = footage.filter(({ info }) => !info.picture);
  const { width, height, fps } = completeFormat({}, pictures.find(({ info }) => !info.picture?.still)?.info.picture);
  const filmLength = pictures.map(lengthOf).reduce(plus, ZERO);
  const example = pictures[0]?.src ?? 'A.mp4';
  const story = pictures.length > 0 ? pictures.map(pictureLine) : ['{ text: My film, duration: 3s }'];
  return [
    `# yaml-language-server: $schema=${schema}`,
    `# See it as you type:  kinora --watch ${name}`,
    `# Make the film:       kinora render ${name} -o film.mp4`,
    '# Times are written as 2s, 500ms, 1:30, or 45f for frames. Paths count from this file.',
    `kinora: ${CUT_FILE_VERSION}`,
    `timeline: { width: ${width}, height: ${height}, fps: ${formatRate(fps)} }`,
    '',
    '# Tracks play together, and later ones lie on top. The clips of a track play one after another.',
    'tracks:',
    '  - id: story',
    '    clips:',
    ...story.map((line) => `      - ${line}`),
    '      # A part of a file, which dissolves from the clip before:',
    `      # - { src: ${example}, in: 0.5s, out: 1.5s, transition: { type: dissolve, duration: 10f } }`,
    '      # Quieter by 6 decibels, and faded out. `kinora effects` lists all effects.',
    `      # - { src: ${example}, gain: -6, effects: [{ type: fade, out: 1s }] }`,
    '',
    '  - id: titles',
    '    clips:',
    '      # "at" is the time in the film:',
    '      # - { text: Hello, at: 1s, duration: 2s, style: { color: gold, valign: bottom } }',
    ...sounds.flatMap((sound, index) => [
      '',
      `  - id: sound-${index + 1}`,
      '    gain: 0 # decibels: -6 is half, and -18 suits music under speech',
      '    clips:',
      `      - ${soundLine(sound, filmLength)}`,
    ]),
    ...(subtitles.length > 0 ? ['', '# With "burn: true" they are drawn into the picture.', 'subtitles:'] : []),
    ...subtitles.map((src) => `  - { src: ${src}, burn: false }`),
    '',
  ].join('\n');
}

/** Writes a first cut file for some media and subtitle files, with comments that show what to try next. */
export async function makeFirstCut(
  files: readonly string[],
  options: InitOptions,
  library: MediaLibrary,
): Promise<void> {
  const { output, overwrite = false, schema, signal } = options;
  if (!/^\.ya?ml$/i.test(extname(output)))
    throw invalid('bad-option', `cannot write ${output}: the name must end in .yaml`);
  const paths = new MediaPaths(dirname(resolve(output)));
  const srcOf = (file: string): string => asYaml(paths.relative(resolve(file)));
  const subtitles = files.filter((file) => SUBTITLES.test(file));
  for (const file of subtitles) readTypedFile(file, file, String);
  const mediaFiles = files.filter((file) => !SUBTITLES.test(file));
  const media = await library.probe(
    mediaFiles.map((file) => [resolve(file)]),
    signal,
  );
  const footage: Footage[] = [];
  const errors: KinoraError[] = [];
  mediaFiles.forEach((file, index) => {
    const info = present(media[index]);
    if (info instanceof KinoraError) errors.push(info);
    else if (info.picture ?? info.sounds.length > 0) footage.push({ src: srcOf(file), info });
    else errors.push(invalid('not-media', `${file} holds no picture and no sound`));
  });
  const [first] = errors;
  if (first) throw new KinoraError(first.class, first.code, errors.map(({ message }) => message).join('\n'));
  // A Kinora that is installed within the folder moves with it.
  const nearby = paths.relative(schema);
  const schemaPlace = /^\.\.\/|[\s:]/.test(nearby) ? pathToFileURL(schema).href : `./${nearby}`;
  const text = cutText(
    footage,
    subtitles.map(srcOf),
    schemaPlace,
    /^[\w./-]+$/.test(output) ? output : JSON.stringify(output),
  );
  const inputs = files.map((file) => resolve(file));
  await writeWhole({ path: output, overwrite, inputs }, (path) => writeFileSync(path, text, { flush: true }));
}
