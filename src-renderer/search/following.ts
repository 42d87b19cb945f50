import { computed, onScopeDispose, proxyRefs, watch, type Ref, type ShallowUnwrapRef } from 'vue'
import { createSearch, type Ask, type Search } from './search'

export interface Following<Output> extends Pick<
  Search<unknown, Output>,
  'running' | 'slow' | 'error' | 'stop'
> {
  /** The answer so far to the present question, or else the last answer. */
  output: Ref<Output | undefined>
  /** The output answers an earlier question. */
  stale: Ref<boolean>
  again(): void
}

/** Lets a run of taps or keystrokes end before the dozens of solves of a panel begin. */
const PAUSE_MS = 150

/** Asks again whenever the question changes, for as long as the calling panel is open. */
export function useFollowingSearch<Input, Output>(
  question: Ref<Input>,
  ask: Ask<Input, Output>,
  pauseMs = PAUSE_MS,
): Following<Output> {
  const { answer, start, cancel, ...search } = createSearch(ask)
  const again = (): void => void start(question.value)
  let pause: number | undefined

  function abandon(): void {
    window.clearTimeout(pause)
    cancel()
  }

  watch(question, () => {
    abandon()
    pause = window.setTimeout(again, pauseMs)
  })
  onScopeDispose(abandon)
  again()

  const output = computed(() => answer.value?.output)
  return { ...search, output, stale: computed(() => answer.value?.input !== question.value), again }
}

/** The same, unwrapped for a template, for a call that reports no progress. */
export const useAnswer = <Input, Output>(
  input: () => Input,
  ask: (input: Input, options: { signal: AbortSignal }) => Promise<Output>,
  pauseMs = 0,
): ShallowUnwrapRef<Following<Output>> =>
  proxyRefs(
    useFollowingSearch<Input, Output>(
      computed(input),
      (asked, { signal }) => ask(asked, { signal }),
      pauseMs,
    ),
  )
