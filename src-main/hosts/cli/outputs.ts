import { statSync } from 'node:fs'
import type { Written } from '../../exchange/files'
import type { Printing } from '../../exchange/pdf/paper'
import type { Printout } from '../../exchange/printouts'
import { localNow } from '@shared/model/clock'
import { misuse } from './arguments'
import { writeOutput } from './disk'
import { settingsFrom } from './options'
import type { Invocation } from './verb'

const PRINTOUTS: Printout[] = ['csv', 'pdf']

function isSameFile(one: string, other: string): boolean {
  try {
    const [a, b] = [one, other].map((path) => statSync(path, { bigint: true }))
    return a.isFile() && a.dev === b.dev && a.ino === b.ino
  } catch {
    return one === other
  }
}

/** Refuses, before any work, to write over the input or to write two files to one path. */
export function checkOutputs({ file, options }: Invocation): void {
  const taken = [{ path: file, role: 'the file being read' }]
  for (const as of PRINTOUTS) {
    const path = options.get(as)
    if (path === undefined) continue
    if (path === '-') throw misuse(`--${as}: needs the name of a file`)
    const clash = taken.find((other) => isSameFile(path, other.path))
    if (clash) throw misuse(`--${as}: ${path} is ${clash.role}. Choose another name.`)
    taken.push({ path, role: `also given to --${as}` })
  }
}

/** Writes the files that the options ask for, and answers with their warnings. With no `print`, there is nothing to write. */
export async function writeOutputs(
  { options }: Invocation,
  print: false | ((as: Printout, printing: Printing) => Promise<Written>),
): Promise<string[]> {
  const warnings: string[] = []
  for (const as of PRINTOUTS) {
    const path = options.get(as)
    if (path === undefined) continue
    if (!print) {
      warnings.push(`${path} was not written, since there is nothing to put in it.`)
      continue
    }
    const written = await print(as, { settings: settingsFrom(options), printedAt: localNow() })
    writeOutput(path, written.bytes)
    warnings.push(...(written.warnings ?? []))
  }
  return warnings
}
