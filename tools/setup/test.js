import { fork } from 'node:child_process';
import { once } from 'node:events';
import { ensureSystemPackages } from './system-packages.js';
import { ensureBuilt, pnpm } from './workspace.js';

/** The steps that each keep only one core busy, and so run beside another in a process of their own. */
const ASIDES = new Map([
  [
    'packages',
    () =>
      ensureSystemPackages({
        ffmpeg: 'ffmpeg',
        ffprobe: 'ffmpeg',
        melt: 'melt',
        chromium: 'chromium',
        'firefox-esr': 'firefox-esr',
        'redis-server': 'redis-server',
        openssl: 'openssl',
        git: 'git',
      }),
  ],
  ['lint', () => pnpm(['run', 'lint'])],
]);

/**
 * Ends this process if either fails.
 * @param {string} aside
 * @param {() => void} work
 */
async function beside(aside, work) {
  const other = fork(import.meta.filename, { env: { ...process.env, KINORA_TEST_ASIDE: aside } });
  const ended = once(other, 'exit');
  work();
  await ended;
  if (other.exitCode !== 0) process.exit(other.exitCode ?? 1);
}

const aside = ASIDES.get(process.env.KINORA_TEST_ASIDE ?? '');
if (aside) aside();
else {
  // The build is the type check: tsc compiles each package's source, and no tests.
  await beside('packages', ensureBuilt);
  await beside('lint', () => pnpm(['exec', 'vitest', 'run', ...process.argv.slice(2)]));
}
