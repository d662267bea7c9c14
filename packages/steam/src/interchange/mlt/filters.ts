// MLT's filters. Fades are keyframes of a volume or a brightness there, and stay keyframes here.
import { clamp } from '@kinora/common';
import { inDecibels, mapCurve, unlessNeutral } from '../curves.js';
import type { ExchangeClip } from '../edit-list.js';
import { numberFrom } from '../numbers.js';
import type { ClipPicture } from './clip-picture.js';
import { COLOR_FILTERS } from './color-filters.js';
import type { FilterReader } from './filter-reader.js';
import { derived, sumOf } from './keyframes.js';
import { OVERLAYS, PLACING_FILTERS } from './placing-filters.js';
import { TEXT_FILTERS } from './text-filters.js';

/** These filters measure, or only do what Kinora does by itself. */
const IDLE =
  /^(?:audiolevel|audiochannels|audioconvert|avcolou?r_space|resample|rescale|resize|swscale|swresample|deinterlace|(?:avfilter\.)?fieldorder)$/;

/** Reads a factor, or decibels if the text says so. */
function amplitudeOf(text: string): number {
  return /db$/i.test(text) ? 10 ** (numberFrom(text.slice(0, -2).trim()) / 20) : Math.abs(numberFrom(text));
}

function volume(filter: FilterReader, clip: ExchangeClip): void {
  const level = filter.curve('level', (text) => numberFrom(text.replace(/\s*db$/i, '')));
  const ramp = filter.ramp('gain', 1, amplitudeOf);
  const gain = level === undefined ? inDecibels(filter.timed(ramp, 1)) : filter.timed(level, 0);
  const most = 20 * Math.log10(amplitudeOf(filter.get('max_gain') ?? '20dB') || Infinity);
  filter.ignore('window');
  filter.expect(-1, 'channel_mask');
  clip.gain = unlessNeutral(
    0,
    sumOf(
      clip.gain ?? 0,
      mapCurve(gain, (value) => Math.min(value, most)),
    ),
  );
}

function panner(filter: FilterReader, clip: ExchangeClip): void {
  const ramp = filter.ramp('start', 0.5);
  const balance = filter.curve('split') ?? ramp;
  filter.ignore('gang');
  if ((filter.number('channel') ?? -1) !== -1) {
    filter.lose('filter panner, but for the balance of left and right');
    return;
  }
  // MLT lowers the other side in a straight line, and Kinora by a quarter cosine.
  const panOf = ([share = 0.5]: readonly number[]): number =>
    Number(((Math.sign(share - 0.5) * Math.acos(clamp(1 - Math.abs(2 * share - 1), 0, 1)) * 2) / Math.PI).toFixed(4)) +
    0;
  const pan = filter.timed(derived([balance], panOf, false), 0);
  if (pan !== 0 && clip.pan !== undefined) filter.lose('a second balance on one clip');
  else if (pan !== 0) clip.pan = pan;
}

const SOUND_FILTERS = new Map(Object.entries({ volume, panner }));
const PICTURE_FILTERS = new Map(Object.entries({ ...PLACING_FILTERS, ...COLOR_FILTERS, ...TEXT_FILTERS }));

/** Carries a filter over to a clip, or reports it. */
export function applyFilter(filter: FilterReader, picture: ClipPicture): void {
  const { element, service, services } = filter;
  const { clip } = picture;
  const forSound = SOUND_FILTERS.get(service);
  const forPicture = (element.name === 'transition' ? OVERLAYS : PICTURE_FILTERS).get(service);
  if (!forSound && !forPicture) {
    if (!IDLE.test(service)) filter.lose(`filter ${service}`);
    return;
  }
  if (clip.streams === (forSound ? 'video' : 'audio')) return;
  const { opacity } = clip;
  services.use(element, `${element.name} ${service}`);
  forSound?.(filter, clip);
  forPicture?.(filter, picture);
  if (filter.isOnSum && clip.opacity !== opacity && clip.opacity !== undefined)
    services.notes.assume(
      filter.place,
      'each track gets this opacity by itself, so lower ones show through higher ones',
    );
}
