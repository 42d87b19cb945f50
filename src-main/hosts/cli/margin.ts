import type { Margin } from '@shared/model/plan'
import type { Scenario } from '@shared/model/scenario'
import { hasSpread } from '@shared/model/tasks'
import { misuse } from './arguments'
import { search } from './search'

/** The margin that `--leave-margin` asks for. Null where there is no plan to leave one in. */
export function marginFor(scenario: Scenario, seconds: number | undefined): Promise<Margin | null> {
  if (scenario.limits.time === undefined)
    throw misuse('--leave-margin: needs the hours of the break. Give --time.')
  if (!hasSpread(scenario))
    throw misuse(
      '--leave-margin: no work has a spread, so all of it keeps to its hours. Give the file a timeSpread.',
    )
  return search('margin', { scenario, seconds })
}
