import { ensureSystemPackages } from './system-packages.js';
import { ensureBuilt, pnpm } from './workspace.js';

ensureSystemPackages({
  ffmpeg: 'ffmpeg',
  ffprobe: 'ffmpeg',
  melt: 'melt',
  chromium: 'chromium',
  'redis-server': 'redis-server',
  openssl: 'openssl',
  git: 'git',
});
// The build is the type check: tsc compiles each package's source, and no tests.
ensureBuilt();
pnpm(['run', 'lint']);
pnpm(['exec', 'vitest', 'run', ...process.argv.slice(2)]);
