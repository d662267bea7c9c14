import { spawnSync } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { existsSync } from 'node:fs';
import { run } from './workspace.js';

/**
 * @param {string} command
 * @returns {boolean}
 */
function onPath(command) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders.some((folder) => existsSync(join(folder, command)) || existsSync(join(folder, `${command}.exe`)));
}

/** @returns {string[] | undefined} The command that runs apt-get with enough rights and no prompt. */
function aptGet() {
  if (!onPath('apt-get')) return undefined;
  if (process.getuid?.() === 0) return ['apt-get'];
  return spawnSync('sudo', ['-n', 'true']).status === 0 ? ['sudo', '-n', 'apt-get'] : undefined;
}

/**
 * Installs the missing programs with apt where that is possible, and elsewhere names them and ends the process.
 * @param {Record<string, string>} packageOfCommand
 */
export function ensureSystemPackages(packageOfCommand) {
  const missing = [...new Set(Object.entries(packageOfCommand).flatMap(([name, from]) => (onPath(name) ? [] : from)))];
  if (missing.length === 0) return;
  const [command, ...args] = aptGet() ?? [];
  if (command === undefined) {
    console.error(`Install these system packages, then run the command again: ${missing.join(' ')}`);
    process.exit(1);
  }
  run(command, [...args, 'update', '-qq'], 2);
  run(command, [...args, 'install', '-qq', '--yes', '--no-install-recommends', ...missing], 2);
}
