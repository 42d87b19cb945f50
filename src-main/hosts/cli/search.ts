import { setImmediate } from 'node:timers/promises'
import { AppError } from '@shared/errors'
import { DEFAULT_SECONDS, mustEnd, timeLimit } from '../../solver/control'
import type { Solver } from '../../solver/pool'
import type { TaskMap } from '../../solver/pool/task'
import { tasks } from '../../solver/tasks'

const TRIAL_SECONDS = 1

/** How long a thread takes to start and to get as far as the trial got. */
const CATCH_UP_SECONDS = 2 * TRIAL_SECONDS

/** A scenario of more subsystems would only use the trial up. */
const MOST_SUBSYSTEMS_IN_TRIAL = 2000

/** What the solver's tasks take, as far as this file needs to know. */
interface Input {
  seconds?: number
  scenario?: { subsystems: unknown[] }
}

/** Undefined if the search was stopped with nothing to show. */
async function onThread(task: string, input: Input, signal: AbortSignal): Promise<unknown> {
  if (process.stderr.isTTY) process.stderr.write('Searching. Ctrl-C gives the best so far.\n')
  const [{ openSolver }, { built }] = await Promise.all([import('../../solver/pool'), import('../built')])
  const solver = openSolver(built.worker)
  try {
    return await solver.run(task as 'plan', input as never, { signal })
  } catch (error) {
    if (error instanceof AppError && error.kind === 'stopped') return undefined
    throw error
  } finally {
    await solver.close()
  }
}

/**
 * Most answers take less time than a thread takes to start, so a task is tried right here first. But a busy process
 * cannot hear Ctrl-C, so a task that outlasts the trial starts again on a thread, where it can be stopped.
 */
async function run(task: string, input: Input, signal: AbortSignal): Promise<unknown> {
  const here = (tasks as TaskMap)[task].bind(undefined, input as never)
  if ((input.scenario?.subsystems.length ?? 0) > MOST_SUBSYSTEMS_IN_TRIAL) {
    return (await onThread(task, input, signal)) ?? here(timeLimit(0))
  }
  const seconds = input.seconds ?? DEFAULT_SECONDS
  if (seconds <= TRIAL_SECONDS + CATCH_UP_SECONDS) return here(timeLimit(seconds))

  const trial = timeLimit(TRIAL_SECONDS)
  const first = await here(trial)
  if (!mustEnd(trial)) return first
  // Two turns of the event loop are sure to deliver a Ctrl-C that came during the trial.
  await setImmediate()
  await setImmediate()
  if (signal.aborted) return first

  const catchingUp = timeLimit(CATCH_UP_SECONDS)
  const second = await onThread(task, { ...input, seconds: input.seconds && seconds - TRIAL_SECONDS }, signal)
  return signal.aborted && !mustEnd(catchingUp) ? first : (second ?? first)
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
