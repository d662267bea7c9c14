// Nothing exported here may load libav: only workers need it, and it would delay their start by 0.1 s.
export { describeBuild, nodeAvVersion, skiaVersion } from './build.js';
export { FrameCache, type FrameLease } from './cache/frame-cache.js';
export type { Chapter } from './chapters/chapter.js';
export { MAX_MP4_CHAPTERS } from './chapters/mp4.js';
export { ChunkCache } from './chunks/chunk-cache.js';
export type { ChunkRef } from './chunks/chunk-file.js';
export { chunkKey } from './chunks/chunk-key.js';
export { keyPacketsIn, runFrom, type CopyRun, type KeyFrame } from './copy/copy-runs.js';
export { chainsWithRoom } from './copy/header-room.js';
export { BUILT_IN } from './effects/built-in.js';
export type { BuilderTraits } from './effects/define.js';
export { versionedId, type EffectDefinition, type EffectDescriptor } from './effects/definition.js';
export type { PluginReport } from './effects/effect-host.js';
export type { Parameter } from './effects/parameters.js';
export type { PluginName } from './effects/plugin-loader.js';
export type { ChunkJob, Farm, NodeShare } from './farm/farm.js';
export { locateFile, type FileRef } from './file-mapping/file-ref.js';
export { numberedFiles, numbering } from './file-mapping/numbered-files.js';
export { frameGraph, type FrameNode } from './graph/frame-graph.js';
export { frameTrace, type FrameTrace } from './graph/frame-trace.js';
export { boundsOf, chained, inverse, mapped, moving, scaling, turning, type Affine } from './stream/affine.js';
export { RETIME_REACH, soundNodesIn } from './graph/sound-nodes.js';
export type { ChannelPicks, Control, Seam, SoundEffect, SoundNode, SoundSource } from './graph/sound-nodes.js';
export { contains, intersection, onChromaGrid, rectOf, union } from './stream/geometry.js';
export { BLEND_MODES, convertTo, mediaOf } from './graph/nodes.js';
export type { BlendMode, Layer, PictureNode, Rgba, EffectStep, GraphSpan } from './graph/nodes.js';
export { describeOrientation, isUpright, undone } from './stream/orientation.js';
export { colorCodesOf, SQUARE_PIXELS, UNSPECIFIED_COLOR } from './stream/picture-tags.js';
export type { ColorCodes, HdrMetadata, PictureTags } from './stream/picture-tags.js';
export {
  busFormat,
  colorimetryOf,
  customaryMatrix,
  describeType,
  inSdr,
  isWide,
  MAX_MIXED_CHANNELS,
  opaqueType,
  pictureBytes,
  sameType,
  translucentType,
  turned,
  UPRIGHT,
} from './stream/stream-type.js';
export type {
  BusFormat,
  Colorimetry,
  Orientation,
  OutputFormat,
  PictureType,
  Rect,
  Size,
  SoundType,
} from './stream/stream-type.js';
export type { ContainerFile } from './jobs/container-file.js';
export { isIso } from './jobs/container-kind.js';
export { ENCODER_PARAMS, FILM_ENCODERS, x265Params } from './jobs/encoders.js';
export type { MuxJob } from './jobs/mux-job.js';
export type { PictureRun } from './jobs/picture-jobs.js';
export type { SoundRun } from './jobs/sound-jobs.js';
export type { TextPacket, TextTrack } from './jobs/text-track.js';
export { y4mFrameBytes, y4mHeader } from './jobs/y4m.js';
export type { EncoderSettings } from './libav/encoder.js';
export type { FilterStep } from './libav/filter-chain.js';
export type { ContainerSettings } from './libav/muxer.js';
export { frameSchedule } from './stream/frame-schedule.js';
export { endOfStreams } from './stream/media-info.js';
export type { MediaInfo, MediaTable, PictureInfo, SoundInfo } from './stream/media-info.js';
export { collectYoungGarbage, returnLargeBlocks } from './support/allocator.js';
export type { StreamOptions } from './scheduler/calculation-stream.js';
export { calibrate, chainLoad, runChain } from './jobs/chain-load.js';
export { Alarm } from './scheduler/clock.js';
export type { JobOutcome, WorkerLease, JobOptions, Ticket } from './scheduler/job.js';
export { Scheduler } from './jobs/scheduler.js';
export type { SoundMatch } from './jobs/sync/match.js';
export { isFontFile, surveyFonts, type FontSurvey } from './support/fonts.js';
export { FONT_FILE, TEXT_STYLE } from './effects/text/style.js';

/** Only a render that asks for the farm loads the Redis client. */
export const loadFarm = (): Promise<typeof import('./farm/index.js')> => import('./farm/index.js');

/** The one use of libav outside the workers: a pipe belongs to the main thread, and a stream outlasts any job. */
export const loadNutWriter = async (): Promise<typeof import('./libav/nut-writer.js').NutWriter> =>
  (await import('./libav/nut-writer.js')).NutWriter;
