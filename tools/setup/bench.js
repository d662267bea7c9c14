import { ensureSystemPackages } from './system-packages.js';
import { ensureBuilt, run } from './workspace.js';

ensureSystemPackages({
  ffmpeg: 'ffmpeg',
  melt: 'melt',
  time: 'time',
  chromium: 'chromium',
  'redis-server': 'redis-server',
});
ensureBuilt();
run(process.execPath, ['tools/dist/bench/main.js', ...process.argv.slice(2)]);
