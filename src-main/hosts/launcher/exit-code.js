import { once } from 'node:events'

/** @type {NodeJS.Signals[]} */
const ENDINGS = ['SIGINT', 'SIGTERM', 'SIGHUP']

/**
 * Waits for a child, and passes on a request to end, so that it is never left running alone.
 * @param {import('node:child_process').ChildProcess} child
 * @returns {Promise<number>}
 */
export async function exitCodeOf(child) {
  const passOn = () => child.kill()
  for (const signal of ENDINGS) process.on(signal, passOn)
  try {
    const [code] = await once(child, 'exit')
    return code ?? 1
  } finally {
    for (const signal of ENDINGS) process.off(signal, passOn)
  }
}
