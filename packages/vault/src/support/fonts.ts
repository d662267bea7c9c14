import { createHash } from 'node:crypto';
import { readdirSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { basename, join } from 'node:path';
import type * as Skia from '@napi-rs/canvas';
import { skiaVersion } from '../build.js';

const load = createRequire(import.meta.url);

/** Kinora brings DejaVu Sans. This private name keeps an installed DejaVu from standing in. */
const BUNDLED_FAMILY = 'Kinora Sans';
const BUNDLED_FACES = {
  '': { weight: '400', style: 'normal' },
  '-Bold': { weight: '700', style: 'normal' },
  '-Oblique': { weight: '400', style: 'italic' },
  '-BoldOblique': { weight: '700', style: 'italic' },
} as const;
/** Names that mean Kinora's own font. */
const BUNDLED_NAMES = /^(dejavu sans|sans|sans-serif)$/i;
/** What all of the bundled faces surely have: Latin, modern Greek and Cyrillic letters, and common signs. */
const BUNDLED_CHARACTERS = /^[\n\t -~\u00a0-\u017f\u0391-\u03a1\u03a3-\u03ce\u0400-\u045f\u2010-\u2027\u20ac\u2122]*$/;

const FOLDERS = [
  '/usr/share/fonts',
  '/usr/local/share/fonts',
  '/System/Library/Fonts',
  '/Library/Fonts',
  join(process.env.WINDIR ?? 'C:\\Windows', 'Fonts'),
  ...['.fonts', '.local/share/fonts', 'Library/Fonts', 'AppData/Local/Microsoft/Windows/Fonts'].map((folder) =>
    join(homedir(), folder),
  ),
];

export const isFontFile = (name: string): boolean => /\.(ttf|otf|ttc|woff2?)$/i.test(name);

function filesIn(folder: string): string[] {
  try {
    return readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name));
  } catch {
    return [];
  }
}

/** What the builder asks about fonts. */
export interface FontSurvey {
  /** The installed families, by their names in lower case. */
  readonly families: ReadonlyMap<string, string>;
  /** A fingerprint of the installed font files. */
  readonly installed: string;
  has(family: string): boolean;
  /** The first letter or sign that no font has. */
  lacking(text: string): string | undefined;
  /** How wide a line of text is, as a factor on its size. */
  widthOf(line: string, family: string | undefined, bold: boolean): number;
  /** What decides the look of some text, besides its parameters: Skia's version, and any installed fonts that it may use. */
  identityFor(text: string, family: string | undefined): string;
}

export const surveyFonts = (): FontSurvey => new Fonts();

/** The fonts of this machine, and Kinora's own. Skia is loaded only when something is asked that needs it. */
export class Fonts implements FontSurvey {
  #skia: typeof Skia | undefined;
  #identity: string | undefined;
  #families: Map<string, string> | undefined;
  #glyphOf: ((character: string) => string) | undefined;
  readonly #lacking = new Map<string, boolean>();

  get skia(): typeof Skia {
    if (this.#skia) return this.#skia;
    const skia = load('@napi-rs/canvas') as typeof Skia;
    for (const [name, face] of Object.entries(BUNDLED_FACES)) {
      const path = load.resolve(`dejavu-fonts-ttf/ttf/DejaVuSans${name}.ttf`);
      skia.GlobalFonts.registerFromPath(path, BUNDLED_FAMILY, face);
    }
    return (this.#skia = skia);
  }

  identityFor(text: string, family: string | undefined): string {
    const usesBundledOnly = BUNDLED_CHARACTERS.test(text) && (family === undefined || BUNDLED_NAMES.test(family));
    return usesBundledOnly ? skiaVersion() : `${skiaVersion()} ${this.installed}`;
  }

  /** Whether this machine would give that identity too, or each of several that are joined by spaces. */
  matches(identity: string): boolean {
    return identity.split(' ').every((part) => part === '' || part === skiaVersion() || part === this.installed);
  }

  get installed(): string {
    const described = (path: string): string =>
      `${basename(path)} ${statSync(path, { throwIfNoEntry: false })?.size ?? 0}`;
    return (this.#identity ??= createHash('sha256')
      .update(FOLDERS.flatMap(filesIn).filter(isFontFile).map(described).sort().join('\n'))
      .digest('hex')
      .slice(0, 16));
  }

  get families(): ReadonlyMap<string, string> {
    return (this.#families ??= new Map(
      this.skia.GlobalFonts.families.map(({ family }) => [family.toLowerCase(), family]),
    ));
  }

  has(family: string): boolean {
    return BUNDLED_NAMES.test(family) || /^(serif|monospace)$/.test(family) || this.families.has(family.toLowerCase());
  }

  /** The families to draw with, as CSS lists them. Only a name that Skia gave goes in, so no text of the user's is parsed. */
  stackFor(family: string | undefined): string {
    if (family === 'serif' || family === 'monospace') return `${family}, "${BUNDLED_FAMILY}"`;
    const known =
      family === undefined || BUNDLED_NAMES.test(family) ? undefined : this.families.get(family.toLowerCase());
    return `${known === undefined ? '' : `${JSON.stringify(known)}, `}"${BUNDLED_FAMILY}"`;
  }

  widthOf(line: string, family: string | undefined, bold: boolean): number {
    const ruler = this.skia.createCanvas(1, 1).getContext('2d');
    ruler.font = `${bold ? 'bold ' : ''}100px ${this.stackFor(family)}`;
    return ruler.measureText(line.replace(/\p{Cc}/gu, ' ')).width / 100;
  }

  /** Gives the families to draw with, or undefined if the bytes are no font. */
  register(bytes: Uint8Array): string | undefined {
    const name = `Kinora ${createHash('sha256').update(bytes).digest('hex').slice(0, 16)}`;
    return this.skia.GlobalFonts.register(Buffer.from(bytes), name) ? `"${name}", "${BUNDLED_FAMILY}"` : undefined;
  }

  /** Skia does not say which letters a font lacks, so each letter is drawn and compared with the empty box. */
  lacking(text: string): string | undefined {
    if (BUNDLED_CHARACTERS.test(text)) return undefined;
    return text.match(/[\p{L}\p{N}\p{S}]/gu)?.find((character) => {
      if (!this.#lacking.has(character)) {
        const glyphOf = (this.#glyphOf ??= this.#sampler());
        this.#lacking.set(character, glyphOf(character) === glyphOf('\u{10fffd}'));
      }
      return this.#lacking.get(character);
    });
  }

  #sampler(): (character: string) => string {
    const context = this.skia.createCanvas(24, 24).getContext('2d');
    context.font = `16px "${BUNDLED_FAMILY}"`;
    return (character) => {
      context.clearRect(0, 0, 24, 24);
      context.fillText(character, 2, 18);
      return Buffer.from(context.getImageData(0, 0, 24, 24).data).toString('latin1');
    };
  }
}
