// Finds the output format that a file's name and the options ask for, and has it make its slot.
import { extname } from 'node:path';
import { invalid, present } from '@kinora/common';
import { listed, suggestion } from '../../../support/validation.js';
import { parseBitrate, parseSize } from '../delivery/option-values.js';
import { externalSlot } from './external-slot.js';
import type { Reuse } from './film-slot.js';
import { OUTPUT_FORMATS, PRESETS, type OutputFileFormat } from './output-formats.js';
import type { OutputSlot } from './output-slot.js';
import { y4mRequirements } from './picture-slots.js';
import { pipeSlot } from './pipe-slot.js';
import {
  checkRefusals,
  type DeliveryOptions,
  type FilmFacts,
  type PictureOptions,
  type Refusal,
} from './slot-request.js';

const PIPE_REFUSAL: Refusal = {
  options: ['ffmpeg', 'farm', 'bitrate', 'alpha', 'sidecar'],
  reason: 'a pipe gets raw, opaque frames alone',
};
const FFMPEG_REFUSAL: Refusal = {
  options: ['preset', 'codec', 'bitrate', 'alpha', 'farm'],
  reason: 'with --ffmpeg, its arguments alone say how to encode',
};

function formatNamed(option: 'preset' | 'codec', given: string): OutputFileFormat {
  const plain = given.toLowerCase().replace(/[-_. ]/g, '');
  const format = OUTPUT_FORMATS.find(({ preset }) => preset.name === plain || preset.aliases?.includes(plain));
  if (format) return format;
  const names = PRESETS.map(({ name }) => name);
  throw invalid('bad-option', `unknown ${option} "${given}"${suggestion(given, names)} (kinora presets lists all)`);
}

/** Each codec has one preset, of the same name, so `--preset` and `--codec` differ only in what people are used to. */
function chooseFormat(path: string, options: DeliveryOptions): OutputFileFormat {
  const extension = extname(path).toLowerCase();
  const byPreset = options.preset === undefined ? undefined : formatNamed('preset', options.preset);
  const byCodec = options.codec === undefined ? undefined : formatNamed('codec', options.codec);
  if (byPreset && byCodec && byPreset !== byCodec)
    throw invalid('bad-option', `the preset ${byPreset.preset.name} does not go with the codec ${byCodec.preset.name}`);
  const format = byPreset ?? byCodec ?? OUTPUT_FORMATS.find(({ preset }) => preset.extensions.includes(extension));
  if (!format) {
    const known = [...new Set(PRESETS.flatMap(({ extensions }) => extensions))];
    throw invalid('bad-option', `cannot write ${path}: the name must end in ${listed(known)}`);
  }
  const { name, extensions } = format.preset;
  if (extensions.includes(extension)) return format;
  throw invalid(
    'bad-option',
    `cannot write ${path}: that container cannot hold ${name}; write a ${listed(extensions)} file`,
  );
}

function pipeKind(path: string, { preset, codec }: DeliveryOptions): 'nut' | 'y4m' {
  const [kind = 'nut', other = kind] = [preset, codec].flatMap((name) => name?.toLowerCase() ?? []);
  if (kind === other && (kind === 'nut' || kind === 'y4m')) return kind;
  throw invalid('bad-option', `cannot write ${path}: a pipe takes the preset nut, with sound, or y4m, without`);
}

/** Makes the slot for a render. What cannot work is refused here, before any work is done. */
export function chooseSlot(path: string, options: DeliveryOptions, facts: FilmFacts, reuse: Reuse): OutputSlot {
  const size = options.size === undefined ? undefined : parseSize(options.size, facts.format.picture);
  // A pipe and the user's ffmpeg take raw frames, whatever the output is called.
  if (options.pipe) {
    checkRefusals(path, options, [PIPE_REFUSAL]);
    const kind = pipeKind(path, options);
    return pipeSlot(kind, kind === 'y4m' ? y4mRequirements(size, facts) : { size, hdr: true }, options.pipe);
  }
  if (options.ffmpeg) {
    checkRefusals(path, options, [FFMPEG_REFUSAL]);
    return externalSlot({ size, hdr: true }, options.ffmpeg);
  }
  const format = chooseFormat(path, options);
  const bitrate = options.bitrate === undefined ? undefined : parseBitrate(options.bitrate);
  checkRefusals(path, options, format.refusals);
  return format.slot({ path, quality: { ...options, bitrate }, size, alpha: options.alpha, facts, reuse });
}

/** Makes the slot for a single frame, which shows it as a film of the timeline would. */
export function chooseFrameSlot(path: string, options: PictureOptions, facts: FilmFacts): OutputSlot {
  const formats = OUTPUT_FORMATS.filter(({ frameSlot }) => frameSlot);
  const format = formats.find(({ preset }) => preset.extensions.some((ending) => path.toLowerCase().endsWith(ending)));
  if (!format?.frameSlot) {
    const usual = formats.map(({ preset }) => present(preset.extensions[0]));
    throw invalid('bad-option', `cannot write ${path}: the name must end in ${listed(usual)}`);
  }
  const { alpha } = options;
  checkRefusals(path, { alpha }, format.refusals);
  const size = options.size === undefined ? undefined : parseSize(options.size, facts.format.picture);
  return format.frameSlot({ size, alpha });
}
