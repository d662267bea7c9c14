import { clamp, formatRate, later, plus, ZERO, type Rate, type Time } from '@kinora/common';
import { numberedFiles } from '@kinora/vault';
import { colorFrom } from '../../support/color.js';
import {
  frameAt,
  frameOfLabelIfAny,
  framesIn,
  hasDropFrame,
  labelOf,
  perSecond,
  timeOf,
  wholeFrames,
} from '../../support/counting.js';
import type { EditList, ExchangeClip, Marker, ExchangeSource } from '../edit-list.js';
import { cdlIn, cdlOfEffects } from '../grade.js';
import { endOf, overlap, rampsOf, sourceTimeAt } from '../exchange-tracks.js';
import { fileNameOf, sequenceParts } from '../locations.js';
import { loseLook, loseTransitionEnds, steadySpeed, type LossReporter } from '../losses.js';
import { sourceFramesOf } from './motion.js';
import { COLORS } from './remarks.js';
import { tracksOf } from './tracks.js';
import { wipeCode } from './wipes.js';

/** A line of an event, without its number and its tracks. Black has no item. */
interface Line {
  readonly item?: ExchangeClip | undefined;
  readonly type: string;
  readonly frames?: number;
  readonly start: number;
  readonly end: number;
}

interface Event {
  readonly lines: readonly Line[];
  /** Track 0 is the picture, and the others are sound. */
  readonly tracks: number[];
  readonly remarks: string[];
}

const oneLine = (text: string): string => text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ').trim();
const threeDigits = (number: number): string => String(number).padStart(3, '0');

function trackField(tracks: readonly number[]): string {
  const [picture, first, second] = [0, 1, 2].map((track) => tracks.includes(track));
  const sound = first ? (second ? 'AA' : 'A') : second ? 'A2' : undefined;
  if (!picture) return sound ?? 'NONE';
  return sound === undefined ? 'V' : sound === 'A' ? 'B' : `${sound}/V`;
}

function fileOf({ path, firstImage, length = ZERO, rate }: ExchangeSource): string | undefined {
  const images = path === undefined ? undefined : sequenceParts(path);
  if (path === undefined || !images || !rate) return path;
  const first = numberedFiles(path)[0]?.number ?? firstImage ?? 1;
  const range = [first, first + Math.max(0, wholeFrames(length, rate) - 1)].map((number) =>
    String(number).padStart(images.padding, '0'),
  );
  return `${images.base}${images.prefix}[${range.join('-')}]${images.suffix}`;
}

/** Gives the comments of an event, from where OpenTimelineIO keeps them, without those that are written anew. */
function commentsIn({ metadata }: ExchangeClip): string[] {
  const comments = (metadata?.cmx_3600 as { comments?: unknown } | null | undefined)?.comments;
  return (Array.isArray(comments) ? comments : [])
    .filter((comment) => typeof comment === 'string')
    .filter((comment) => !/^(?:FCM|FRAME RATE|SOURCE FILE:.*[\\/]|GAP$)/.test(comment));
}

const modeLine = (drop: boolean): string => `FCM: ${drop ? '' : 'NON-'}DROP FRAME`;

/** One line of an event, in the words of an EDL. */
interface Description {
  readonly reel: string;
  readonly edit: string;
  /** Whether the source's timecode drops frames. Black has no timecode. */
  readonly drop: boolean | undefined;
  readonly motion: string | undefined;
  readonly name: string | undefined;
  readonly file: string | undefined;
  readonly fullReel: string | undefined;
}

/**
 * Gives the comments that name an event's clips. Premiere finds no media if one starts with FROM FILE or FROM CLIP, so a
 * file is a SOURCE FILE. OpenTimelineIO's adapter takes only its own comment for the file, and makes one clip of an event.
 */
function namingComments(lines: readonly Description[]): string[] {
  const last = lines.at(-1)?.file;
  const comments = lines.flatMap(({ name, file, fullReel }, at) => {
    const side = at === 0 ? 'FROM' : 'TO';
    const stated = file ?? (name && last ? '(NULL)' : undefined);
    return [
      name && `${side} CLIP NAME: ${name}`,
      stated && `SOURCE FILE: ${stated}`,
      fullReel && `${side} REEL: ${fullReel}`,
    ];
  });
  const reference = last && `OTIO REFERENCE ${lines.length > 1 ? 'TO' : 'FROM'}: ${last}`;
  return [...comments, reference].flatMap((comment) => (comment ? comment : []));
}

class EdlWriter {
  readonly events: Event[] = [];
  readonly #shared = new Map<string, Event>();
  readonly #first: number;
  readonly drop: boolean;
  /** What the last FCM line has said. The first is about the record, and later ones are about the sources. */
  #sourcesDrop: boolean;

  constructor(
    private readonly fps: Rate,
    timecode: string | undefined,
    private readonly lose: LossReporter,
  ) {
    this.drop = hasDropFrame(fps) && timecode?.includes(';') === true;
    this.#sourcesDrop = this.drop;
    this.#first = frameOfLabelIfAny(timecode, fps) ?? 0;
  }

  frame(time: number): number {
    return wholeFrames(time, this.fps);
  }

  addTrack(items: readonly ExchangeClip[], track: number): void {
    items.forEach((item, at) => {
      const before = items[at - 1];
      const next = items[at + 1];
      const [rise = 0, fall = 0] = rampsOf(item, next).map((length) => this.frame(length));
      const start = this.frame(item.start);
      const last = this.frame(item.end);
      const end = Math.min(last - fall, next ? this.frame(next.start) : last);
      if (framesIn(item.start, this.fps) !== start || framesIn(item.end, this.fps) !== last)
        this.lose(item.place, 'a cut between two frames; it is moved to the nearest');
      if (last <= start) return;
      const from = overlap(before, item) > 0 ? before : undefined;
      const cut = { item, type: 'C', start, end };
      const lines =
        rise > 0 && end > start
          ? [
              { item: from, type: 'C', start, end: start },
              { ...cut, type: this.#typeOf(item), frames: Math.min(rise, end - start) },
            ]
          : [cut];
      if (end > start) this.#add(lines, track, item);
      if (fall > 0)
        this.#add(
          [
            { item, type: 'C', start: end, end },
            { type: 'D', frames: fall, start: end, end: last },
          ],
          track,
        );
    });
  }

  /** Other editors start a list at its first event and end it with its last, so a gap at either end must be one. */
  addGap(start: number, end: number): void {
    if (end > start) this.events.push({ lines: [{ type: 'C', start, end }], tracks: [0], remarks: ['GAP'] });
  }

  locator({ name = '', foreign, duration, place }: Marker, at: Time): string {
    if (duration ?? foreign?.comment) this.lose(place, 'the length and the comment of a label');
    const color = COLORS.test(foreign?.color ?? '') ? foreign?.color : undefined;
    return `LOC: ${this.#label(this.#first + this.frame(at))} ${(color ?? 'RED').toUpperCase().padEnd(7)} ${name}`;
  }

  text({ lines, tracks, remarks }: Event, number: number): string[] {
    const high = tracks.filter((track) => track > 2);
    const described = lines.map((line) => this.#describe(line));
    return [
      ...described.flatMap(({ reel, edit, drop = this.#sourcesDrop }) => {
        const mode = drop === this.#sourcesDrop ? [] : [modeLine(drop)];
        this.#sourcesDrop = drop;
        return [...mode, `${threeDigits(number)}  ${reel.padEnd(8)} ${trackField(tracks).padEnd(5)} ${edit}`];
      }),
      ...(high.length > 0 ? [`AUD  ${high.join('    ')}`] : []),
      ...described.flatMap(({ motion }) => motion ?? []),
      ...[...namingComments(described), ...remarks].map((remark) => `* ${oneLine(remark)}`),
    ];
  }

  #typeOf({ transition, foreign, place }: ExchangeClip): string {
    if (transition?.type === 'wipe') return `W${threeDigits(wipeCode(transition, foreign?.entrance?.wipe))}`;
    if (transition && transition.type !== 'dissolve')
      this.lose(place, `the look of transition ${transition.type}; a dissolve is written`);
    return 'D';
  }

  /** Adds an event. The same edit on several tracks becomes one event. */
  #add(lines: readonly Line[], track: number, item?: ExchangeClip): void {
    const key = JSON.stringify(lines.map((line) => this.#describe(line)));
    let event = this.#shared.get(key);
    if (!event) {
      this.#shared.set(key, (event = { lines, tracks: [], remarks: [] }));
      this.events.push(event);
    }
    event.tracks.push(track);
    const { remarks } = event;
    if (item) remarks.push(...this.#remarksOf(item).filter((remark) => !remarks.includes(remark)));
  }

  #remarksOf(item: ExchangeClip): string[] {
    const { cdl, rest } = cdlOfEffects(item.effects ?? [], cdlIn(item.metadata?.cdl));
    loseLook(item, rest, this.lose);
    loseTransitionEnds(item, this.lose);
    if (Object.keys(item.metadata ?? {}).some((key) => key !== 'cdl' && key !== 'cmx_3600'))
      this.lose(item.place, 'metadata');
    const sop = cdl?.asc_sop;
    const number = (value: number): string => value.toFixed(6).replace(/0{1,2}$/, '');
    return [
      ...(sop
        ? [
            `ASC_SOP ${[sop.slope, sop.offset, sop.power].map((values) => `(${values.map(number).join(' ')})`).join('')}`,
          ]
        : []),
      ...(cdl?.asc_sat === undefined ? [] : [`ASC_SAT ${number(cdl.asc_sat)}`]),
      ...(item.markers ?? []).map((marker) => this.locator(marker, plus(item.start, marker.at))),
      ...(item.foreign?.comments ?? commentsIn(item)),
    ];
  }

  #label(frame: number, drop = this.drop): string {
    const day = frameOfLabelIfAny('24:00:00:00', this.fps, drop) ?? Infinity;
    return labelOf(frame < 0 ? Math.max(0, frame + (this.#first > 0 ? day : 0)) : frame % (day * 4), this.fps, drop);
  }

  /** A source keeps the kind of timecode that its camera wrote, whatever the record's is. */
  #dropsFrames({ dropFrame = this.drop, place }: ExchangeSource): boolean {
    if (dropFrame && !hasDropFrame(this.fps))
      this.lose(place, `drop-frame timecode, which there is none of at ${formatRate(this.fps)} fps`);
    return dropFrame && hasDropFrame(this.fps);
  }

  #reelOf({ content, place }: ExchangeClip): string {
    if ('source' in content) {
      const reel = content.source.reel?.replace(/[^\x21-\x7e]/g, '_').slice(0, 8);
      return reel === undefined || /^(?:BL|BLK|BLACK|BARS)$/i.test(reel) ? 'AX' : reel;
    }
    if ('generator' in content && content.generator === 'bars') return 'BARS';
    if (!('color' in content && colorFrom(content.color)?.join() === '0,0,0,255'))
      this.lose(place, 'a colour, a title or a generator; black is written');
    return 'BL';
  }

  #describe({ item, type, frames, start, end }: Line): Description {
    const source = item && 'source' in item.content ? item.content.source : undefined;
    const reel = item ? this.#reelOf(item) : 'BL';
    const speed = item && source ? steadySpeed(item, this.lose) : 1;
    const at = item && plus(item.start, timeOf(start - this.frame(item.start), this.fps));
    const sourceIn = item && source && at !== undefined ? frameAt(later(ZERO, sourceTimeAt(item, at)), this.fps) : 0;
    const stated = item?.foreign?.motion;
    const unchanged = stated?.speed === speed && stated.record === end - start;
    const used = unchanged ? stated.source : sourceFramesOf(end - start, speed);
    const drop = source && this.#dropsFrames(source);
    const times = [
      ...[sourceIn, sourceIn + used].map((frame) => this.#label(frame, drop)),
      ...[start, end].map((frame) => this.#label(this.#first + frame)),
    ];
    const edit = `${type.padEnd(4)} ${frames === undefined ? '   ' : threeDigits(frames)} ${times.join(' ')}`;
    const fps = clamp(speed * perSecond(this.fps), -9999, 9999);
    if (item && this.fps.den === 1 && Math.abs(Number(fps.toFixed(1)) - fps) > 1e-6)
      this.lose(item.place, 'a speed finer than a tenth of a frame a second');
    const rate = `${fps < 0 ? '-' : ''}${Math.abs(fps).toFixed(1).padStart(5, '0')}`;
    // The adapter takes no semicolon here.
    const entry = this.#label(sourceIn, drop).replace(';', ':');
    const motion = speed === 1 ? undefined : `M2   ${reel.padEnd(8)} ${rate.padStart(11)}                ${entry}`;
    const name = item?.name ?? source?.name ?? (source?.path && fileNameOf(source.path));
    const fullReel = source?.reel === reel ? undefined : source?.reel;
    return { reel, edit, drop, motion, name, file: source && fileOf(source), fullReel };
  }
}

const startOf = ({ lines }: Event): number => lines.at(-1)?.start ?? 0;

export function writeEdl({ format: { fps, timecode }, main }: EditList, title: string, lose: LossReporter): string {
  const writer = new EdlWriter(fps, timecode, lose);
  const tracks = tracksOf(main, lose);
  tracks.forEach((items, track) => writer.addTrack(items, track));
  const { events } = writer;
  const [last, length] = [endOf(tracks.map((items) => ({ items }))), main.length].map((time) => writer.frame(time));
  writer.addGap(
    0,
    events.reduce((least, event) => Math.min(least, startOf(event)), last ?? 0),
  );
  writer.addGap(last ?? 0, length ?? 0);
  events.sort((a, b) => startOf(a) - startOf(b));
  for (const marker of main.markers) {
    const event = events.findLast((candidate) => startOf(candidate) <= writer.frame(marker.at)) ?? events[0];
    if (event) event.remarks.push(writer.locator(marker, marker.at));
    else lose(marker.place, 'a label of an empty timeline');
  }
  // Some readers take no comment before the first event.
  events[0]?.remarks.push(`FRAME RATE: ${formatRate(fps)}`, ...(main.foreign?.comments ?? []));
  const head = [`TITLE: ${oneLine(title)}`, modeLine(writer.drop)];
  return `${[head, ...events.map((event, at) => writer.text(event, at + 1))].map((lines) => lines.join('\n')).join('\n\n')}\n`;
}
