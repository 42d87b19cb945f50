import { createSearch } from '@renderer/break/state/search'
import type { ErrorData } from '@shared/errors'
import { computed, onScopeDispose, proxyRefs, watch } from 'vue'

interface Answer<Output> {
  /** The last one, which stays while the next is worked out. */
  output: Output | undefined
  /** The output answers an earlier input. */
  stale: boolean
  /** The wait has been long enough to mention. */
  slow: boolean
  error: ErrorData | undefined
  again(): void
}

/** Asks the core again whenever the input changes, after `pauseMs` of quiet. Only the latest question counts. */
export function useAnswer<Input, Output>(
  input: () => Input,
  ask: (input: Input, options: { signal: AbortSignal }) => Promise<Output>,
  pauseMs = 0,
): Answer<Output> {
  const question = computed(input)
  const { answer, slow, error, start, cancel } = createSearch<Input, Output>((asked, { signal }) =>
    ask(asked, { signal }),
  )
  const again = (): void => void start(question.value)
  let pause: number | undefined

  function abandon(): void {
    window.clearTimeout(pause)
    cancel()
  }

  watch(
    question,
    () => {
      abandon()
      pause = window.setTimeout(again, pauseMs)
    },
    { immediate: true },
  )
  onScopeDispose(abandon)

  const output = computed(() => answer.value?.output)
  const stale = computed(() => answer.value?.input !== question.value)
  return proxyRefs({ output, stale, slow, error, again })
}
