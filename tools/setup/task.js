// This runs the turbo tasks that its arguments name, in a workspace that may be fresh.
import { ensureInstalled, turbo } from './workspace.js';

ensureInstalled();
turbo([...process.argv.slice(2), '--continue=dependencies-successful', '--output-logs=errors-only']);
