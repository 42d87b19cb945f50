import { spawn } from 'node:child_process'
import { once } from 'node:events'

/** @type {NodeJS.Signals[]} */
const ENDINGS = ['SIGINT', 'SIGTERM', 'SIGHUP']

/**
 * Starts a program, and passes on a request to end, so that it is never left running alone.
 * @param {string} program
 * @param {string[]} args
 * @param {import('node:child_process').SpawnOptions} options
 * @returns {{ child: import('node:child_process').ChildProcess, exitCode: Promise<number> }}
 */
export function startChild(program, args, options) {
  /** @type {import('node:child_process').ChildProcess | undefined} */
  let child
  const passOn = () => child?.kill()
  const stopListening = () => ENDINGS.forEach((signal) => process.off(signal, passOn))
  // Listening comes first: a signal during the start would otherwise end this process alone.
  for (const signal of ENDINGS) process.on(signal, passOn)
  try {
    child = spawn(program, args, options)
  } catch (error) {
    stopListening()
    throw error
  }
  const exitCode = once(child, 'exit').then(([code]) => code ?? 1)
  return { child, exitCode: exitCode.finally(stopListening) }
}
