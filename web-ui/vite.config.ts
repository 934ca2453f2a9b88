import { defineConfig } from 'vitest/config';

export default defineConfig({
  build: {
    outDir: 'target/classes/META-INF/resources',
    // The content security policy allows no font from a data: URL.
    assetsInlineLimit: 0,
    license: { fileName: 'licenses.txt' },
    chunkSizeWarningLimit: 1000,
    reportCompressedSize: false,
    rollupOptions: {
      onwarn(warning, warn) {
        // "use client" in libraries speaks to server rendering, which the dashboard does not have.
        if (warning.code === 'MODULE_LEVEL_DIRECTIVE' || warning.code === 'SOURCEMAP_ERROR') return;
        warn(warning);
      },
    },
  },
  server: {
    proxy: { '/api': { target: process.env.BUSPROOF_URL ?? 'http://127.0.0.1:8080', ws: true } },
  },
  test: { include: ['src/**/*.test.ts'] },
});
