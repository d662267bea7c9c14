import fc from 'fast-check';
import { expect, test } from 'vitest';
import { editSlice } from '../src/bitstream/bit-edits.js';
import { joinByLengths, splitByLengths } from '../src/bitstream/nal-units.js';

const SEEDED = { seed: 1, numRuns: 500 };
/** Small bytes make many escapes. */
const bytes = (minLength) => fc.array(fc.constantFrom(0, 0, 0, 1, 3, 4, 128, 255), { minLength, maxLength: 30 });
const bitsOf = (plain) => plain.map((byte) => byte.toString(2).padStart(8, '0')).join('');

function unitFrom(bits) {
  const text = String.fromCharCode(...bits.match(/.{8}/g).map((byte) => parseInt(byte, 2)));
  // eslint-disable-next-line no-control-regex
  return Buffer.from(text.replace(/\0\0(?=[\0-\x03])/g, '\0\0\x03'), 'latin1');
}

test('an edited slice is escaped as if it had been written so', () => {
  const place = fc.record({ start: fc.nat(30), length: fc.nat(8), extraBytes: fc.nat(2) });
  fc.assert(
    fc.property(bytes(5), place, bytes(3), (plain, { start, length, extraBytes }, fresh) => {
      const old = bitsOf([...plain, 128]);
      const edit = { start, end: start + length, bits: bitsOf(fresh).slice(0, length + 8 * extraBytes) };
      const wanted = unitFrom(old.slice(0, edit.start) + edit.bits + old.slice(edit.end));
      expect(Buffer.concat(editSlice(unitFrom(old), [edit]))).toEqual(wanted);
    }),
    SEEDED,
  );
});

test('units are put behind four-byte lengths, whatever lengths they had and whichever of them changed', () => {
  const unit = fc.record({ old: bytes(1), fresh: bytes(1), fate: fc.constantFrom('kept', 'dropped', 'replaced') });
  fc.assert(
    fc.property(fc.array(unit), fc.constantFrom(1, 2, 4), (units, lengthBytes) => {
      const framed = (data, width) => [...Array(width - 1).fill(0), data.length, ...data];
      const packet = Buffer.from(units.flatMap(({ old }) => framed(old, lengthBytes)));
      const parts = splitByLengths(packet, lengthBytes).flatMap((view, index) => {
        const { fate, fresh } = units[index];
        return fate === 'dropped' ? [] : [[fate === 'kept' ? view : Buffer.from(fresh)]];
      });
      const wanted = parts.flatMap(([data]) => framed(data, 4));
      expect([...joinByLengths(parts, packet)]).toEqual(wanted);
    }),
    SEEDED,
  );
});

test('a picture stays where it is when units before it are left out', () => {
  const packet = Buffer.from([0, 0, 0, 1, 9, 0, 0, 0, 1, 6, 0, 0, 0, 3, 1, 2, 3]);
  const [delimiter, , picture] = splitByLengths(packet, 4);
  expect(joinByLengths([[delimiter], [picture]], packet).byteOffset).toBe(packet.byteOffset + 5);
});
