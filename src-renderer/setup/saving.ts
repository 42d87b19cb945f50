import { call } from '@renderer/core'
import { useFormat } from '@renderer/stores/settings'
import { confirm } from '@renderer/ui/confirm'
import { attempt, useTask } from '@renderer/ui/errors'
import { useLeaveGuard } from '@renderer/ui/leave-guard'
import type { Part } from '@shared/api/stock'
import type { SystemDetail } from '@shared/api/systems'
import type { Setup } from '@shared/model/system'
import { tasksLost } from '@shared/planning/tasks-at-break'
import { counted } from '@shared/planning/wording'
import { someOf } from '@shared/text/lists'
import type { Editor } from './editor'
import { lostOnSiblings } from './type-questions'

type Saving = ReturnType<typeof useTask> & {
  /** False if a field is at fault. */
  save(): Promise<boolean>
}

/** The steps that a new and a changed set-up share on their way to `store`. `before` is the system as last saved. */
export function useSaving(
  editor: Editor,
  store: (setup: Setup) => Promise<void>,
  before?: () => SystemDetail,
): Saving {
  const format = useFormat()
  const task = useTask()
  useLeaveGuard(editor.dirty)

  const takeStock = (parts: Part[]): void =>
    void (editor.inStock.value = new Map(parts.map(({ name, quantity }) => [name, quantity])))
  const loadStock = (): Promise<void> => call('stock.list', {}).then(takeStock)
  void attempt(loadStock)

  async function agreesToNoStock(stock: Map<string, number>): Promise<boolean> {
    const unstocked = [...stock.keys()].filter((part) => !editor.draft.value.stock.get(part)?.trim())
    if (unstocked.length === 0) return true
    return confirm({
      title: `No stock is entered for ${counted(unstocked.length, 'new spare part', format)}`,
      message: `A plan cannot use an action whose part is out of stock: ${someOf(unstocked, format)}. Enter the stock under the row that names it, or later in Spares.`,
      action: 'Save with no stock',
      cancel: 'Keep editing',
    })
  }

  async function agreesToRemovals({ subsystems }: Setup): Promise<boolean> {
    const kept = new Set(subsystems.flatMap(({ components }) => components.map(({ id }) => id)))
    const removed = (before?.().setup.subsystems ?? []).flatMap(({ name, components }) =>
      components.filter(({ id }) => !kept.has(id)).map(({ tag }) => `${name} ${tag}`),
    )
    if (removed.length === 0) return true
    const type = before?.().type
    return confirm({
      title: `Remove ${counted(removed.length, 'component', format)}${type ? ` from every machine of the type “${type.name}”` : ''}?`,
      message: `${someOf(removed, format)}. Past missions then count as finished or stopped without them. A component that is added again later starts with no history.`,
      action: 'Remove and save',
      cancel: 'Keep editing',
      danger: true,
    })
  }

  async function agreesToForgetOpenTasks({ tasks = [] }: Setup): Promise<boolean> {
    if (!before) return true
    const system = before()
    const lost = [...tasksLost(system, tasks), ...(await lostOnSiblings(system, tasks))]
    if (lost.length === 0) return true
    return confirm({
      title: `${counted(lost.length, 'task is', format, 'tasks are')} still open`,
      message: `${someOf(lost, format)}. Once a task is removed, or has no hours to close, no plan or close-out will remind anyone to close it.`,
      action: 'Save all the same',
      cancel: 'Keep editing',
      danger: true,
    })
  }

  async function save(): Promise<boolean> {
    editor.tried.value = true
    let faultless = true
    await task.run(async () => {
      await loadStock()
      const read = editor.read()
      faultless = read !== undefined
      if (!read || !(await agreesToRemovals(read.setup))) return
      if (!(await agreesToForgetOpenTasks(read.setup)) || !(await agreesToNoStock(read.stock))) return
      for (const [name, quantity] of read.stock) takeStock(await call('stock.set', { name, quantity }))
      await store(read.setup)
    })
    return faultless
  }

  return { ...task, save }
}
