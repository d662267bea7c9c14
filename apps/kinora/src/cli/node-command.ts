import type { Command } from 'commander';
import { netNodeSubsystem, type NodeOptions } from '../net-node.js';
import { engineSubsystem } from '../subsystems.js';
import { launch, type CommonOptions, type Host } from './launch.js';
import { collect, type AddCommand } from './options.js';

async function node(host: Host, _: undefined, options: CommonOptions & NodeOptions): Promise<void> {
  try {
    await launch(host, options, (environment) =>
      netNodeSubsystem(environment, engineSubsystem(environment, 0), options),
    );
  } catch (thrown) {
    // A signal is the usual way to stop.
    if (thrown !== host.interrupt.reason) throw thrown;
  }
}

export function addNode(command: AddCommand): Command {
  return command('node', 'be a render node, which encodes chunks for kinora render --farm', node)
    .requiredOption('--farm <url>', "the farm's Redis, as redis://HOST:PORT or rediss://USER:PASSWORD@HOST:PORT")
    .option(
      '--media-root <folder>',
      'a folder under which jobs may read (default: those that --map leads to, or else the current one)',
      collect,
    )
    .option('--map <from=to>', 'what is under FROM on the machine that renders is under TO here', collect)
    .option('--name <name>', 'what renders call it (default: the host name and the process ID)')
    .option('--cache-dir <folder>', 'where chunks wait until they are sent');
}
