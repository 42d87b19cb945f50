import { useFollowingSearch, type Following } from '@renderer/search/following'
import type { Ask } from '@renderer/search/search'
import type { Scenario } from '@shared/model/scenario'
import { useBreak } from './context'

/** Asks something of the scenario on screen, once that has its plan: an old laptop has no core to spare. */
export function useSideSearch<Output>(ask: Ask<Scenario, Output>): Following<Output> {
  const { scenario, live } = useBreak()
  return useFollowingSearch(scenario, async (asked, options) => {
    await live.settled()
    return ask(asked, options)
  })
}
