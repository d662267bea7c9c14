// Timelines as they are really saved, damaged ones, and hostile ones.
import { writeFileSync } from 'node:fs';
import { seededRandom } from '@kinora/tools/test-media';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { EDL, exchange, FCP, FCPXML, MLT, OTIO, otio, range } from './timelines.js';

const { path, open, refusal } = exchange();
const FILES = Object.entries({
  'a.edl': EDL,
  'a.otio': JSON.stringify(OTIO, null, 1),
  'a.xml': FCP,
  'a.fcpxml': FCPXML,
  'a.mlt': MLT,
});
const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 50);

describe.each(FILES)('%s', (name, text) => {
  it('reads the same however it is saved', async () => {
    const { cut } = await open(name, text);
    const forms = [
      `\ufeff${text}`,
      text.replaceAll('\n', '\r\n'),
      text.replaceAll('\n', '\r'),
      `\n\n${text.replaceAll('\n', ' \t\n\n  ')}`,
      iconv.encode(text, 'utf-16le', { addBOM: true }),
      iconv.encode(text, 'utf-16be'),
      iconv.encode(text, 'windows-1252'),
    ];
    for (const form of forms) expect((await open(name, form)).cut).toEqual(cut);
  });

  it('is either refused with its name, or can be written in every format, whatever is changed', async () => {
    const random = seededRandom(9);
    const pick = (list) => list[Math.floor(random() * list.length)];
    const tokens = text.match(/-?[\d.]+|\w+|\s+|[^]/g);
    const numbers = [...tokens.keys()].filter((at) => /\d/.test(tokens[at]));
    const odd = [
      '0',
      '-1',
      '1',
      '2',
      '7',
      '30',
      '59',
      '0.5',
      '-40',
      '999',
      '1e9',
      '1e308',
      '99999999999999999999',
      'null',
    ];
    const outcomes = { opened: 0, refused: 0 };
    for (let round = 0; round < ROUNDS; round++) {
      const changed = [...tokens];
      for (let count = 1 + random() * 2; count >= 1; count--) {
        const kind = random();
        const at = Math.floor(random() * tokens.length);
        if (kind < 0.6)
          changed[pick(numbers)] = pick(name === 'a.edl' && kind < 0.4 ? ['00', '01', '05', '12', '23'] : odd);
        else if (kind < 0.9) changed[at] = pick(tokens);
        else changed.splice(at, random() * 40);
      }
      const read = await open(name, changed.join('')).catch((error) => {
        expect([error.class, error.message], error.stack).toEqual(['invalid', expect.stringContaining(name)]);
      });
      outcomes[read ? 'opened' : 'refused']++;
      const output = ['b.otio', 'b.xml', 'b.edl', 'b.fcpxml'][round % 4];
      const again = await read
        ?.through(output)
        .catch((error) => expect(error.code, `${error.stack}\n${changed.join('')}`).toBe('limit'));
      if (again && output === 'b.otio') expect(again.cut).toEqual(read.cut);
    }
    expect(Math.min(outcomes.opened, outcomes.refused)).toBeGreaterThan(ROUNDS / 10);
  });
});

describe('a hostile file', () => {
  it('cannot make an entity read a file, or grow', async () => {
    writeFileSync(path('secret.txt'), 'hidden');
    const laughs = Array.from({ length: 30 }, (_, at) => `<!ENTITY e${at + 1} "&e${at};&e${at};">`).join('');
    for (const entities of [`<!ENTITY e30 SYSTEM "file://${path('secret.txt')}">`, `<!ENTITY e0 "ha">${laughs}`]) {
      const text = FCP.replace('<!DOCTYPE xmeml>', `<!DOCTYPE xmeml [${entities}]>`).replace(
        'Café</name>',
        '&e30;</name>',
      );
      expect(await refusal('a.xml', text)).toMatch(/^invalid a.xml:3: .*use no entities of your own$/);
    }
  });

  it('cannot nest or multiply without end', async () => {
    const doubled = Array.from(
      { length: 28 },
      (_, at) => `<playlist id="p${at + 1}"><entry producer="p${at}" repeat="9"/></playlist>`,
    );
    const bomb = `<mlt><producer id="p0" resource="color:red" length="1"/>${doubled.join('')}</mlt>`;
    expect(await refusal('a.mlt', bomb)).toMatch(/stands for more than/);
    expect(await refusal('a.xml', `<xmeml>${'<bin>'.repeat(5000)}`)).toMatch(/nested more than/);
    const deep = Array.from({ length: 100 }).reduce((inner) => otio.stack([inner]), otio.clip('a', range(0, 1)));
    expect(await refusal('a.otio', JSON.stringify(deep))).toMatch(/nested more than/);
  });
});
