// Guesses the code page of text that is not Unicode.
import { analyse } from 'chardet';
import iconv from 'iconv-lite';

const WESTERN = 'windows-1252';
const LATIN_PAGES = [WESTERN, 'windows-1250', 'windows-1254', 'windows-1257', 'windows-1258'];
const WIDE_PAGES = ['Shift_JIS', 'EUC-JP', 'GB18030', 'Big5', 'EUC-KR'];

/** The detector names the ISO relative wherever the bytes fit both, but subtitles come from Windows. */
const WINDOWS_RELATIVES: Readonly<Record<string, string>> = {
  'ISO-8859-1': WESTERN,
  'ISO-8859-2': 'windows-1250',
  'ISO-8859-6': 'windows-1256',
  'ISO-8859-7': 'windows-1253',
  'ISO-8859-8': 'windows-1255',
  'ISO-8859-9': 'windows-1254',
};

/** Each entry matches a language with its script, and lists the likeliest page first. */
const LANGUAGE_PAGES: readonly (readonly [RegExp, readonly string[]])[] = [
  [/-Cyrl/, ['windows-1251', 'KOI8-R']],
  [/-Grek/, ['windows-1253']],
  [/-Hebr/, ['windows-1255']],
  [/-Arab/, ['windows-1256']],
  [/-Thai/, ['windows-874']],
  [/-Jpan/, ['Shift_JIS', 'EUC-JP']],
  [/-Kore/, ['EUC-KR']],
  [/-Hans/, ['GB18030', 'Big5']],
  [/-Hant/, ['Big5', 'GB18030']],
  [/^(?:bs|cs|hr|hu|pl|ro|sk|sl|sq|sr)-/, ['windows-1250']],
  [/^(?:az|tr)-/, ['windows-1254']],
  [/^(?:et|lt|lv)-/, ['windows-1257']],
  [/^vi-/, ['windows-1258']],
  [/^(?:af|ca|da|de|es|eu|fi|fo|fr|ga|gl|is|it|nb|nl|nn|no|pt|sv)-/, [WESTERN]],
];

/** The letters beyond ASCII of French, German and Swedish, Spanish, Portuguese, Italian, Danish and Icelandic. */
const WESTERN_ALPHABETS = ['àâçéèêëîïôœùûü', 'äöüßåé', 'áéíóúñüºª', 'áàâãçéêíóôõúºª', 'àèéìòóù', 'æøåé', 'áéíóúýþðæö'];

const SAMPLE_BYTES = 2 ** 16;
/** The detector gives a wide page this confidence merely because the bytes are valid in it. */
const NO_EVIDENCE = 10;
const CERTAIN = 80;

function pagesOf(language: string | undefined): readonly string[] {
  try {
    const locale = new Intl.Locale(language?.replaceAll('_', '-') ?? 'und').maximize();
    return LANGUAGE_PAGES.find(([pattern]) => pattern.test(locale.baseName))?.[1] ?? [];
  } catch {
    // A language that is no tag gives no hint.
    return [];
  }
}

function spellsOneWesternLanguage(sample: Buffer): boolean {
  const text = iconv.decode(sample, WESTERN).toLowerCase();
  // Polish letters come out as signs inside words.
  if (/\p{L}[¿¹³¾¼][a-z]/u.test(text)) return false;
  const letters = [...new Set(text.match(/(?![a-z])[\p{L}\ufffd]/gu))];
  return WESTERN_ALPHABETS.some((alphabet) => letters.every((letter) => alphabet.includes(letter)));
}

export function guessCodePage(bytes: Buffer, language: string | undefined): string {
  // Times and headers would drown the words that tell.
  const lines = bytes.toString('latin1').split(/[\r\n]/);
  const words = lines
    .filter((line) => /[\x80-\xff]/.test(line))
    .join(' ')
    .slice(0, SAMPLE_BYTES);
  const sample = Buffer.from(`${words} `, 'latin1');
  const matches = analyse(sample).map(({ name, confidence }) => ({
    page: WINDOWS_RELATIVES[name] ?? name,
    confidence,
  }));
  const score = (page: string): number => {
    const confidence = matches.find((match) => match.page === page)?.confidence ?? 0;
    return WIDE_PAGES.includes(page) && confidence <= NO_EVIDENCE ? 0 : confidence;
  };
  const best = (pages: readonly string[]): string | undefined => pages.toSorted((a, b) => score(b) - score(a))[0];

  const hinted = best(pagesOf(language));
  if (hinted !== undefined && !LATIN_PAGES.includes(hinted)) return hinted;
  const wide = best(WIDE_PAGES.filter((page) => score(page) >= CERTAIN));
  if (wide !== undefined) return wide;
  // Accents come singly, while other scripts fill whole words.
  const count = (pattern: RegExp): number => (words.match(pattern) ?? []).join('').length;
  if (count(/[\xa1-\xff]{3,}/g) * 2 > count(/[\x80-\xff]/g)) {
    const others = matches
      .map(({ page }) => page)
      .filter((page) => !LATIN_PAGES.includes(page) && !page.startsWith('UTF'));
    const other = best(others.filter((page) => score(page) > 0 && iconv.encodingExists(page)));
    if (other !== undefined) return other;
  }
  if (hinted !== undefined) return hinted;
  // The detector's statistics mean little on a few words.
  return spellsOneWesternLanguage(sample) ? WESTERN : (best(LATIN_PAGES) ?? WESTERN);
}
