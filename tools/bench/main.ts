import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { benchHlgCuts, benchPhoneCuts, benchPlainCuts } from './camera-bench.js';
import { benchEditor, benchLongEditor } from './editor-bench.js';
import { benchFarm } from './farm-bench.js';
import { ensureFootage } from './footage.js';
import { benchImport } from './import-bench.js';
import type { Bench } from './measure.js';
import { benchPlayback } from './playback-bench.js';
import { benchScheduler } from './scheduler-bench.js';
import { benchSoak } from './soak-bench.js';
import { benchEdits, benchHour } from './reuse-bench.js';
import { benchSession } from './session-bench.js';
import { benchCuts, benchEffects, benchLayers, benchMemory, benchSlideshow } from './render-bench.js';

const SUITES = new Map<string, (bench: Bench) => Promise<void> | void>([
  ['layers', benchLayers],
  ['cuts', benchCuts],
  ['cuts-smartcut', benchPlainCuts],
  ['cuts-phone', benchPhoneCuts],
  ['cuts-hlg', benchHlgCuts],
  ['slideshow', benchSlideshow],
  ['effects', benchEffects],
  ['memory', benchMemory],
  ['edits', benchEdits],
  ['hour', benchHour],
  ['farm', benchFarm],
  ['session', benchSession],
  ['import', benchImport],
  ['editor', benchEditor],
  ['editor-long', benchLongEditor],
  ['playback', benchPlayback],
  ['scheduler', benchScheduler],
  ['soak', benchSoak],
]);

const { values, positionals } = parseArgs({
  options: { footage: { type: 'string', default: '.bench' }, runs: { type: 'string', default: '3' } },
  allowPositionals: true,
});
const runs = Number(values.runs);
if (positionals.some((name) => !SUITES.has(name)) || !(runs >= 1)) {
  console.error(`usage: pnpm bench [${[...SUITES.keys()].join('|')}]... [--runs N] [--footage FOLDER]`);
  process.exit(2);
}

const footage = resolve(values.footage);
ensureFootage(footage);
console.log(
  `${availableParallelism()} cores of ${cpus()[0]?.model ?? 'an unknown processor'}, Node ${process.version}; median of ${runs}`,
);
for (const name of positionals.length > 0 ? positionals : SUITES.keys()) {
  const scratch = mkdtempSync(join(existsSync('/dev/shm') ? '/dev/shm' : tmpdir(), 'kinora-bench-'));
  try {
    await SUITES.get(name)?.({ footage, scratch, runs });
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
