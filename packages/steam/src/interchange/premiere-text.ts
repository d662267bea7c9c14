// The text of a graphic in Premiere. Its XML and its OpenTimelineIO both hold that in Base64: as JSON in UTF-16 from
// older versions, and as a FlatBuffer from newer ones.
import { isUtf8 } from 'node:buffer';
import { clamp, patched } from '@kinora/common';
import type { Size } from '@kinora/vault';
import type { Parameters } from '../session/model.js';
import { familyFrom, rounded } from './look.js';

export interface PremiereText {
  readonly text: string;
  readonly style: Parameters;
  /** What of the style is not carried over, in words for a warning. */
  readonly losses: readonly string[];
}

type Settings = Readonly<Record<string, unknown>>;

/** The data starts with its length, in so many bytes. */
const HEADER = 8;
const ALIGNMENTS = ['left', 'right', 'center'];
/** These settings change nothing by themselves, or belong to one that is looked at. */
const PASSIVE =
  /^m(?:Shadow|BackFill|Stroke|Line|Miter|NumStrokes|FillOverStroke|TabWidth|Height|Ligatures|DefaultRun)/;

const settingsIn = (value: unknown): Settings => (typeof value === 'object' && value ? (value as Settings) : {});
const withLineFeeds = (text: string): string => text.replace(/\r\n?/g, '\n');

/** Each setting of a style sheet is a list of the places in the text from which a value holds. */
function valuesOf(setting: unknown): unknown[] {
  const runs = settingsIn(setting).mParamValues ?? setting;
  return Array.isArray(runs) ? runs.map((run: unknown) => (Array.isArray(run) ? (run[1] as unknown) : run)) : [runs];
}

function fromJson(paragraph: Settings, [x, y]: readonly [number, number], frame: Size): PremiereText | undefined {
  const { mStyleSheet: sheet, ...others } = paragraph;
  const { mText: text, ...settings } = { ...others, ...settingsIn(sheet) } as Settings;
  if (typeof text !== 'string') return undefined;
  const unread = new Set(Object.keys(settings).filter((name) => !PASSIVE.test(name)));
  const first = (name: string): unknown => {
    const values = valuesOf(settings[name]);
    if (new Set(values).size <= 1) unread.delete(name);
    return values[0];
  };
  const number = (name: string): number => Number(first(name)) || 0;
  const hex = (value: number, digits: number): string =>
    clamp(Math.round(value), 0, 16 ** digits - 1)
      .toString(16)
      .padStart(digits, '0');
  const color = (part: string, percent?: number): string =>
    `#${hex(number(`m${part}Color`), 6)}${percent === undefined ? '' : hex(percent * 2.55, 2)}`;
  const font = first('mFontName');
  const [family, face = ''] = typeof font === 'string' ? font.split('-') : [];
  const size = clamp(number('mFontSize') || 100, 1, 2000);
  const alignment = number('mAlignment');
  // Text in a box hangs from the box's top left corner. Other text stands on its first baseline.
  const width = number('mWidth');
  const across = width * ([0, 1, 0.5][alignment] ?? 0);
  const style = patched<Parameters>(
    {},
    {
      font: familyFrom(family?.replace(/(?<=[a-z])(?=[A-Z])/g, ' ')),
      size: rounded(size),
      bold: first('mFauxBold') === true || /bold/i.test(face) || undefined,
      italic: first('mFauxItalic') === true || /italic|oblique/i.test(face) || undefined,
      color: color('Fill', first('mFillVisible') === false ? 0 : undefined),
      align: ALIGNMENTS[alignment] ?? 'left',
      valign: 'top',
      x: rounded(clamp(x + across / frame.width, -1, 2)),
      y: rounded(clamp(y - (width > 0 ? 0 : size / frame.height), -1, 2)),
      wrap: width > 0 ? undefined : false,
      ...(first('mStrokeVisible') === true && {
        outline: clamp(number('mStrokeWidth'), 0, 200),
        outlineColor: color('Stroke'),
      }),
      ...(first('mShadowVisible') === true && {
        shadow: rounded(clamp(number('mShadowOffset') * Math.SQRT1_2, -200, 200)),
        shadowBlur: clamp(number('mShadowBlur') / 4, 0, 200),
        shadowColor: color('Shadow', number('mShadowOpacity')),
      }),
      ...(first('mBackFillVisible') === true && {
        background: color('BackFill', number('mBackFillOpacity')),
        padding: clamp(number('mBackFillSize'), 0, 2000),
      }),
    },
  );
  const losses = [...unread].filter((name) => valuesOf(settings[name]).some(Boolean));
  return { text: withLineFeeds(text), style, losses: losses.map((name) => `${name.slice(1)} of a title`) };
}

/** A FlatBuffer is built from its end, and Premiere adds the text first: a length, the bytes, and one to four zeros. */
function lastString(bytes: Buffer): string | undefined {
  let end = bytes.length;
  while (end > 0 && bytes[end - 1] === 0) end--;
  for (let at = (end - 5) & ~3; at >= HEADER; at -= 4) {
    const text = bytes.subarray(at + 4, end);
    if (bytes.readUInt32LE(at) === text.length && isUtf8(text)) return text.toString();
  }
  return undefined;
}

/** Reads a Source Text parameter. `position` is that of its layer, in shares of the frame. */
export function premiereText(
  base64: string,
  position: readonly [number, number],
  frame: Size,
): PremiereText | undefined {
  const bytes = Buffer.from(base64, 'base64');
  try {
    const { mTextParam: paragraph } = settingsIn(JSON.parse(bytes.toString('utf16le', HEADER)));
    return fromJson(settingsIn(paragraph), position, frame);
  } catch {
    const text = lastString(bytes);
    const [x, y] = position.map((share) => rounded(clamp(share, -1, 2)));
    const style = { align: 'left', valign: 'bottom', x, y, wrap: false };
    return text === undefined ? undefined : { text: withLineFeeds(text), style, losses: ['the style of a title'] };
  }
}
