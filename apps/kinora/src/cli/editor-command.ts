import { once } from 'node:events';
import { invalid, KinoraError } from '@kinora/common';
import { loadEditor } from '@kinora/stage';
import { guiSubsystem } from '../gui.js';
import { scriptSubsystem } from '../subsystems.js';
import { launch, print, type CommonOptions, type Host } from './launch.js';

export interface EditorFlags extends CommonOptions {
  readonly port?: string;
  readonly open: boolean;
  readonly watch?: boolean;
}

/** Runs the editor until it is interrupted, which is its normal end. */
export async function editor(host: Host, input: string | undefined, options: EditorFlags): Promise<void> {
  const port = options.port === undefined ? undefined : /^\d+$/.test(options.port) ? Number(options.port) : NaN;
  if (port !== undefined && !(port <= 65535))
    throw invalid('usage', `--port takes a number from 0 to 65535, found "${options.port ?? ''}"`);
  const running = launch(host, options, (environment) => {
    const gui = guiSubsystem(environment, host.bus, { input, port, watch: options.watch });
    return scriptSubsystem([gui], async ({ use, signal }) => {
      const { url } = use(gui);
      const ended = signal.aborted || once(signal, 'abort');
      print(options, { url }, () => [url]);
      const opening = options.open && (await (await loadEditor()).showInBrowser(url));
      const hint = opening ? 'If no browser opens, open' : 'Open';
      host.notifications.message({ severity: 'info', text: `${hint} that address. Ctrl-C stops the editor.` });
      await ended;
    });
  });
  await running.catch((thrown: unknown) => {
    if (KinoraError.from(thrown).code !== 'cancelled') throw thrown;
  });
}
