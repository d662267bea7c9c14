import { join } from 'node:path';
import { defineConfig } from 'vitest/config';

const folders = {
  common: 'packages/common',
  vault: 'packages/vault',
  steam: 'packages/steam',
  stage: 'packages/stage',
  app: 'apps/kinora',
};

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: Object.entries(folders).map(([name, folder]) => ({
      // Node 20 has no `using`.
      oxc: { target: 'node20' },
      test: {
        name,
        root: join(import.meta.dirname, folder),
        include: ['test/**/*.test.ts'],
        // These load hundreds of source files, so their test files share a process, and leave nothing changed in it.
        isolate: name !== 'vault' && name !== 'steam',
        // Only to end a hang: no test measures time.
        testTimeout: 300_000,
        hookTimeout: 300_000,
      },
    })),
  },
});
