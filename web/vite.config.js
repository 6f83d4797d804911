import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

export default defineConfig({
  root: fileURLToPath(new URL('.', import.meta.url)),
  base: '/app/',
  publicDir: false,
  logLevel: 'warn',
  build: {
    outDir: '../dist/web',
    emptyOutDir: true,
    // One stylesheet, so that the order of its rules does not depend on which screen was opened first.
    cssCodeSplit: false,
    license: { fileName: 'licenses.md' },
    rolldownOptions: {
      // Libraries mark modules with "use client", which means nothing in a bundle for the browser.
      onwarn: (warning, warn) => warning.code === 'MODULE_LEVEL_DIRECTIVE' || warn(warning),
      output: {
        codeSplitting: { groups: [{ name: 'parts', test: /web[\\/](parts|api|locale|forms)[\\/](?!rich-editor)/ }] },
      },
    },
  },
});
