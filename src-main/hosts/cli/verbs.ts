import { TABLE_OPTIONS } from './table-options'
import type { Option, Verb } from './verb'

export const COMMON_OPTIONS: Record<string, Option> = {
  json: { help: 'Print the result as JSON' },
  locale: { value: 'TAG', help: "How figures are spelt, such as de-DE (default: this computer's way)" },
  currency: { value: 'CODE', help: 'Show costs in this currency, such as EUR' },
  unit: { value: 'UNIT', help: 'What missions and lives are counted in (default: h)' },
  help: { help: 'Show this help' },
}

const SEARCH_OPTIONS: Record<string, Option> = {
  seconds: {
    value: 'N',
    help: 'Search this long at most, then give the best so far (default: 60). So does Ctrl-C',
  },
}

const SCENARIO_OPTIONS: Record<string, Option> = {
  cost: { value: 'N', help: 'The budget, or none' },
  time: { value: 'N', help: 'The hours of the break, or none' },
  reliability: {
    value: 'R',
    help: 'The reliability floor, as 0.95 or 95%, or none. In a fleet, of each machine',
  },
  mission: { value: 'N', help: "The next mission's length. In a fleet, for each machine" },
  'failure-cost': { value: 'N', help: 'What a failed mission costs. In a fleet, for each machine' },
  needed: { value: 'N', help: "How many of a fleet's machines must go out" },
}

const OUTPUT_OPTIONS: Record<string, Option> = {
  pdf: { value: 'OUT', help: 'Also write a PDF' },
  csv: { value: 'OUT', help: 'Also write a CSV file' },
  paper: { value: 'A4|Letter', help: "The PDF's paper (default: A4)" },
}

export const VERBS: Record<string, Verb> = {
  plan: {
    summary: 'Find the best plan for a scenario or a fleet (JSON), or a table of subsystems',
    options: {
      ...SCENARIO_OPTIONS,
      goal: {
        value: 'G',
        help: 'max-reliability (for a fleet, max-finishing), min-expected-cost, min-cost or min-time; for one system also balance-subsystems or balance-cost-time, with :goal, :fuzzy or :priority',
      },
      'leave-margin': { help: 'Leave enough of the hours free to end on time 9 times in 10' },
      ...OUTPUT_OPTIONS,
      'job-cards': { help: 'Add the schedule and a card for each person to the PDF' },
      'budget-curve': { help: 'Add a chart of what a budget buys to the PDF' },
      diagram: { help: 'Add the block diagram to the PDF' },
      ...SEARCH_OPTIONS,
      ...TABLE_OPTIONS,
    },
    load: () => import('./plan'),
  },
  curve: {
    summary: 'List what each budget, or each length of break, buys',
    options: {
      over: {
        value: 'cost|time|front',
        help: 'The limit to vary (default: cost); front is cost against time',
      },
      ...SCENARIO_OPTIONS,
      ...SEARCH_OPTIONS,
      ...TABLE_OPTIONS,
    },
    load: () => import('./curve'),
  },
  study: {
    summary: 'Solve a redundancy or rates study (JSON)',
    options: { ...OUTPUT_OPTIONS, ...SEARCH_OPTIONS },
    load: () => import('./study'),
  },
  fit: {
    summary: 'Fit a Weibull life and an MTBF to a table of times to failure',
    options: TABLE_OPTIONS,
    load: () => import('./fit'),
  },
}
