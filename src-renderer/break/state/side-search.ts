import type { Scenario } from '@shared/model/scenario'
import { computed, onScopeDispose, watch, type Ref } from 'vue'
import { useBreak } from './context'
import { createSearch, type Ask, type Search } from './search'

export interface SideSearch<Output> extends Pick<
  Search<Scenario, Output>,
  'running' | 'slow' | 'error' | 'stop'
> {
  /** The answer so far to the present question, or else the last answer. */
  output: Ref<Output | undefined>
  stale: Ref<boolean>
  again(): void
}

/** Lets a run of taps or keystrokes end before the dozens of solves of a panel begin. */
const PAUSE_MS = 150

/** Asks again whenever the question changes, for as long as the calling panel is open. */
export function useFollowingSearch<Input, Output>(
  question: Ref<Input>,
  ask: Ask<Input, Output>,
): SideSearch<Output> {
  const { answer, start, cancel, ...search } = createSearch(ask)
  const again = (): void => void start(question.value)
  let pause: number | undefined

  function abandon(): void {
    window.clearTimeout(pause)
    cancel()
  }

  watch(question, () => {
    abandon()
    pause = window.setTimeout(again, PAUSE_MS)
  })
  onScopeDispose(abandon)
  again()

  const output = computed(() => answer.value?.output)
  return { ...search, output, stale: computed(() => answer.value?.input !== question.value), again }
}

/** Asks something of the scenario on screen, once that has its plan: an old laptop has no core to spare. */
export function useSideSearch<Output>(ask: Ask<Scenario, Output>): SideSearch<Output> {
  const { scenario, live } = useBreak()
  return useFollowingSearch(scenario, async (asked, options) => {
    await live.settled()
    return ask(asked, options)
  })
}
