import { fork } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { ensurePythonCheckers } from './python-checkers.js';
import { ensureSystemPackages } from './system-packages.js';
import { TEST_PROGRAMS } from './test-programs.js';
import { ensureBuilt, pnpm, turbo } from './workspace.js';

/** Installs the programs in a second process while this one builds, as each keeps only one core busy. */
async function setUp() {
  const installer = fork(import.meta.filename, { env: { ...process.env, KINORA_TEST_INSTALLER: '1' } });
  const ended = once(installer, 'exit');
  ensureBuilt();
  await ended;
  if (installer.exitCode !== 0) process.exit(installer.exitCode ?? 1);
}

const filters = process.argv.slice(2);
if (process.env.KINORA_TEST_INSTALLER) {
  ensureSystemPackages(
    Object.fromEntries(Object.values(TEST_PROGRAMS).flatMap((programs) => Object.entries(programs))),
  );
  ensurePythonCheckers();
} else {
  await setUp();
  // Each package's tests use all cores. A second task fills the time in which they wait or come to an end.
  const concurrency = `--concurrency=${Math.max(2, Math.floor(availableParallelism() / 2))}`;
  const options = [concurrency, '--continue=dependencies-successful', '--log-order=grouped', '--output-logs=new-only'];
  if (filters.length > 0) pnpm(['exec', 'vitest', 'run', ...filters]);
  else turbo(['typecheck', 'lint', 'lint:root', 'test', ...options]);
}
