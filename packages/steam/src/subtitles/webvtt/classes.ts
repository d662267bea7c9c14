// What the classes of WebVTT look like: by their names, or by a STYLE block.
import type { CueCollector } from '../reading.js';
import type { RunStyle } from '../runs.js';
import { cssColor } from '../style.js';
import { colorLook } from '../tags.js';

/** The classes that players know without a style sheet. */
const STANDARD = ['white', 'lime', 'cyan', 'red', 'yellow', 'magenta', 'blue', 'black'];

/** Names the class of a colour. One that is not standard is spelt out in that name. */
export const classOf = (color: string): string =>
  STANDARD.find((name) => cssColor(name) === color) ?? `color${color.slice(1).toUpperCase()}`;

function declaredLook(declarations: string, line: number, collector: CueCollector): RunStyle {
  let look: RunStyle = {};
  for (const declaration of declarations.toLowerCase().split(';')) {
    const [property = '', value = ''] = declaration.split(':').map((part) => part.trim());
    if (property === 'color') look = { ...look, ...colorLook(hexOf(value), line, collector) };
    else if (property === 'font-style') look = { ...look, italic: value !== 'normal' };
    else if (property === 'font-weight') look = { ...look, bold: value.startsWith('bold') || Number(value) >= 600 };
    else if (property === 'text-decoration' && value === 'underline') look = { ...look, underline: true };
    else if (property !== '') collector.lose(line, 'STYLE properties other than colour, bold, italic and underline');
  }
  return look;
}

function hexOf(color: string): string {
  const channels = /^rgb\( ?(\d{1,3}), ?(\d{1,3}), ?(\d{1,3}) ?\)$/.exec(color)?.slice(1);
  return channels?.map((channel) => Math.min(Number(channel), 255).toString(16).padStart(2, '0')).join('') ?? color;
}

export class StyleSheet {
  /** The rules, by what stands in the brackets of `::cue()`. */
  readonly #rules = new Map<string, RunStyle>();

  read(css: string, line: number, collector: CueCollector): void {
    for (const rule of css.replace(/\/\*[^]*?(?:\*\/|$)/g, '').split('}')) {
      const [selectors = '', declarations] = rule.split('{');
      if (declarations === undefined) continue;
      const look = declaredLook(declarations, line, collector);
      for (const selector of selectors.split(',')) {
        const match = /^::cue(?:\((?:c?(\.[\w-]+)|([biucv])|v\[voice="?([^"\]]+)"?\])\))?$/.exec(selector.trim());
        const key = match && (match[1] ?? match[2] ?? (match[3] === undefined ? '' : `v ${match[3]}`));
        if (key === null) collector.lose(line, 'STYLE rules for anything but all cues, a tag, a class or a voice');
        else this.#rules.set(key, { ...this.#rules.get(key), ...look });
      }
    }
  }

  /** Gives the look for a tag's name, for `v` with a speaker's name, or by default for all cues. */
  lookOf(selector = ''): RunStyle {
    return this.#rules.get(selector) ?? {};
  }

  classLook(name: string): RunStyle | undefined {
    const color = /^[\da-f]+$/i.test(name) ? undefined : cssColor(name.replace(/^color/, '#'));
    const rule = this.#rules.get(`.${name}`);
    return color === undefined ? rule : { color, ...rule };
  }
}
