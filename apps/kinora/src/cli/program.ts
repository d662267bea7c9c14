import { invalid } from '@kinora/common';
import { suggestion } from '@kinora/steam';
import { Argument, Command, Option } from 'commander';
import { version } from '../version.js';
import { addDoctor } from './doctor-command.js';
import { convertInput, edit, headless, log, merge, redo, schema, undo } from './editing-commands.js';
import { editor, type EditorFlags } from './editor-command.js';
import { effects } from './effects-command.js';
import { play } from './play-command.js';
import type { Host } from './launch.js';
import { cache, demo, frame, init, inspectInput, presets, probe, slideshow } from './media-commands.js';
import {
  ALPHA,
  CACHE_DIR,
  collect,
  INPUT,
  OVERWRITE,
  PROJECT,
  SIZE,
  subtitlesOption,
  addViewOptions,
  type AddCommand,
} from './options.js';
import { addNode } from './node-command.js';
import { addRender } from './render-command.js';
import { sync } from './sync-command.js';

export function makeProgram(host: Host): Command {
  const program = new Command('kinora')
    .description('A non-linear video editor and headless render engine.')
    .version(version(), '-V, --version', 'print the version')
    .option('--port <n>', "the editor's port (default: 7424, or any that is free)")
    .option('--no-open', "only print the editor's address, and open no browser")
    .option('--watch', 'show a cut file in the editor, read-only, and follow each save')
    .option('--headless', 'run without the editor: a script, or commands from standard input')
    .option('--session <project>', 'with --headless: the project to open')
    .option('--script <file>', 'with --headless: a TypeScript or JavaScript file to run')
    .option('--json', 'put the result on standard output as one JSON object')
    .option('--verbose', 'show lifecycle events, and the stack of an error')
    .option('--threads <n>', 'how many worker threads to use (default: one for each core)')
    .option('--plugin <module>', 'a file or an npm package that adds effects', collect)
    .option('--fps <rate>', "the frame rate of an EDL (default: its media's), or of a slideshow (default: 30)")
    .option('--media-dir <folder>', "where to look for the media of another editor's timeline", collect)
    .option('--trace <file>', 'write the timings of all jobs, in the Chrome trace format')
    .option('-D, --define <name=value>', 'override a setting', collect)
    .configureHelp({ showGlobalOptions: true })
    // Usage errors are thrown, and worded like all others.
    .configureOutput({ outputError: () => undefined })
    .exitOverride();

  /** Adds a subcommand. Its action gets the subcommand's options together with the common ones. */
  const addCommand: AddCommand = (name, description, action) => {
    const subcommand = program.command(name).description(description);
    return subcommand.action(() => {
      const [first, second] = subcommand.processedArgs as [never, never];
      if (program.opts().script ?? program.opts().session)
        throw invalid('usage', `--script and --session do not go with ${name}`);
      if (program.opts().watch)
        throw invalid('usage', `--watch shows a file in the editor, and does not go with ${name}`);
      return action(host, first, subcommand.optsWithGlobals<never>(), second);
    });
  };

  addRender(addCommand);
  addViewOptions(addCommand('frame', 'write one frame as a PNG or JPEG file', frame))
    .argument(...INPUT)
    .requiredOption('--at <time>', 'such as 90f, 1.5s or 00:00:03:00')
    .requiredOption('-o, --output <file>', 'a .png or .jpg file')
    .option(...SIZE)
    .option(...ALPHA)
    .addOption(subtitlesOption())
    .option(...OVERWRITE);
  addViewOptions(addCommand('play', 'play a timeline in real time; late frames are left out', play))
    .argument(...INPUT)
    .option('--sink <file>', 'where the pictures go, as Y4M; - is standard output')
    .option('--sound <file>', 'where the sound goes, as interleaved 32-bit floats')
    .option(...SIZE)
    .option('--speed <factor>', 'from -8 to 8', '1')
    .option('--range <a-b>', 'only from A up to B, such as 10s-20s')
    .option('--loop', 'go round until interrupted')
    .option('--proxies', 'play heavy footage from proxies, which are made meanwhile')
    .option(...CACHE_DIR)
    .option(...OVERWRITE);
  addCommand('presets', 'list the formats that render can deliver', presets);
  addCommand('effects', 'list the effects, transitions and generators, or the parameters of one', effects)
    .argument('[type]')
    .option('--markdown', 'as a reference page');
  addCommand('init', 'write a first cut file, with comments', init)
    .argument('[files...]', 'videos, photos, sound and subtitles, in their order')
    .option('-o, --output <file>', 'a .yaml file', 'cut.yaml')
    .option(...OVERWRITE);
  addCommand('slideshow', 'write a cut file that shows photos one after another', slideshow)
    .argument('<photos...>', 'picture files, or folders of them')
    .option('--audio <file>', 'music, whose length the photos share')
    .option('--duration <time>', 'how long each photo is shown (default: 5s, or its share of the music)')
    .option('--transition <time>', 'how long each dissolve is (default: 1s)')
    .option('--size <WxH>', 'of the timeline (default: 1920x1080)')
    .option('-o, --output <file>', 'a .yaml or .json file', 'slideshow.yaml')
    .option(...OVERWRITE);
  addCommand('sync', 'line up separate recordings or other cameras by their sound', sync)
    .argument('<reference>', 'the media file whose time counts')
    .argument('<others...>', 'media files that heard the same')
    .option('-o, --output <file>', 'also write a .yaml or .json cut file with all of them lined up')
    .option(...OVERWRITE);
  addCommand('probe', 'show what Kinora sees in a media file', probe).argument('<file>');
  addViewOptions(addCommand('inspect', 'show the resolved timeline and its problems', inspectInput))
    .argument(...INPUT)
    .option('--at <time>', "also show that frame's clips, their values and its render graph");
  addCommand('convert', "convert between cut files, projects and other editors' timelines", convertInput)
    .argument(...INPUT)
    .requiredOption('-o, --output <file>', 'a .json, .yaml, .kinora, .otio, .edl, .xml or .fcpxml file')
    .option(...OVERWRITE);
  addCommand('edit', 'read one JSON command a line, and answer each with one line', edit).argument(
    '<project>',
    'a .kinora file; it is made if there is none',
  );
  addCommand('log', "list a project's history", log).argument(...PROJECT);
  addCommand('undo', 'take back the last step', undo)
    .argument(...PROJECT)
    .option('--step <n>', 'take back only this earlier step');
  addCommand('redo', 'bring back the step last undone', redo).argument(...PROJECT);
  addCommand('merge', 'take the edits of another copy into a project', merge)
    .argument('<ours>', 'the project that is changed')
    .argument('<theirs>', 'a copy of it that was edited apart')
    .addOption(new Option('--ours', 'in a conflict, keep our version').conflicts('theirs'))
    .option('--theirs', 'in a conflict, take their version');
  addCommand('cache', 'show the cache of encoded chunks, or clear it', cache)
    .addArgument(new Argument('[action]').choices(['show', 'clear']).default('show'))
    .option(...CACHE_DIR);
  addNode(addCommand);
  addDoctor(addCommand);
  addCommand('schema', 'print the JSON Schema of the cut file', schema);
  addCommand('demo', 'make a small project with its own footage, and render it', demo)
    .argument('[folder]', 'where to put it', 'kinora-demo')
    .option('--overwrite', "replace a demo.mp4 that is not the demo's own");

  program.helpCommand(true).allowExcessArguments().usage('[options] [project | command]');
  return program.action(() => {
    const [word] = program.args;
    const options = program.opts<EditorFlags & { headless?: boolean; session?: string; script?: string }>();
    // No command has a dot in its name.
    const isInput = options.headless ? word?.endsWith('.kinora') : word?.includes('.');
    const project = isInput && program.args.length === 1 ? word : undefined;
    const names = program.commands.map((known) => known.name());
    if (word !== project) throw invalid('usage', `unknown command "${word ?? ''}"${suggestion(word ?? '', names)}`);
    if (options.watch && (options.headless ?? project === undefined))
      throw invalid('usage', '--watch takes a file to show in the editor, as in kinora --watch cut.yaml');
    if (options.headless) return headless(host, { session: project, ...options });
    if (options.script !== undefined) throw invalid('usage', '--script goes with --headless');
    return editor(host, project ?? options.session, options);
  });
}
