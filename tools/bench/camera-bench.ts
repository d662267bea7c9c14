// This races the cuts workload on footage as phones record it, against ffmpeg and smartcut.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { words } from '../test-media/ffmpeg.js';
import {
  ensureRecording,
  PHONE_H264,
  PHONE_HLG,
  PLAIN,
  shotName,
  STAND_UPRIGHT,
  type Recording,
} from './camera-footage.js';
import { countRightFrames, describeFormat, readThumbnails } from './film-check.js';
import { measure, printRuns, summarize, verdict, type Bench } from './measure.js';
import { kinoraCommand } from './render-bench.js';
import { ensureSmartcut, smartcutCommand } from './smartcut.js';
import { cuts, CUTS, cutsTracks } from './workloads.js';

const FPS = 30;

interface Contender {
  readonly name: string;
  readonly command: (output: string) => readonly string[];
  /** Fewer runs than the bench's own number, for a tool that takes minutes. */
  readonly mostRuns?: number;
}

interface Result {
  readonly name: string;
  readonly output: string;
  readonly runs: ReturnType<typeof measure>[];
}

/**
 * The command is tuned as an expert would tune it. The pictures stay on their side, and a quick copy adds the rotation
 * afterwards. Each shot is read from half a frame early, so that jitter cannot cost its first frame.
 */
function ffmpegCommand(recording: Recording, output: string): string[] {
  const inputs = CUTS.flatMap(
    ({ shot, first, frames }) =>
      words`-noautorotate -ss ${(first - 0.5) / FPS} -t ${(frames + 1) / FPS} -i ${shotName(recording, shot)}`,
  );
  const shots = CUTS.flatMap(({ frames }, index) => [
    `[${index}:v]trim=end_frame=${frames},setpts=N/${FPS}/TB[v${index}]`,
    `[${index}:a]atrim=start=${0.5 / FPS}:duration=${frames / FPS},asetpts=PTS-STARTPTS[a${index}]`,
  ]);
  const graph = [...shots, '[v0][a0][v1][a1][v2][a2]concat=n=3:v=1:a=1[v][a]'].join(';');
  const sideways = `${output}.lying.mp4`;
  const encode = words`ffmpeg -v error -y ${inputs} -filter_complex ${graph} -map [v] -map [a] -r ${FPS} ${recording.coding}
    -preset veryfast -crf 20 -c:a aac ${sideways}`;
  const addRotation = words`ffmpeg -v error -y -i ${sideways} -c copy ${STAND_UPRIGHT} ${output}`;
  const quoted = (command: string[]): string => command.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(' ');
  return ['sh', '-c', `${quoted(encode)} && ${quoted(addRotation)}`];
}

/** The tools alternate, so that a change in the machine's speed falls on all of them. */
function measureAlternately(bench: Bench, contenders: readonly Contender[]): Result[] {
  const entries = contenders.map((contender) => {
    const output = join(bench.scratch, `${contender.name.replaceAll(' ', '-')}.mp4`);
    const runs: Result['runs'] = [];
    return { ...contender, output, runs };
  });
  for (let run = 0; run < bench.runs; run++) {
    for (const { command, output, runs, mostRuns = Infinity } of entries) {
      if (run >= mostRuns) continue;
      rmSync(output, { force: true });
      runs.push(measure(bench, command(output)));
    }
  }
  return entries;
}

function checkFilms({ footage }: Bench, recording: Recording, results: readonly Result[]): void {
  const shotA = join(footage, shotName(recording, 'A'));
  const sources = { A: readThumbnails(shotA), B: readThumbnails(join(footage, shotName(recording, 'B'))) };
  const wanted = CUTS.flatMap(({ shot, first, frames }) =>
    Array.from({ length: frames }, (_, index) => ({ source: sources[shot], frame: first + index })),
  );
  const format = describeFormat(shotA);
  for (const { name, output } of results) {
    // smartcut gives its last frame no duration, so its edit list may hide a frame that it did make.
    const film = readThumbnails(output, name.endsWith('smartcut'));
    const right = countRightFrames(film, wanted);
    const allRight = right === wanted.length && film.length === wanted.length;
    verdict(`right frames in the film of ${name}`, `${right} of ${film.length}`, `all of ${wanted.length}`, allRight);
    const written = describeFormat(output);
    if (written !== format) verdict(`the format of ${name}`, written, format, false);
  }
}

/** Races Kinora against smartcut and some more peers, and checks each film. */
function raceCuts(bench: Bench, name: string, recording: Recording, peers: readonly Contender[]): void {
  const { footage } = bench;
  ensureRecording(footage, recording);
  ensureSmartcut(footage);
  // Without a stated timeline, Kinora takes the size and the rate from the footage, as it does for a user.
  const cut = recording === PLAIN ? cuts.cut : { kinora: 1, tracks: cutsTracks((shot) => shotName(recording, shot)) };
  const preset = recording === PLAIN ? [] : words`--preset source`;
  const results = measureAlternately(bench, [
    { name: 'kinora', command: (output) => words`${kinoraCommand(bench, name, cut, output)} ${preset} --json` },
    { name: 'smartcut', command: (output) => smartcutCommand(footage, recording, output, false) },
    { name: 'tuned smartcut', command: (output) => smartcutCommand(footage, recording, output, true) },
    ...peers,
  ]);
  console.log(`\n${name} to mp4`);
  for (const result of results) printRuns(result.name, result.runs, result.output);

  const kinoraRuns = results[0]?.runs ?? [];
  const { copied, frames } = JSON.parse(kinoraRuns[0]?.stdout ?? '') as { copied: number; frames: number };
  const share = (100 * copied) / frames;
  verdict(`frames copied: ${copied} of ${frames}`, `${share.toFixed(1)}%`, '85%', share >= 85);
  for (const peer of results.slice(1)) {
    const ratio = summarize(peer.runs).seconds / summarize(kinoraRuns).seconds;
    const target = peer.name === 'ffmpeg' ? 6 : 1;
    verdict(`speed against ${peer.name}`, `${ratio.toFixed(2)}x`, `${target}x`, ratio >= target);
  }
  checkFilms(bench, recording, results);
}

/** The `cuts` suite races ffmpeg and melt on the same footage. */
export function benchPlainCuts(bench: Bench): void {
  raceCuts(bench, 'cuts-smartcut', PLAIN, []);
}

export function benchPhoneCuts(bench: Bench): void {
  const command = (output: string): string[] => ffmpegCommand(PHONE_H264, output);
  raceCuts(bench, 'cuts-phone', PHONE_H264, [{ name: 'ffmpeg', command }]);
}

export function benchHlgCuts(bench: Bench): void {
  const command = (output: string): string[] => ffmpegCommand(PHONE_HLG, output);
  raceCuts(bench, 'cuts-hlg', PHONE_HLG, [{ name: 'ffmpeg', command, mostRuns: 1 }]);
}
