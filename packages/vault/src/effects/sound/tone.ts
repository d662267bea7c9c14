import { define } from '../define.js';
import type { SoundBlock } from '../definition.js';
import { number } from '../parameters.js';
import { factorsOf } from './levels.js';

export const toneParameters = {
  frequency: number('Of the tone.', [1, 24000], 1000, 'Hz'),
  level: number('Of its peaks.', [-200, 0], -18, 'dBFS'),
};

export function toneSound(): (block: SoundBlock<keyof typeof toneParameters>) => void {
  return ({ channels, curve, integral }) => {
    const cycles = integral('frequency');
    const wave = factorsOf(curve('level')).map(
      (level, index) => level * Math.sin(2 * Math.PI * ((cycles[index] ?? 0) % 1)),
    );
    for (const channel of channels) channel.set(wave);
  };
}

export const tone = define({
  id: 'tone',
  version: 1,
  kind: 'generator',
  description: 'A sine tone in every channel.',
  accepts: ['sound'],
  parameters: toneParameters,
  sound: toneSound,
});
