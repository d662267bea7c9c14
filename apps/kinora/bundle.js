// Builds the root package's dist/: what users install. Only the root package's dependencies stay outside it.
import { copyFileSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

const root = join(import.meta.dirname, '../..');
const vault = join(root, 'packages/vault/dist');
const outdir = join(root, 'dist');
const { dependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

rmSync(outdir, { recursive: true, force: true });
await build({
  entryPoints: { kinora: join(import.meta.dirname, 'dist/main.js'), worker: join(vault, 'worker.js') },
  outdir,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  mainFields: ['module', 'main'],
  external: Object.keys(dependencies),
  // Bundled CommonJS libraries still require Node's own modules.
  banner: { js: "import { createRequire as __req } from 'node:module'; const require = __req(import.meta.url);" },
  logLevel: 'warning',
});
copyFileSync(join(vault, 'kernels.wasm'), join(outdir, 'kernels.wasm'));
