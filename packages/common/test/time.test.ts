import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatTimecode, Grid, parseRate, parseTime, rate, seconds } from '../src/index.js';

const NTSC = rate(30000, 1001);
const at = (fps) => new Grid(fps);
const rates = fc.constantFrom(
  rate(24),
  rate(25),
  NTSC,
  rate(24000, 1001),
  rate(60000, 1001),
  rate(13),
  rate(2702, 100),
);

describe('a grid', () => {
  test('gives back the step whose time it gave, also at rates that do not divide the tick', () => {
    const property = fc.property(rates, fc.integer({ min: -1e6, max: 1e7 }), (fps, index) => {
      const grid = at(fps);
      const time = at(fps).time(index);
      expect([grid.floor(time), grid.ceil(time), grid.round(time)].map((n) => n + 0)).toEqual([index, index, index]);
      expect([grid.floor(time - 1), grid.ceil(time + 1)]).toEqual([index - 1, index + 1]);
    });
    fc.assert(property, { seed: 1 });
  });

  test('puts frame 323,676 of 30000/1001 on sample 518,399,482, three hours in', () => {
    expect(at(rate(48000)).round(at(NTSC).time(323_676))).toBe(Math.round((323_676 * 1001 * 48000) / 30000));
  });

  test('rounds a half up', () => {
    expect(at(rate(25)).round(seconds(3, 2))).toBe(38);
  });
});

describe('a time', () => {
  test.each([
    ['90f', seconds(90, 25)],
    ['1.5s', seconds(3, 2)],
    [' 1.5 S ', seconds(3, 2)],
    [0.1, seconds(1, 10)],
    ['2', seconds(2)],
    ['.5', seconds(1, 2)],
    ['-10f', seconds(-2, 5)],
    ['1/3s', seconds(1, 3)],
    ['01:02:03.250', seconds(14893, 4)],
    ['00:00:04:05', seconds(21, 5)],
    ['1:30', seconds(90)],
    ['90:00.25', seconds(21601, 4)],
    ['500ms', seconds(1, 2)],
    ['1.5 min', seconds(90)],
    ['2\u00a0seconds', seconds(2)],
    ['50 frames', seconds(2)],
  ])('%j is read exactly', (text, time) => expect(parseTime(text, at(rate(25)))).toBe(time));

  test.each([
    '',
    'f',
    '1.5f',
    '1,5',
    '1:3',
    '1:60',
    '5m',
    '00:61:00',
    '00:00:01:25',
    '00:00:01;00',
    '1/0s',
    NaN,
    1e30,
    '241:00:00',
  ])('%j is refused', (text) => expect(() => parseTime(text, at(rate(25)))).toThrow(`"${text}"`));
});

describe('drop-frame timecode', () => {
  test.each([
    ['00:00:59;29', 1799],
    ['00:01:00;02', 1800],
    ['00:10:00;00', 17982],
    ['01:00:00;00', 107892],
  ])('%s is frame %i', (label, frame) => {
    expect(parseTime(label, at(NTSC))).toBe(at(NTSC).time(frame));
    expect(formatTimecode(frame, NTSC)).toBe(label);
  });

  test('refuses a label that it skips', () => expect(() => parseTime('00:01:00;01', at(NTSC))).toThrow('skips'));

  test('with a colon counts every label', () => expect(parseTime('00:01:00:00', at(NTSC))).toBe(at(NTSC).time(1800)));

  test('and plain timecode come back as they went', () => {
    const property = fc.property(rates, fc.nat(3e6), (fps, frame) => {
      expect(parseTime(formatTimecode(frame, fps), at(fps))).toBe(at(fps).time(frame));
    });
    fc.assert(property, { seed: 2, numRuns: 1000 });
  });
});

test.each([
  [29.97, NTSC],
  ['23.976', rate(24000, 1001)],
  [23.98, rate(24000, 1001)],
  [59.94, rate(60000, 1001)],
  ['30000/1001', NTSC],
  [30, rate(30)],
  [12, rate(12)],
  [12.5, rate(25, 2)],
])('the rate %j is a fraction', (text, fps) => expect(parseRate(text)).toEqual(fps));

test.each([0, -25, '25/0', 'fast', 1e9])('the rate %j is refused', (text) =>
  expect(() => parseRate(text)).toThrow('frame rate'),
);
