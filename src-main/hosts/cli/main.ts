#!/usr/bin/env node
import { runCommand } from './command'

async function main(args: string[]): Promise<void> {
  if (args.length === 0) {
    const { openApp } = await import('../launcher/open-app')
    process.exitCode = await openApp()
    return
  }
  const { out, err, exit } = await runCommand(args)
  // The process ends by itself once these are written: process.exit would cut a long output off in a pipe.
  process.exitCode = exit
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    const readerHasLeft = error.code === 'EPIPE'
    if (!readerHasLeft) throw error
  })
  process.stderr.write(err)
  process.stdout.write(out)
}

void main(process.argv.slice(2))
