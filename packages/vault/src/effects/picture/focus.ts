import { subsampling } from '../../stream/stream-type.js';
import type { FilterStep } from '../../libav/filter-chain.js';
import { define } from '../define.js';
import { number } from '../parameters.js';

const LUMA_AND_ALPHA = 0b1001;
const CHROMA = 0b0110;
const MAX_SIGMA = 1024;
/** gblur's vector code writes past the end of a tiny picture, so one is enlarged for it. */
const LEAST_SIDE = 32;

export const blur = define({
  id: 'blur',
  version: 1,
  description: 'A Gaussian blur.',
  accepts: ['yuv'],
  idleAtDefaults: true,
  parameters: { radius: number('Its standard deviation.', [0, 500], 0, 'pixels') },
  filters: ({ values, type }) => {
    const { width, height } = type;
    const wider = Math.ceil(LEAST_SIDE / width);
    const higher = Math.ceil(LEAST_SIDE / height);
    const gaussian = (planes: number, [across, down]: readonly [number, number]): FilterStep => {
      const sigma = (factor: number): number => Math.min(MAX_SIGMA, values.radius * factor);
      return ['gblur', { sigma: sigma(wider / across), sigmaV: sigma(higher / down), steps: 3, planes }];
    };
    const steps = [gaussian(LUMA_AND_ALPHA, [1, 1]), gaussian(CHROMA, subsampling(type, 1))];
    if (wider * higher === 1) return steps;
    const enlarge: FilterStep = ['scale', { w: width * wider, h: height * higher, flags: 'neighbor' }];
    return [
      enlarge,
      ['format', { pix_fmts: type.format }],
      ...steps,
      ['scale', { w: width, h: height, flags: 'area' }],
    ];
  },
});

export const sharpen = define({
  id: 'sharpen',
  version: 1,
  description: 'An unsharp mask on the brightness.',
  accepts: ['yuv'],
  parameters: {
    amount: number('How much of the difference from a blurred picture is added.', [0, 5], 1),
    radius: number('How far that blur reaches, to the nearest pixel.', [1, 6], 2, 'pixels'),
  },
  filters: ({ values: { amount, radius } }) => {
    const side = 1 + 2 * Math.max(1, Math.min(6, Math.round(radius)));
    return [['unsharp', { lx: side, ly: side, la: amount }]];
  },
});
