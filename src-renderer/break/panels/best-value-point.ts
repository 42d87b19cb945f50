import { call } from '@renderer/core'
import { BEST_VALUE } from '@shared/model/goal'
import { isPlan, type Plan, type PlanResult } from '@shared/model/plan'
import { hasFailureCost } from '@shared/planning/value'
import { computed, type Ref } from 'vue'
import { useSideSearch } from '../state/side-search'

/** The plan of best value at any budget. It is solved for, since a curve that is thinned or cut short may lack it. */
export function useBestValuePoint(): Ref<Plan | undefined> {
  const search = useSideSearch<PlanResult | null>(async (asked, { signal }) => {
    if (!hasFailureCost(asked)) return null
    const { cost, ...limits } = asked.limits
    return call('plan.solve', { scenario: { ...asked, limits, goal: BEST_VALUE } }, { signal })
  })
  return computed(() => {
    const result = search.output.value
    return result && isPlan(result) && !search.stale.value ? result : undefined
  })
}
