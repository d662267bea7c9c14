// These hints say where a field belongs and in what unit. Following one must give the film that was meant.
import { BUILT_IN, TEXT_STYLE } from '@kinora/vault';
import { decibelsOf } from '../support/counting.js';
import { bareName, byWords } from '../support/suggestions.js';
import type { Hints } from '../support/validation.js';

type Hint = string | ((value: unknown, name: string) => string);

/** Shows the user's own value in an example, if it is a short one. */
const shown = (value: unknown, otherwise: string): string =>
  typeof value === 'number' || (typeof value === 'string' && /^[\w.]{1,20}$/.test(value)) ? String(value) : otherwise;

const anEffect = (example: string): string => `that is an effect: write effects: [{ type: ${example} }]`;

function volumeHint(value: unknown): string {
  const text = typeof value === 'string' || typeof value === 'number' ? String(value) : '';
  const number = parseFloat(text);
  const start = 'write "gain", which is in decibels';
  if (/db$/i.test(text) || number < 0) return `${start}: gain: ${number}`;
  if (Number.isNaN(number)) return `${start}: 0 changes nothing, and -6 is half`;
  if (number === 0) return `${start}, or audio: false on a clip for silence`;
  const factor = text.endsWith('%') || number > 4 ? number / 100 : number;
  return `${start}: ${Math.round(factor * 100)}% is gain: ${Number(decibelsOf(factor).toFixed(1))}`;
}

const LEVELS: Record<string, Hint> = {
  'volume vol level audioVolume': volumeHint,
  alpha: 'write "opacity", from 0 (clear) to 1',
  transparency: 'write "opacity", from 0 (clear) to 1 (solid)',
  'blendMode mode': 'did you mean "blend"?',
};

const EFFECTS: Record<string, Hint> = {
  fadeIn: (value) => anEffect(`fade, in: ${shown(value, '1s')}`),
  fadeOut: (value) => anEffect(`fade, out: ${shown(value, '1s')}`),
  fade: anEffect('fade, in: 1s, out: 1s'),
  'scale zoom': (value) => `${anEffect(`transform, scale: ${shown(value, '1.5')}`)}, where 1 is its own size`,
  'rotate rotation': (value) => `${anEffect(`transform, rotation: ${shown(value, '90')}`)}, in degrees clockwise`,
  brightness: `${anEffect('exposure, stops: 0.5')}, where each stop doubles the light`,
  'grayscale greyscale': anEffect('saturation, amount: 0'),
  'filter filters fx': 'did you mean "effects"?',
};

const FORMAT: Record<string, Hint> = {
  'width height fps sampleRate channels colorSpace': (value, name) =>
    `it goes under "timeline", as in timeline: { ${name}: ${shown(value, '…')} }`,
  'frameRate rate': (value) => `write timeline: { fps: ${shown(value, '30')} }`,
  'size resolution': 'write timeline: { width: 1920, height: 1080 }',
};

const IN_A_CLIP: Record<string, Hint> = {
  'src file source text in out transition box speed': 'it goes in a clip, as in tracks: [{ clips: [{ src: A.mp4 }] }]',
};

function effectHint(name: string): string | undefined {
  const effect = BUILT_IN.find(({ id, kind = 'effect' }) => kind === 'effect' && bareName(id) === bareName(name));
  return effect && `${anEffect(`${effect.id}, …`)}, with ${Object.keys(effect.parameters).join(', ')}`;
}

function styleHint(name: string, value: unknown): string | undefined {
  const field = Object.keys(TEXT_STYLE).find((known) => bareName(known) === bareName(name));
  return field && `it goes under "style", as in style: { ${field}: ${shown(value, '…')} }`;
}

function hintsFrom(rows: Record<string, Hint>, ...others: Hints[]): Hints {
  const table = byWords(rows);
  return (name, value) => {
    const hint = table.get(bareName(name));
    if (hint !== undefined) return typeof hint === 'string' ? hint : hint(value, name);
    return others.map((other) => other(name, value)).find(Boolean);
  };
}

const STYLES: Record<string, Hint> = {
  'fontSize textSize': (value) => `write style: { size: ${shown(value, '64')} }, in pixels`,
  'fontColor textColor': (value) => `write style: { color: ${shown(value, 'red')} }`,
  fontFamily: 'write style: { font: NAME }',
};

export const clipHints = hintsFrom(
  {
    ...LEVELS,
    ...EFFECTS,
    ...STYLES,
    'start from begin offset startTime': 'write "in" for where it starts in its source, or "at" for where in the film',
    'end to stop until endTime': 'write "out" for where it ends in its source, or "duration" for how long it plays',
    'trim range': 'write "in" and "out", which are times in the source',
    'x y width height w h': 'a clip is placed by box: [x, y, width, height], in pixels',
    'position pos': 'write "at" for its time, or box: [x, y, width, height] for its place in pixels',
    size: 'write box: [x, y, width, height] for a picture, or style: { size: 64 } for text, both in pixels',
    'title caption subtitle': 'did you mean "text"?',
    'image photo clip media': 'did you mean "src"?',
    'type kind': 'leave it out: "src", "text" or "color" says what a clip is',
    'crossfade dissolve': (value) => `write transition: { type: dissolve, duration: ${shown(value, '1s')} }`,
    reverse: 'write speed: -1',
    'rate playbackRate': 'write "speed", a factor: 2 is twice as fast',
    'muted silent': 'write audio: false for no sound; mute: true hides the picture too',
    'loop repeat': 'a clip plays once; list it again to repeat it',
  },
  styleHint,
  effectHint,
);

export const trackHints = hintsFrom(
  {
    ...LEVELS,
    ...EFFECTS,
    ...FORMAT,
    ...IN_A_CLIP,
    'type kind': 'leave it out: any track takes any clip',
    'audio video': 'any track takes any clip under "clips", and a clip can have audio: false or video: false',
    items: 'did you mean "clips"?',
    'at start': 'write "offset", which moves all of its clips',
    duration: 'it goes in a clip',
  },
  effectHint,
);

export const busHints = hintsFrom({ ...LEVELS, ...EFFECTS }, effectHint);

export const cueHints = hintsFrom(
  { ...STYLES, 'end to out': 'write "duration", which counts from its start' },
  styleHint,
);

export const timelineHints = hintsFrom({
  'size resolution': 'write width: 1920, height: 1080',
  'tracks clips': '"tracks" goes at the top, beside "timeline", and holds the clips',
  'duration length': 'a film ends with its last clip, or at a later "length" at the top',
  background: 'put a clip such as { color: navy } on the first track',
});

export const topHints = hintsFrom({
  ...FORMAT,
  ...IN_A_CLIP,
  version: 'write kinora: 1',
  title: 'write "name"; a title on screen is a clip with "text"',
  clips: 'clips go in a track, as in tracks: [{ clips: […] }]',
  'audio music sound': 'sound is a clip on a track of its own, as in tracks: [{ clips: [{ src: music.mp3 }] }]',
  'settings format video project': 'the size and the rate go in timeline: { width: 1920, height: 1080, fps: 30 }',
  'output export':
    'name the file when you render, as in kinora render cut.yaml -o film.mp4; its size and rate go under "timeline"',
  duration: 'a film ends with its last clip, or at a later "length"',
  effects: 'they go on a clip, on a track, or for the whole film in buses: [{ id: video, effects: […] }]',
  'markers chapters': 'did you mean "labels"?',
  captions: 'did you mean "subtitles"?',
});
