import { Worker, type WorkerOptions } from 'node:worker_threads'
import { AppError, fromErrorData } from '@shared/errors'
import { DEFAULT_SECONDS } from '../control'
import type { FromWorker, RunOptions, ToWorker } from './task'
import { throttle } from './throttle'

export interface ThreadSettings {
  workerFile: string
  workerOptions: WorkerOptions
  /** How long a task may go on once asked to stop, before its thread is ended. */
  stopGraceMs: number
  /** The same, once its time is up. */
  deadlineGraceMs: number
  /** The least time between two progress reports. */
  progressMs: number
}

export const stoppedEarly = (): AppError =>
  new AppError('stopped', 'The search was stopped before it had an answer.')

const outOfTime = (): AppError => new AppError('stopped', 'Time ran out before the search had an answer.')

function causeOfDeath(error: NodeJS.ErrnoException): AppError {
  return error.code === 'ERR_WORKER_OUT_OF_MEMORY'
    ? new AppError('too-large', 'The solver ran out of memory. Try fewer components or actions.')
    : new AppError('internal', `The solver ended unexpectedly (${error.message}). Try again.`)
}

function secondsOf(input: unknown): number {
  const { seconds } = Object(input) as { seconds?: number }
  return seconds ?? DEFAULT_SECONDS
}

/** One worker thread, which runs one task at a time until it dies or is ended. */
export class Thread {
  alive = true
  private readonly worker: Worker
  private running?: { heard(message: FromWorker): void; cutShort(cause: AppError): void }

  constructor(private readonly settings: ThreadSettings) {
    this.worker = new Worker(settings.workerFile, settings.workerOptions)
    this.worker.on('message', (message: FromWorker) => this.running?.heard(message))
    this.worker.on('error', (error: Error) => void this.end(causeOfDeath(error)))
    this.worker.on('exit', (code) => void this.end(causeOfDeath(new Error(`exit code ${code}`))))
  }

  /** A task that is cut short answers with its last progress, or fails with `cause` if it had none. */
  async end(cause: AppError): Promise<void> {
    if (!this.alive) return
    this.alive = false
    this.running?.cutShort(cause)
    await this.worker.terminate()
  }

  async run(task: string, input: unknown, { signal, progress }: RunOptions<unknown>): Promise<unknown> {
    const { stopGraceMs, deadlineGraceMs, progressMs } = this.settings
    const seconds = secondsOf(input)
    const stopFlag = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT))
    const reports = throttle((value) => progress?.(value), progressMs)
    const timers = [setTimeout(() => void this.end(outOfTime()), seconds * 1000 + deadlineGraceMs)]
    const stop = (): void => {
      Atomics.store(stopFlag, 0, 1)
      timers.push(setTimeout(() => void this.end(stoppedEarly()), stopGraceMs))
    }
    signal?.addEventListener('abort', stop)

    try {
      return await new Promise((resolve, reject) => {
        let last: { progress: unknown } | undefined
        this.running = {
          heard(message) {
            if ('progress' in message) reports.offer((last = message).progress)
            else if (message.reply.ok) resolve(message.reply.value)
            else reject(fromErrorData(message.reply.error))
          },
          cutShort: (cause) => (last ? resolve(last.progress) : reject(cause)),
        }
        this.worker.postMessage({ task, input, seconds, stopFlag } satisfies ToWorker)
      })
    } finally {
      this.running = undefined
      reports.cancel()
      timers.forEach(clearTimeout)
      signal?.removeEventListener('abort', stop)
    }
  }
}
