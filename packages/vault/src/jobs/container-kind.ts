import type { ContainerSettings } from '../libav/muxer.js';

export const isIso = ({ muxer }: Pick<ContainerSettings, 'muxer'>): boolean => ['mp4', 'mov', 'ipod'].includes(muxer);
