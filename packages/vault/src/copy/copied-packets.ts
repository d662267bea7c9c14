import { describeTime, KinoraError, present, type Time } from '@kinora/common';
import { syntaxOf } from '../bitstream/codecs.js';
import { joinAnnexB, lengthsToStartCodes } from '../bitstream/nal-units.js';
import { NalStream } from '../bitstream/syntax.js';
import type { CodedPacket } from '../libav/encoder.js';
import type { MediaInfo } from '../media/media-info.js';
import type { PacketCursor } from '../media/packet-cursor.js';
import type { CopyRun } from './copy-runs.js';

/** The packets of a run behind start codes, timed from 0. With `inBand`, each key frame brings its parameter sets. */
export function* copiedPackets(
  run: CopyRun,
  media: MediaInfo,
  cursor: PacketCursor,
  inBand: boolean,
): Generator<CodedPacket> {
  const info = present(media.picture);
  const syntax = syntaxOf(info.codec);
  const stream = syntax && new NalStream(syntax, cursor.demuxer.extradata(info.packets.stream));
  const reframed = (data: Buffer, key: boolean, first: boolean): Buffer | undefined => {
    if (!stream || (!key && stream.lengthBytes === 0)) return data;
    if (!key && stream.lengthBytes === 4) return lengthsToStartCodes(data) ? data : undefined;
    const units = stream.units(data);
    if (first) units?.forEach((unit) => stream.syntax.makeSplicePoint(unit));
    return units && (key && inBand ? stream.selfContained(units) : joinAnnexB(units));
  };

  const { entryPackets, frameOfPacket, times } = info;
  let nextEntry = entryPackets.indexOf(run.packets.start);
  cursor.seek(run.packets.start);
  for (let packet = run.packets.start; packet < run.packets.end; packet++) {
    cursor.read();
    const [frame, key] = [present(frameOfPacket[packet]), entryPackets[nextEntry] === packet];
    if (key) nextEntry++;
    if (frame < run.frames.start) continue;
    const data = reframed(cursor.demuxer.data(), key, packet === run.packets.start);
    if (!data) {
      const error = new KinoraError(
        'state',
        'not-copyable',
        `${media.file.name} is damaged near ${describeTime(present(times[frame]) as Time)}`,
      );
      throw Object.assign(error, { details: { media: run.media } });
    }
    yield { data, pts: frame - run.frames.start, duration: 1, key };
  }
}
