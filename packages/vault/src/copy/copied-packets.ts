import { describeTime, KinoraError, present, type Time } from '@kinora/common';
import { BrokenBitstream } from '../bitstream/bit-reader.js';
import { syntaxOf } from '../bitstream/codecs.js';
import { NalStream } from '../bitstream/nal-stream.js';
import { PacketRewriter, UnplannedSets, type PacketRules } from '../bitstream/packet-rewriter.js';
import type { CodedPacket } from '../libav/encoder.js';
import type { MediaInfo } from '../stream/media-info.js';
import type { PacketCursor } from '../media/packet-cursor.js';
import type { CopyRun } from './copy-runs.js';

/** The error that has the film planned again, without copies from this file. */
function notCopyable(run: CopyRun, media: MediaInfo, frame: number, fault: string): KinoraError {
  const shownFrame = Math.max(frame, run.frames.start);
  const time = present(media.picture?.times[shownFrame]) as Time;
  const error = new KinoraError('state', 'not-copyable', `${media.file.name} ${fault} near ${describeTime(time)}`);
  return Object.assign(error, { details: { media: run.media } });
}

/** The packets of a run as the film holds them, timed from 0. An intra codec has no `rules`. */
export function* copiedPackets(
  run: CopyRun,
  media: MediaInfo,
  cursor: PacketCursor,
  rules: PacketRules | undefined,
): Generator<CodedPacket> {
  const { codec, packets, entryPackets, frameOfPacket } = present(media.picture);
  const syntax = syntaxOf(codec);
  const stream = syntax && new NalStream(syntax, cursor.demuxer.extradata(packets.stream), run.setsInForce);
  const rewriter = stream && new PacketRewriter(stream, present(rules), stream.syntax.startSplice());

  let nextEntry = entryPackets.indexOf(run.packets.start);
  cursor.seek(run.packets.start);
  for (let packet = run.packets.start; packet < run.packets.end; packet++) {
    cursor.read();
    const frame = present(frameOfPacket[packet]);
    const isEntry = entryPackets[nextEntry] === packet;
    const key = isEntry && !run.unmarkedKeys.includes(packet);
    const isLeftOut = frame < run.frames.start;
    if (isEntry) nextEntry++;
    let data = cursor.demuxer.data();
    try {
      if (isLeftOut) rewriter?.skip(data);
      else data = rewriter?.rewrite(data) ?? data;
    } catch (thrown) {
      if (thrown instanceof BrokenBitstream) throw notCopyable(run, media, frame, 'is damaged');
      if (thrown instanceof UnplannedSets)
        throw notCopyable(run, media, frame, 'changes its parameter sets between key frames');
      throw thrown;
    }
    if (!isLeftOut) yield { data, pts: frame - run.frames.start, duration: 1, key };
  }
}
