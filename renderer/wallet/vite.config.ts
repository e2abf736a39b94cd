import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { baseCompile } from '@intlify/message-compiler'
import { createCanvas, loadImage } from '@napi-rs/canvas'
import vue from '@vitejs/plugin-vue'
import subsetFont from 'subset-font'
import { defineConfig, type Plugin } from 'vite'
import { VitePWA } from 'vite-plugin-pwa'

const PACKAGE_ROOT = join(import.meta.dirname, '..', '..')
const ICON_SIZES = [192, 512]
const GREEN = '#14533f'

/** Home screens want PNG, filled to the edges with room to be cut to any shape. */
function icons(): Plugin {
  return {
    name: 'icons',
    async generateBundle() {
      const svg = await readFile(join(PACKAGE_ROOT, 'resources', 'icon.svg'), 'utf8')
      const mark = await loadImage(Buffer.from(svg.replace('<svg', '<svg width="512" height="512"')))
      for (const size of ICON_SIZES) {
        const canvas = createCanvas(size, size)
        const context = canvas.getContext('2d')
        context.fillStyle = GREEN
        context.fillRect(0, 0, size, size)
        context.drawImage(mark, size * 0.1, size * 0.1, size * 0.8, size * 0.8)
        this.emitFile({ type: 'asset', fileName: `icon-${size}.png`, source: await canvas.encode('png') })
      }
    },
  }
}

/** Every letter of the Latin font, but only the weights and features that the pages use: half the size. */
function lighterFont(): Plugin {
  return {
    name: 'lighter-font',
    async generateBundle(_, bundle) {
      for (const file of Object.values(bundle)) {
        if (file.type !== 'asset' || !file.fileName.includes('inter-latin-wght')) continue
        file.source = await subsetFont(Buffer.from(file.source), undefined, {
          keepAllGlyphs: true,
          keepFeatures: ['kern', 'tnum'],
          variationAxes: { wght: { min: 400, max: 640 } },
        })
      }
    },
  }
}

/** Messages are compiled here, so that no phone downloads the compiler. Refusals are filled in without it. */
function compiledMessages(): Plugin {
  const compile = (_: string, value: unknown): unknown =>
    typeof value === 'string' ? baseCompile(value, { jit: true, minify: true, location: false }).ast : value
  return {
    name: 'compiled-messages',
    enforce: 'pre',
    transform: {
      filter: { id: /(?<!failures)\/locales\/\w+\.json$/ },
      handler: (json) => JSON.stringify(JSON.parse(json, compile)),
    },
  }
}

/** vue-i18n looks a name up in all of Vue, for a later version's sake, so that none of Vue could be left out. */
function shakeVue(): Plugin {
  return {
    name: 'shake-vue',
    transform: {
      filter: { id: /vue-i18n\.mjs$/ },
      handler: (code) => code.replace('key in Vue', 'false').replace('Vue[key]', 'undefined'),
    },
  }
}

/** Every zod schema carries a converter to JSON Schema, which only the server's API description uses. */
function shakeZod(): Plugin {
  return {
    name: 'shake-zod',
    transform: {
      filter: { id: /zod\/v4\/core\/(to-json-schema|json-schema-processors)\.js$/ },
      handler: (code) =>
        [...code.matchAll(/^export (?:const|function) (\w+)/gm)]
          .map(([, name]) => `export function ${name}() {}`)
          .join('\n'),
    },
  }
}

export default defineConfig({
  root: import.meta.dirname,
  base: './',
  // The package's own entry brings its canvas and SVG renderers, which the pages do not use.
  resolve: { alias: { qrcode: 'qrcode/lib/core/qrcode.js' } },
  define: {
    __VUE_I18N_LEGACY_API__: false,
    __VUE_I18N_FULL_INSTALL__: false,
    __INTLIFY_PROD_DEVTOOLS__: false,
    __INTLIFY_DROP_MESSAGE_COMPILER__: true,
  },
  build: {
    outDir: join(PACKAGE_ROOT, 'out', 'wallet'),
    emptyOutDir: true,
    target: 'es2023',
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
  },
  plugins: [
    vue({ features: { optionsAPI: false } }),
    icons(),
    lighterFont(),
    compiledMessages(),
    shakeVue(),
    shakeZod(),
    VitePWA({
      // The page registers it, since a link opened where there is no wallet must store nothing.
      injectRegister: false,
      manifest: {
        name: 'Countersign wallet',
        short_name: 'Wallet',
        description: 'Pay, and keep receipts and coupons, with or without a connection.',
        display: 'standalone',
        theme_color: GREEN,
        background_color: '#f6f3ec',
        icons: ICON_SIZES.flatMap((size) =>
          ['any', 'maskable'].map((purpose) => ({
            src: `icon-${size}.png`,
            sizes: `${size}x${size}`,
            type: 'image/png',
            purpose,
          })),
        ),
      },
      workbox: {
        globPatterns: ['**/*.{html,js,css,svg,wasm}', '**/inter-latin-wght-*.woff2'],
        // The provider's own routes may share this address.
        navigateFallback: null,
        clientsClaim: true,
        inlineWorkboxRuntime: true,
      },
    }),
  ],
})
