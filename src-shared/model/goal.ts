import * as z from 'zod'
import { amount, name, probability } from './fields'
import { MAX } from './limits'

export const limitsSchema = z.strictObject({
  cost: amount.optional(),
  time: amount.optional(),
  reliability: probability.optional(),
})
export type Limits = z.output<typeof limitsSchema>

const methodSchema = z.enum(['goal', 'fuzzy', 'priority'])
export type BalanceMethod = z.output<typeof methodSchema>

export const axisSchema = z.enum(['cost', 'time'])
export type Axis = z.output<typeof axisSchema>

const range = z
  .tuple([amount, amount])
  .refine(
    ([ideal, worst]) => ideal <= worst,
    'must give the ideal first, then a worst value that is no lower',
  )

export const goalSchema = z.discriminatedUnion('kind', [
  z.strictObject({
    kind: z.enum(['max-reliability', 'min-cost', 'min-time', 'min-expected-cost', 'max-finishing']),
  }),
  z.strictObject({
    kind: z.literal('balance-subsystems'),
    method: methodSchema.default('goal'),
    order: z.array(name).max(MAX.subsystems).optional(),
  }),
  z.strictObject({
    kind: z.literal('balance-cost-time'),
    method: methodSchema.default('goal'),
    weights: z.strictObject({ cost: amount.default(1), time: amount.default(1) }).optional(),
    ranges: z.strictObject({ cost: range.optional(), time: range.optional() }).optional(),
    order: z
      .array(axisSchema)
      .refine((order) => new Set(order).size === order.length, 'must name cost and time once each')
      .optional(),
  }),
])
export type Goal = z.output<typeof goalSchema>

export const MOST_RELIABLE: Goal = { kind: 'max-reliability' }
export const BEST_VALUE: Goal = { kind: 'min-expected-cost' }
export const MOST_FINISHING: Goal = { kind: 'max-finishing' }

/** Every goal of one system with its default settings, in the order that lists show them. */
export const ALL_GOALS: readonly Goal[] = [
  MOST_RELIABLE,
  BEST_VALUE,
  { kind: 'min-cost' },
  { kind: 'min-time' },
  ...methodSchema.options.map((method): Goal => ({ kind: 'balance-subsystems', method })),
  ...methodSchema.options.map((method): Goal => ({ kind: 'balance-cost-time', method })),
]

export const FLEET_GOALS: readonly Goal[] = [
  MOST_FINISHING,
  BEST_VALUE,
  { kind: 'min-cost' },
  { kind: 'min-time' },
]

/** The goals that a scenario can be planned for. */
export function goalsFor({ fleet, failureCost }: { fleet?: object; failureCost?: number }): readonly Goal[] {
  if (fleet) return FLEET_GOALS
  return failureCost === undefined ? ALL_GOALS.filter((goal) => goal !== BEST_VALUE) : ALL_GOALS
}

/** `min-cost`, or `balance-cost-time:fuzzy`: how the command line spells a goal. */
export const goalKey = (goal: Goal): string => ('method' in goal ? `${goal.kind}:${goal.method}` : goal.kind)

/** `do` forces a job and `skip` rules it out. With no `action`, any action on the component is meant. */
export const pinFields = { rule: z.enum(['do', 'skip']), action: name.optional() }
