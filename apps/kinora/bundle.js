// This script builds the root package's dist/, which users install. Only the root's dependencies stay outside it.
// `pnpm dev` names another folder as the argument, and gets only the program, straight from the app's source.
import { copyFileSync, cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

const root = join(import.meta.dirname, '../..');
const vault = join(root, 'packages/vault/dist');
const api = join(import.meta.dirname, 'dist/api/index');
const [devFolder] = process.argv.slice(2);
const outdir = devFolder ?? join(root, 'dist');
const { dependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

const external = Object.keys(dependencies);

// node-av is bundled: each worker would spend 50 ms on its many modules, and installing it would download an ffmpeg
// that Kinora never calls. Its native code comes in the root package's optional dependencies.
const nodeAvBinding = {
  name: 'node-av-binding',
  setup(bundler) {
    bundler.onLoad({ filter: /node-av[\\/]dist[\\/]lib[\\/]binding\.js$/ }, () => ({
      contents: `const { platform, arch } = process;
        export const bindings = require(\`@seydx/node-av-\${platform}-\${arch}\${platform === 'win32' ? '-msvc' : ''}\`);`,
    }));
  },
};

rmSync(outdir, { recursive: true, force: true });
const options = {
  outdir,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  mainFields: ['module', 'main'],
  // zod is a dependency only for its types: bundled, it loads faster.
  external: external.filter((name) => name !== 'zod'),
  plugins: [nodeAvBinding],
  // Bundled CommonJS libraries still require Node's own modules.
  banner: { js: "import { createRequire as __req } from 'node:module'; const require = __req(import.meta.url);" },
  // Without whitespace there is less to parse at each start. Names stay, for the stacks of errors.
  minifyWhitespace: true,
  lineLimit: 200,
  logLevel: 'warning',
};
const entryPoints =
  devFolder === undefined
    ? { kinora: join(import.meta.dirname, 'dist/main.js'), index: `${api}.js` }
    : { kinora: join(import.meta.dirname, 'src/main.ts') };
await build({ ...options, entryPoints });
// The worker is built apart, so that it and the main thread each load fewer files and start sooner.
await build({ ...options, entryPoints: { worker: join(vault, 'worker.js') }, chunkNames: 'worker-[hash]' });
await build({ ...options, entryPoints: [join(vault, 'plugin-tracer.js')] });
copyFileSync(join(vault, 'kernels.wasm'), join(outdir, 'kernels.wasm'));
cpSync(join(root, 'packages/stage/dist/editor'), join(outdir, 'editor'), { recursive: true });

if (devFolder === undefined) {
  const { cutFileJsonSchema } = await import('@kinora/steam');
  const { rollup } = await import('rollup');
  const { dts } = await import('rollup-plugin-dts');
  writeFileSync(join(outdir, 'cut.schema.json'), JSON.stringify(cutFileJsonSchema(), null, 2));
  const types = await rollup({
    input: `${api}.d.ts`,
    external: (id) => !/^[./]|^@kinora\/|^\w:/.test(id),
    treeshake: { moduleSideEffects: false },
    plugins: [
      {
        name: 'layers',
        resolveId: (id) => {
          const [scope, layer, entry = 'index'] = id.split('/');
          return scope === '@kinora' ? join(root, 'packages', layer, 'dist', `${entry}.d.ts`) : null;
        },
      },
      dts({ respectExternal: true }),
    ],
  });
  await types.write({ file: join(outdir, 'index.d.ts') });
}
