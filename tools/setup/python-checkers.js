// The tests check Kinora's timelines with other people's readers, which are Python packages. Kinora itself needs none.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from './workspace.js';

const PACKAGES = [
  'opentimelineio==0.18.1',
  'otio-cmx3600-adapter==1.0.0',
  'otio-fcp-adapter==1.0.0',
  'otio-fcpx-xml-adapter==1.0.0',
];

/** The tests put this folder on Python's path. */
export const CHECKERS = join(root, '.checkers');

/** Installs the packages, unless they are there for this version of Python. */
export function ensurePythonCheckers() {
  const stamp = join(CHECKERS, 'installed.txt');
  const state = [execFileSync('python3', ['--version'], { encoding: 'utf8' }).trim(), ...PACKAGES].join('\n');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === state) return;
  rmSync(CHECKERS, { recursive: true, force: true });
  const flags = ['--quiet', '--disable-pip-version-check', '--no-deps', '--no-compile', '--target', CHECKERS];
  run('python3', ['-m', 'pip', 'install', ...flags, ...PACKAGES], 2);
  writeFileSync(stamp, state);
}
