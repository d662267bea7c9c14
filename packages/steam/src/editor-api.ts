// This is what an editor needs of a session, beyond commands. Nothing headless loads it.
export { Builder } from './builder/builder.js';
export type { Resolver } from './resolve/resolver.js';
export { copiesOf } from './cut-file/from-session.js';
export type { CutClip } from './cut-file/schema.js';
export type { EffectReport } from './effects/reference.js';
export type { BusPeaks } from './player/playback/bus-meters.js';
export type { SourceOffer } from './player/export/render-setup.js';
export type { OutputPart } from './player/export/slots/output-slot.js';
export { projectFor } from './project/project-for.js';
export { holdInMemory, logOf } from './project/open-project.js';
export type * from './session/model.js';
export type { Problem } from './session/problem.js';
export type { SessionChange } from './session/session.js';
export { explain, type Explanation } from './views/explanation.js';
export type { RowItem, RowChange } from './views/rows.js';
export { TimelineView, type AssetFacts, type StreamFacts, type TimelineViewDiff } from './views/timeline-view.js';
