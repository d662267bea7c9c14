// Small subtitle files in a folder that goes away after the tests.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { rate, seconds } from '@kinora/common';
import { afterAll } from 'vitest';
import { readSubtitleFile } from '../src/subtitles/read.js';

export const film = { width: 1920, height: 1080, fps: rate(25), title: 'Tom & <Jerry>' };

/** Times are in milliseconds. */
export const cue = (start, end, text, style?) => ({
  start: seconds(start, 1000),
  end: seconds(end, 1000),
  text,
  ...(style && { style }),
});

export function subtitleDisk() {
  const folder = mkdtempSync(join(tmpdir(), 'kinora-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const save = (name, contents) => {
    writeFileSync(join(folder, name), contents);
    return join(folder, name);
  };
  const read = (name, contents, options = {}) =>
    readSubtitleFile(save(name, contents), name, { screen: film, ...options });
  return { save, read };
}
