// Shotcut's rich text is the HTML that Qt writes: paragraphs of spans, each with its style inline.
import { decodeHTML } from 'entities/decode';
import type { TextRun } from '../../session/cue.js';
import { colorFrom, formatColor } from '../../support/color.js';

export interface RichText {
  readonly runs: readonly TextRun[];
  /** A title has one font, size and alignment, which are those of the first words. The size is in pixels. */
  readonly font: string | undefined;
  readonly size: number;
  readonly align: string;
  readonly lineHeight: number;
  /** These name what a title cannot show. */
  readonly lost: readonly string[];
}

type Style = Readonly<Record<string, string | undefined>>;

const TOKEN = /<(\/?)([a-z]\w*)([^<>]*)>|<![^<>]*>|([^<]+)/gi;
const IMPLIED: Readonly<Record<string, Style | undefined>> = {
  b: { 'font-weight': '700' },
  strong: { 'font-weight': '700' },
  i: { 'font-style': 'italic' },
  em: { 'font-style': 'italic' },
  u: { 'text-decoration': 'underline' },
};
const KNOWN_TAGS = /^(?:html|body|p|div|span|br|b|strong|i|em|u|meta)$/;
const PIXELS_PER_POINT = 96 / 72;
const MAX_RUNS = 1000;
const MAX_CHARACTERS = 20_000;

function styleOf(tag: string, attributes: string): Style {
  const declarations = decodeHTML(/\bstyle="([^"]*)"/.exec(attributes)?.[1] ?? '').split(';');
  const pairs = declarations.map((declaration) => declaration.split(':').map((part) => part.trim()));
  const align = /\balign="(\w+)"/.exec(attributes)?.[1];
  const stated = Object.fromEntries(pairs.map(([name = '', value]) => [name, value]));
  return { ...(Object.hasOwn(IMPLIED, tag) && IMPLIED[tag]), ...(align && { 'text-align': align }), ...stated };
}

function runOf(text: string, style: Style): TextRun {
  const color = colorFrom(style.color ?? '');
  return {
    text,
    ...(/^(?:bold|[6-9]00)/.test(style['font-weight'] ?? '') && { bold: true }),
    ...(style['font-style'] === 'italic' && { italic: true }),
    ...(style['text-decoration']?.includes('underline') && { underline: true }),
    ...(color && { color: formatColor(color) }),
  };
}

export function readRichText(html: string): RichText {
  const body = html.slice(Math.max(0, html.search(/<body\b/i)));
  const open: Style[] = [{}];
  const runs: TextRun[] = [];
  const styles: Style[] = [];
  const lost = new Set<string>();
  let paragraphs = 0;
  let characters = 0;
  for (const [, closing, name, attributes = '', words] of body.matchAll(TOKEN)) {
    const style = open.at(-1) ?? {};
    const tag = name?.toLowerCase();
    if (runs.length >= MAX_RUNS || characters > MAX_CHARACTERS) {
      lost.add('the end');
      break;
    }
    if (words !== undefined && !/^\s*\n\s*$/.test(words)) {
      runs.push(runOf(decodeHTML(words).slice(0, MAX_CHARACTERS), style));
      styles.push(style);
      characters += words.length;
    }
    if (tag === undefined) continue;
    if (!KNOWN_TAGS.test(tag)) lost.add(`the <${tag}>`);
    // Qt writes a break into each empty paragraph.
    const breaks =
      tag === 'br'
        ? style['-qt-paragraph-type'] !== 'empty'
        : /^(?:p|li|h\d)$/.test(tag) && !closing && paragraphs++ > 0;
    if (breaks) runs.push({ text: '\n' });
    if (closing) open.splice(Math.max(1, open.length - 1));
    else if (tag !== 'br' && !attributes.endsWith('/')) open.push({ ...style, ...styleOf(tag, attributes) });
  }
  const [first = {}] = styles;
  const uniform = { 'font-family': 'fonts', 'font-size': 'sizes', 'text-align': 'alignments' };
  for (const [name, what] of Object.entries(uniform))
    if (styles.some((style) => style[name] !== first[name])) lost.add(`the different ${what}`);
  if (styles.some((style) => style['background-color'] ?? style['text-decoration']?.includes('line-through')))
    lost.add('the highlights and struck words');
  const size = first['font-size'] ?? '12pt';
  return {
    runs,
    font: first['font-family']?.split(',')[0]?.replace(/['"]/g, ''),
    size: (parseFloat(size) || 12) * (size.endsWith('px') ? 1 : PIXELS_PER_POINT),
    align: /^(?:center|right)$/.exec(first['text-align'] ?? '')?.[0] ?? 'left',
    lineHeight: first['line-height']?.endsWith('%') ? parseFloat(first['line-height']) / 100 || 1 : 1,
    lost: [...lost],
  };
}
