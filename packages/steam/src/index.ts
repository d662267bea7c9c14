export { MediaLibrary } from './assets/media-library.js';
export { summarizeMedia, type MediaSummary } from './assets/media-summary.js';
export { searchAssets, type AssetQuery, type AssetReport } from './assets/search.js';
export type { View } from './builder/fixture.js';
export { inspect, inspectFrame, type FrameInspection, type Inspection, type NodeReport } from './builder/inspection.js';
export type { EditCommand } from './commands/catalog.js';
export { convert } from './convert.js';
export { SourceText } from './cut-file/document.js';
export { fromSession } from './cut-file/from-session.js';
export { parseJson } from './cut-file/json.js';
export { cutFileJsonSchema } from './cut-file/json-schema.js';
export type { Cut } from './cut-file/schema.js';
export { readTextFile, textLines } from './cut-file/text-file.js';
export { suggestion } from './cut-file/validation.js';
export { makeDemo } from './demo.js';
export { effectReports, parameterRows, referencePage } from './effects/reference.js';
export { asPlayable, filesOf, isProjectFile, openInput, type ImportOptions } from './input.js';
export { PRESETS } from './player/delivery/presets.js';
export { isHeavy, type Waveform } from './assets/previews.js';
export { checked } from './player/checking.js';
export type { PlayController } from './player/playback/play-controller.js';
export { mediaOfAsset, PlayOut, type PlayOptions } from './player/playback/play-out.js';
export type { PlayReport, PlayState, Viewer, ViewerFrame } from './player/playback/viewer.js';
export { frameAt } from './player/frame-range.js';
export { Player, type Playable, type RenderSummary } from './player/player.js';
export type { Dispatcher, Done } from './project/dispatcher.js';
export type { LogEntry } from './project/open-project.js';
export { populatingChanges } from './session/session.js';
export { makeSlideshow, type SlideshowOptions } from './slideshow.js';
export { syncFiles, type SyncedFile, type SyncOptions } from './sync.js';

/** Editing needs SQLite and the commands, and a render of a cut file should not wait for them to load. */
export const loadEditing = (): Promise<typeof import('./project/open-project.js')> =>
  import('./project/open-project.js');
