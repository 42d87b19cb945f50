// Which limits bind, and the next step in each that buys something. Every step is solved, none estimated.
import { applyChange } from '@shared/model/change'
import { own } from '@shared/model/fields'
import type { Goal } from '@shared/model/goal'
import type { Explanation, Step } from '@shared/model/plan'
import type { Scenario } from '@shared/model/scenario'
import { MOST_CREWS_TRIED } from '@shared/planning/explaining'
import { mustEnd, type Control } from '../control'
import { measured } from '../engine/problem'
import { figuresOf, holding, isBetter, type Candidate, type Figure } from '../goals/candidate'
import { solveGoal } from '../goals/solve-goal'
import type { OptionTable } from '../options/table'
import { below, upTo } from '../tolerance'
import { Variants, without } from '../variants'
import { extraPeople } from './remedies'
import { LIMIT_ON, limitAdmitting, type LimitChange } from './rounding'

/** The figures that a goal wants lower, and so what "buys something" means for it. */
const AIMS: Record<Goal['kind'], Figure[]> = {
  'max-reliability': ['risk'],
  'min-cost': ['cost'],
  'min-time': ['time'],
  'balance-subsystems': ['risk'],
  'balance-cost-time': ['cost', 'time'],
}

/** The least easing of one limit at which some plan does better on one of the goal's aims. */
async function nextLimit(
  scenario: Scenario,
  plan: Candidate,
  figure: Figure,
  variants: Variants,
): Promise<LimitChange | undefined> {
  const opened = variants.open(without(scenario, LIMIT_ON[figure]))
  if (!opened) return undefined
  const present = scenario.limits[LIMIT_ON[figure]] ?? 0
  const aims = AIMS[scenario.goal.kind]
  const values: LimitChange[] = []
  for (const aim of aims.filter((other) => other !== figure)) {
    const others = aims.filter((other) => other !== aim && other !== figure)
    const noWorse = others.reduce((held, other) => holding(held, other, upTo(plan[other])), opened.bounds)
    const better = await opened.search.inOrder([figure], holding(noWorse, aim, below(plan[aim])))
    if (better) values.push(limitAdmitting(better, figure))
  }
  const easing = ({ value }: LimitChange): number => (figure === 'risk' ? present - value : value - present)
  return values.filter((value) => easing(value) > 0).sort((a, b) => easing(a) - easing(b))[0]
}

/** One more of each part that could run out, those that the plan uses up first. */
function extraParts(scenario: Scenario, { parts }: OptionTable, { picks }: Candidate): Step['change'][] {
  return parts
    .map(({ name, measure, most }) => ({ name, spare: most - measured(measure, picks) }))
    .sort((a, b) => a.spare - b.spare)
    .map(({ name }) => ({ of: 'stock', part: name, value: (own(scenario.stock, name) ?? 0) + 1 }))
}

export async function explainPlan(scenario: Scenario, control: Control<Explanation>): Promise<Explanation> {
  const variants = new Variants(control)
  const present = variants.open(scenario)
  const plan = present && (await solveGoal(present.search, scenario))?.candidate
  if (!present || !plan) return { steps: [], complete: !mustEnd(control) }

  const aims = AIMS[scenario.goal.kind]
  const steps: Step[] = []
  const tryChange = async (change: Step['change'], from: number): Promise<void> => {
    const changed = applyChange(scenario, change)
    const opened = variants.open(changed)
    const next = opened && (await solveGoal(opened.search, changed))?.candidate
    // One more person is also worth knowing of when the break only ends sooner.
    const orders = [
      ...aims.map((aim) => [aim]),
      ...(change.of === 'people' ? [[...aims, 'time' as const]] : []),
    ]
    if (!opened || !next || !orders.some((order) => isBetter(next, plan, order))) return
    steps.push({ change, from, plan: figuresOf(next), proved: opened.search.gap === undefined })
    control.report?.({ steps, complete: false })
  }

  for (const figure of ['cost', 'time', 'risk'] as const) {
    const from = scenario.limits[LIMIT_ON[figure]]
    const change = from !== undefined && (await nextLimit(scenario, plan, figure, variants))
    if (change) await tryChange(change, from)
  }

  const oneMore = [
    ...extraPeople(scenario, MOST_CREWS_TRIED),
    ...extraParts(scenario, present.search.table, plan),
  ]
  for (const change of oneMore) await tryChange(change, change.value - 1)
  return { steps, complete: !mustEnd(control) }
}
