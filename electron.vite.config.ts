import { resolve } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'electron-vite'

const at = (path: string): string => resolve(import.meta.dirname, path)

export const alias = {
  '@shared': at('src-shared'),
  '@main': at('src-main'),
  '@renderer': at('src-renderer'),
  '@resources': at('resources'),
}

// A sandboxed preload must be CommonJS, and so must a main that older Electrons can load.
const commonJs = {
  format: 'cjs',
  entryFileNames: '[name].cjs',
  chunkFileNames: '[name]-[hash].cjs',
  // Older Electrons can require from inside app.asar, but not import.
  dynamicImportInCjs: false,
} as const

/** The licences of the packages that a bundle holds, which ship beside it. */
const license = { fileName: 'third-party-licences.md' }

// The PDF library's Unicode table, in the form that needs no file beside the bundle.
const unicodeTable = { '#binary-trie': at('node_modules/unicode-properties/binaryTrie.browser.js') }

export default defineConfig({
  main: {
    resolve: { alias: { ...alias, ...unicodeTable } },
    build: {
      target: 'node18',
      license,
      rolldownOptions: {
        input: {
          desktop: at('src-main/hosts/desktop/main.ts'),
          browser: at('src-main/hosts/browser/main.ts'),
          cli: at('src-main/hosts/cli/main.ts'),
          worker: at('src-main/solver/pool/worker.ts'),
        },
        output: commonJs,
      },
    },
  },
  preload: {
    resolve: { alias },
    build: {
      target: 'node18',
      rolldownOptions: { input: { preload: at('src-main/hosts/desktop/preload.ts') }, output: commonJs },
    },
  },
  renderer: {
    root: at('src-renderer'),
    resolve: { alias },
    plugins: [vue()],
    build: {
      target: 'chrome114',
      minify: true,
      license,
      rolldownOptions: { input: at('src-renderer/index.html') },
    },
  },
})
