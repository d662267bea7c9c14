import { invalid } from '@kinora/common';
import { suggestion } from '@kinora/steam';
import { Command } from 'commander';
import { version } from '../version.js';
import type { Host } from './launch.js';
import { demo, frame, inspectInput, probe, render } from './media-commands.js';

const INPUT = 'a cut file (.json, .yaml) or a media file';

export function makeProgram(host: Host): Command {
  const program = new Command('kinora')
    .description('A non-linear video editor and headless render engine.')
    .version(version(), '-V, --version', 'print the version')
    .option('--headless', 'run without the editor')
    .option('--json', 'put the result on standard output as one JSON object')
    .option('--verbose', 'show lifecycle events, and the stack of an error')
    .option('--threads <n>', 'how many worker threads to use (default: one for each core)')
    .option('-D, --define <name=value>', 'override a setting', (next: string, all: string[] | undefined) => [
      ...(all ?? []),
      next,
    ])
    .configureHelp({ showGlobalOptions: true })
    // Usage errors are thrown, and worded like all others.
    .configureOutput({ outputError: () => undefined })
    .exitOverride();

  /** Registers a command that takes one argument, and its own options together with the common ones. */
  const command = (
    usage: string,
    description: string,
    action: (host: Host, argument: string, options: never) => Promise<void>,
  ): Command => {
    const own = program.command(usage).description(description);
    return own.action((argument: string) => action(host, argument, own.optsWithGlobals<never>()));
  };

  command('render', 'render a timeline to a file', render)
    .argument('<input>', INPUT)
    .requiredOption('-o, --output <file>', 'the extension picks the format: .mp4, .mov, .mkv, .y4m or .wav')
    .option('--codec <name>', 'the video codec: h264')
    .option('--crf <n>', 'quality, from 0 (lossless) to 51 (default: 20)')
    .option('--encoder-preset <name>', "x264's speed, from ultrafast to veryslow (default: veryfast)")
    .option('--range <a-b>', 'only from A up to B, such as 10s-20s')
    .option('--no-copy', 'encode every frame, even where the source could be copied')
    .option('--no-cache', 'use no chunks of earlier renders')
    .option('--overwrite', 'replace the output if it exists');
  command('frame', 'write one frame as a PNG file', frame)
    .argument('<input>', INPUT)
    .requiredOption('--at <time>', 'such as 90f, 1.5s or 00:00:03:00')
    .requiredOption('-o, --output <file>', 'a .png file')
    .option('--overwrite', 'replace the output if it exists');
  command('probe', 'show what Kinora sees in a media file', probe).argument('<file>');
  command('inspect', 'show the resolved timeline and its problems', inspectInput)
    .argument('<input>', INPUT)
    .option('--at <time>', "also show that frame's render graph");
  command('demo', 'make a small project with its own footage, and render it', demo)
    .argument('[folder]', 'where to put it', 'kinora-demo')
    .option('--overwrite', "replace a demo.mp4 that is not the demo's own");

  program
    .helpCommand(true)
    .allowExcessArguments()
    .usage('[options] <command>')
    .action(() => {
      const [word] = program.args;
      const hint =
        word === undefined
          ? ''
          : `unknown command "${word}"${suggestion(
              word,
              program.commands.map((known) => known.name()),
            )}`;
      throw invalid(
        'usage',
        hint || 'this version has no editor, so give a command: try "kinora demo" or "kinora --help"',
      );
    });
  return program;
}
