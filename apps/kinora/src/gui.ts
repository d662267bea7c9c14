import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import { loadEditor, type UiBus } from '@kinora/stage';
import { makeDemo, Player, type CommandResult } from '@kinora/steam';
import { cacheOf } from './config.js';
import type { Subsystem } from './runner/subsystem-runner.js';
import { editingSession, engineSubsystem, playOutSubsystem, type Environment } from './subsystems.js';

function stateFolder({ XDG_STATE_HOME: home = '' } = process.env): string {
  return join(isAbsolute(home) ? home : join(homedir(), '.local', 'state'), 'kinora');
}

/** Makes the subsystem that serves the editor. It starts and stops a Session for each project that its user opens. */
export function guiSubsystem(
  environment: Environment,
  bus: UiBus<CommandResult>,
  { input, port, watch }: { input: string | undefined; port: number | undefined; watch: boolean | undefined },
): Subsystem<{ url: string }> {
  const { config, notifications, importing } = environment;
  const engine = engineSubsystem(environment);
  const playOut = playOutSubsystem(environment, engine);
  return {
    name: 'GUI',
    needs: [engine, playOut],
    start: async (context) => {
      const { scheduler, library } = context.use(engine);
      const { live } = context.use(playOut);
      const { startEditor } = await loadEditor();
      const server = await startEditor(
        {
          bus,
          notifications,
          library,
          live,
          rendering: { crf: config.crf, encoderPreset: config.encoderPreset, cache: cacheOf(config) },
          playerFor: (renderNotifications) => new Player(scheduler, renderNotifications),
          openSession: async (project) => {
            const { facade, stop } = await editingSession(environment, engine, project, 'existing').start(context);
            return { dispatcher: facade, close: async () => stop?.() };
          },
          makeDemo: async () => (await makeDemo('kinora-demo', scheduler, context.signal)).cut,
        },
        { input, watch, importing, port, pageFolder: join(import.meta.dirname, 'editor'), stateFolder: stateFolder() },
      );
      return { facade: server, stop: () => server.close() };
    },
  };
}
