import js from '@eslint/js'
import prettier from 'eslint-config-prettier'
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript'
import { importX } from 'eslint-plugin-import-x'
import vue from 'eslint-plugin-vue'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'

const layer = (name) => `(^@main/|^(\\.\\./)+)${name}(/|$)`

/** What a folder may not import, by the reason that the linter gives. */
const bans = {
  electron: { regex: '^electron(/|$)', message: 'Only hosts/desktop imports Electron.' },
  sqlite: { regex: '^better-sqlite3$', message: 'Only the store speaks SQL.' },
  node: { regex: '^node:', message: 'This folder does no I/O and needs nothing of Node.' },
  screen: { regex: '^(vue|pinia|@renderer/)|src-renderer/', message: 'Only the renderer knows the screen.' },
  core: { regex: '^@main/|src-main/', message: 'Reach the core through the contract.' },
  hosts: { regex: layer('hosts'), message: 'Hosts call the core, never the reverse.' },
  service: { regex: layer('service'), message: 'The service calls this folder, never the reverse.' },
  store: { regex: layer('store'), message: 'Only the service and the hosts use the store.' },
  exchange: { regex: layer('exchange'), message: 'File formats belong above this folder.' },
  solver: { regex: layer('solver'), message: 'This folder does not solve.' },
}

const boundary = (files, banned) => ({
  files: [files],
  rules: { 'no-restricted-imports': ['error', { patterns: banned.map((name) => bans[name]) }] },
})

const belowService = ['electron', 'screen', 'hosts', 'service']
const outsideSolver = [...belowService, 'sqlite', 'store', 'exchange']

/** The solver's folders, lowest first. Each may import only those before it. */
const solverLayers = [
  'knapsack',
  'networks',
  'machines',
  'scheduling',
  'compile',
  'search',
  'pareto',
  'goals',
  'decode',
  'remedies',
  'advice',
]
for (const name of [...solverLayers, 'plan', 'curve'])
  bans[name] = {
    regex: layer(name),
    message: 'See the order of the solver’s folders in docs/architecture.md.',
  }
bans.scenario = {
  regex: '^@shared/model/scenario$',
  message: 'This folder sees only the compiled programme.',
}

const solverBoundary = (name, index) =>
  boundary(`src-main/solver/${name}/**`, [
    ...outsideSolver,
    'node',
    ...solverLayers.slice(index + 1),
    ...(name === 'advice' ? [] : ['plan', 'curve']),
    ...(['compile', 'decode', 'remedies', 'advice'].includes(name) ? [] : ['scenario']),
  ])

export default defineConfig(
  { ignores: ['out', 'dist', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  typescript.configs.strict,
  vue.configs['flat/recommended'],
  prettier,
  // Not for .vue files alone: the search for cycles reads those with the options of the file that it started from.
  { languageOptions: { parserOptions: { parser: typescript.parser } } },
  { files: ['src-renderer/**'], languageOptions: { globals: globals.browser } },
  { ignores: ['src-renderer/**', 'src-shared/**'], languageOptions: { globals: globals.node } },
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] } },
  { files: ['tests/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  {
    files: ['src-*/**/*.{ts,vue}'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/resolver-next': [createTypeScriptImportResolver({ project: 'tsconfig.json' })],
      'import-x/extensions': ['.ts', '.vue'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'], 'vue-eslint-parser': ['.vue'] },
    },
    rules: {
      eqeqeq: 'error',
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'vue/no-v-html': 'error',
      'vue/require-default-prop': 'off',
    },
  },
  boundary('src-shared/**', ['electron', 'sqlite', 'node', 'screen', 'core']),
  boundary('src-renderer/**', ['electron', 'sqlite', 'node', 'core']),
  boundary('src-main/hosts/**', ['electron', 'sqlite', 'screen']),
  boundary('src-main/hosts/desktop/**', ['sqlite', 'screen']),
  boundary('src-main/service/**', ['electron', 'sqlite', 'screen', 'hosts']),
  boundary('src-main/store/**', [...belowService, 'exchange', 'solver']),
  boundary('src-main/exchange/**', [...belowService, 'sqlite', 'store', 'solver']),
  boundary('src-main/solver/**', [...outsideSolver, 'node']),
  boundary('src-main/solver/pool/**', outsideSolver),
  solverLayers.map(solverBoundary),
  {
    files: ['src-main/solver/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'Literal[value>0][value<0.0001]',
          message: 'Tolerances live in src-shared/model/tolerance.ts.',
        },
      ],
    },
  },
)
