import type { BalanceMethod, Goal } from '../model/goal'

const METHOD_NAMES: Record<BalanceMethod, string> = {
  goal: 'goal programming',
  fuzzy: 'fuzzy max-min',
  priority: 'priority order',
}

const SINGLE_AIMS = {
  'max-reliability': 'Most reliable',
  'min-cost': 'Cheapest',
  'min-time': 'Quickest',
  'min-expected-cost': 'Best value',
  'max-finishing': 'Most finishing',
}

const COMPROMISES = {
  'balance-subsystems': {
    goal: 'Bring subsystems near their best',
    fuzzy: 'Lift every subsystem fairly',
    priority: 'Key subsystems first',
  },
  'balance-cost-time': {
    goal: 'Weigh cost against time',
    fuzzy: 'Meet cost and time halfway',
    priority: 'Time first, then cost',
  },
}

/** A goal in plain words. */
export function goalName(goal: Goal): string {
  if (!('method' in goal)) return SINGLE_AIMS[goal.kind]
  const costFirst =
    goal.kind === 'balance-cost-time' && goal.method === 'priority' && goal.order?.[0] === 'cost'
  return costFirst ? 'Cost first, then time' : COMPROMISES[goal.kind][goal.method]
}

/** The plain words, then the method's name: "Lift every subsystem fairly (fuzzy max-min)". */
export const goalTitle = (goal: Goal): string =>
  'method' in goal ? `${goalName(goal)} (${METHOD_NAMES[goal.method]})` : goalName(goal)

const WHEN_TO_CHOOSE = {
  'balance-subsystems': {
    goal: 'Keeps the subsystems, in sum, close to the best that each could reach.',
    fuzzy: 'Helps most the subsystem that is furthest behind.',
    priority: 'Serves the subsystems in an order of your own.',
  },
  'balance-cost-time': {
    goal: 'You say what an hour is worth against money.',
    fuzzy: 'Finds the middle between the cheapest plan and the quickest.',
    priority: 'Takes the cheapest of the quickest plans, or the reverse.',
  },
}

/** What a compromise does, in a sentence. */
export const goalPurpose = (goal: Goal): string =>
  'method' in goal ? WHEN_TO_CHOOSE[goal.kind][goal.method] : ''
