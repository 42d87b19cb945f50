// The npm scripts that work on a fresh clone: each first installs and builds whatever is missing.
import { join } from 'node:path'
import { build, install, isBuilt, ROOT, run, tool } from './checkout.js'
import { testEndToEnd } from './test-suites.js'

const BENCHMARKS = [
  'engine',
  'goals',
  'plants',
  'first',
  'hard',
  'blocks',
  'tasks',
  'fleets',
  'command',
  'studies',
  'screen',
  'service',
]

/** @type {Record<string, (args: string[]) => Promise<void>>} */
const SCRIPTS = {
  build,
  async start(args) {
    if (!isBuilt()) await build()
    await run([process.execPath, join(ROOT, 'out', 'main', 'cli.cjs'), ...args])
  },
  async test() {
    await build()
    await run(tool('vitest', 'run'))
    await testEndToEnd([])
  },
  async e2e(args) {
    if (!isBuilt()) await build()
    await testEndToEnd(args)
  },
  async bench([name = 'engine', ...args]) {
    if (!BENCHMARKS.includes(name)) throw new Error(`The benchmarks are: ${BENCHMARKS.join(', ')}.`)
    if (!isBuilt()) await build()
    await run(tool('tsx', join('tests', 'bench', `${name}.ts`), ...args))
  },
  async package(args) {
    await build()
    await run(tool('electron-builder', '--publish', 'never', ...args))
  },
}

const [name, ...args] = process.argv.slice(2)
try {
  await install()
  await SCRIPTS[name](args)
} catch (error) {
  console.error(error instanceof Error ? error.message : error)
  process.exitCode = 1
}
