// smartcut is the fastest peer at cutting without encoding. Only the benchmark needs it, and the Python that it runs on.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { words } from '../test-media/ffmpeg.js';
import { frameOnReel, reelName, type Recording } from './camera-footage.js';
import { CUTS } from './workloads.js';

const RELEASES = ['smartcut==1.7', 'av==16.0.1'];

/** smartcut's command line has no encoder options, so this starts it with the settings that the other tools are given. */
const WITH_BENCH_SETTINGS = `
from smartcut.__main__ import main
from smartcut.cut_video import VideoCutter
init_encoder = VideoCutter.init_encoder
def init_with_settings(cutter):
    init_encoder(cutter)
    cutter.encoding_options.update(preset='veryfast', crf='20')
    if 'x265-params' in cutter.encoding_options:
        cutter.encoding_options['x265-params'] += ':crf=20'
VideoCutter.init_encoder = init_with_settings
main()
`;

const program = (folder: string, name: string): string => join(folder, 'smartcut/bin', name);

/** Installs smartcut into a virtual environment in the footage's folder, unless it is there. */
export function ensureSmartcut(folder: string): void {
  if (existsSync(program(folder, 'smartcut'))) return;
  console.error(`Installing smartcut in ${folder}`);
  try {
    execFileSync('python3', ['-m', 'venv', join(folder, 'smartcut')], { stdio: 'pipe' });
    execFileSync(program(folder, 'python'), ['-m', 'pip', 'install', ...RELEASES], { stdio: 'pipe' });
  } catch (thrown) {
    throw new Error('cannot install smartcut; it needs Python 3.11 or later with venv (python3-venv on Debian)', {
      cause: thrown,
    });
  }
}

/** The cuts workload, from the recording's reel. A `tuned` smartcut has the bench's encoder settings in place of its own. */
export function smartcutCommand(folder: string, recording: Recording, output: string, tuned: boolean): string[] {
  const ranges = CUTS.flatMap(({ shot, first, frames }) => [
    frameOnReel(shot, first),
    frameOnReel(shot, first + frames - 1),
  ]);
  const start = tuned ? ['-c', WITH_BENCH_SETTINGS] : ['-m', 'smartcut'];
  return words`${program(folder, 'python')} ${start} ${reelName(recording)} ${output} --frames --keep ${ranges.join()}`;
}
