import { AppError } from '@shared/errors'
import { own } from '@shared/model/fields'
import { createFormat } from '@shared/text/format'
import { version } from '../../../package.json'
import { misuse, readArguments } from './arguments'
import { generalHelp, verbHelp } from './help'
import { settingsFrom } from './options'
import { EXIT } from './verb'
import { COMMON_OPTIONS, VERBS } from './verbs'

export interface Printed {
  out: string
  err: string
  exit: number
}

/** A name from a file must not move the cursor or recolour the terminal. */
const asText = (lines: string[]): string =>
  lines.map((line) => `${line.replace(/[\p{Cc}\u00a0]/gu, ' ')}\n`).join('')

const done = (lines: string[]): Printed => ({ out: asText(lines), err: '', exit: EXIT.done })

async function dispatch([name, ...rest]: string[]): Promise<Printed> {
  if (['--help', '-h', 'help'].includes(name)) {
    const asked = own(VERBS, rest[0])
    return done(asked ? verbHelp(rest[0], asked) : generalHelp())
  }
  if (['--version', '-v'].includes(name)) return done([version])
  const verb = own(VERBS, name)
  if (!verb) {
    throw misuse(`"${name}" is not a command. Try ${Object.keys(VERBS).join(', ')}, or --help`)
  }
  const { files, options } = readArguments(rest, { ...verb.options, ...COMMON_OPTIONS })
  if (options.has('help')) return done(verbHelp(name, verb))
  if (files.length === 0) throw misuse(`${name} needs a file: turnaround ${name} FILE`)
  if (files.length > 1) throw misuse(`${name} reads one file, but got ${files.length}: ${files.join(', ')}`)

  const settings = settingsFrom(options)
  const { run } = await verb.load()
  const outcome = await run({
    file: files[0],
    options,
    locale: settings.locale,
    format: createFormat(settings),
  })
  return {
    out: options.has('json')
      ? `${JSON.stringify(outcome.result, undefined, 2)}\n`
      : asText(await outcome.lines()),
    err: asText((outcome.warnings ?? []).map((warning) => `turnaround: ${warning}`)),
    exit: outcome.exit ?? EXIT.done,
  }
}

/** Runs one command line, and says what to print. It never throws. */
export async function runCommand(args: string[]): Promise<Printed> {
  try {
    return await dispatch(args)
  } catch (error) {
    const expected = error instanceof AppError && error.kind !== 'internal'
    const message = expected
      ? error.message
      : `internal error: ${error instanceof Error ? error.stack : error}`
    const lines = message.split('\n').map((line) => `turnaround: ${line}`)
    return {
      out: '',
      err: asText(lines),
      exit: expected ? EXIT.badInput : EXIT.bug,
    }
  }
}
