// Nothing exported here may load libav: only workers need it, and it would delay their start by 0.1 s.
export type { Chapter } from './chapters/chapter.js';
export { MAX_MP4_CHAPTERS } from './chapters/mp4.js';
export { ChunkCache, type CacheUsage } from './chunks/chunk-cache.js';
export type { ChunkRef } from './chunks/chunk-file.js';
export { chunkKey } from './chunks/chunk-key.js';
export { keyPacketsIn, runFrom, type CopyRun } from './copy/copy-runs.js';
export type { KeyFrame } from './copy/survey.js';
export { locateFile, type FileRef } from './file-mapping/file-ref.js';
export { numberedFiles, numbering } from './file-mapping/numbered-files.js';
export { frameGraph, type FrameNode } from './graph/frame-graph.js';
export { frameTrace, type FrameTrace } from './graph/frame-trace.js';
export { sampleGraph } from './graph/sample-graph.js';
export { contains, intersection, onChromaGrid, rectOf, union } from './graph/geometry.js';
export { BLEND_MODES, convertTo, mediaOf } from './graph/nodes.js';
export type { BlendMode, ChannelPicks, Layer, PictureNode, Rgba, SoundNode, Stretch } from './graph/nodes.js';
export {
  customaryMatrix,
  describeType,
  isWide,
  opaqueType,
  sameType,
  translucentType,
  UPRIGHT,
} from './graph/stream-type.js';
export type { BusFormat, OutputFormat, PictureType, Rect, Size, SoundType } from './graph/stream-type.js';
export type { ContainerFile } from './jobs/container-file.js';
export { isIso } from './jobs/container-kind.js';
export type { MuxJob } from './jobs/mux-job.js';
export type { PictureRun } from './jobs/picture-jobs.js';
export type { SoundRun } from './jobs/sound-jobs.js';
export { y4mFrameBytes, y4mHeader } from './jobs/y4m.js';
export type { EncoderSettings } from './libav/encoder.js';
export type { FilterStep } from './libav/filter-chain.js';
export type { ContainerSettings } from './libav/muxer.js';
export { endOfStreams } from './media/media-info.js';
export type { MediaInfo, MediaTable, PictureInfo, SoundInfo } from './media/media-info.js';
export { returnLargeBlocks } from './scheduler/allocator.js';
export { Scheduler } from './scheduler/scheduler.js';
export type { SoundMatch } from './sync/match.js';
