import { setImmediate } from 'node:timers/promises'
import { AppError } from '@shared/errors'
import { DEFAULT_SECONDS, mustEnd, timeLimit } from '../../solver/control'
import type { Solver } from '../../solver/pool'
import type { TaskMap } from '../../solver/pool/task'
import { tasks } from '../../solver/tasks'

const TRIAL_SECONDS = 1

/** What the solver's tasks take and give, as far as this file needs to know. */
interface Input {
  seconds?: number
  scenario?: { subsystems: unknown[] }
}

/** A scenario of more subsystems would only use the trial up. */
const MOST_SUBSYSTEMS_IN_TRIAL = 2000

async function onThread(task: string, input: Input, signal: AbortSignal): Promise<unknown> {
  const [{ openSolver }, { built }] = await Promise.all([import('../../solver/pool'), import('../built')])
  const solver = openSolver(built.worker)
  try {
    return await solver.run(task as 'plan', input as never, { signal })
  } finally {
    await solver.close()
  }
}

/**
 * Most answers take less time than a thread takes to start, so a task is tried right here first. But a busy process
 * cannot hear Ctrl-C, so a task that outlasts the trial starts again on a thread, where it can be stopped.
 */
async function run(task: string, input: Input, signal: AbortSignal): Promise<unknown> {
  if ((input.scenario?.subsystems.length ?? 0) > MOST_SUBSYSTEMS_IN_TRIAL)
    return onThread(task, input, signal)
  const seconds = input.seconds ?? DEFAULT_SECONDS
  const brief = seconds <= 2 * TRIAL_SECONDS
  const trial = timeLimit(brief ? seconds : TRIAL_SECONDS)
  const first = await (tasks as TaskMap)[task](input as never, trial)
  if (brief || !mustEnd(trial)) return first
  // Two turns of the event loop are sure to deliver a Ctrl-C that came during the trial.
  await setImmediate()
  await setImmediate()
  try {
    const second = await onThread(
      task,
      { ...input, seconds: input.seconds && seconds - TRIAL_SECONDS },
      signal,
    )
    return Object(second).status === 'unknown' ? first : second
  } catch (error) {
    if (error instanceof AppError && error.kind === 'stopped') return first
    throw error
  }
}

/** Runs a task of the solver. Ctrl-C ends the search with the best that it has; a second one ends the process. */
export const search = (async (task: string, input: Input) => {
  const interrupt = new AbortController()
  const stop = (): void => interrupt.abort()
  process.once('SIGINT', stop)
  try {
    return await run(task, input, interrupt.signal)
  } finally {
    process.off('SIGINT', stop)
  }
}) as Solver['run']
