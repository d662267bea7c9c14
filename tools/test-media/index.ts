export * from './ffmpeg.js';
export * from './pictures.js';
export * from './sounds.js';
export * from './bitstream.js';
export * from './checks.js';
export * from './mixed-footage.js';
export * from './random-cuts.js';
export * from './scratch-folder.js';
