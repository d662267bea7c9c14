// Works out how a film is coded: by its preset, the timeline and the footage.
import { extname } from 'node:path';
import { invalid } from '@kinora/common';
import { colorimetryOf, isIso, isUpright, isWide, type Colorimetry, type PictureInfo } from '@kinora/vault';
import { muxerFor } from '../delivery/containers.js';
import type { FilmPreset } from '../delivery/preset.js';
import { listed } from '../../../support/validation.js';
import { chooseSoundCoding } from '../delivery/sound-codecs.js';
import { codecOf, storageLike } from '../delivery/source-format.js';
import { chooseCoding, VIDEO_CODECS, withColorCodes } from '../delivery/video-codecs.js';
import type { Footage, VideoCodec } from '../delivery/video-codecs.js';
import type { OutputRequirements } from '../../render-source.js';
import { FilmSlot } from './film-slot.js';
import { chooseAlpha, type SlotRequest } from './slot-request.js';

function slotFor(
  preset: FilmPreset,
  request: SlotRequest,
  requirements: OutputRequirements,
  coding: FilmSlot['coding'],
): FilmSlot {
  // Not all players take Opus from an MP4 file.
  const soundCodec = /\.mp4$/i.test(request.path) ? 'aac' : preset.sound;
  const sound = chooseSoundCoding(soundCodec, request.facts.format.sound);
  const pixels = requirements.alpha ? ({ format: coding.alphaFormat, alpha: 'straight' } as const) : undefined;
  const whole = { ...requirements, pixels, size: request.size, format: coding.format, sound: sound.type };
  return new FilmSlot(whole, coding, sound, request.reuse);
}

/** Leaves chroma where the footage has it, if the footage may be copied or the codec is lossless. */
function sitedLike(video: PictureInfo | undefined, codec: string, colors: Colorimetry): Colorimetry | undefined {
  const siting = video?.type.siting;
  return siting && (codec === video.codec || codec === 'ffv1') ? { ...colorimetryOf(colors), siting } : undefined;
}

/** Makes the slot for a preset with a fixed codec. The film is HDR if the timeline is and the codec holds that. */
export function presetSlot(preset: FilmPreset, request: SlotRequest, depth = request.facts.depth): FilmSlot {
  const { facts, quality, size = facts.format.picture } = request;
  const { picture } = facts.format;
  const codec: VideoCodec = VIDEO_CODECS[preset.video];
  const alpha = chooseAlpha(request, codec.alpha);
  const hdr = picture.transfer !== undefined && codec.holdsHdr(alpha);
  const main = hdr ? facts.mainFootage() : undefined;
  const footage: Footage = {
    size,
    alpha,
    depth: hdr ? 10 : depth,
    video: main?.video ?? facts.video,
    hdr: main?.video.type.transfer === picture.transfer ? main?.hdr : undefined,
  };
  const coding = chooseCoding(preset.video, quality, footage);
  const colors = sitedLike(footage.video, coding.codec, picture);
  const slot = slotFor(preset, request, { alpha, hdr, colors }, { ...coding, tags: { hdr: footage.hdr } });
  if (codec.deepOnlyToCopy && depth !== 10 && isWide(coding)) slot.unlessCopying = presetSlot(preset, request, 8);
  return slot;
}

/**
 * Makes the slot for the preset `source`, in the format of the footage that fills most of the film. `preset` is the one
 * with that footage's codec.
 */
export function sourceSlot(preset: FilmPreset, request: SlotRequest): FilmSlot {
  const { path, facts, quality, size = facts.format.picture } = request;
  const main = facts.mainFootage();
  if (!preset.extensions.includes(extname(path).toLowerCase())) {
    const cause = `the preset source gives ${preset.name} here, which that container cannot hold`;
    throw invalid('bad-option', `cannot write ${path}: ${cause}; write a ${listed(preset.extensions)} file`);
  }
  if (!main || !codecOf(main.video)) {
    const slot = presetSlot(preset, request);
    const cause = main ? `${main.name} is ${main.video.codec}, which Kinora does not write` : 'the film has no footage';
    slot.remarks.push(`${cause}, so the preset source gives what ${preset.name} does`);
    return slot;
  }

  const { video } = main;
  const { type } = video;
  const codec: VideoCodec = VIDEO_CODECS[preset.video];
  const alpha = chooseAlpha(request, codec.alpha && (type.alpha === 'none' ? 'overlay' : 'usually'));
  const hdr = type.transfer ? main.hdr : undefined;
  const depth = isWide(type) ? 10 : 8;
  const coding = chooseCoding(preset.video, quality, { size, alpha, video, hdr, depth, keepsChroma: true });
  // Matroska has a place for a rotation, but most players and editors pass over it.
  const canRotate = isIso({ muxer: muxerFor(path) });
  const { storage, tags } = storageLike(video, size, coding.format, canRotate);
  const colors = type.matrix === 'rgb' ? undefined : colorimetryOf(type);
  const requirements = { alpha, hdr: true, colors, storage };
  const slot = slotFor(preset, request, requirements, withColorCodes({ ...coding, tags: { ...tags, hdr } }));
  if (!canRotate && !isUpright(video.orientation))
    slot.remarks.push(
      `few players heed a turn in ${path}, so ${main.name} is encoded upright; MP4 and MOV can copy it`,
    );
  return slot;
}
