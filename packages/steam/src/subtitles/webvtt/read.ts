import { decodeHTMLStrict } from 'entities/decode';
import type { TextRun } from '../../session/cue.js';
import type { CueCollector } from '../reading.js';
import type { RunStyle } from '../runs.js';
import { fontLook, scan, TAG_LOOKS, TaggedText } from '../tags.js';
import { timedBlocks, type Line } from '../timed-blocks.js';
import { StyleSheet } from './classes.js';
import { placeOf } from './settings.js';

const MARKUP =
  /<(\/?)([biuc]|ruby|rt|br|(?:v|lang|font)(?=[\s.>]))(\.[^\s<>]*)?(?: ?\/?|(?<=[^biu])\s([^<>]*))>|<\d{1,4}:[\d:.]{4,14}>/gi;
const NOT_A_CUE = /^(?:NOTE(?:\s|$)|(?:STYLE|REGION)$|WEBVTT\b)/;

/** Gives the lines of text, after dealing with the comments, style sheets and regions among them. */
function textAmong(lines: readonly Line[], sheet: StyleSheet, collector: CueCollector): Line[] {
  const paragraphs: Line[][] = [[]];
  for (const line of lines) {
    if (paragraphs.at(-1)?.at(-1)?.text === '') paragraphs.push([]);
    paragraphs.at(-1)?.push(line);
  }
  return paragraphs.flatMap((paragraph, at) => {
    const [first, ...rest] = paragraph;
    if (at === 0 || !first || !NOT_A_CUE.test(first.text)) return paragraph;
    if (first.text === 'REGION') collector.lose(first.number, 'regions');
    if (first.text === 'STYLE') sheet.read(rest.map((line) => line.text).join('\n'), first.number, collector);
    return [];
  });
}

function runsOf(lines: readonly Line[], sheet: StyleSheet, collector: CueCollector): TextRun[] {
  const text = new TaggedText();
  const write = (words: string): void => text.write(text.isIn('rt') ? '' : decodeHTMLStrict(words));

  const open = (line: number, name: string, classes: string, annotation: string): void => {
    if (name === 'rt') collector.lose(line, 'ruby annotations');
    if (name === 'v' && annotation !== '') collector.lose(line, 'the names of speakers');
    let look: RunStyle = { ...TAG_LOOKS[name], ...sheet.lookOf(name), ...sheet.lookOf(`${name} ${annotation}`) };
    if (name === 'font') look = fontLook(annotation, line, collector);
    for (const className of classes.split('.').filter(Boolean)) {
      const classLook = sheet.classLook(className);
      if (classLook) look = { ...look, ...classLook };
      else
        collector.lose(
          line,
          className.startsWith('bg_') ? 'background colours' : 'classes that the file gives no style',
        );
    }
    text.open(name, look);
  };

  for (const line of lines) {
    scan(line.text, MARKUP, write, ([, slash, tag, classes = '', annotation = '']) => {
      const name = tag?.toLowerCase();
      if (name === undefined) collector.lose(line.number, 'karaoke timing');
      else if (name === 'br') text.write('\n');
      else if (!slash) open(line.number, name, classes, annotation.trim());
      else for (const closed of name === 'ruby' ? ['rt', name] : [name]) text.close(closed);
    });
    text.write('\n');
  }
  return text.runs.map((run) => ({ ...sheet.lookOf(), ...run }));
}

export function readWebVtt(text: string, collector: CueCollector): void {
  const { head, blocks } = timedBlocks(text, collector, true);
  if (blocks.length === 0 && !/^WEBVTT/i.test(text.trimStart())) {
    throw collector.error(1, 'this is not WebVTT: it has neither the WEBVTT line nor any cue');
  }
  const sheet = new StyleSheet();
  for (const line of head) {
    collector.language ??= /^Language:\s*(\S+)$/i.exec(line.text)?.[1];
    const offset = /^X-TIMESTAMP-MAP/.test(line.text);
    if (offset) collector.lose(line.number, 'the offset of X-TIMESTAMP-MAP');
  }
  // The blank line in front makes the header a block like the others.
  const stray = textAmong([{ number: 0, text: '' }, ...head], sheet, collector).find((line) => line.text !== '');
  if (stray) collector.lose(stray.number, 'the text before the first cue');
  for (const block of blocks) {
    const runs = runsOf(textAmong(block.body, sheet, collector), sheet, collector);
    collector.add(block.line, block, runs, placeOf(block.settings, block.line, collector));
  }
}
