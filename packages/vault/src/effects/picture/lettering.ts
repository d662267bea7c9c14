import { drawText } from '../text/draw.js';
import { TEXT_STYLE } from '../text/style.js';
import { define } from '../define.js';
import { choice, color } from '../parameters.js';

export const title = define({
  id: 'title',
  version: 1,
  kind: 'generator',
  description: "Text. A clip's `text` and `style` fields are short for it, and subtitles have the same style.",
  accepts: ['yuv'],
  alpha: true,
  parameters: { text: { type: 'text', required: true, description: 'It is never markup.' }, ...TEXT_STYLE },
  yuv: (context, planes) => drawText(context.values.text, context, planes),
});

export const timecode = define({
  id: 'timecode',
  version: 1,
  kind: 'generator',
  description: 'Burns in the timecode of its sequence. It takes the style of a title.',
  accepts: ['yuv'],
  showsTimecode: true,
  alpha: true,
  parameters: {
    start: { type: 'time', description: 'What it shows at the start of the sequence.' },
    text: { type: 'text', default: '', description: 'Goes in front of it.' },
    ...TEXT_STYLE,
    valign: choice(TEXT_STYLE.valign.description, 'bottom', 'top', 'middle'),
    background: color(TEXT_STYLE.background.description, '#000000b0'),
  },
  // The builder, which knows the frame rate, has added the digits to the text.
  yuv: (context, planes) => drawText(context.values.text, context, planes),
});
