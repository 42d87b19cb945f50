import { toErrorData, type ErrorData } from '@shared/errors'
import { ref, shallowRef, type Ref } from 'vue'

export type Ask<Input, Output> = (
  input: Input,
  options: { signal: AbortSignal; onProgress: (soFar: Output) => void },
) => Promise<Output>

export interface Search<Input, Output> {
  /** The last thing heard, with the question that it answers. It stays until there is something newer. */
  answer: Ref<{ input: Input; output: Output } | undefined>
  running: Ref<boolean>
  /** It has run long enough for the user to wonder. */
  slow: Ref<boolean>
  error: Ref<ErrorData | undefined>
  start(input: Input): Promise<void>
  /** Ends the search, and takes the best that it has. */
  stop(): void
  /** Ends the search, and hears no more of it. */
  cancel(): void
}

const SLOW_MS = 300

/**
 * Long work of which only the latest question counts: an earlier one is stopped, and whatever it still says is
 * ignored. `keeps` may hold on to what is known against a later, poorer answer to the same question.
 */
export function createSearch<Input, Output>(
  ask: Ask<Input, Output>,
  keeps?: (known: Output, heard: Output) => boolean,
): Search<Input, Output> {
  const answer: Search<Input, Output>['answer'] = shallowRef()
  const running = ref(false)
  const slow = ref(false)
  const error = shallowRef<ErrorData>()
  let latest: AbortController | undefined
  let timer: ReturnType<typeof setTimeout> | undefined

  function finish(): void {
    latest = undefined
    clearTimeout(timer)
    running.value = slow.value = false
  }

  async function start(input: Input): Promise<void> {
    latest?.abort()
    const mine = (latest = new AbortController())
    if (!running.value) timer = setTimeout(() => (slow.value = true), SLOW_MS)
    running.value = true
    error.value = undefined
    const hear = (output: Output): void => {
      const known = answer.value
      if (mine !== latest || (known?.input === input && keeps?.(known.output, output))) return
      answer.value = { input, output }
    }
    try {
      hear(await ask(input, { signal: mine.signal, onProgress: hear }))
    } catch (thrown) {
      if (mine === latest) error.value = toErrorData(thrown)
    }
    if (mine === latest) finish()
  }

  const stop = (): void => latest?.abort()

  function cancel(): void {
    stop()
    finish()
  }

  return { answer, running, slow, error, start, stop, cancel }
}
