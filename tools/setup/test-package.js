// This is each package's test script. It sets up what that package needs, unless turbo has started it and so has done that.
import { ensurePythonCheckers } from './python-checkers.js';
import { ensureSystemPackages } from './system-packages.js';
import { TEST_PROGRAMS } from './test-programs.js';
import { ensureInstalled, pnpm, turbo } from './workspace.js';

const name = process.env.npm_package_name ?? '';
const project = name.replace('@kinora/', '');
if (process.env.TURBO_HASH === undefined) {
  ensureSystemPackages(TEST_PROGRAMS[project] ?? {});
  if (TEST_PROGRAMS[project]?.python3) ensurePythonCheckers();
  ensureInstalled();
  turbo(['build', `--filter=${name}`, '--output-logs=errors-only'], 2);
}
pnpm(['exec', 'vitest', 'run', '--project', project, ...process.argv.slice(2)]);
