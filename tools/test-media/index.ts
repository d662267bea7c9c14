export * from './ffmpeg.js';
export * from './pictures.js';
export * from './sounds.js';
export * from './bitstream.js';
