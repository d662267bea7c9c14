import { choice, color, flag, number, openNumber, type Color, type ValuesOf } from '../parameters.js';

export const TEXT_STYLE = {
  font: {
    type: 'font',
    description: 'An installed family, or a font file. Left out: DejaVu Sans, which Kinora brings.',
  },
  size: openNumber("Left out: a 14th of the frame's shorter side, and a 22nd in subtitles.", [1, 2000], 'pixels'),
  bold: flag('Bold.'),
  italic: flag('Italic.'),
  color: color('Of the letters.', 'white'),
  outline: number('How far it reaches out from the letters.', [0, 200], 0, 'pixels'),
  outlineColor: color('Of the outline.', 'black'),
  shadow: number('How far it falls down and to the right.', [-200, 200], 0, 'pixels'),
  shadowBlur: number('How soft it is.', [0, 200], 0, 'pixels'),
  shadowColor: color('Of the shadow.', '#000000b0'),
  background: color('Of a box behind the text.', 'transparent'),
  padding: openNumber('Between the text and the edge of that box. Left out: a quarter of `size`.', [0, 2000], 'pixels'),
  align: choice('Of the lines, and of the text in its box.', 'center', 'left', 'right'),
  valign: choice('Of the text in its box.', 'middle', 'top', 'bottom'),
  margin: number("Kept free at each side, as a share of the box's width or height.", [0, 0.45], 0.05),
  x: openNumber('In place of the margin: where the side that `align` names lies, from 0 to 1 across.', [-1, 2]),
  y: openNumber('The same for `valign`, from 0 to 1 down.', [-1, 2]),
  wrap: flag('Breaks lines that do not fit between the margins.', true),
  lineHeight: number('From one line to the next, as a factor on `size`.', [0.5, 5], 1.25),
  direction: choice('Of each paragraph. `auto` goes by its first letter.', 'auto', 'ltr', 'rtl'),
} as const;

export type TextStyle = ValuesOf<typeof TEXT_STYLE>;

/** Some text in one style. Fields that are left out come from the whole text's style. */
export interface Run {
  readonly text: string;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  readonly color?: Color;
}

/** A font file's value starts with this, and goes on with its identity. */
export const FONT_FILE = 'file:';
