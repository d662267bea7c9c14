import { ensureBuilt, startedByPnpm } from './workspace.js';

// npm runs this to pack Kinora or to install it from git. pnpm runs it in the install that ensureBuilt itself starts.
if (!startedByPnpm() || process.env.npm_command === 'pack') ensureBuilt();
