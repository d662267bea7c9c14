import { assColor, DEFAULT_CANVAS, lossOf, overridesIn, placeAfter } from '../ass/overrides.js';
import type { CueStyle } from '../../session/cue.js';
import { quoted, type CueCollector } from '../reading.js';
import { fontLook, scan, TAG_LOOKS, TaggedText } from '../tags.js';
import { timedBlocks, type TimedBlock } from '../timed-blocks.js';
import { unescapeLine, unescapeText } from './escape.js';

/** Only these are markup. Other things in brackets are somebody's words. */
const MARKUP = /<(\/?)(?:([bius]|br|su[bp]) ?\/?|(font|span)(\s[^<>]*)?)>|\{(\\[^{}]*)\}|\{(\/?)([biu])\}|\\N/gi;

function readCue(block: TimedBlock, collector: CueCollector): void {
  const text = new TaggedText();
  let place: CueStyle = {};

  const tag = (line: number, name: string, closes: boolean, attributes = ''): void => {
    const look = name === 'font' && !closes ? fontLook(attributes, line, collector) : TAG_LOOKS[name];
    if (name === 'br') text.write('\n');
    else if (closes) text.close(name);
    else if (look) text.open(name, look);
    else collector.lose(line, `the style of <${name}>`);
  };

  const override = (line: number, name: string, value: string): void => {
    const moved = placeAfter(place, name, value, DEFAULT_CANVAS);
    if (moved) place = moved;
    else if (name in TAG_LOOKS) tag(line, name, !(Number(value) > 0));
    else if (name === 'r') for (const open of ['b', 'i', 'u', 'c']) text.close(open);
    else if (name === 'c' || name === '1c') {
      const color = assColor(value)?.slice(0, 7);
      text.close('c');
      if (color) text.open('c', { color });
    } else collector.lose(line, lossOf(name));
  };

  for (const { number, text: line } of block.body) {
    const write = (words: string): void => text.write(unescapeText(words));
    scan(unescapeLine(line), MARKUP, write, ([all, slash, short, long, attributes, overrides, braceSlash, braced]) => {
      const name = short ?? long ?? braced;
      if (name !== undefined) tag(number, name.toLowerCase(), (slash ?? braceSlash) === '/', attributes);
      else if (overrides !== undefined)
        for (const [code, value] of overridesIn(overrides)) override(number, code, value);
      else text.write(all === '\\N' ? '\n' : all);
    });
    text.write('\n');
  }
  if (/^X1:/i.test(block.settings)) collector.lose(block.line, 'the coordinates after the times');
  else if (block.settings !== '') {
    collector.warn(block.line, `not carried over: ${quoted(block.settings)} after the times`, 'after the times');
  }
  collector.add(block.line, block, text.runs, place);
}

export function readSrt(text: string, collector: CueCollector): void {
  const { head, blocks } = timedBlocks(text, collector, false);
  const stray = head.find((line) => line.text !== '');
  if (blocks.length === 0) {
    throw collector.error(
      stray?.number ?? 1,
      'this is not SRT: no line has times such as 00:01:02,500 --> 00:01:04,000',
    );
  }
  if (stray) collector.lose(stray.number, 'the text before the first cue');
  for (const block of blocks) readCue(block, collector);
}
