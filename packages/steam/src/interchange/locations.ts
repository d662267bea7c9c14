// Paths as timelines write them.
import { isAbsolute, sep } from 'node:path';
import { isForeignPath } from '../assets/media-paths.js';
import { isPictureName } from '../assets/picture-files.js';

/** Decodes percent escapes. Each run of them is decoded by itself, as programs leave a stray % as it is. */
function unescaped(text: string): string {
  if (!text.includes('%')) return text;
  return text.replace(/(?:%[\da-f]{2})+/gi, (run) => {
    // `%04d` is the place of a number, and no control character.
    if (/^%[01]/.test(run)) return run;
    return Buffer.from(run.replaceAll('%', ''), 'hex').toString();
  });
}

/** Gives the path that a file URL names. Anything else stays as it is, and is never fetched. */
export function pathOf(location: string): string {
  const [, host, rest] = /^file:(?:\/\/([^/]*))?(.*)$/is.exec(location) ?? [];
  if (rest === undefined) return location;
  const local = host === undefined || /^(?:localhost)?$/i.test(host);
  const path = unescaped(
    local ? rest : /^(?:[a-z](?::|%3a)|\.\.?$)/i.test(host) || rest === '' ? host + rest : `//${host}${rest}`,
  );
  return path.replace(/^\/([a-z]:)/i, '$1');
}

/** Gives the paths that a location may stand for: a relative URL has escapes, and a plain path has none. */
export function readingsOf(location: string): { path: string; elsewhere: string[] } {
  const path = pathOf(location);
  return {
    path,
    elsewhere: [unescaped(path), path.replace(/^\/\/+/, '/'), path.replace(/^\/\/+/, '')].filter(
      (other) => other !== path,
    ),
  };
}

/**
 * Gives a file URL, if the path is absolute here or elsewhere. Final Cut and Premiere want `localhost` as the `host`.
 */
export function urlOf(path: string, host = ''): string {
  if (/^[a-z][a-z\d+.-]+:\/\//i.test(path) || !(isAbsolute(path) || isForeignPath(path))) return path;
  const slashed = isForeignPath(path) || sep !== '/' ? path.replaceAll('\\', '/') : path;
  const escaped = encodeURI(Buffer.from(slashed).toString()).replace(/[?#]/g, encodeURIComponent);
  return escaped.startsWith('//') ? `file:${escaped}` : `file://${host}${escaped.startsWith('/') ? '' : '/'}${escaped}`;
}

export const stepsOf = (path: string): string[] => path.split(/[\\/]/).filter(Boolean);
export const fileNameOf = (path: string): string => stepsOf(path).at(-1) ?? path;

/** Splits a name such as `shot.%04d.png` into its parts. */
export function sequenceParts(
  path: string,
): { base: string; prefix: string; padding: number; suffix: string } | undefined {
  const name = fileNameOf(path);
  const match = /%0?(\d?)d|#{1,9}(?=\.\w+$)/.exec(name);
  if (!match || !isPictureName(name)) return undefined;
  return {
    base: path.slice(0, path.lastIndexOf(name)),
    prefix: name.slice(0, match.index),
    padding: match[1] === undefined ? match[0].length : Number(match[1]),
    suffix: name.slice(match.index + match[0].length),
  };
}

export const sequencePattern = (padding: number): string => (padding > 1 && padding < 10 ? `%0${padding}d` : '%d');
