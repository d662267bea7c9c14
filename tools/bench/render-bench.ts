import { copyFileSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { words } from '../test-media/ffmpeg.js';
import { graded, panAndZoom } from './effect-workloads.js';
import { KINORA, measure, printRuns, psnr, summarize, verdict, type Bench, type Measure } from './measure.js';
import { cuts, ffmpegCommand, layers, layersCut, meltCommand, slideshow, type Workload } from './workloads.js';

const TOOLS = ['kinora', 'ffmpeg', 'melt'] as const;
type Tool = (typeof TOOLS)[number];
type Race = Record<Tool, Measure & { output: string }>;

/** Without `cache`, the render is cold and keeps nothing. */
export function kinoraCommand(bench: Bench, name: string, cut: object, output: string, cache?: string): string[] {
  const path = join(bench.footage, `bench-${name}.json`);
  writeFileSync(path, JSON.stringify(cut));
  const caching = cache === undefined ? ['--no-cache'] : ['--cache-dir', cache];
  return words`${KINORA} render ${path} -o ${output} --crf 20 --encoder-preset veryfast ${caching}`;
}

/** The tools alternate, so that a change in the machine's speed falls on all of them. */
function race(bench: Bench, workload: Workload, extension: string): Race {
  const outputOf = (tool: Tool): string => join(bench.scratch, `${workload.name}-${tool}.${extension}`);
  const commands = {
    kinora: kinoraCommand(bench, workload.name, workload.cut, outputOf('kinora')),
    ffmpeg: ffmpegCommand(workload, outputOf('ffmpeg')),
    melt: meltCommand(workload, outputOf('melt')),
  };
  const tools = TOOLS.filter((tool) => tool !== 'ffmpeg' || workload.ffmpeg);
  const measures: Record<Tool, Measure[]> = { kinora: [], ffmpeg: [], melt: [] };
  for (let run = 0; run < bench.runs; run++) {
    for (const tool of tools) {
      rmSync(outputOf(tool), { force: true });
      measures[tool].push(measure(bench, commands[tool]));
    }
  }
  const result = (tool: Tool): Race[Tool] => ({ ...summarize(measures[tool]), output: outputOf(tool) });
  console.log(`\n${workload.name} to ${extension}`);
  for (const tool of tools) printRuns(tool, measures[tool], outputOf(tool));
  return Object.fromEntries(tools.map((tool) => [tool, result(tool)])) as Race;
}

function speedAgainst(results: Race, peer: Tool, target?: number): void {
  const ratio = results[peer].seconds / results.kinora.seconds;
  verdict(`speed against ${peer}`, `${ratio.toFixed(2)}x`, `${target ?? 1}x`, ratio >= (target ?? 1));
}

export function peakMemory({ megabytes }: Measure): void {
  verdict('peak memory', `${megabytes.toFixed(0)} MB`, 'under 800 MB', megabytes < 800);
}

export function benchLayers(bench: Bench): void {
  const raw = race(bench, layers, 'y4m');
  speedAgainst(raw, 'ffmpeg', 1.4);
  speedAgainst(raw, 'melt', 2.3);
  peakMemory(raw.kinora);
  const likeness = psnr(raw.kinora.output, raw.ffmpeg.output);
  verdict("the same picture as ffmpeg's", `${likeness.toFixed(1)} dB`, 'over 50 dB', likeness > 50);

  const coded = race(bench, layers, 'mp4');
  speedAgainst(coded, 'ffmpeg', 1.05);
  speedAgainst(coded, 'melt', 1.5);
  peakMemory(coded.kinora);
  const growth = 100 * (statSync(coded.kinora.output).size / statSync(coded.ffmpeg.output).size - 1);
  verdict("size over ffmpeg's", `${growth.toFixed(1)}%`, 'at most 5%', growth <= 5);
  const kinoraPsnr = psnr(coded.kinora.output, raw.kinora.output);
  const peer = psnr(coded.ffmpeg.output, raw.ffmpeg.output);
  verdict(
    `PSNR below ffmpeg's ${peer.toFixed(2)} dB, each against its Y4M`,
    `${(peer - kinoraPsnr).toFixed(2)} dB`,
    'at most 0.3 dB',
    peer - kinoraPsnr <= 0.3,
  );
}

export function benchCuts(bench: Bench): void {
  const results = race(bench, cuts, 'mp4');
  speedAgainst(results, 'ffmpeg', 4);
  speedAgainst(results, 'melt');
  peakMemory(results.kinora);
}

/** The photos are copies, so that no tool can tell that it has seen a photo before. */
function photosFor(bench: Bench, count: number): string[] {
  const camera = join(bench.footage, 'camera');
  const originals = readdirSync(camera).filter((name) => name.startsWith('IMG_20'));
  const photos = Array.from({ length: count }, (_, index) => join(bench.scratch, `photo-${index}.jpg`));
  photos.forEach((photo, index) => copyFileSync(join(camera, originals[index % originals.length] ?? ''), photo));
  return photos;
}

export function benchEffects(bench: Bench): void {
  for (const workload of [graded, panAndZoom(photosFor(bench, 6))]) {
    const results = race(bench, workload, 'y4m');
    speedAgainst(results, 'melt', 1.5);
    peakMemory(results.kinora);
    // The two differ in their filters and their lettering, so this shows only that they make the same film.
    const likeness = psnr(results.kinora.output, results.melt.output);
    verdict("the same film as melt's", `${likeness.toFixed(1)} dB`, 'over 25 dB', likeness > 25);
    for (const { output } of Object.values(results)) rmSync(output);
  }
}

export function benchSlideshow(bench: Bench): void {
  const results = race(bench, slideshow(photosFor(bench, 12)), 'mp4');
  speedAgainst(results, 'ffmpeg');
  speedAgainst(results, 'melt', 1.5);
  peakMemory(results.kinora);
}

export function benchMemory(bench: Bench): void {
  const peakAt = (times: number): Measure =>
    measure(bench, kinoraCommand(bench, 'long', layersCut(times), join(bench.scratch, `long-${times}.mp4`)));
  const short = peakAt(1);
  const long = peakAt(10);
  console.log(`\nlayers ten times as long, to mp4: ${long.seconds.toFixed(1)} s`);
  peakMemory(long);
  const growth = 100 * (long.megabytes / short.megabytes - 1);
  verdict(`growth from ${short.megabytes.toFixed(0)} MB`, `${growth.toFixed(1)}%`, 'level (within 10%)', growth <= 10);
}
