// How many of the hours to leave free, so that the plan is on time often enough. Fewer hours mostly give a plan that is
// surer to end in time, but not always, so the margin that is found need not be the least.
import { figuresIn, isPlan, ON_TIME_WANTED, type Margin, type Plan } from '@shared/model/plan'
import type { Scenario } from '@shared/model/scenario'
import { hasSpread } from '@shared/model/tasks'
import { jobRefsOf, jobsOnlyIn, keepingJobs } from '@shared/planning/like-components'
import { tidy } from '@shared/planning/present-break'
import type { ListingCache } from '../compile/options/cache'
import { mustEnd, within, type Control } from '../control'
import { searchPlan } from '../plan'

/** Margins are whole numbers of the first of these hours that cuts the limit into at least `LEAST_STEPS`. */
const STEPS = [1, 0.5, 0.25, 0.1, 0.05, 0.01]
const LEAST_STEPS = 30
/** Ever shorter plans are tried one by one while they are quick to find. After that the search bisects. */
const ONE_BY_ONE = { plans: 24, milliseconds: 1500 }
/** A hard plan is not proved while there are others to try. */
const MILLISECONDS_PER_PLAN = 2000

type Timed = Plan & { onTime: number }

interface Tried {
  steps: number
  plan: Timed
}

const figuresOf = (plan: Timed): Margin['plan'] => ({ ...figuresIn(plan), onTime: plan.onTime })

export async function findMargin(scenario: Scenario, control: Control): Promise<Margin | null> {
  const { time: hours } = scenario.limits
  if (hours === undefined || !hasSpread(scenario)) return null
  const step = STEPS.find((each) => hours >= LEAST_STEPS * each) ?? (hours / LEAST_STEPS || 1)
  const cache: ListingCache = new Map()
  const tried: Tried[] = []
  async function planWith(steps: number): Promise<Timed | undefined> {
    const result = await searchPlan(
      { ...scenario, margin: tidy(steps * step) },
      within(control, MILLISECONDS_PER_PLAN),
      cache,
    )
    if (!result || !isPlan(result)) return undefined
    const plan = { onTime: 1, ...result }
    tried.push({ steps, plan })
    return plan
  }
  /** The least margin that shuts this plan out. */
  const against = ({ time }: Plan): number => Math.floor(tidy(hours - time) / step) + 1

  const began = performance.now()
  const without = await planWith(0)
  if (!without) return null
  // No margin under `low` is known to do, and none from `high` on need be tried.
  let [low, high] = [against(without), without.onTime >= ON_TIME_WANTED ? 0 : Math.floor(hours / step) + 1]
  while (low < high && !mustEnd(control)) {
    const isQuick = tried.length < ONE_BY_ONE.plans && performance.now() - began < ONE_BY_ONE.milliseconds
    const steps = isQuick ? low : Math.floor(Math.min((low + high) / 2, 2 * low + LEAST_STEPS / 10))
    const plan = await planWith(steps)
    if (plan && plan.onTime < ON_TIME_WANTED) low = Math.max(steps + 1, against(plan))
    else high = steps
  }
  const enough = tried.filter(({ plan }) => plan.onTime >= ON_TIME_WANTED).sort((a, b) => a.steps - b.steps)
  const { steps, plan } = enough[0] ?? tried.reduce((a, b) => (b.plan.onTime > a.plan.onTime ? b : a))
  const before = jobRefsOf(without)
  const after = jobRefsOf(keepingJobs(scenario, plan, before))
  return {
    margin: tidy(steps * step),
    plan: figuresOf(plan),
    enough: enough.length > 0,
    without: figuresOf(without),
    added: jobsOnlyIn(after, before),
    displaced: jobsOnlyIn(before, after),
    ...(plan.fleet && {
      held: plan.fleet.machines.flatMap(({ sent }, index) =>
        !sent && without.fleet?.machines[index].sent ? index : [],
      ),
    }),
  }
}
