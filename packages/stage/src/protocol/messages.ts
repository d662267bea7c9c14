// All that the server tells a page. The page is built with the server, so this is no public interface.
import type { Message, Rate } from '@kinora/common';
import type { CommandResult, LogEntry, PlayState } from '@kinora/steam';
import type {
  BusLevels,
  CutClip,
  EffectReport,
  Explanation,
  TimelineViewDiff,
  OutputPart,
  Problem,
  SourceOffer,
} from '@kinora/steam/editor-api';
import type { Call, ViewerName } from './requests.js';

export type { Args, Call, ViewerName } from './requests.js';

export interface Listing {
  readonly folder: string;
  readonly parent: string | null;
  readonly separator: string;
  readonly entries: readonly { readonly name: string; readonly path: string; readonly bytes: number | null }[];
  /** How many more there are than can be listed. */
  readonly more: number;
  readonly places: readonly { readonly name: string; readonly path: string }[];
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
  /** The presentation state that pages have noted. */
  readonly notes: Readonly<Record<string, string>>;
}

export interface Transport extends PlayState {
  readonly turn: number;
  readonly frames: number;
  readonly fps: Rate;
}

export interface Preset {
  readonly name: string;
  readonly description: string;
  readonly extensions: readonly string[];
  readonly kind: string;
}

interface Results {
  act: CommandResult;
  browse: Listing;
  effects: { readonly effects: readonly EffectReport[]; readonly presets: readonly Preset[] };
  explain: Explanation | null;
  copy: readonly CutClip[];
  levels: { readonly start: number; readonly buses: BusLevels };
  plan: readonly OutputPart[];
  offer: SourceOffer | null;
}

export type Result<Name extends Call> = Name extends keyof Results ? Results[Name] : unknown;

export type Downstream =
  | { readonly kind: 'answer'; readonly id: number; readonly result?: unknown; readonly error?: Failure }
  | { readonly kind: 'project'; readonly project: OpenProject | null; readonly recent: readonly string[] }
  | ({
      readonly kind: 'outline';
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
  | { readonly kind: 'transport'; readonly slot: ViewerName; readonly transport: Transport };

export interface Failure {
  readonly code: string;
  readonly message: string;
}

/** A binary message is this as JSON, padded to `HEADER_BYTES`, and then planar 8-bit 4:2:0 or planar floats. */
export type Header = { readonly slot: ViewerName } & (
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
