// These effects touch no sample themselves. The builder turns them into the places, weights and levels of what it
// wires.
import { define } from './define.js';
import { number } from './parameters.js';

const MAX_SHIFT = 65536;
const factor = (description: string): ReturnType<typeof number> => number(description, [-100, 100], 1);
const side = (name: string): ReturnType<typeof number> =>
  number(`The share that is cut off at the ${name}.`, [0, 1], 0);

export const transform = define({
  id: 'transform',
  version: 1,
  description: 'Moves, scales and turns the picture, to a fraction of a pixel.',
  accepts: ['yuv'],
  wiredAs: 'map',
  idleAtDefaults: true,
  parameters: {
    x: number('To the right.', [-MAX_SHIFT, MAX_SHIFT], 0, 'pixels'),
    y: number('Down.', [-MAX_SHIFT, MAX_SHIFT], 0, 'pixels'),
    scale: number('A factor on its size.', [0, 100], 1),
    scaleX: factor('A further factor on its width. Below 0 mirrors it.'),
    scaleY: factor('A further factor on its height. Below 0 flips it.'),
    rotation: number('Clockwise.', [-36000, 36000], 0, 'degrees'),
    anchorX: number('The point that it is scaled and turned about, from 0 at its left to 1.', [-10, 10], 0.5),
    anchorY: number('The same, from 0 at its top to 1.', [-10, 10], 0.5),
  },
});

export const crop = define({
  id: 'crop',
  version: 1,
  description: 'Cuts off the sides of the picture. The rest stays where it is.',
  accepts: ['yuv'],
  wiredAs: 'window',
  idleAtDefaults: true,
  parameters: { left: side('left'), top: side('top'), right: side('right'), bottom: side('bottom') },
});

export const fade = define({
  id: 'fade',
  version: 1,
  description: 'Fades picture and sound in at its start, and out at its end.',
  accepts: ['yuv', 'sound'],
  wiredAs: 'ramps',
  dependsOnClipEdges: true,
  parameters: {
    in: { type: 'time', description: 'How long it fades in.' },
    out: { type: 'time', description: 'How long it fades out.' },
  },
});

export const stack = define({
  id: 'stack',
  version: 1,
  description: 'Stands for the effects of a named stack.',
  accepts: ['yuv', 'sound'],
  wiredAs: 'members',
  parameters: { name: { type: 'stack', required: true, description: 'A key of `stacks`.' } },
});

export const dissolve = define({
  id: 'dissolve',
  version: 1,
  kind: 'transition',
  description: 'Mixes from the old picture to the new one.',
  accepts: ['yuv'],
  wiredAs: 'mix',
  parameters: {},
});
