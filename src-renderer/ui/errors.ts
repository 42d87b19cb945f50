// The one way in which errors reach the user: in place (`useTask` with ErrorNotice), or as a message (`attempt`).
import { toErrorData, type ErrorData } from '@shared/errors'
import { ref, shallowRef, type Ref } from 'vue'
import { toast } from './toast'

type Reload = () => unknown

export const errorText = ({ kind, message }: ErrorData): string =>
  kind === 'internal' ? `Something went wrong inside Turnaround: ${message}` : message

/** Shows an error as a message. Given `reload`, a conflict offers it. */
export function showError(thrown: unknown, reload?: Reload): void {
  const error = toErrorData(thrown)
  if (error.kind === 'stopped') return
  if (error.kind === 'internal') console.error(thrown)
  const action = reload && error.kind === 'conflict' ? { label: 'Reload', run: reload } : undefined
  toast(errorText(error), { tone: 'danger', action })
}

/** Runs a command that has no form to show its error in. Answers undefined if it failed. */
export async function attempt<Value>(
  work: () => Value,
  reload?: Reload,
): Promise<Awaited<Value> | undefined> {
  try {
    return await work()
  } catch (thrown) {
    showError(thrown, reload)
    return undefined
  }
}

interface Task {
  busy: Ref<boolean>
  error: Ref<ErrorData | undefined>
  /** Answers undefined if the work failed. */
  run<Value>(work: () => Promise<Value>): Promise<Value | undefined>
}

/** The state of a load or a save. Only the latest run sets it. */
export function useTask(): Task {
  const busy = ref(false)
  const error = shallowRef<ErrorData>()
  let latest = 0

  async function run<Value>(work: () => Promise<Value>): Promise<Value | undefined> {
    const mine = ++latest
    busy.value = true
    error.value = undefined
    try {
      return await work()
    } catch (thrown) {
      const failure = toErrorData(thrown)
      if (mine === latest && failure.kind !== 'stopped') error.value = failure
      return undefined
    } finally {
      if (mine === latest) busy.value = false
    }
  }

  return { busy, error, run }
}
