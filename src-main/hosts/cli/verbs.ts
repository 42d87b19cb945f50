import type { Option, Verb } from './verb'

export const COMMON_OPTIONS: Record<string, Option> = {
  json: { help: 'Print the result as JSON' },
  locale: { value: 'TAG', help: "How figures are spelt, such as de-DE (default: this computer's way)" },
  currency: { value: 'CODE', help: 'Show costs in this currency, such as EUR' },
  unit: { value: 'UNIT', help: 'What missions and lives are counted in (default: h)' },
  help: { help: 'Show this help' },
}

export const VERBS: Record<string, Verb> = {}
