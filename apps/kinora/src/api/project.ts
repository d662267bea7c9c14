import { Grid, parseTime, rate, type Diff, type Notifications } from '@kinora/common';
import { SESSION_VIEW, type UiBus } from '@kinora/stage';
import {
  convert,
  frameAt,
  fromSession,
  inspect,
  inspectFrame,
  isHeavy,
  loadEditing,
  mediaOfAsset,
  populatingChanges,
  searchAssets,
} from '@kinora/steam';
import type {
  AssetQuery,
  AssetReport,
  Cut,
  Dispatcher,
  CommandResult,
  EditCommand,
  FrameInspection,
  Inspection,
  LogEntry,
  Player,
  PlayOptions,
  PlayOut,
  RenderSummary,
  Viewer,
  Waveform,
} from '@kinora/steam';
import { cacheOf, type Config } from '../config.js';
import { makePlayback, type Playback } from './playback.js';

export interface ViewOptions {
  /** The ID of a timeline other than the main one. */
  readonly timeline?: string;
  /** Buses to take in place of the masters, at most one of each kind. */
  readonly bus?: readonly string[];
}

export interface WriteOptions {
  readonly overwrite?: boolean;
}

export interface FrameOptions extends ViewOptions, WriteOptions {
  /** The size of the picture, such as `1280x720`. The timeline is fitted inside. */
  readonly size?: string;
  /** True leaves the areas that no clip covers transparent instead of black. */
  readonly alpha?: boolean;
  /** This says what to do with all subtitles, and overrides their own settings. */
  readonly subtitles?: 'burn' | 'stream' | 'none';
}

export interface RenderOptions extends FrameOptions {
  readonly preset?: string;
  readonly codec?: string;
  /** The average bit rate, as bits a second or as text such as `4M`. */
  readonly bitrate?: number | string;
  /** Output arguments for the ffmpeg on the PATH, which then does the encoding. */
  readonly ffmpeg?: readonly string[];
  readonly crf?: number;
  /** The whole sound is brought to this loudness, in LUFS. */
  readonly loudness?: number;
  /** The subtitles are also written in this format, beside the film. */
  readonly sidecar?: 'srt' | 'vtt' | 'smpte' | 'interop';
  readonly encoderPreset?: string;
  /** The part to render, as `A-B`, such as `10s-20s`. */
  readonly range?: string;
  /** False encodes even the frames that could be copied. */
  readonly copy?: boolean;
  /** False neither reuses nor keeps encoded chunks. */
  readonly cache?: boolean;
  /** True only plans the render, and writes nothing. */
  readonly dryRun?: boolean;
  readonly signal?: AbortSignal;
}

/** An open session. A method that fails throws a `KinoraError`, and has changed nothing. */
export interface Project {
  /** Runs one command. In a project file, the edit is on disk when this resolves. */
  edit(command: EditCommand): Promise<CommandResult>;
  /** Takes back the last step, or only the step `seq`. */
  undo(seq?: number): Promise<CommandResult>;
  redo(): Promise<CommandResult>;
  log(): LogEntry[];
  /** Gives all that the session holds, as a cut file. */
  cut(): Cut;
  inspect(options?: ViewOptions): Inspection;
  /** Gives the clips that play at a time, where their values come from, and the frame's render graph. */
  inspectAt(time: string | number, options?: ViewOptions): FrameInspection;
  search(query?: AssetQuery): AssetReport[];
  /** Calls `listener` with a diff that inserts all there is, and then with one for each step. Gives a function that stops it. */
  watch(listener: (diff: Diff) => void): () => void;
  render(output: string, options?: RenderOptions): Promise<RenderSummary>;
  /** Writes one frame as a PNG or JPEG file. */
  frame(time: string | number, output: string, options?: FrameOptions): Promise<void>;
  /** Plays a timeline or an asset to a viewer in real time. Several can play at once. */
  playback(viewer: Viewer, options?: PlayOptions): Playback;
  /** Gives a JPEG picture, 90 lines high. Thumbnails, waveforms and proxies are made in the background, once. */
  thumbnail(asset: string, time?: string | number): Promise<Uint8Array>;
  waveform(asset: string): Promise<Waveform>;
  /** Resolves once the asset has a proxy, or to false if it is light enough without. */
  proxy(asset: string): Promise<boolean>;
  /** Writes the session as a cut file, or as a new project. */
  export(output: string, options?: WriteOptions): Promise<void>;
  /** Waits for the edits already asked for, and cancels renders. */
  close(): Promise<void>;
}

export interface ProjectParts {
  readonly dispatcher: Dispatcher;
  readonly player: Player;
  readonly live: PlayOut;
  readonly bus: UiBus<CommandResult>;
  readonly notifications: Notifications;
  readonly config: Config;
  readonly close: () => Promise<void>;
}

export async function makeProject({
  dispatcher,
  player,
  live,
  bus,
  notifications,
  config,
  close,
}: ProjectParts): Promise<Project> {
  const { logOf } = await loadEditing();
  bus.connect((command) => dispatcher.execute(command));
  return {
    edit: (command) => bus.act(command),
    undo: (seq) => bus.act({ cmd: 'undo', seq }),
    redo: () => bus.act({ cmd: 'redo' }),
    log: () => logOf(dispatcher.history),
    cut: () => fromSession(dispatcher.session),
    inspect: (options) => inspect(dispatcher.fixture(options), dispatcher.input.locate, dispatcher.input.notes),
    inspectAt: (time, options) => {
      const fixture = dispatcher.fixture(options);
      return inspectFrame(fixture, frameAt(fixture, time));
    },
    search: (query = {}) => searchAssets(dispatcher.input.resolver, query),
    watch: (listener) => {
      // A listener gets copies, in a microtask, so that it cannot make an edit fail that is already on disk.
      const notify = ({ seq, changes }: Diff): void =>
        queueMicrotask(() => listener(structuredClone({ seq, changes })));
      notify({ seq: dispatcher.history.seq, changes: populatingChanges(dispatcher.session) });
      const attached = bus.attach(SESSION_VIEW, { mark: (mark) => mark.kind === 'diff' && notify(mark) });
      return () => attached[Symbol.dispose]();
    },
    render: async (output, options = {}) => {
      await dispatcher.refreshMedia();
      const { crf = config.crf, encoderPreset = config.encoderPreset } = options;
      const cache = options.cache === false ? undefined : cacheOf(config);
      return player.render(dispatcher, {
        ...options,
        crf,
        encoderPreset,
        cache,
        output,
        farm: undefined,
        pipe: undefined,
      });
    },
    frame: async (time, output, options) => {
      await dispatcher.refreshMedia();
      await player.frame(dispatcher, time, { ...options, output });
    },
    playback: (viewer, options) => makePlayback(live.open(dispatcher, viewer, options), bus),
    thumbnail: async (asset, time = 0) => {
      const media = mediaOfAsset(dispatcher.input, asset);
      return live.previews.thumbnail(media, parseTime(time, new Grid(media.picture?.fps ?? rate(1))));
    },
    waveform: async (asset) => live.previews.waveform(mediaOfAsset(dispatcher.input, asset)),
    proxy: async (asset) => {
      const media = mediaOfAsset(dispatcher.input, asset);
      return isHeavy(media) && Boolean(await live.previews.proxy(media));
    },
    export: (output, options) =>
      dispatcher.enqueue(() => convert(dispatcher.input, output, options?.overwrite ?? false, notifications)),
    close,
  };
}
