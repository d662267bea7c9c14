// This is what `import … from 'kinora'` gives. Every name here is a promise to the programs that use it.
export { KinoraError } from '@kinora/common';
export type { Cut, EditCommand as Command, Viewer } from '@kinora/steam';
export type { EffectDefinition } from '@kinora/vault';
export { open, type OpenOptions } from './open.js';
export type { Playback } from './playback.js';
export type { Project, RenderOptions } from './project.js';
