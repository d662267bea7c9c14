import { HEADER_BYTES, type ViewerName } from '../../src/protocol/messages.js';
import { onMark, post } from '../bus/connection.js';
import workletUrl from './sound-worklet.js?worker&url';
import type { SoundBlock } from './sound-worklet.js';

const REST_AFTER_MS = 3000;

/** One viewer's way to the loudspeakers. Where there are none, it reports nothing, and the engine keeps its own time. */
class SoundOutput {
  readonly #context: AudioContext;
  readonly #node: Promise<AudioWorkletNode>;
  #timer = 0;

  constructor(
    slot: ViewerName,
    readonly sampleRate: number,
    readonly channels: number,
  ) {
    const context = (this.#context = new AudioContext({ sampleRate, latencyHint: 'balanced' }));
    this.#node = context.audioWorklet.addModule(workletUrl).then(() => {
      const node = new AudioWorkletNode(context, 'kinora-sound', { numberOfInputs: 0, outputChannelCount: [channels] });
      node.connect(context.destination);
      node.port.onmessage = ({ data }: MessageEvent<number>) => {
        // Safari does not tell its output's latency.
        const latency = context.baseLatency + (context.outputLatency || 0);
        post('heard', { slot, sample: Math.max(0, Math.round(data - latency * sampleRate)) });
      };
      return node;
    });
  }

  play(block: SoundBlock): void {
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => void this.#context.suspend(), REST_AFTER_MS);
    // What could not be played in its time must not be heard later.
    const due = performance.now() + 150;
    Promise.all([this.#node, this.#context.resume()]).then(
      ([node]) => performance.now() < due && node.port.postMessage(block),
      () => undefined,
    );
  }

  close(): void {
    clearTimeout(this.#timer);
    void this.#context.close();
  }
}

const outputs = new Map<ViewerName, SoundOutput>();

/** For a viewer that turns to another stream. */
export function closeSound(slot: ViewerName): void {
  outputs.get(slot)?.close();
  outputs.delete(slot);
}

onMark('sound', ({ slot, start, sampleRate, channels, data }) => {
  let output = outputs.get(slot);
  if (output?.sampleRate !== sampleRate || output.channels !== channels) {
    closeSound(slot);
    outputs.set(slot, (output = new SoundOutput(slot, sampleRate, channels)));
  }
  const length = (data.byteLength - HEADER_BYTES) / 4 / channels;
  const planes = Array.from(
    { length: channels },
    (_, index) => new Float32Array(data, HEADER_BYTES + 4 * index * length, length),
  );
  output.play({ start, channels: planes });
});
