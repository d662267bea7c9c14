import type { View } from '@kinora/steam';
import { Option, type Command } from 'commander';
import type { CommonOptions, Host } from './launch.js';

export type AddCommand = (
  name: string,
  description: string,
  action: (host: Host, first: never, options: never, second: never) => Promise<void>,
) => Command;

export interface OutputFlags extends CommonOptions, View {
  readonly output: string;
  readonly overwrite?: boolean;
}

export const INPUT = [
  '<input>',
  "a cut file (.json, .yaml), a project (.kinora), another editor's timeline (.otio, .otioz, .edl, .xml, .fcpxml, .mlt, .kdenlive) or a media file",
] as const;
export const PROJECT = ['<project>', 'a .kinora file'] as const;
export const OVERWRITE = ['--overwrite', 'replace the output if it exists'] as const;

export const SIZE = ['--size <WxH>', 'fit the picture into this size, such as 1280x720, 1280x or 720p'] as const;
export const ALPHA = ['--alpha', 'leave clear what no clip covers'] as const;
export const CACHE_DIR = ['--cache-dir <folder>', 'where encoded chunks are kept'] as const;

export const subtitlesOption = (): Option =>
  new Option('--subtitles <how>', 'what to do with all subtitles, in place of what each asks for').choices([
    'burn',
    'stream',
    'none',
  ]);

export const collect = (next: string, all: string[] | undefined): string[] => [...(all ?? []), next];

export function addViewOptions(command: Command): Command {
  return command
    .option('--timeline <id>', 'a timeline other than the main one')
    .option('--bus <id>', 'take this bus in place of the master of its kind, as for a stem', collect);
}
