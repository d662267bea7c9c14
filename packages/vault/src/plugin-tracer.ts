// This is the entry point of a thread that loads one plug-in, names each file that this takes, and is then ended.
import { Session } from 'node:inspector';
import { createRequire } from 'node:module';
import { isAbsolute } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parentPort, workerData } from 'node:worker_threads';
import { watchReads } from './effects/read-watch.js';

const tell = (path: string | null): void => parentPort?.postMessage(path);

// The inspector sees each script that is compiled, however it was found. It opens no port.
const session = new Session();
session.connect();
session.post('Debugger.enable');
session.post('Debugger.setSkipAllPauses', { skip: true });
session.on('Debugger.scriptParsed', ({ params: { url } }) => {
  if (url.startsWith('file:')) tell(fileURLToPath(url));
  else if (isAbsolute(url)) tell(url);
});
watchReads(tell);

// The worker that imports the plug-in in earnest reports any failure.
await import(pathToFileURL(workerData as string).href).catch(() => undefined);
// Native add-ons and imported JSON are no scripts.
Object.keys(createRequire(import.meta.url).cache).forEach(tell);
session.disconnect();
tell(null);
