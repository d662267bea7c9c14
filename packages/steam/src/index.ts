export { MediaLibrary } from './assets/media-library.js';
export { summarizeMedia, type MediaSummary } from './assets/media-summary.js';
export { searchAssets, type AssetQuery, type AssetReport } from './views/asset-search.js';
export type { View } from './builder/fixture.js';
export { inspect, inspectFrame, type FrameInspection, type Inspection, type NodeReport } from './views/inspection.js';
export type { EditCommand } from './commands/catalog.js';
export { convert } from './project/convert.js';
export { SourceText } from './support/document.js';
export { fromSession } from './cut-file/from-session.js';
export { parseJson } from './support/json.js';
export { cutFileJsonSchema } from './cut-file/json-schema.js';
export type { Cut } from './cut-file/schema.js';
export { readTextFile, textLines } from './support/text-file.js';
export { suggestion } from './support/validation.js';
export { makeFirstCut } from './generate/init.js';
export { makeDemo } from './generate/demo.js';
export { effectReports, parameterRows, referencePage } from './effects/reference.js';
export { isProjectFile, openInput } from './project/open-input.js';
export { asPlayable } from './builder/playable.js';
export { filesOf, type ImportOptions } from './resolve/input.js';
export { PRESETS } from './player/export/slots/output-formats.js';
export { isHeavy, type Waveform } from './assets/previews.js';
export { checkFixture } from './player/checking.js';
export type { PlayController } from './player/playback/play-controller.js';
export { mediaOfAsset, PlayOut, type PlayOptions } from './player/playback/play-out.js';
export type { PlayReport, PlayState, Viewer, ViewerFrame } from './player/playback/viewer.js';
export { frameAt } from './player/frame-range.js';
export { Player, type RenderSummary } from './player/player.js';
export type { Playable } from './builder/playable.js';
export type { Dispatcher, CommandResult } from './project/dispatcher.js';
export type { LogEntry } from './project/open-project.js';
export { populatingChanges } from './session/session.js';
export { makeSlideshow, type SlideshowOptions } from './generate/slideshow.js';
export { syncFiles, type SyncedFile, type SyncOptions } from './generate/sync.js';

/** Editing needs SQLite and the commands, and a render of a cut file should not wait for them to load. */
export const loadEditing = (): Promise<typeof import('./project/open-project.js')> =>
  import('./project/open-project.js');
