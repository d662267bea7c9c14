// This file runs on the browser's audio thread. It plays the packets that it is sent, and reports its position, which
// is the playback's clock.
declare class AudioWorkletProcessor {
  readonly port: MessagePort;
}
declare function registerProcessor(name: string, processor: new () => AudioWorkletProcessor): void;

export interface SoundPacket {
  /** The number of its first sample in the stream. */
  readonly start: number;
  readonly channels: readonly Float32Array[];
}

const SAMPLES_A_REPORT = 2048;

registerProcessor(
  'kinora-sound',
  class extends AudioWorkletProcessor {
    readonly #queue: SoundPacket[] = [];
    #used = 0;
    #unreported = Infinity;

    constructor() {
      super();
      this.port.onmessage = ({ data }: MessageEvent<SoundPacket>) => this.#queue.push(data);
    }

    process(_: unknown, [output = []]: Float32Array[][]): boolean {
      const wanted = output[0]?.length ?? 0;
      for (let filled = 0, packet; filled < wanted && (packet = this.#queue[0]);) {
        const length = packet.channels[0]?.length ?? 0;
        const count = Math.min(wanted - filled, length - this.#used);
        for (const [index, samples] of packet.channels.entries())
          output[index]?.set(samples.subarray(this.#used, this.#used + count), filled);
        if ((this.#unreported += count) >= SAMPLES_A_REPORT) {
          this.port.postMessage(packet.start + this.#used);
          this.#unreported = 0;
        }
        filled += count;
        this.#used += count;
        if (this.#used < length) continue;
        this.#queue.shift();
        this.#used = 0;
      }
      if (this.#queue.length === 0) this.#unreported = Infinity;
      return true;
    }
  },
);
