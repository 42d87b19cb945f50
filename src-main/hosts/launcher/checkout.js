// Gets a checkout ready to run, starting from nothing but Node 20 and npm.
import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { startChild } from './child.js'
import { modernNode } from './machine.js'

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url))

const SOURCES = ['src-main', 'src-renderer', 'src-shared', 'resources', 'docs']
const SETTINGS = ['package-lock.json', 'electron.vite.config.ts']

/** @param {string[]} path */
const readJson = (...path) => JSON.parse(readFileSync(join(ROOT, ...path), 'utf8'))

/**
 * Runs a program in the checkout, on this terminal. It is started with no shell, so any path is safe.
 * @param {string[]} command
 */
export async function attempt([program, ...args]) {
  const { child, exitCode } = startChild(program, args, { cwd: ROOT, stdio: 'inherit' })
  const code = await exitCode
  if (child.signalCode && !child.killed) console.error(`${args[0]} was ended by ${child.signalCode}.`)
  return code
}

/**
 * Like `attempt`, but a failure ends this script too.
 * @param {string[]} command
 */
export async function run(command) {
  const code = await attempt(command)
  if (code !== 0) process.exit(code)
}

/**
 * The command that starts an installed tool under a Node that it supports.
 * @param {string} name
 * @param {string[]} args
 */
export function tool(name, ...args) {
  const { bin } = readJson('node_modules', name, 'package.json')
  return [modernNode(ROOT), join(ROOT, 'node_modules', name, bin[name] ?? bin), ...args]
}

/** npm writes its own record last. An install that was cut short has none, and may have left half a file. */
const hasWholeInstall = () => existsSync(join(ROOT, 'node_modules', '.package-lock.json'))

function isUpToDate() {
  const { packages } = readJson('package-lock.json')
  const { dependencies, devDependencies } = packages['']
  return Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const folder = `node_modules/${name}`
    const manifest = join(folder, 'package.json')
    return existsSync(join(ROOT, manifest)) && readJson(manifest).version === packages[folder].version
  })
}

/**
 * No package needs its install script. Left to itself, npm 10 would start a compiler for better-sqlite3,
 * which ships ready built.
 * @param {string} node
 */
async function npmInstall(node) {
  const npm = process.env.npm_execpath
  if (!npm) throw new Error('Run this through npm, as in "npm start".')
  const all = ['--include=dev', '--include=optional']
  // `ci` starts afresh, which Windows forbids while this very Node runs from node_modules.
  const verb = hasWholeInstall() ? ['install', '--no-save'] : ['ci']
  await run([node, npm, ...verb, '--ignore-scripts', '--loglevel=error', ...all])
}

export async function install() {
  if (hasWholeInstall() && isUpToDate()) return
  console.log('Installing what Turnaround needs…')
  await npmInstall(process.execPath)
}

export async function build() {
  const node = modernNode(ROOT)
  // Under a Node before 20.19, npm leaves the bundler's binary out. Under the newer Node it fetches it.
  if (spawnSync(node, ['-e', 'import("vite")'], { cwd: ROOT }).status !== 0) await npmInstall(node)
  console.log('Building…')
  await run(tool('electron-vite', 'build', '--logLevel', 'warn'))
}

/**
 * When a file, or anything in a folder, last changed. Zero if it is not there.
 * @param {string} path
 * @returns {number}
 */
function lastChange(path) {
  const entry = statSync(path, { throwIfNoEntry: false })
  const inside = entry?.isDirectory() ? readdirSync(path) : []
  return Math.max(entry?.mtimeMs ?? 0, ...inside.map((name) => lastChange(join(path, name))))
}

/** The page is built last, so its date is that of the last whole build. */
export function isBuilt() {
  const builtAt = lastChange(join(ROOT, 'out', 'renderer', 'index.html'))
  return [...SOURCES, ...SETTINGS].every((name) => lastChange(join(ROOT, name)) < builtAt)
}
