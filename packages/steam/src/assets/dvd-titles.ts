import { existsSync } from 'node:fs';

const PART = /^(.*VTS_\d\d_)[1-9](\.VOB)$/is;

/** Gives all parts of the DVD title that a lone file belongs to, if there are several. Part 0 is the menu. */
export function titleParts(src: readonly string[], resolve = (path: string): string => path): string[] | undefined {
  const [, head, tail] = (src.length === 1 && PART.exec(src[0] ?? '')) || [];
  if (head === undefined || tail === undefined) return undefined;
  const parts = Array.from({ length: 9 }, (_, at) => `${head}${at + 1}${tail}`).filter((part) =>
    existsSync(resolve(part)),
  );
  return parts.length > 1 ? parts : undefined;
}
