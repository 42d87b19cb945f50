import { built } from '../built'
import { openCore } from '../core'
import { openBrowser } from './open-browser'
import { startServer } from './server'

/** The same port each time, where it is free, so that the browser remembers its zoom and downloads. */
const USUAL_PORT = 47_150

async function main(): Promise<void> {
  const core = openCore()
  const port = Number(process.env.TURNAROUND_PORT || USUAL_PORT)
  const server = await startServer({ answer: core.call, rendererFolder: built.renderer, port })

  let closing: Promise<unknown> | undefined
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
    process.on(signal, () => (closing ??= server.close().then(core.close)))

  console.log(`Turnaround is running at ${server.address} (Ctrl+C stops it)`)
  openBrowser(server.address)
}

main().catch((error: Error) => {
  console.error(`Turnaround could not start: ${error.message}`)
  process.exit(1)
})
