import type { Format } from '@shared/text/format'

export const EXIT = { done: 0, bug: 1, badInput: 2, infeasible: 3, unknown: 4 } as const

export interface Option {
  /** What help calls the option's value, such as `N`. Without it the option is a switch. */
  value?: string
  help: string
}

export interface Invocation {
  /** The path of the one file that every verb reads. */
  file: string
  /** The options that were given, by name. A switch holds an empty string. */
  options: ReadonlyMap<string, string>
  /** From `--locale`; empty means the computer's own. */
  locale: string
  format: Format
}

export interface Outcome {
  /** Printed for `--json`. */
  result: object
  /** Printed otherwise. */
  lines(): string[] | Promise<string[]>
  /** Printed on standard error either way. */
  warnings?: string[]
  exit?: number
}

export interface Verb {
  summary: string
  options: Record<string, Option>
  /** Loaded on demand, so that no verb pays for another's code. Bad input is thrown as an AppError. */
  load(): Promise<{ run(invocation: Invocation): Promise<Outcome> }>
}

const EXIT_BY_STATUS = {
  optimal: EXIT.done,
  feasible: EXIT.done,
  infeasible: EXIT.infeasible,
  unknown: EXIT.unknown,
}

export const exitFor = (status: keyof typeof EXIT_BY_STATUS): number => EXIT_BY_STATUS[status]
