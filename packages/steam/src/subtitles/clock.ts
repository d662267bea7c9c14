// Times in hours, minutes and seconds, as subtitle files write them.
import { Grid, minus, plus, rate, seconds, ZERO, type Span, type Time } from '@kinora/common';

const CLOCK = /^(-?)(?:(\d{1,4}):)?(\d{1,3}):([0-5]?\d)(?:[.,](\d{1,9})|:(\d{3}))?$/;

/** Reads `1:02:03.5` or `02:03,500`. The digits after the seconds are a decimal fraction. */
export function parseClock(text: string): Time | undefined {
  const match = CLOCK.exec(text.replace(/\s/g, ''));
  if (!match) return undefined;
  const [, sign, hours, minutes, whole, decimals, thousandths] = match;
  if (hours !== undefined && Number(minutes) > 59) return undefined;
  const fraction = decimals ?? thousandths ?? '';
  const time = plus(
    seconds(Number(hours ?? 0) * 3600 + Number(minutes) * 60 + Number(whole)),
    seconds(Number(fraction), 10 ** fraction.length),
  );
  return sign ? minus(ZERO, time) : time;
}

/** Writes `HH:MM:SS`, the separator, and the steps left over. */
export function formatClock(steps: number, perSecond: number, separator: string): string {
  const whole = Math.floor(steps / perSecond);
  const fields = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60, whole % 60];
  const rest = String(steps % perSecond).padStart(Math.max(String(perSecond - 1).length, 2), '0');
  return fields.map((field) => String(field).padStart(2, '0')).join(':') + separator + rest;
}

/** Rounds a span to the nearest steps, with at least one between its ends so that no cue vanishes. */
export function stepsOf(span: Span, grid: Grid): Span<number> {
  const start = Math.max(grid.round(span.start), 0);
  return { start, end: Math.max(grid.round(span.end), start + 1) };
}

const MILLISECONDS = new Grid(rate(1000));

export function timingLine(span: Span, separator: ',' | '.'): string {
  const { start, end } = stepsOf(span, MILLISECONDS);
  return `${formatClock(start, 1000, separator)} --> ${formatClock(end, 1000, separator)}`;
}
