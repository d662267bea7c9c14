import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  root: 'editor',
  plugins: [react()],
  // The page's policy allows no data: URLs. It comes over loopback, so one large script is the quickest.
  build: { outDir: '../dist/editor', emptyOutDir: true, assetsInlineLimit: 0, chunkSizeWarningLimit: 1500 },
  logLevel: 'warn',
});
