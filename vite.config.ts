import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vite';

export default defineConfig({
  root: `${import.meta.dirname}/src-renderer`,
  // On loopback the page lies under the launch's token, so every address in it is relative.
  base: './',
  cacheDir: '../.cache/vite',
  logLevel: 'warn',
  plugins: [svelte({ configFile: false })],
  worker: { format: 'es' },
  build: {
    license: { fileName: 'LICENSES.md' },
    outDir: '../dist/renderer',
    emptyOutDir: true,
    // The content security policy allows no data: addresses.
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    // The files come from the user's own disk.
    chunkSizeWarningLimit: 4000,
    reportCompressedSize: false,
  },
});
