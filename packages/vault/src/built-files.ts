// These URLs are right from src/, from dist/, and from the bundle, whose folder is also called dist.
export const WORKER_URL = new URL('../dist/worker.js', import.meta.url);
export const KERNELS_URL = new URL('../dist/kernels.wasm', import.meta.url);
export const PLUGIN_TRACER_URL = new URL('../dist/plugin-tracer.js', import.meta.url);
