import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ensureBuilt, root } from './workspace.js';

ensureBuilt();
// pnpm moves to the workspace root, but the user's paths are relative to where they typed them.
process.chdir(process.env.INIT_CWD ?? '.');
await import(pathToFileURL(join(root, 'dist/kinora.js')).href);
