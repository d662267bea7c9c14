// Reads `.cube` files, as Adobe defines them and as Resolve writes them.
import { encodingOf, invalid } from '@kinora/common';

export interface LookUpTable {
  readonly dimensions: 1 | 3;
  readonly size: number;
  /** Red, green, blue and a spare for each entry. In a cube, the red input changes fastest. */
  readonly entries: Float32Array;
  /** The input levels of the first entry and the last, by channel. */
  readonly low: readonly number[];
  readonly high: readonly number[];
}

const MAX_SIZES = { 1: 65536, 3: 129 };
const COUNTS: Readonly<Record<string, number>> = {
  LUT_1D_SIZE: 1,
  LUT_3D_SIZE: 1,
  LUT_1D_INPUT_RANGE: 2,
  LUT_3D_INPUT_RANGE: 2,
  DOMAIN_MIN: 3,
  DOMAIN_MAX: 3,
};

/** The tables in the order in which they apply. */
export function parseCube(bytes: Uint8Array, name: string): LookUpTable[] {
  const lines = new TextDecoder(encodingOf(bytes)).decode(bytes).split(/\r\n?|\n/);
  const header = new Map<string, { values: number[]; line: number }>();
  const rows: number[] = [];
  const error = (line: number, message: string): Error => invalid('bad-lut', `${name}:${line}: ${message}`);
  lines.forEach((text, index) => {
    const words = text.replace(/#.*/, '').trim().split(/\s+/);
    const keyword = /^[a-z]\w{3}/i.test(words[0] ?? '') ? words.shift()?.toUpperCase() : undefined;
    const count = keyword === undefined ? 3 : Object.hasOwn(COUNTS, keyword) && COUNTS[keyword];
    // Programs add keywords of their own, such as a title.
    if (words[0] === '' || (!count && rows.length === 0)) return;
    const values = words.map((word) => Number(word.replace(',', '.')));
    if (values.length !== count || !values.every(Number.isFinite))
      throw error(
        index + 1,
        `expected ${count || 3} ${count === 1 ? 'number' : 'numbers'}, found "${text.trim().slice(0, 60)}"`,
      );
    if (keyword === undefined) rows.push(...values, 0);
    else header.set(keyword, { values, line: index + 1 });
  });

  let used = 0;
  const tables = ([1, 3] as const).flatMap((dimensions): LookUpTable[] => {
    const stated = header.get(`LUT_${dimensions}D_SIZE`);
    if (!stated) return [];
    const [size = 0] = stated.values;
    if (!Number.isInteger(size) || size < 2 || size > MAX_SIZES[dimensions])
      throw error(stated.line, `the size must be a whole number from 2 to ${MAX_SIZES[dimensions]}`);
    const range = header.get(`LUT_${dimensions}D_INPUT_RANGE`);
    // The domain applies only to the first table.
    const least = used === 0 ? header.get('DOMAIN_MIN') : undefined;
    const most = used === 0 ? header.get('DOMAIN_MAX') : undefined;
    const low = least?.values ?? Array<number>(3).fill(range?.values[0] ?? 0);
    const high = most?.values ?? Array<number>(3).fill(range?.values[1] ?? 1);
    if (low.some((level, index) => level >= (high[index] ?? 1)))
      throw error((most ?? least ?? range ?? stated).line, 'the input range is empty');
    const entries = Float32Array.from(rows.slice(used, (used += 4 * size ** dimensions)));
    return [{ dimensions, size, entries, low, high }];
  });
  if (tables.length === 0) throw error(1, 'there is no LUT_3D_SIZE or LUT_1D_SIZE, so this is not a .cube file');
  if (used !== rows.length)
    throw error(lines.length, `its size calls for ${used / 4} entries, and it has ${rows.length / 4}`);
  return tables;
}
