// Which limits bind, and the next step in each that buys something. Every step is solved, none estimated.
import { applyChange } from '@shared/model/change'
import { own } from '@shared/model/fields'
import type { Goal } from '@shared/model/goal'
import type { Explanation, Step } from '@shared/model/plan'
import type { Scenario } from '@shared/model/scenario'
import { below, upTo } from '@shared/model/tolerance'
import { MOST_CREWS_TRIED } from '@shared/planning/explaining'
import type { Criterion, Figure, Programme } from '../compile/programme'
import { mustEnd, type Control } from '../control'
import { solveGoal } from '../goals/solve-goal'
import { extraPeople } from '../remedies/remedies'
import { LIMIT_ON, limitAdmitting, type LimitChange } from '../remedies/rounding'
import { Variants, without } from '../remedies/variants'
import { figuresOf, isBetter, valueOf, type Candidate } from '../search/candidate'
import { EVERYWHERE, holding } from '../search/region'

/** The figures that a goal wants lower, and so what "buys something" means for it. */
const AIMS: Record<Goal['kind'], Criterion[]> = {
  'max-finishing': ['hazard'],
  'min-expected-cost': ['expectedCost'],
  'max-reliability': ['hazard'],
  'min-cost': ['cost'],
  'min-time': ['time'],
  'balance-subsystems': ['hazard'],
  'balance-cost-time': ['cost', 'time'],
}

/** The least easing of one limit at which some plan does better on one of the goal's aims. */
async function nextLimit(
  scenario: Scenario,
  plan: Candidate,
  figure: Figure,
  variants: Variants,
): Promise<LimitChange | undefined> {
  const search = variants.open(without(scenario, LIMIT_ON[figure]))
  if (!search) return undefined
  const { measures } = search.programme
  const present = scenario.limits[LIMIT_ON[figure]] ?? 0
  const aims = AIMS[scenario.goal.kind]
  const values: LimitChange[] = []
  for (const aim of aims.filter((other) => other !== figure)) {
    const others = aims.filter((other) => other !== aim && other !== figure)
    const noWorse = others.reduce(
      (held, other) => holding(held, measures[other], upTo(plan[other])),
      EVERYWHERE,
    )
    const { plan: better } = await search.minimise(
      measures[figure],
      holding(noWorse, measures[aim], below(plan[aim])),
    )
    if (better) values.push(limitAdmitting(better, figure, scenario.margin))
  }
  const easing = ({ value }: LimitChange): number => (figure === 'hazard' ? present - value : value - present)
  return values.filter((value) => easing(value) > 0).sort((a, b) => easing(a) - easing(b))[0]
}

/** One more of each part that could run out, those that the plan uses up first. */
function extraParts(scenario: Scenario, { constraints }: Programme, plan: Candidate): Step['change'][] {
  return constraints
    .flatMap(({ part, measure, most }) =>
      part === undefined ? [] : { part, spare: most - valueOf(measure, plan) },
    )
    .sort((a, b) => a.spare - b.spare)
    .map(({ part }) => ({ of: 'stock', part, value: (own(scenario.stock, part) ?? 0) + 1 }))
}

export async function explainPlan(scenario: Scenario, control: Control<Explanation>): Promise<Explanation> {
  const variants = new Variants(control)
  const present = variants.open(scenario)
  const plan = present && (await solveGoal(present.programme, scenario.goal, control)).solution?.plan
  if (!present || !plan) return { steps: [], complete: !mustEnd(control) }

  const aims = AIMS[scenario.goal.kind]
  const steps: Step[] = []
  const tryChange = async (change: Step['change'], from: number): Promise<void> => {
    const changed = applyChange(scenario, change)
    const programme = variants.open(changed)?.programme
    const outcome = programme && (await solveGoal(programme, changed.goal, control))
    const next = outcome?.solution?.plan
    // One more person is also worth knowing of when the break only ends sooner.
    const orders = [
      ...aims.map((aim) => [aim]),
      ...(change.of === 'people' ? [[...aims, 'time' as const]] : []),
    ]
    if (!outcome || !next || !orders.some((order) => isBetter(next, plan, order))) return
    steps.push({ change, from, plan: figuresOf(next, present.programme), proved: outcome.proved })
    control.report?.({ steps, complete: false })
  }

  for (const figure of ['cost', 'time', 'hazard'] as const) {
    const from = scenario.limits[LIMIT_ON[figure]]
    const change = from !== undefined && (await nextLimit(scenario, plan, figure, variants))
    if (change) await tryChange(change, from)
  }

  const oneMore = [
    ...extraPeople(scenario, MOST_CREWS_TRIED),
    ...extraParts(scenario, present.programme, plan),
  ]
  for (const change of oneMore) await tryChange(change, change.value - 1)
  return { steps, complete: !mustEnd(control) }
}
