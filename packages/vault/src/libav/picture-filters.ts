import type { FilterNode } from '../graph/nodes.js';
import type { FilterStep } from './filter-chain.js';

const [LUMA_AND_ALPHA, CHROMA] = [0b1001, 0b0110];

export function filterSteps({ filter, amount, type }: FilterNode<unknown>): FilterStep[] {
  const keepFormat: FilterStep = ['format', { pix_fmts: type.format }];
  if (filter === 'saturation') return [['hue', { s: amount }], keepFormat];
  const chromaAmount = type.format === 'yuv420p' ? amount / 2 : amount;
  return [
    ['gblur', { sigma: amount, steps: 3, planes: LUMA_AND_ALPHA }],
    ['gblur', { sigma: chromaAmount, steps: 3, planes: CHROMA }],
    keepFormat,
  ];
}
