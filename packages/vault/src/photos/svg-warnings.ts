// This says what of an SVG file is not drawn as a browser would draw it.
import type { Fonts } from '../support/fonts.js';
import { hasScaledPattern, repaired, statesSize } from './svg-repairs.js';

const MAX_NAMED = 3;

/** Matches an attribute or a style of some names, with a value that starts in some way. */
const property = (names: string, value: string): RegExp =>
  new RegExp(String.raw`[\s"';{](?:${names})\s*(?::|=\s*["'])\s*(?:${value})`);

/** Skia passes over these without a word. Inkscape writes many of them with values that do nothing. */
const IGNORED: Readonly<Record<string, RegExp>> = {
  'arrowheads and other markers': property('marker(?:-start|-mid|-end)?', 'url'),
  'blend modes': property('mix-blend-mode', '(?!normal)[a-z]'),
  'drop shadows': /<feDropShadow\b|drop-shadow\(/,
  'tiling and convolving filters': /<fe(Tile|ConvolveMatrix)\b/,
  'CSS filters': property('filter', String.raw`(?!url|drop-shadow)[a-z-]+\(`),
  'origins of transforms': property('transform-origin', '[^"\';}]{0,40}[1-9cbm]'),
  'strokes of fixed width': property('vector-effect', 'non-scaling-stroke'),
  'letter spacing': property('letter-spacing|textLength', '[-0.]*[1-9]'),
  baselines: property('dominant-baseline', '(?!auto|alphabetic)[a-z]'),
  underlines: property('text-decoration(?:-line)?', 'underline|overline|line-through'),
  'vertical text': property('writing-mode', 'tb|vertical'),
  'changes of case': property('text-transform', 'upper|lower|capital'),
  'flowed text': /<flowPara\b[^<>]*[^/]>[^<]/,
};

function listed(names: readonly string[]): string {
  const distinct = [...new Set(names)];
  const more = distinct.length - MAX_NAMED;
  const shown = distinct.slice(0, MAX_NAMED).map((name) => JSON.stringify(name.slice(0, 100)));
  return shown.join(', ') + (more > 0 ? ` and ${more} more` : '');
}

/** Gives the files and addresses that a drawing would take pictures, styles or fonts from. */
function outsideSources(text: string): string[] {
  const patterns = [
    /<(?:\w+:)?(?:image|use|feImage)\s[^<>]*?href\s*=\s*["']\s*([^"'<]{1,200})/g,
    /<\?xml-stylesheet\s[^<>]*?href\s*=\s*["']([^"'<]{1,200})/g,
    /(?:url\(\s*(?:["']|&quot;|&apos;)?|@import\s+["'])([^"'<)]{1,200})/g,
  ];
  const sources = patterns.flatMap((pattern) => Array.from(text.matchAll(pattern), ([, source = '']) => source));
  return sources.filter((source) => !/^(#|data:)/i.test(source));
}

/** Gives the first choice of each list of font families that is not installed. */
function missingFonts(text: string, fonts: Fonts): string[] {
  if (text.includes('@font-face')) return [];
  const lists = text.matchAll(/font-family\s*[:=]\s*(?:["']|&quot;|&apos;)*([^"'&,;<>}]{1,100})/g);
  return Array.from(lists, ([, family = '']) => family.trim()).filter((family) => !fonts.has(family));
}

/** `fonts` is given for a drawing that has text. */
export function svgWarnings(name: string, text: string, fonts: Fonts | undefined): string[] {
  const outside = outsideSources(text);
  const missing = fonts ? missingFonts(text, fonts) : [];
  const ignored = Object.entries(IGNORED).flatMap(([feature, pattern]) => (pattern.test(text) ? feature : []));
  return [
    ignored.length > 0 && `${name} is drawn without its ${ignored.join(', ')}; to keep all, export a PNG`,
    outside.length > 0 && `${name} is drawn without ${listed(outside)}, as nothing is loaded from outside an SVG file`,
    missing.length > 0 && `the text of ${name} is drawn in another font, as this machine lacks ${listed(missing)}`,
    /<(\w+:)?foreignObject\b/.test(text) &&
      !/<(\w+:)?switch\b/.test(text) &&
      `${name} is drawn without the HTML within it`,
    /<(\w+:)?(animate\w*|set|script)\s|@keyframes/.test(text) &&
      `${name} is drawn as a still, without its animation or script`,
    hasScaledPattern(repaired(text)) &&
      `a pattern in ${name} is not measured in pixels, and may be drawn wrongly; export a PNG`,
    !statesSize(text) && `${name} states no size, so only its first 300x150 pixels are drawn`,
  ].filter((warning) => warning !== false);
}
