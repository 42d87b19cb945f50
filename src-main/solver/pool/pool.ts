import type { RunOptions, Runner, TaskMap } from './task'
import { stoppedEarly, Thread, type ThreadSettings } from './thread'

export interface PoolSettings extends ThreadSettings {
  /** The number of threads, two at least. */
  size: number
  /** The task that the user waits for. It goes first, and the first thread is kept for it alone. */
  urgent: string
}

export interface Pool<Tasks extends TaskMap> extends Runner<Tasks> {
  close(): Promise<void>
}

interface Lane {
  thread?: Thread
  busy: boolean
}

interface Waiting {
  urgent: boolean
  start(thread: Thread): Promise<void>
  drop(): void
}

/** Enough for the first plan and its first curve to find a thread ready. */
const STARTED_AT_ONCE = 2

export function openPool<Tasks extends TaskMap>(settings: PoolSettings): Pool<Tasks> {
  const lanes = Array.from({ length: settings.size }, (_, index): Lane => {
    return { thread: index < STARTED_AT_ONCE ? new Thread(settings) : undefined, busy: false }
  })
  const queue = new Set<Waiting>()
  let closed = false

  function threadOf(lane: Lane): Thread {
    if (!lane.thread?.alive) lane.thread = new Thread(settings)
    return lane.thread
  }

  async function occupy(lane: Lane, waiting: Waiting): Promise<void> {
    lane.busy = true
    await waiting.start(threadOf(lane))
    lane.busy = false
    if (closed) return
    // Replaces a lost thread now, so that the next call does not wait for one to start.
    threadOf(lane)
    dispatch()
  }

  function dispatch(): void {
    for (const waiting of [...queue].sort((a, b) => Number(b.urgent) - Number(a.urgent))) {
      const lane = lanes.find(({ busy }, index) => !busy && (waiting.urgent || index > 0))
      if (!lane) return
      queue.delete(waiting)
      void occupy(lane, waiting)
    }
  }

  function run(task: string, input: unknown, options: RunOptions<unknown> = {}): Promise<unknown> {
    const { signal } = options
    if (closed || signal?.aborted) return Promise.reject(stoppedEarly())
    return new Promise((resolve, reject) => {
      const waiting: Waiting = {
        urgent: task === settings.urgent,
        start(thread) {
          signal?.removeEventListener('abort', waiting.drop)
          return thread.run(task, input, options).then(resolve, reject)
        },
        drop() {
          queue.delete(waiting)
          reject(stoppedEarly())
        },
      }
      signal?.addEventListener('abort', waiting.drop)
      queue.add(waiting)
      dispatch()
    })
  }

  return {
    run: run as Runner<Tasks>['run'],
    async close() {
      closed = true
      for (const waiting of queue) waiting.drop()
      await Promise.all(lanes.map(({ thread }) => thread?.end(stoppedEarly())))
    },
  }
}
