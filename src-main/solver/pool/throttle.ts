export interface Throttled<Value> {
  offer(value: Value): void
  cancel(): void
}

/** Passes the first value on at once, then the newest one every `ms` at most. */
export function throttle<Value>(pass: (value: Value) => void, ms: number): Throttled<Value> {
  let timer: NodeJS.Timeout | undefined
  let held: { value: Value } | undefined

  function flush(): void {
    const next = held
    held = undefined
    timer = next && setTimeout(flush, ms)
    if (next) pass(next.value)
  }

  return {
    offer(value) {
      held = { value }
      if (!timer) flush()
    },
    cancel: () => clearTimeout(timer),
  }
}
