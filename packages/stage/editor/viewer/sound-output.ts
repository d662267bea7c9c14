import { HEADER_BYTES, type ScreenName } from '../../src/protocol/messages.js';
import { onMark, post } from '../bus/connection.js';
import workletUrl from './sound-worklet.js?worker&url';
import type { SoundPacket } from './sound-worklet.js';

const REST_AFTER_MS = 3000;

/**
 * A sound output plays one viewer's sound. Without loudspeakers it reports nothing, and the server keeps time alone.
 */
class SoundOutput {
  readonly #context: AudioContext;
  readonly #node: Promise<AudioWorkletNode>;
  #timer = 0;

  constructor(
    viewer: ScreenName,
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
        post('heard', { viewer, sample: Math.max(0, Math.round(data - latency * sampleRate)) });
      };
      return node;
    });
  }

  play(packet: SoundPacket): void {
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => void this.#context.suspend(), REST_AFTER_MS);
    // What could not be played in its time must not be heard later.
    const due = performance.now() + 150;
    Promise.all([this.#node, this.#context.resume()]).then(
      ([node]) => performance.now() < due && node.port.postMessage(packet),
      () => undefined,
    );
  }

  close(): void {
    clearTimeout(this.#timer);
    void this.#context.close();
  }
}

const outputs = new Map<ScreenName, SoundOutput>();

/** Closes a viewer's sound output, as when the viewer starts to show something else. */
export function closeSound(viewer: ScreenName): void {
  outputs.get(viewer)?.close();
  outputs.delete(viewer);
}

onMark('sound', ({ viewer, start, sampleRate, channels, data }) => {
  let output = outputs.get(viewer);
  if (output?.sampleRate !== sampleRate || output.channels !== channels) {
    closeSound(viewer);
    outputs.set(viewer, (output = new SoundOutput(viewer, sampleRate, channels)));
  }
  const length = (data.byteLength - HEADER_BYTES) / 4 / channels;
  const planes = Array.from(
    { length: channels },
    (_, index) => new Float32Array(data, HEADER_BYTES + 4 * index * length, length),
  );
  output.play({ start, channels: planes });
});
