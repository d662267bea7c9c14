// The footage comes from Debian's forensics-samples-files (Joao Eriberto Mota Filho, CC BY-SA 4.0) and python3-imageio.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ffmpeg, words } from '../test-media/ffmpeg.js';

const PACKAGES = ['forensics-samples-files', 'python3-imageio'];
const CAMERA_FILE = /original-files\/((movie|audio)[12]\/.+|pic[12]\/IMG.+)$|\/cockatoo\.mp4$/;

function fetchCameraFiles(folder: string): void {
  const scratch = mkdtempSync(join(folder, 'debian-'));
  const download = (): unknown => execFileSync('apt-get', ['download', ...PACKAGES], { cwd: scratch, stdio: 'pipe' });
  try {
    download();
  } catch (thrown) {
    throw new Error(`cannot download ${PACKAGES.join(' and ')}; run apt-get update, or give --footage`, {
      cause: thrown,
    });
  }
  for (const archive of readdirSync(scratch)) execFileSync('dpkg-deb', ['--extract', archive, '.'], { cwd: scratch });
  for (const path of readdirSync(scratch, { recursive: true, encoding: 'utf8' })) {
    if (CAMERA_FILE.test(path)) cpSync(join(scratch, path), join(folder, 'camera', path.replace(/.*\//, '')));
  }
  rmSync(scratch, { recursive: true });
}

/** 20 s of 1080p30 H.264, with B-frames, a key frame each second, and a stereo tone. */
function makeShot(camera: string, hertz: number, path: string): void {
  ffmpeg(words`-stream_loop -1 -i ${camera} -f lavfi -i ${`sine=${hertz}:r=48000`} -map 0:v -map 1:a -t 20 -r 30 -ac 2
    -vf setpts=N/30/TB,scale=1920:1080,format=yuv420p -c:v libx264 -preset veryfast -crf 18 -g 30 -sc_threshold 0
    -colorspace bt709 -color_primaries bt709 -color_trc bt709 ${path}`);
}

export function ensureFootage(folder: string): void {
  const graphic = join(folder, 'lower-third.png');
  if (existsSync(graphic)) return;
  console.error(`Making the footage in ${folder}`);
  mkdirSync(folder, { recursive: true });
  fetchCameraFiles(folder);
  makeShot(join(folder, 'camera/cockatoo.mp4'), 440, join(folder, 'A.mp4'));
  makeShot(join(folder, 'camera/VID_20191220_170832.mp4'), 660, join(folder, 'B.mp4'));
  ffmpeg(
    words`-f lavfi -i color=0x102040@0.7:s=1200x160,format=rgba,pad=1920:1080:100:840:black@0 -frames:v 1 ${graphic}`,
  );
}
