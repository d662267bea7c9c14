import { KinoraError, parseTime, toSeconds, type Grid, type Keyframe, type Time, type TimeText } from '@kinora/common';
import { FONT_FILE, type Control, type MediaInfo, type Parameter } from '@kinora/vault';
import type { Media } from '../session/media-map.js';
import { parseColor } from '../support/color.js';
import { formatPath } from '../support/document.js';
import { suggestion, validate } from '../support/validation.js';
import { assetIn, type Id, type Parameters } from '../session/model.js';
import type { Problem } from '../session/problem.js';
import { plainText, type StyledText } from '../session/cue.js';
import { isPluginType, type Catalog, type EffectKind, type CatalogEntry } from './catalog.js';
import { COMMON_FIELDS, parametersSchema } from './schemas.js';
import { isKeyframes } from './stored.js';

/** A configured effect is a definition with its parameters filled in. */
export interface ConfiguredEffect extends CatalogEntry {
  /** These are the parameters that are not numbers, as a worker gets them. */
  readonly values: Readonly<Record<string, unknown>>;
  /** These are the numbers. Their keyframes are in ticks. */
  readonly controls: Readonly<Record<string, Control>>;
  /** These are the parameters that are times, and the fields that all effects have. */
  readonly times: Readonly<Partial<Record<string, Time>>>;
  readonly files: readonly MediaInfo[];
  /** For text, this identifies the installed fonts that decide how it looks. */
  readonly fonts?: string;
}

export interface EffectContext {
  readonly catalog: Catalog;
  readonly frames: Grid;
  readonly mediaOf: (asset: Id) => Media | undefined;
}

export type ProblemReporter = (problem: Omit<Problem, 'table' | 'id'>) => void;

const colorOf = (text: string): number[] => parseColor(text).map((level) => level / 255);

const runsOf = (text: StyledText): unknown =>
  typeof text === 'string' ? text : text.map((run) => ({ ...run, color: run.color && colorOf(run.color) }));

function fileFor(parameter: Parameter, value: unknown, { mediaOf }: EffectContext): MediaInfo {
  const asset = assetIn(value);
  const media = asset === undefined ? undefined : mediaOf(asset);
  if (media instanceof KinoraError) throw media;
  if (!media)
    throw new KinoraError('config', 'bad-value', 'its file was named while its plug-in was missing; set it again');
  const holds = parameter.type === 'file' ? parameter.holds : 'font';
  if (holds === 'picture' ? media.picture?.still : media.container === holds) return media;
  const wanted = { picture: 'a still picture', lut: 'a .cube file', font: 'a font' }[holds];
  throw new KinoraError('invalid', 'bad-value', `${media.file.name} is not ${wanted}`);
}

/** A missing font or letter leaves the film watchable, so it is only warned of. */
function fontsFor(text: string, font: unknown, { fonts }: Catalog, report: ProblemReporter): string {
  const isFile = typeof font === 'string' && font.startsWith(FONT_FILE);
  const family = typeof font === 'string' && !isFile ? font : undefined;
  const warn = (code: string, message: string): void => report({ severity: 'warning', code, message });
  if (family !== undefined && !fonts.has(family))
    warn(
      'no-font',
      `the font "${family}" is not installed, so DejaVu Sans stands in${suggestion(family, fonts.families.values())}`,
    );
  const lacking = isFile ? undefined : fonts.lacking(text);
  if (lacking !== undefined) warn('no-glyph', `no installed font has "${lacking}", so a box stands in`);
  return fonts.identityFor(text, family);
}

/** If the effect cannot be rendered, this reports the cause and gives undefined. `text` is that of a title. */
export function configureEffect(
  kind: EffectKind,
  type: string,
  stored: Parameters,
  context: EffectContext,
  report: ProblemReporter,
  text?: StyledText,
): ConfiguredEffect | undefined {
  const { catalog, frames } = context;
  const entry = catalog.find(type, kind);
  if (!entry) {
    const message = catalog.whyMissing(type, kind);
    report({
      severity: 'error',
      code: 'unknown-effect',
      field: 'type',
      message,
      ...(isPluginType(type) && { class: 'config' }),
    });
    return undefined;
  }
  const { descriptor } = entry;
  const timeOf = (value: unknown): Time => parseTime(value as TimeText, frames);
  const values: Record<string, unknown> = {};
  const controls: Record<string, Control> = {};
  const times: Record<string, Time> = {};
  const files: MediaInfo[] = [];
  try {
    // Only what was stored without its definition at hand can be wrong.
    if (entry.plugin) validate(parametersSchema(descriptor), { value: stored, placeOf: formatPath });
    for (const name of kind === 'effect' ? Object.keys(COMMON_FIELDS) : [])
      if (stored[name] !== undefined) times[name] = timeOf(stored[name]);
    for (const [name, parameter] of Object.entries(descriptor.parameters)) {
      const value = stored[name] ?? ('default' in parameter ? parameter.default : undefined);
      if (value === undefined) continue;
      if (parameter.type === 'number') {
        const keys = isKeyframes(value) && value.map((key): Keyframe => ({ ...key, at: timeOf(key.at) }));
        controls[name] = {
          curve: keys ? keys.sort((a, b) => a.at - b.at) : (value as number),
          min: parameter.min,
          max: parameter.max,
        };
      } else if (parameter.type === 'file' || (parameter.type === 'font' && typeof value !== 'string')) {
        const media = fileFor(parameter, value, context);
        files.push(media);
        values[name] = (parameter.type === 'font' ? FONT_FILE : '') + media.file.identity;
      } else if (parameter.type === 'time') values[name] = toSeconds((times[name] = timeOf(value)));
      else if (parameter.type === 'font') values[name] = (value as string).replace(FONT_FILE, '');
      else values[name] = parameter.type === 'color' ? colorOf(value as string) : value;
    }
  } catch (thrown) {
    const error = KinoraError.from(thrown);
    // A file that is offline is no edit's doing.
    const blameless = error.class !== 'invalid' || !['bad-value', 'unknown-field'].includes(error.code) || entry.plugin;
    report({ severity: 'error', code: error.code, message: error.message, ...(blameless && { class: error.class }) });
    return undefined;
  }
  const configured = { ...entry, values, controls, times, files };
  if (descriptor.parameters.font?.type !== 'font') return configured;
  if (text !== undefined) values.text = runsOf(text);
  return { ...configured, fonts: fontsFor(plainText(text ?? (values.text as string)), values.font, catalog, report) };
}
