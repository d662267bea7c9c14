// Runs before anything is installed, so this folder is plain JavaScript, typed through JSDoc.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

const NOT_BUILD_INPUT = new Set(['node_modules', 'dist', 'test', '.turbo']);

/**
 * Runs a command in the workspace, and ends this process if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {1 | 2} [output] Where its standard output goes. Set-up must not mix into Kinora's own.
 */
export function run(command, args, output = 1) {
  const { status, error } = spawnSync(command, args, {
    cwd: root,
    stdio: ['ignore', output, 2],
    shell: process.platform === 'win32' && command !== process.execPath,
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1', DEBIAN_FRONTEND: 'noninteractive' },
  });
  if (error) console.error(`Cannot run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * Runs the pnpm that started this script, or else the pinned one through npx.
 * @param {string[]} args
 * @param {1 | 2} [output]
 */
export function pnpm(args, output) {
  if (startedByPnpm()) run('pnpm', args, output);
  else run('npx', ['--yes', 'pnpm@10.34.9', ...args], output);
}

/** @returns {boolean} */
export function startedByPnpm() {
  return process.env.npm_config_user_agent?.startsWith('pnpm/') ?? false;
}

/**
 * @param {string} path
 * @returns {string[]} One line for each file at or below `path`, which changes when the file does.
 */
function describe(path) {
  const stats = statSync(path);
  if (!stats.isDirectory()) return [`${path} ${stats.size} ${stats.mtimeMs}`];
  return readdirSync(path).flatMap((name) => (NOT_BUILD_INPUT.has(name) ? [] : describe(join(path, name))));
}

/**
 * Does `work` unless it was already done for these inputs. Asking pnpm and turbo would cost a second at every start.
 * @param {string} name
 * @param {string[]} inputs
 * @param {string} product
 * @param {() => void} work
 */
function once(name, inputs, product, work) {
  const stamp = join(root, 'node_modules', `.kinora-${name}`);
  const state = createHash('sha256')
    .update(inputs.flatMap((input) => describe(join(root, input))).join('\n'))
    .digest('hex');
  if (existsSync(join(root, product)) && existsSync(stamp) && readFileSync(stamp, 'utf8') === state) return;
  work();
  writeFileSync(stamp, state);
}

/**
 * Runs some of turbo's tasks.
 * @param {string[]} args
 * @param {1 | 2} [output]
 */
export function turbo(args, output) {
  pnpm(['exec', 'turbo', 'run', ...args], output);
}

/** Installs the dependencies, if they are out of date. */
export function ensureInstalled() {
  once('installed', ['pnpm-lock.yaml', 'pnpm-workspace.yaml'], 'node_modules/.modules.yaml', () => {
    const flags = ['--frozen-lockfile', '--prod=false', '--loglevel=info', '--config.confirm-modules-purge=false'];
    pnpm(['install', '--reporter=append-only', ...flags], 2);
  });
}

/** Installs and builds whatever is out of date. */
export function ensureBuilt() {
  ensureInstalled();
  const sources = ['apps', 'packages', 'tools', 'package.json', 'pnpm-lock.yaml', 'tsconfig.base.json'];
  once('built', sources, 'dist/kinora.js', () => {
    turbo(['build', '--output-logs=errors-only'], 2);
  });
}
