// The built command as a whole process: `npm run bench -- command`.
import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { CLEAN } from '../unit/support/tables'
import { median, printHeader, printMachine, printRow, timed } from './support/report'

const RUNS = 15

const inRoot = (...path: string[]) => join(import.meta.dirname, '..', '..', ...path)
const plan = [inRoot('out', 'main', 'cli.cjs'), 'plan', inRoot('resources', 'examples', 'pump-station.json')]

const COMMANDS = {
  'Node doing nothing': ['-e', '0'],
  '`turnaround plan pump-station.json`': plan,
  'The same with `--json`': [...plan, '--json'],
  '`turnaround plan` of a CSV table, from standard input': plan.with(2, '-'),
}

printMachine()
printHeader(`${RUNS} runs, in ms`, 'Command', 'Median', 'Slowest')
for (const [name, args] of Object.entries(COMMANDS)) {
  const times = []
  for (let run = 0; run < RUNS; run++)
    times.push(
      (await timed(() => execFileSync(process.execPath, args, { input: args.includes('-') ? CLEAN : '' })))
        .ms,
    )
  printRow(name, median(times), Math.max(...times))
}
