import { parseArgs } from 'node:util'
import { AppError } from '@shared/errors'
import { own } from '@shared/model/fields'
import type { Option } from './verb'

export interface Arguments {
  files: string[]
  options: Map<string, string>
}

export const misuse = (message: string): AppError => new AppError('invalid', message)

/** Parsed loosely and checked here, so that each complaint is in plain words and `--cost -5` reaches its own check. */
export function readArguments(args: string[], known: Record<string, Option>): Arguments {
  const types = Object.entries(known).map(
    ([name, { value }]) => [name, { type: value ? 'string' : 'boolean' }] as const,
  )
  const { tokens, positionals } = parseArgs({
    args,
    options: { ...Object.fromEntries(types), help: { type: 'boolean', short: 'h' } },
    strict: false,
    tokens: true,
  })
  const options = new Map<string, string>()
  for (const token of tokens) {
    if (token.kind !== 'option') continue
    const { name, rawName, value, inlineValue } = token
    const option = own(known, name)
    if (!option) {
      const names = Object.keys(known).map((key) => `--${key}`)
      throw misuse(`${rawName}: is not an option here. The options are ${names.join(', ')}`)
    }
    if (options.has(name)) throw misuse(`${rawName}: is given twice`)
    if (!option.value && value !== undefined) throw misuse(`${rawName}: takes no value`)
    if (option.value && (!value || (!inlineValue && value.startsWith('--')))) {
      throw misuse(`${rawName}: needs a value, as in ${rawName} ${option.value}`)
    }
    options.set(name, value ?? '')
  }
  return { files: positionals, options }
}
