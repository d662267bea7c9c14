import type { FilterNode } from '../graph/nodes.js';
import { subsampling } from '../graph/stream-type.js';
import type { FilterStep } from './filter-chain.js';

const [LUMA_AND_ALPHA, CHROMA] = [0b1001, 0b0110];

export function filterSteps({ filter, amount, type }: FilterNode<unknown>): FilterStep[] {
  const keepFormat: FilterStep = ['format', { pix_fmts: type.format }];
  if (filter === 'saturation') return [['hue', { s: amount }], keepFormat];
  const [across, down] = subsampling(type, 1);
  return [
    ['gblur', { sigma: amount, steps: 3, planes: LUMA_AND_ALPHA }],
    ['gblur', { sigma: amount / across, sigmaV: amount / down, steps: 3, planes: CHROMA }],
    keepFormat,
  ];
}
