import js from '@eslint/js'
import prettier from 'eslint-config-prettier'
import { createNodeResolver, importX } from 'eslint-plugin-import-x'
import vue from 'eslint-plugin-vue'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'

const pure = ['money', 'pricing', 'protocol', 'checkout', 'wallet']

/** Top to bottom. A folder imports only from the rows below its own. */
const layers = [
  ['electron', 'src/cli'],
  ['src/host'],
  ['src/till', 'src/server'],
  ['src/methods', 'src/devices'],
  ['src/desk', 'src/sheets'],
  pure.map((name) => `src/${name}`),
]

const zones = layers.flatMap((layer, depth) =>
  layer.map((target) => {
    const beside = depth === layers.length - 1 ? [] : layer.filter((other) => other !== target)
    const from = [...layers.slice(0, depth).flat(), ...beside, 'renderer', 'test']
    return { target, from, message: 'Imports point one way: see docs/architecture.md.' }
  }),
)

const nodeOnly = {
  regex: '^(node:|electron$|better-sqlite3$|serialport$)',
  message: 'This code runs in a browser.',
}

export default defineConfig(
  globalIgnores(['out', 'release', 'test-results', 'playwright-report']),
  js.configs.recommended,
  ts.configs.strict,
  vue.configs['flat/recommended'],
  prettier,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/resolver-next': [createNodeResolver()],
    },
    rules: {
      eqeqeq: 'error',
      'import-x/no-restricted-paths': ['error', { zones }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['{electron,renderer,src}/**/*.{ts,vue}'],
    languageOptions: { parserOptions: { parser: ts.parser, extraFileExtensions: ['.vue'] } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'vue/no-v-html': 'error',
      'vue/require-default-prop': 'off',
    },
  },
  {
    files: ['{electron,renderer,src}/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/no-deprecated': 'error',
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    files: [`src/{${pure.join(',')}}/**`, 'src/*.ts'],
    rules: {
      'no-restricted-imports': ['error', { patterns: [nodeOnly] }],
      'no-restricted-globals': ['error', 'window', 'document', 'fetch', 'process', 'Buffer', 'setTimeout'],
      'no-restricted-properties': [
        'error',
        { object: 'Date', property: 'now', message: 'Pass the clock in.' },
        { object: 'Math', property: 'random', message: 'Pass randomness in.' },
      ],
    },
  },
  {
    files: ['renderer/**'],
    ignores: ['renderer/**/vite.config.ts'],
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        {
          patterns: [
            nodeOnly,
            { regex: '/src/till/contract\\.ts$', allowTypeImports: true, message: 'Import types only.' },
            {
              regex: '/(electron/|src/(cli|host|server|methods|devices|desk|till(?!/contract\\.ts$)))',
              message: 'Pages import only the pure folders and the contract’s types.',
            },
          ],
        },
      ],
    },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
)
