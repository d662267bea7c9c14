// These are all the messages that the server sends a page. The two are built together, so this is no public interface.
import type { Message, Rate } from '@kinora/common';
import type { CommandResult, LogEntry, PlayState } from '@kinora/steam';
import type {
  BusPeaks,
  CutClip,
  EffectReport,
  Explanation,
  TimelineViewDiff,
  OutputPart,
  Problem,
  SourceOffer,
} from '@kinora/steam/editor-api';
import type { BuilderTraits } from '@kinora/vault';
import type { Call, ScreenName, ViewerName } from './requests.js';

export type { Args, Call, ScreenName, ViewerName } from './requests.js';

export const EDGE_SCREENS = ['firstEdge', 'secondEdge'] as const;
export const isViewer = (screen: ScreenName): screen is ViewerName => screen === 'source' || screen === 'timeline';

export interface Listing {
  readonly folder: string;
  readonly parent: string | null;
  readonly separator: string;
  readonly entries: readonly { readonly name: string; readonly path: string; readonly bytes: number | null }[];
  /** The folder has this many more entries than can be listed. */
  readonly more: number;
  readonly shortcuts: readonly { readonly name: string; readonly path: string }[];
}

export interface ExportJob {
  readonly id: number;
  readonly output: string;
  readonly state: 'running' | 'done' | 'failed' | 'cancelled';
  readonly done: number;
  readonly total: number;
  readonly secondsLeft: number | null;
  readonly outcome: string;
}

export interface OpenProject {
  readonly path: string;
  readonly name: string;
  readonly folder: string;
  /** The presentation state that pages have stored for this project. */
  readonly notes: Readonly<Record<string, string>>;
  /** This is there for a file that is shown read-only, and read again at each save. */
  readonly followed?: FollowedState;
}

export interface FollowedState {
  /** This is true if the last save could not be read, so that an earlier one or nothing is shown. */
  readonly isStale: boolean;
  /** Each text starts with its place in the file. */
  readonly findings: readonly { readonly severity: 'error' | 'warning'; readonly text: string }[];
}

export interface Transport extends PlayState {
  readonly requestNumber: number;
  readonly frames: number;
  readonly fps: Rate;
}

export interface Preset {
  readonly name: string;
  readonly description: string;
  readonly extensions: readonly string[];
  readonly kind: string;
}

/** The page knows an effect by its report and by how it is wired, and never by its ID. */
export type EffectInfo = EffectReport & Pick<BuilderTraits, 'wiredAs'>;

interface Results {
  act: CommandResult;
  browse: Listing;
  effects: { readonly effects: readonly EffectInfo[]; readonly presets: readonly Preset[] };
  explain: Explanation | null;
  copy: readonly CutClip[];
  levels: { readonly start: number; readonly buses: BusPeaks };
  plan: readonly OutputPart[];
  offer: SourceOffer | null;
}

export type Result<Name extends Call> = Name extends keyof Results ? Results[Name] : unknown;

export type ServerMessage =
  | { readonly kind: 'answer'; readonly id: number; readonly result?: unknown; readonly error?: Failure }
  | { readonly kind: 'project'; readonly project: OpenProject | null; readonly recent: readonly string[] }
  | ({
      readonly kind: 'session';
      readonly seq: number;
      readonly canUndo: boolean;
      readonly canRedo: boolean;
    } & TimelineViewDiff)
  | {
      readonly kind: 'status';
      readonly log: readonly LogEntry[];
      readonly problems: readonly Problem[];
    }
  | ({ readonly kind: 'message' } & Message)
  | { readonly kind: 'jobs'; readonly jobs: readonly ExportJob[] }
  | { readonly kind: 'transport'; readonly viewer: ScreenName; readonly transport: Transport };

export interface Failure {
  readonly code: string;
  readonly message: string;
}

/**
 * A binary message starts with this header as JSON, padded to `HEADER_BYTES`. Planar 8-bit 4:2:0 or planar floats
 * follow.
 */
export type Header = { readonly viewer: ScreenName } & (
  | {
      readonly kind: 'picture';
      readonly frame: number;
      readonly width: number;
      readonly height: number;
      readonly colorSpace: 'bt709' | 'bt601';
    }
  | { readonly kind: 'sound'; readonly start: number; readonly channels: number; readonly sampleRate: number }
);

export const HEADER_BYTES = 128;
