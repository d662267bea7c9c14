import { readFileSync, rmSync, statSync } from 'node:fs';
import { cancellation, fileError, Grid, invalid, KinoraError, present, rate, ZERO, type Time } from '@kinora/common';
import { chunkKey, convertTo, locateFile, opaqueType, type ChunkCache, type MediaInfo } from '@kinora/vault';
import type { PictureInfo, PictureNode, PictureRun, PictureType, Scheduler, Ticket } from '@kinora/vault';
import { roundToEven } from '../session/timeline-format.js';

const PROXY_LINES = 540;
/** Proxies have key frames close together, and little for a decoder to do. */
const PROXY_CODING = { encoder: 'libx264', options: { preset: 'ultrafast', tune: 'fastdecode', crf: 23, g: 6, bf: 0 } };
/** A proxy is looked up by frame number, so its frame rate does not matter. */
const PROXY_RATE = rate(30);
const THUMBNAIL = { lines: 90, settings: { encoder: 'mjpeg', options: { qmin: 4, qmax: 4 } } };
const PEAKS_A_SECOND = 100;
/** Touching a file changes its identity for whoever is reading it, so that is done seldom. */
const TOUCH_AFTER_MS = 86_400_000;

/** Whether footage is worth a proxy: it is slow to seek in, and can do without alpha. */
export const isHeavy = ({ picture }: MediaInfo): boolean =>
  picture !== undefined &&
  !picture.still &&
  picture.type.alpha === 'none' &&
  picture.type.width * picture.type.height > 1280 * 720;

export interface Waveform {
  readonly peaksPerSecond: number;
  /** The lowest and then the highest sample of each stretch, from −127 to 127. */
  readonly peaks: Int8Array;
}

/** Another process may clear the cache at any time. */
function isStillThere({ file }: MediaInfo): boolean {
  try {
    return locateFile(file.parts.map(({ path }) => path)).identity === file.identity;
  } catch {
    return false;
  }
}

function runOf(media: MediaInfo, graph: PictureNode, frames: number): PictureRun {
  const stretches = [{ start: ZERO, end: new Grid(PROXY_RATE).time(frames), graph }];
  return {
    type: graph.type,
    fps: PROXY_RATE,
    frames: { start: 0, end: frames },
    stretches,
    media: new Map([[media.file.identity, media]]),
  };
}

/** Makes proxies, thumbnails and waveforms by background jobs, once, and keeps them in the chunk cache. */
export class Previews implements Disposable {
  readonly #making = new Map<string, Promise<string>>();
  readonly #tickets = new Set<Ticket>();
  readonly #proxies = new Map<string, { info?: MediaInfo; made: Promise<MediaInfo> }>();

  constructor(
    private readonly scheduler: Scheduler,
    private readonly cache: ChunkCache,
  ) {}

  /** Gives the proxy of heavy footage once that has been made. The first call starts making it. */
  proxyFor(media: MediaInfo, onFailure: (error: KinoraError) => void): MediaInfo | undefined {
    if (!isHeavy(media)) return undefined;
    const { info } = this.#proxies.get(media.file.identity) ?? {};
    if (info && !isStillThere(info)) this.#proxies.delete(media.file.identity);
    const known = this.#proxies.get(media.file.identity);
    if (!known) this.proxy(media).catch((thrown: unknown) => onFailure(KinoraError.from(thrown)));
    return known?.info;
  }

  /** Makes a proxy, or finds it. Its frame `n` is the file's frame `n` as that is stored, at 540 lines. */
  proxy(media: MediaInfo): Promise<MediaInfo> {
    const { identity } = media.file;
    let entry = this.#proxies.get(identity);
    if (!entry) {
      const added: { info?: MediaInfo; made: Promise<MediaInfo> } = {
        made: this.#makeProxy(media, present(media.picture)).then((info) => (added.info = info)),
      };
      entry = added;
      this.#proxies.set(identity, entry);
    }
    return entry.made;
  }

  /** Gives the bytes of a JPEG file of the frame at a source time. */
  async thumbnail(media: MediaInfo, time: Time): Promise<Buffer> {
    if (!media.picture) throw invalid('no-picture', `${media.file.name} has no picture`);
    const { type: stored, display, orientation } = media.picture;
    const size = { width: roundToEven((THUMBNAIL.lines * display.width) / display.height), height: THUMBNAIL.lines };
    const source: PictureNode = { kind: 'source', type: stored, media: media.file.identity, offset: time };
    const plain = convertTo(source, opaqueType(size, { format: 'yuv444p', matrix: 'bt601' }), orientation);
    const type: PictureType = { ...plain.type, format: 'yuvj444p', range: 'full' };
    const run = runOf(media, { kind: 'convert', type, orientation: { mirror: false, turn: 0 }, input: plain }, 1);
    const made = await this.#findOrMake(['thumbnail', run.stretches, THUMBNAIL], (path) =>
      this.scheduler.submit(
        'writeImages',
        { run, settings: THUMBNAIL.settings, paths: [path] },
        { priority: 'background' },
      ),
    );
    return readFileSync(made);
  }

  async waveform(media: MediaInfo): Promise<Waveform> {
    const sound = media.sounds[media.mainSound] ?? `${media.file.name} has no sound`;
    if (typeof sound === 'string') throw invalid('no-sound', sound);
    const { sampleRate, channels, start, end } = sound;
    const grid = new Grid(rate(sampleRate));
    const step = sampleRate / PEAKS_A_SECOND;
    const picks = Array.from({ length: Math.min(channels, 8) }, (_, channel) => channel);
    const graph = {
      kind: 'source',
      media: media.file.identity,
      stream: media.mainSound,
      channels: picks,
      offset: -grid.round(start),
    } as const;
    const run = {
      type: { sampleRate, channels: picks.length },
      length: grid.round(end),
      graph,
      media: new Map([[graph.media, media]]),
    };
    const made = await this.#findOrMake(['waveform', graph, step], (path) =>
      this.scheduler.submit('writeWaveform', { run, step, path }, { priority: 'background' }),
    );
    return { peaksPerSecond: PEAKS_A_SECOND, peaks: new Int8Array(readFileSync(made)) };
  }

  async #makeProxy(media: MediaInfo, { type: stored, times }: PictureInfo): Promise<MediaInfo> {
    const factor = Math.min(1, PROXY_LINES / Math.min(stored.width, stored.height));
    const size = { width: roundToEven(factor * stored.width), height: roundToEven(factor * stored.height) };
    const source: PictureNode = {
      kind: 'source',
      type: stored,
      media: media.file.identity,
      offset: ZERO,
      rate: PROXY_RATE,
    };
    // A proxy of HDR footage stays HDR, so that it can stand in on a timeline of either kind.
    const coding = stored.transfer
      ? { ...stored, format: 'yuv420p10le' }
      : ({ format: 'yuv420p', matrix: 'bt709' } as const);
    const run = runOf(media, convertTo(source, opaqueType(size, coding)), times.length);
    // The cache is trimmed first, so that it is not the new file that goes.
    this.cache.trim();
    for (let attempt = 1; ; attempt++) {
      const made = await this.#findOrMake(['proxy', run.stretches, PROXY_CODING], (path) =>
        this.scheduler.submit('writeProxy', { run, settings: PROXY_CODING, path }, { priority: 'background' }),
      );
      const info = await this.scheduler.run('probeFile', {
        file: locateFile([made], () => `the proxy of ${media.file.name}`),
      });
      if ('file' in info && info.picture?.times.length === times.length && info.warnings.length === 0) return info;
      rmSync(made, { force: true });
      if (attempt > 1) throw new KinoraError('external', 'io', `the proxy of ${media.file.name} cannot be read back`);
    }
  }

  /** Gives the path of a file in the cache, and makes that file unless it is there or already being made. */
  #findOrMake(what: unknown, make: (path: string) => Ticket): Promise<string> {
    const key = chunkKey(what);
    const found = this.cache.find(key);
    if (found && Date.now() - statSync(found.path).mtimeMs > TOUCH_AFTER_MS) this.cache.touch(found);
    if (found) return Promise.resolve(found.path);
    const making = this.#making.get(key) ?? this.#make(key, make).finally(() => this.#making.delete(key));
    this.#making.set(key, making);
    return making;
  }

  async #make(key: string, make: (path: string) => Ticket): Promise<string> {
    const draft = this.cache.draftFor(key);
    const ticket = make(draft.path);
    this.#tickets.add(ticket);
    try {
      const outcome = await ticket.outcome;
      if (outcome.state !== 'done')
        throw outcome.state === 'failed'
          ? fileError(`cannot write to the cache in ${this.cache.folder}`, outcome.error)
          : cancellation();
      const failure = this.cache.keep(draft);
      if (failure) throw failure;
      return present(this.cache.find(key)).path;
    } finally {
      this.#tickets.delete(ticket);
      rmSync(draft.path, { force: true });
    }
  }

  [Symbol.dispose](): void {
    for (const ticket of this.#tickets) ticket.supersede();
  }
}
