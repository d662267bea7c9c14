// `pnpm dev` has turbo watch the workspace. After each change, turbo builds the layers that it affects, and starts the
// app's `dev` task anew. That task is this script too: it bundles the program and runs the editor's usual server.
import { createHash } from 'node:crypto';
import { copyFileSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ensureInstalled, pnpm, root, run } from './workspace.js';

/** The port stays the same so that the page finds each new server, and it leaves an installed Kinora's port free. */
const PORT = '7425';
/** The bundle lies apart from dist/, so that its reload script can never be released. */
const folder = join(root, 'node_modules/.cache/kinora-dev');
const bundle = join(folder, 'dist');
/** This file exists once the first server has started. Only that one opens a browser. */
const startedMark = join(folder, 'started');

/** This runs in the page. It waits until the page has reconnected, and reloads it if the server has another page. */
const RELOAD_SCRIPT = `
const script = document.querySelector('script[src*="/reload-"]').getAttribute('src');
setInterval(async () => {
  if (document.querySelector('.app[inert]')) return;
  const response = await fetch(location.href).catch(() => undefined);
  if (response?.ok && !(await response.text()).includes(script)) location.reload();
}, 500);
`;

function watch() {
  ensureInstalled();
  rmSync(startedMark, { force: true });
  // pnpm moves to the workspace root, but the user's paths are relative to where they typed them.
  process.env.KINORA_DEV_FOLDER = process.env.INIT_CWD ?? process.cwd();
  process.env.KINORA_DEV_ARGS = JSON.stringify(process.argv.slice(2).filter((word) => word !== '--'));
  pnpm(['exec', 'turbo', 'watch', 'dev', '--filter=@kinora/app', '--ui=stream', '--output-logs=new-only']);
}

/** Adds the reload script to the bundled page. The script's name changes whenever the page's files do. */
function addReloadScript() {
  const index = join(bundle, 'editor/index.html');
  const html = readFileSync(index, 'utf8');
  const path = `/assets/reload-${createHash('sha256').update(html).digest('hex').slice(0, 16)}.js`;
  writeFileSync(join(bundle, 'editor', path), RELOAD_SCRIPT);
  writeFileSync(index, html.replace('</head>', `<script type="module" src="${path}"></script></head>`));
}

async function serve() {
  run(process.execPath, ['apps/kinora/bundle.js', bundle]);
  copyFileSync(join(root, 'package.json'), join(folder, 'package.json'));
  addReloadScript();
  /** @type {unknown} */
  const args = JSON.parse(process.env.KINORA_DEV_ARGS ?? '[]');
  const flags = ['--port', PORT, ...(existsSync(startedMark) ? ['--no-open'] : [])];
  writeFileSync(startedMark, '');
  process.argv.splice(2, Infinity, ...flags, .../** @type {string[]} */ (args));
  process.chdir(process.env.KINORA_DEV_FOLDER ?? root);
  await import(pathToFileURL(join(bundle, 'kinora.js')).href);
}

if (process.env.TURBO_HASH === undefined) watch();
else await serve();
