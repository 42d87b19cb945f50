import { columns } from './columns'
import type { Option, Verb } from './verb'
import { COMMON_OPTIONS, VERBS } from './verbs'

const EXIT_CODES = [
  'Exit codes: 0 done, 2 bad input, 3 nothing fits the limits,',
  '4 the search ended before it found an answer.',
]

const optionLines = (options: Record<string, Option>): string[] =>
  columns(
    Object.entries(options).map(([name, { value, help }]) => [`  --${name} ${value ?? ''}`, help]),
    'll',
  )

export const generalHelp = (): string[] => [
  'Turnaround says what to fix in this break.',
  '',
  ...columns(
    [
      ['  turnaround', 'Open the app'],
      ...Object.entries(VERBS).map(([name, { summary }]) => [`  turnaround ${name} FILE`, summary]),
      ['  turnaround COMMAND --help', "List a command's options"],
      ['  turnaround --version', 'Print the version'],
    ],
    'll',
  ),
  '',
  ...EXIT_CODES,
]

export const verbHelp = (name: string, verb: Verb): string[] => [
  `turnaround ${name} FILE [options]`,
  '',
  `${verb.summary}. A FILE of - is standard input.`,
  '',
  ...optionLines({ ...verb.options, ...COMMON_OPTIONS }),
  '',
  ...EXIT_CODES,
]
