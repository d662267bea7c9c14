// What the classes of WebVTT look like: by their names, or by a STYLE block.
import type { CueCollector } from '../reading.js';
import type { RunStyle } from '../runs.js';
import { cssColor } from '../style.js';
import { colorLook } from '../tags.js';

/** The classes that players know without a style sheet. */
const STANDARD = ['white', 'lime', 'cyan', 'red', 'yellow', 'magenta', 'blue', 'black'];

/** Any other colour is spelt out in the name of its class. */
export const classOf = (color: string): string =>
  STANDARD.find((name) => cssColor(name) === color) ?? `color${color.slice(1).toUpperCase()}`;

function declaredLook(declarations: string, line: number, reading: CueCollector): RunStyle {
  let look: RunStyle = {};
  for (const declaration of declarations.toLowerCase().split(';')) {
    const [property = '', value = ''] = declaration.split(':').map((part) => part.trim());
    if (property === 'color') look = { ...look, ...colorLook(hexOf(value), line, reading) };
    else if (property === 'font-style') look = { ...look, italic: value !== 'normal' };
    else if (property === 'font-weight') look = { ...look, bold: value.startsWith('bold') || Number(value) >= 600 };
    else if (property === 'text-decoration' && value === 'underline') look = { ...look, underline: true };
    else if (property !== '') reading.lose(line, 'STYLE properties other than colour, bold, italic and underline');
  }
  return look;
}

function hexOf(color: string): string {
  const channels = /^rgb\( ?(\d{1,3}), ?(\d{1,3}), ?(\d{1,3}) ?\)$/.exec(color)?.slice(1);
  return channels?.map((channel) => Math.min(Number(channel), 255).toString(16).padStart(2, '0')).join('') ?? color;
}

export class StyleSheet {
  /** By what stands in the brackets of `::cue()`. */
  readonly #rules = new Map<string, RunStyle>();

  read(css: string, line: number, reading: CueCollector): void {
    for (const rule of css.replace(/\/\*[^]*?(?:\*\/|$)/g, '').split('}')) {
      const [selectors = '', declarations] = rule.split('{');
      if (declarations === undefined) continue;
      const look = declaredLook(declarations, line, reading);
      for (const selector of selectors.split(',')) {
        const match = /^::cue(?:\((?:c?(\.[\w-]+)|([biucv])|v\[voice="?([^"\]]+)"?\])\))?$/.exec(selector.trim());
        const key = match && (match[1] ?? match[2] ?? (match[3] === undefined ? '' : `v ${match[3]}`));
        if (key === null) reading.lose(line, 'STYLE rules for anything but all cues, a tag, a class or a voice');
        else this.#rules.set(key, { ...this.#rules.get(key), ...look });
      }
    }
  }

  /** For a tag's name, `v` with a speaker's name, or all cues. */
  lookOf(selector = ''): RunStyle {
    return this.#rules.get(selector) ?? {};
  }

  classLook(name: string): RunStyle | undefined {
    const color = /^[\da-f]+$/i.test(name) ? undefined : cssColor(name.replace(/^color/, '#'));
    const rule = this.#rules.get(`.${name}`);
    return color === undefined ? rule : { color, ...rule };
  }
}
