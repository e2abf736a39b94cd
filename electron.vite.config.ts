import { resolve } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'electron-vite'

export default defineConfig({
  main: {
    build: {
      // electron-vite falls back on very old targets for an Electron newer than it knows.
      target: 'node22',
      // Loading its 300 files one by one is a third of the time that a server's command takes.
      externalizeDeps: { exclude: ['kysely'] },
      rolldownOptions: {
        input: {
          electron: 'electron/main.ts',
          bin: 'src/cli/bin.ts',
          cli: 'src/cli/main.ts',
          thread: 'src/till/apart/thread.ts',
          protocol: 'src/protocol/index.ts',
        },
        // Beside the entries, so that all code is two folders below the package's root: see src/host/paths.ts.
        output: { chunkFileNames: '[name]-[hash].js', comments: { jsdoc: false } },
      },
    },
  },
  preload: {
    build: {
      target: 'node22',
      // A sandboxed preload is one CommonJS file that can require nothing but `electron`.
      externalizeDeps: false,
      rolldownOptions: {
        input: { preload: 'electron/preload.ts' },
        output: { format: 'cjs', entryFileNames: '[name].cjs' },
      },
    },
  },
  renderer: {
    root: 'renderer',
    plugins: [vue()],
    build: {
      target: 'es2023',
      minify: true,
      // The content security policy takes no font or script from a data: address.
      assetsInlineLimit: 0,
      rolldownOptions: { input: resolve('renderer/index.html') },
    },
  },
})
