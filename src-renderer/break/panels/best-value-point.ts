import { call } from '@renderer/core'
import { isPlan, type Plan, type PlanResult } from '@shared/model/plan'
import { bestValueQuestion, hasFailureCost } from '@shared/planning/value'
import { computed, type Ref } from 'vue'
import { useSideSearch } from '../state/side-search'

/** The plan of best value at any budget. It is solved for, since a curve that is thinned or cut short may lack it. */
export function useBestValuePoint(): Ref<Plan | undefined> {
  const search = useSideSearch<PlanResult | null>(async (asked, { signal }) => {
    if (!hasFailureCost(asked)) return null
    return call('plan.solve', { scenario: bestValueQuestion(asked) }, { signal })
  })
  return computed(() => {
    const result = search.output.value
    return result && isPlan(result) && !search.stale.value ? result : undefined
  })
}
