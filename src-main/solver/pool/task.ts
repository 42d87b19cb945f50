import type { Reply } from '@shared/api/method'
import type { Control } from '../control'

export type TaskMap = Record<string, (input: never, control: Control<unknown>) => unknown>

type ProgressOf<Task> = Task extends (input: never, control: Control<infer Progress>) => unknown
  ? Progress
  : never

export interface RunOptions<Progress> {
  /** Asks the task to stop. It answers with the best that it has, or fails as `stopped` if it has nothing. */
  signal?: AbortSignal
  progress?: (progress: Progress) => void
}

export interface Runner<Tasks extends TaskMap> {
  /** The task may search for its input's `seconds`, or for the default time. It throws an `AppError`. */
  run<Name extends keyof Tasks & string>(
    task: Name,
    input: Parameters<Tasks[Name]>[0],
    options?: RunOptions<ProgressOf<Tasks[Name]>>,
  ): Promise<Awaited<ReturnType<Tasks[Name]>>>
}

export interface ToWorker {
  task: string
  input: unknown
  seconds: number
  /** Shared memory, since a busy thread reads no messages. Its one element is 1 once the task must stop. */
  stopFlag: Int32Array
}

export type FromWorker = { progress: unknown } | { reply: Reply<unknown> }
