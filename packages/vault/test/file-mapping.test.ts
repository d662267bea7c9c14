import { chmodSync, linkSync, mkdtempSync, readdirSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { DescriptorPool } from '../src/file-mapping/descriptor-pool.js';
import { locateFile } from '../src/file-mapping/file-ref.js';
import { MappedFile } from '../src/file-mapping/mapped-file.js';

const folder = mkdtempSync(join(tmpdir(), 'kinora-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

test('parts read as one file, through fewer descriptors than there are parts', () => {
  const whole = Buffer.from(Array.from({ length: 500_000 }, (_, at) => (at * 7919) % 251));
  const edges = [0, 1, 70_001, 70_002, 300_000, 500_000];
  const paths = edges.slice(1).map((end, part) => file(`part${part}`, whole.subarray(edges[part], end)));
  const open = readdirSync('/dev/fd').length;
  using pool = new DescriptorPool(2);
  const mapped = new MappedFile(locateFile(paths), pool);
  const property = fc.property(fc.nat(510_000), fc.nat(100_000), (position, length) => {
    expect(mapped.view(position, length).equals(whole.subarray(position, position + length))).toBe(true);
  });
  fc.assert(property, { seed: 1 });
  expect(readdirSync('/dev/fd').length).toBeLessThanOrEqual(open + 2);
});

test('hard links are one file, and a copy is another', () => {
  const original = file('original', 'abc');
  linkSync(original, join(folder, 'link'));
  expect(locateFile([join(folder, 'link')]).identity).toBe(locateFile([original]).identity);
  expect(locateFile([file('copy', 'abc')]).identity).not.toBe(locateFile([original]).identity);
});

test('a file that is rewritten while it is open is not read on, even with its old size and date', () => {
  const path = file('rewritten', 'abc');
  utimesSync(path, 1000, 1000);
  using pool = new DescriptorPool(1);
  const ref = pool.withFingerprints(locateFile([path]));
  const read = () => new MappedFile(ref, pool).view(0, 3).toString();
  const untilTouched = (touch) => {
    const { ctimeNs } = statSync(path, { bigint: true });
    while (statSync(path, { bigint: true }).ctimeNs === ctimeNs) touch();
  };
  untilTouched(() => chmodSync(path, 0o600));
  expect(read()).toBe('abc');
  untilTouched(() => file('rewritten', 'xyz'));
  expect(read).toThrow('changed while it was in use');
  utimesSync(path, 1000, 1000);
  expect(read).toThrow('changed while it was in use');
});

test('a file is read where stat and fstat differ in its device, as under some versions of Node for Windows', () => {
  const ref = locateFile([file('device', 'abc')]);
  const parts = ref.parts.map((part) => ({ ...part, identity: part.identity.replace(/^\d+/, '0') }));
  using pool = new DescriptorPool(1);
  expect(new MappedFile({ ...ref, parts }, pool).view(0, 3).toString()).toBe('abc');
});

test('a file that changed since it was indexed is not read', () => {
  const ref = locateFile([file('changing', 'abc')]);
  file('changing', 'abcd');
  using pool = new DescriptorPool(1);
  expect(() => new MappedFile(ref, pool).view(0, 3)).toThrow('changing changed while it was in use');
});
