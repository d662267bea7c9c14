import { extname } from 'node:path';
import { readTypedFile } from '../support/text-file.js';
import { readAss } from './ass/read.js';
import { readCinema } from './cinema/read.js';
import type { CueList, Screen } from '../session/cue.js';
import { decodeSubtitles, type EncodingHints } from './decode.js';
import { CueCollector } from './reading.js';
import { readSrt } from './srt/read.js';
import { readWebVtt } from './webvtt/read.js';

type Reader = (text: string, collector: CueCollector, screen: Screen) => void;

/** The first pattern that matches wins, as how a file starts says more than what it holds. */
const BY_CONTENT: readonly (readonly [RegExp, Reader])[] = [
  [/^WEBVTT/i, readWebVtt],
  [/^<(?:\?xml|!--|!DOCTYPE|(?:[\w.-]{1,40}:)?(?:DCSubtitle|SubtitleReel))/, readCinema],
  [/^\[Script Info\]/i, readAss],
  [/^WEBVTT$/m, readWebVtt],
  [/^[ \t]{0,9}(?:\[Events\]|Dialogue:[^,\n]{0,20}, ?\d{1,2}:\d)/im, readAss],
];

const BY_EXTENSION: Readonly<Record<string, Reader>> = {
  '.srt': readSrt,
  '.vtt': readWebVtt,
  '.webvtt': readWebVtt,
  '.ass': readAss,
  '.ssa': readAss,
  '.xml': readCinema,
};

function readerOf(text: string, path: string): Reader | undefined {
  const sign = /:\d\d?([.,]\d{1,9})?\s{0,9}-{1,3}>/.exec(text);
  // What cues say is no evidence.
  const head = text.slice(0, sign?.index).trimStart();
  const byContent = BY_CONTENT.find(([pattern]) => pattern.test(head))?.[1];
  const byExtension = BY_EXTENSION[extname(path).toLowerCase()];
  if (byContent) return byContent;
  if (!sign) return byExtension;
  // WebVTT without its header differs from SRT in little but the decimal sign.
  return byExtension === readWebVtt && !sign[1]?.startsWith(',') ? readWebVtt : readSrt;
}

/** Reads SRT, WebVTT, ASS, SSA or cinema XML. `name` is what messages call the file. */
export function readSubtitleFile(
  path: string,
  name: string,
  options: EncodingHints & { readonly screen: Screen },
): CueList & { warnings: string[] } {
  const collector = new CueCollector(name);
  const text = readTypedFile(path, name, (bytes) => decodeSubtitles(bytes, options, collector));
  const read = readerOf(text, path);
  if (!read) throw collector.error(1, 'this is not SRT, WebVTT, ASS or cinema XML; save the subtitles as one of those');
  read(text, collector, options.screen);
  return collector.result();
}
