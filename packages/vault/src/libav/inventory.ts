import { Codec, getFFmpegInfo } from 'node-av/lib';

/** What this build of libav can do. Codecs go by libav's names. */
export interface LibavInventory {
  readonly version: string;
  readonly encoders: readonly string[];
  readonly decoders: readonly string[];
}

export function describeLibav(): LibavInventory {
  const codecs = Codec.getCodecList();
  const named = (list: Codec[]): string[] => list.flatMap(({ name }) => name ?? []).sort();
  return {
    version: getFFmpegInfo().version,
    encoders: named(codecs.filter((codec) => codec.isEncoder())),
    decoders: named(codecs.filter((codec) => codec.isDecoder())),
  };
}
