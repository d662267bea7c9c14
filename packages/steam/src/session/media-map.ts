import type { KinoraError } from '@kinora/common';
import type { MediaInfo } from '@kinora/vault';

/** A file that cannot be read is offline, and the error says why. */
export type Media = MediaInfo | KinoraError;

/** The keys are the `sourceKey` of each asset's `src`. */
export type MediaMap = ReadonlyMap<string, Media>;
