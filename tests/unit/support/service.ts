import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { openService } from '@main/service'
import { timeLimit, type Control } from '@main/solver/control'
import type { Solver } from '@main/solver/pool'
import type { InputOf, MethodName, OutputOf } from '@shared/api'
import { fromErrorData, type ErrorData } from '@shared/errors'

/** Runs the real tasks on the test's own thread. */
const inProcessSolver = {
  async run(
    task: string,
    input: { seconds?: number },
    options: { signal?: AbortSignal; progress?: () => void } = {},
  ) {
    const { tasks } = await import('@main/solver/tasks')
    const control = {
      ...timeLimit(input.seconds),
      stopped: () => options.signal?.aborted ?? false,
      report: options.progress,
    }
    return (tasks as Record<string, (input: never, control: Control) => unknown>)[task](
      structuredClone(input) as never,
      control,
    )
  },
} as Solver

/** A folder that is removed when the test ends. */
export function tempFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'turnaround-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

/** The real service, closed when the test ends. Call it inside a test; give a folder to restart, or to be a second host. */
export function testService(dataFolder = tempFolder()) {
  const service = openService({ dataFolder, solver: inProcessSolver })
  onTestFinished(() => service.close())
  return {
    dataFolder,
    service,
    close: () => service.close(),
    /** The answer. A refusal is thrown as an `AppError`. */
    async call<Name extends MethodName>(method: Name, input: InputOf<Name>): Promise<OutputOf<Name>> {
      const reply = await service.call(method, input)
      if (!reply.ok) throw fromErrorData(reply.error)
      return reply.value
    },
    /** The error of a call that must be refused. */
    async refusal(method: MethodName, input: unknown): Promise<ErrorData> {
      const reply = await service.call(method, input)
      if (reply.ok) throw new Error(`${method} was not refused`)
      return reply.error
    },
  }
}
