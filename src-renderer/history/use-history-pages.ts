// A history of any length, of which only the pages that are scrolled to are read.
import { call } from '@renderer/core'
import { useTask } from '@renderer/ui/errors'
import type { HistoryFilter, HistoryPage, HistoryRow } from '@shared/api/learning'
import type { SystemDetail } from '@shared/api/systems'
import type { ErrorData } from '@shared/errors'
import { proxyRefs, shallowRef, watch, type Ref } from 'vue'

const PAGE = 100

/** More than a window's height of rows. */
const NEARBY = PAGE / 2

/** What has been read of one state of the log, through one filter. */
interface Reading extends Pick<HistoryPage, 'total' | 'unfiltered'> {
  filter: HistoryFilter
  pages: Map<number, HistoryRow[]>
}

interface HistoryPages {
  reading: Reading | undefined
  error: ErrorData | undefined
  /** Undefined until its page has come. */
  rowAt(index: number): HistoryRow | undefined
  /** Says that a row has come into view, so that those around it are read. */
  reach(index: number): void
  refresh(): Promise<void>
}

const pageOf = (index: number): number => Math.floor(Math.max(0, index) / PAGE)

export function useHistoryPages(system: Ref<SystemDetail>, filter: Ref<HistoryFilter>): HistoryPages {
  const { error, run } = useTask()
  const reading = shallowRef<Reading>()
  let place = 0
  let outdated = true
  let busy = false

  const wanted = (): number[] =>
    [...new Set([pageOf(place - NEARBY), pageOf(place + NEARBY)])].filter(
      (page) => outdated || !reading.value?.pages.has(page),
    )

  /** After a change the pages in view are swapped in one go, so that the list neither blinks nor loses its place. */
  async function read(numbers: number[]): Promise<void> {
    const [kept, used] = [outdated ? [] : (reading.value?.pages ?? []), filter.value]
    outdated = false
    const answers = await Promise.all(
      numbers.map((page) =>
        call('history.page', { systemId: system.value.id, ...used, offset: page * PAGE, limit: PAGE }),
      ),
    )
    if (outdated) return
    const pages = new Map([...kept, ...answers.map(({ rows }, at) => [numbers[at], rows] as const)])
    reading.value = { total: answers[0].total, unfiltered: answers[0].unfiltered, filter: used, pages }
  }

  /** One reading at a time: a drag of the scroll bar skips the pages that it flies past. */
  async function catchUp(): Promise<void> {
    if (busy || wanted().length === 0) return
    busy = true
    await run(async () => {
      while (wanted().length > 0) await read(wanted())
    })
    outdated ||= error.value !== undefined
    busy = false
  }

  function refresh(): Promise<void> {
    outdated = true
    return catchUp()
  }

  function reach(index: number): void {
    place = index
    void catchUp()
  }

  watch(filter, () => (place = 0), { flush: 'sync' })
  watch([system, filter], refresh, { immediate: true })
  const rowAt: HistoryPages['rowAt'] = (index) => reading.value?.pages.get(pageOf(index))?.[index % PAGE]
  return proxyRefs({ reading, error, rowAt, reach, refresh })
}
