// Skia draws a few things in SVG otherwise than a browser does. These functions restate them in forms that it gets right.

/** This matches the attributes of a start tag. */
const ATTRIBUTES = String.raw`(?:\s+[\w:.-]+\s*=\s*(?:"[^"<]*"|'[^'<]*'))*\s*`;
const ROOT = new RegExp(String.raw`(<(?:\w+:)?svg)(${ATTRIBUTES})`);
const PATTERN = new RegExp(String.raw`<pattern(${ATTRIBUTES})>((?:(?!<pattern\b)[^])*?)</pattern>`, 'g');
const IMAGE = new RegExp(String.raw`(<(?:\w+:)?image)(${ATTRIBUTES})`, 'g');
const PAINTED = new RegExp(String.raw`<(\w+)(${ATTRIBUTES})`, 'g');

/** A size that is not in whole pixels is enlarged until its shorter side is this long, so that rounding keeps its shape. */
const EXACT_SIDE = 1000;

function attributesIn(text: string): Record<string, string | undefined> {
  const pairs = text.matchAll(/([\w:.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g);
  return Object.fromEntries(Array.from(pairs, ([, name = '', double, single]) => [name, (double ?? single)?.trim()]));
}

/** Whether a drawing says how large it is, or at least what shape it has. */
export function statesSize(text: string): boolean {
  const { viewBox, width } = attributesIn(ROOT.exec(text)?.[2] ?? '');
  return viewBox !== undefined || width !== undefined;
}

/** Skia would fit a drawing that has only a view box into 300x150 whole pixels, which changes its shape a little. */
function withSize(text: string): string {
  return text.replace(ROOT, (whole, start: string, attributes: string) => {
    const { width = '%', height = '%', viewBox = '' } = attributesIn(attributes);
    const [, , across = 0, down = 0] = viewBox.split(/[\s,]+/).map(Number);
    if (!width.endsWith('%') || !height.endsWith('%') || !(across > 0 && down > 0)) return whole;
    const scale = [across, down].every(Number.isInteger) ? 1 : Math.ceil(EXACT_SIDE / Math.min(across, down));
    const others = attributes.replace(/\s(?:width|height)\s*=\s*(?:"[^"]*"|'[^']*')/g, '');
    return `${start} width="${Math.round(scale * across)}" height="${Math.round(scale * down)}"${others}`;
  });
}

/** Gives, for each ID that elements are filled with, the attributes of each such element, or undefined if it is no rectangle. */
function filledRectangles(text: string): Map<string, (ReturnType<typeof attributesIn> | undefined)[]> {
  const filled: ReturnType<typeof filledRectangles> = new Map();
  for (const [, name, attributes = ''] of text.matchAll(PAINTED)) {
    const id = /url\(#([^()]+)\)/.exec(attributes.includes('url(#') ? (attributesIn(attributes).fill ?? '') : '')?.[1];
    if (id === undefined) continue;
    const users = filled.get(id) ?? [];
    users.push(name === 'rect' ? attributesIn(attributes) : undefined);
    filled.set(id, users);
  }
  return filled;
}

/** Figma writes each photo as a rectangle with a pattern that is measured by that rectangle. Skia only measures in pixels. */
function withPlainPatterns(text: string): string {
  if (!text.includes('patternContentUnits')) return text;
  const filled = filledRectangles(text);
  return text.replace(PATTERN, (whole, attributes: string, content: string) => {
    const { id = '', patternContentUnits, width, height, ...others } = attributesIn(attributes);
    const fillsOnce = patternContentUnits === 'objectBoundingBox' && width === '1' && height === '1';
    const [rectangle, ...more] = filled.get(id) ?? [];
    if (!fillsOnce || Object.keys(others).length > 0 || !rectangle || more.length > 0) return whole;
    const [x, y, across, down] = ['x', 'y', 'width', 'height'].map((name) => Number(rectangle[name] ?? 0));
    if (![x, y, across, down].every(Number.isFinite)) return whole;
    const placing = `width="${across}" height="${down}" patternTransform="translate(${x} ${y})"`;
    const scaled = `<g transform="scale(${across} ${down})">${content}</g>`;
    return `<pattern id="${id}" patternUnits="userSpaceOnUse" ${placing}>${scaled}</pattern>`;
  });
}

/** Whether a repaired drawing still has a pattern that Skia measures wrongly. One that links to another takes its units. */
export function hasScaledPattern(text: string): boolean {
  return Array.from(text.matchAll(new RegExp(`<pattern(${ATTRIBUTES})`, 'g'))).some(([, attributes = '']) => {
    const { patternUnits, patternContentUnits, viewBox, href, 'xlink:href': link = href } = attributesIn(attributes);
    const isInPixels = patternUnits === 'userSpaceOnUse' || (patternUnits === undefined && link !== undefined);
    return !isInPixels || patternContentUnits === 'objectBoundingBox' || viewBox !== undefined;
  });
}

/** Skia loads no linked picture, but would draw the sign for a broken link in its place. */
function withoutLinkedImages(text: string): string {
  return text.replace(IMAGE, (whole, start: string, attributes: string) => {
    const { href, 'xlink:href': link = '' } = attributesIn(attributes);
    return /^data:/i.test(href ?? link) ? whole : `${start} display="none"`;
  });
}

/** The text must have no comments. */
export const repaired = (text: string): string => withoutLinkedImages(withPlainPatterns(withSize(text)));
