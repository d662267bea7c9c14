// What a clip shows: its media reference, in both directions.
import { rate, sameData, ZERO, type Rate } from '@kinora/common';
import { numberedFiles } from '@kinora/vault';
import { colorFrom, formatColor } from '../../support/color.js';
import { framesIn, perSecond } from '../../support/counting.js';
import type { ExchangeContent, ExchangeClip, ExchangeSource } from '../edit-list.js';
import { lengthOf } from '../exchange-tracks.js';
import { readingsOf, sequenceParts, sequencePattern, urlOf } from '../locations.js';
import { fieldAt, schemaOf, textOf, type Fields } from './fields.js';
import { isObject, type Json } from './json.js';
import { resolveContent } from './resolve-effects.js';

const COMMON = ['OTIO_SCHEMA', 'name', 'metadata', 'available_range'];
const IMAGES = ['target_url_base', 'name_prefix', 'name_suffix', 'start_frame', 'rate', 'frame_zero_padding'];
const KNOWN = new Set([...COMMON, ...IMAGES, 'target_url']);
export const CLEAR = '#00000000';

/** Gives the content of a generator reference, or undefined for a kind that Kinora cannot make. */
export function generatedBy(reference: Json): ExchangeContent | undefined {
  const kind = textOf(reference.generator_kind)?.toLowerCase() ?? '';
  const [color, text] = ['color', 'text'].map((name) => textOf(fieldAt(reference, 'parameters', name)));
  if (kind.includes('bars')) return { generator: 'bars' };
  if (kind === 'tone') return { generator: 'tone' };
  if (kind === 'black' || kind === 'slug') return { color: '#000000' };
  if (text !== undefined && /text|title/.test(kind)) return { text };
  const rgba = /solid|colou?r/.test(kind) ? colorFrom(color ?? '') : undefined;
  return rgba ? { color: formatColor(rgba) } : resolveContent(reference);
}

/** Gives the file that an editor has named outside the media reference, as it does for media that it cannot find. */
function namedFile(clip: Json, reference: Json): string | undefined {
  const comments = fieldAt(clip, 'metadata', 'cmx_3600', 'comments');
  const files = (Array.isArray(comments) ? comments : []).map(
    (text) => /^SOURCE FILE:\s*(.*[\\/].*)/.exec(textOf(text) ?? '')?.[1],
  );
  return textOf(fieldAt(reference, 'metadata', 'Resolve_OTIO', 'Media Url')) ?? files.findLast(Boolean);
}

function imagesOf(reference: Json): ReturnType<typeof readingsOf> {
  const [base = '', prefix = '', suffix = ''] = IMAGES.map((name) => textOf(reference[name]));
  const folder = readingsOf(base === '' || /[\\/]$/.test(base) ? base : `${base}/`);
  const pattern = prefix + sequencePattern(Number(reference.frame_zero_padding)) + suffix;
  return { path: folder.path + pattern, elsewhere: folder.elsewhere.map((other) => other + pattern) };
}

export class References {
  readonly #sources = new Map<string, ExchangeSource>();

  constructor(private readonly fields: Fields) {}

  /** Gives the media reference that is in use. Clip.1 has only one, and Clip.2 any number. */
  activeIn(clip: Json): Json {
    const { media_references: all, media_reference: only } = clip;
    const key = textOf(clip.active_media_reference_key) ?? 'DEFAULT_MEDIA';
    const reference = (isObject(all) ? all[key] : only) ?? {};
    if (!isObject(reference)) throw this.fields.error(clip, 'its media reference must be an object');
    return reference;
  }

  sourceOf(clip: Json, reference: Json): ExchangeSource {
    const { fields } = this;
    const range = fields.range(reference, 'available_range');
    const images = schemaOf(reference) === 'ImageSequenceReference';
    const url = textOf(reference.target_url) ?? namedFile(clip, reference);
    const location = images ? imagesOf(reference) : url === undefined ? undefined : readingsOf(url);
    const reel = textOf(fieldAt(clip, 'metadata', 'cmx_3600', 'reel'));
    const referenceName = textOf(reference.name);
    const metadata = fields.metadata(reference);
    const name = referenceName ?? (location ? undefined : textOf(clip.name));
    const key = [location?.path, name, reel, range?.start, range?.end, metadata && JSON.stringify(metadata)].join('\n');
    let source = this.#sources.get(key);
    if (source) return source;
    const others = fields.others(reference, KNOWN);
    fields.reportUnknown(reference, others);
    source = {
      place: fields.place(clip),
      path: location?.path,
      elsewhere: location?.elsewhere,
      name,
      aliases: location || !referenceName ? [] : [textOf(clip.name) ?? referenceName],
      reel,
      origin: range?.start,
      length: range && lengthOf(range),
      rate: fields.rate(
        images ? reference.rate : fieldAt(clip.source_range ?? reference.available_range, 'start_time', 'rate'),
      ),
      firstImage: images
        ? Number.isSafeInteger(reference.start_frame)
          ? Number(reference.start_frame)
          : 1
        : undefined,
      metadata,
      foreign: others && { fields: others },
    };
    this.#sources.set(key, source);
    return source;
  }
}

export const rationalTime = (time: number, fps: Rate): Json => ({
  OTIO_SCHEMA: 'RationalTime.1',
  rate: perSecond(fps),
  value: framesIn(time, fps),
});

export const timeRange = (start: number, duration: number, fps: Rate): Json => ({
  OTIO_SCHEMA: 'TimeRange.1',
  duration: rationalTime(duration, fps),
  start_time: rationalTime(start, fps),
});

function sourceReference({
  path,
  name,
  origin = ZERO,
  length,
  rate: fps = rate(24),
  firstImage,
  metadata = {},
  foreign,
}: ExchangeSource): Json {
  const common = {
    metadata,
    name: name ?? '',
    available_range: length === undefined ? null : timeRange(origin, length, fps),
  };
  const { frame_step: step = 1, missing_frame_policy: policy = 'hold', ...others } = foreign?.fields ?? {};
  if (path === undefined) return { OTIO_SCHEMA: 'MissingReference.1', ...others, ...common };
  const images = sequenceParts(path);
  if (!images) return { OTIO_SCHEMA: 'ExternalReference.1', ...others, ...common, target_url: urlOf(path) };
  return {
    OTIO_SCHEMA: 'ImageSequenceReference.1',
    ...others,
    ...common,
    target_url_base: urlOf(images.base),
    name_prefix: images.prefix,
    name_suffix: images.suffix,
    start_frame: numberedFiles(path)[0]?.number ?? firstImage ?? 1,
    frame_step: step,
    rate: perSecond(fps),
    frame_zero_padding: images.padding,
    missing_frame_policy: policy,
  };
}

export function referenceFor({ foreign }: ExchangeClip, content: Exclude<ExchangeContent, { nested: unknown }>): Json {
  if ('source' in content) return sourceReference(content.source);
  const original = foreign?.fields?.media_reference;
  if (isObject(original) && sameData(generatedBy(original) ?? { color: CLEAR }, content)) return original;
  const [kind, parameters] =
    'generator' in content
      ? [content.generator === 'bars' ? 'SMPTEBars' : content.generator, {}]
      : ['text' in content ? 'Text' : 'SolidColor', content];
  return {
    OTIO_SCHEMA: 'GeneratorReference.1',
    metadata: {},
    name: '',
    available_range: null,
    generator_kind: kind,
    parameters,
  };
}
