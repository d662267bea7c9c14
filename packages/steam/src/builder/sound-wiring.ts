import { minus, plus, type Span } from '@kinora/common';
import type { SoundNode } from '@kinora/vault';
import type { Moment, Processor } from '../effects/definition.js';
import type { Id } from '../session/model.js';
import type { PlacedClip } from './placement.js';
import type { BusTree, Routing } from './routing.js';
import { momentOf, sceneWithin, stack, type Scene } from './stacking.js';

/** A sound keeps its bus through nested sequences, so that nesting changes no stem. */
interface Routed {
  readonly bus: Id | undefined;
  readonly node: SoundNode;
}

function processed(
  input: SoundNode,
  { gain = 0, pan = 0 },
  processors: readonly Processor[],
  moment: () => Moment,
): SoundNode {
  let node = input;
  for (const { sound } of processors) if (sound) node = sound(node, moment());
  if (gain !== 0) node = { kind: 'gain', decibels: gain, input: node };
  return pan === 0 ? node : { kind: 'pan', pan, input: node };
}

function soundsOf(scene: Scene, placed: PlacedClip): Routed[] {
  const {
    source,
    treatment: { values, processors },
  } = placed;
  if (!source.hasSound) return [];
  const originals: Routed[] = source.inner
    ? stackSounds(sceneWithin(scene, placed))
    : source.sounds.map(({ media, stream, channels, delay }) => {
        const offset = minus(placed.offset, plus(scene.shift, delay));
        return { bus: undefined, node: { kind: 'source', media: media.file.identity, stream, channels, offset } };
      });
  return originals.map(({ bus, node }) => ({
    bus: bus ?? values.audioBus,
    node: processed(node, values, processors, () => momentOf(scene, placed)),
  }));
}

function stackSounds(scene: Scene): Routed[] {
  const faded = (direction: 'in' | 'out', span: Span, sounds: Routed[]): Routed[] =>
    sounds.map(({ bus, node }) => ({ bus, node: { kind: 'fade', direction, span, input: node } }));
  return stack(
    scene,
    'crossfadeEnd',
    (clip) => soundsOf(scene, clip),
    (from, to, span) => [...faded('out', span, from), ...faded('in', span, to)],
  );
}

const SILENCE: SoundNode = { kind: 'sum', inputs: [] };

/** The graph of the audio bus that is mapped to the output. `whole` is the span of the timeline. */
export function wireSound(scene: Scene, { audio, known }: Routing, whole: Span): SoundNode {
  const sounds = stackSounds(scene);
  const mix = ({ bus, processors, inputs: buses }: BusTree): SoundNode | undefined => {
    const inputs: SoundNode[] = [];
    for (const { bus: to, node } of sounds)
      if ((to !== undefined && known.has(to) ? to : 'audio') === bus.id) inputs.push(node);
    for (const input of buses) inputs.push(...[mix(input) ?? []].flat());
    if (bus.mute || !inputs[0]) return undefined;
    return processed(inputs.length === 1 ? inputs[0] : { kind: 'sum', inputs }, bus, processors, () =>
      momentOf(scene, whole),
    );
  };
  return mix(audio) ?? SILENCE;
}
