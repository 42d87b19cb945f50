// The typed cells of the task table, from left to right, and pasting into them.
import type { GridHeadings } from '@renderer/ui/grid'
import { CREWS_LIST, type Cell } from '../cells'
import { makeRoom, type Pasted } from '../paste'
import { blankTask, type TaskDraft } from './task-draft'

export interface TaskCell extends Pick<Cell, 'label' | 'numeric' | 'placeholder' | 'list'> {
  key: 'name' | 'crew' | 'people' | 'cost' | 'time' | 'closeTime'
}

export const TASK_CELLS: TaskCell[] = [
  { key: 'name', label: 'Task', placeholder: 'e.g. Isolate the pumps' },
  { key: 'crew', label: 'Task’s crew', placeholder: 'Main crew', list: CREWS_LIST },
  { key: 'people', label: 'People', numeric: true, placeholder: '1' },
  { key: 'cost', label: 'Cost', numeric: true, placeholder: '0' },
  { key: 'time', label: 'Hours to open', numeric: true, placeholder: '0' },
  { key: 'closeTime', label: 'Hours to close', numeric: true, placeholder: '0' },
]

const numeric = (title: string): GridHeadings[number]['columns'][number] => ({ title, numeric: true })

export const TASK_HEADINGS: GridHeadings = [
  { columns: [{ title: 'Task', term: 'task' }, { title: 'Crew' }, numeric('People'), numeric('Cost')] },
  { title: 'Hours', columns: [numeric('To open or do'), numeric('To close')] },
  { columns: [{ title: 'Needs' }, { title: 'When it is done' }] },
]

/** A name may itself hold a comma, so the text is split no further than it must be. */
function namesIn(text: string, isTask: (name: string) => boolean): string[] {
  const split = (whole: string, mark: RegExp): string[] =>
    (isTask(whole) ? [whole] : whole.split(mark)).map((name) => name.trim())
  return split(text.trim(), /[;\n]/)
    .flatMap((name) => split(name, /,/))
    .filter(Boolean)
}

/** Fills cells right and down from the one with this key, adding rows as needed. Needs are pasted by name. */
export function pasteTasks(tasks: TaskDraft[], firstRow: number, cellKey: string, block: string[][]): Pasted {
  const undo = makeRoom(tasks, firstRow, block.length, blankTask)
  const cells = TASK_CELLS.slice(TASK_CELLS.findIndex(({ key }) => key === cellKey))
  block.forEach((texts, offset) => {
    cells.slice(0, texts.length).forEach(({ key }, at) => (tasks[firstRow + offset][key] = texts[at].trim()))
  })
  // Only now, since a row may need one that comes after it.
  const ids = new Map(tasks.flatMap(({ id, name }) => (name.trim() ? [[name.trim(), id] as const] : [])))
  block.forEach((texts, offset) => {
    if (texts.length <= cells.length) return
    const names = [...new Set(namesIn(texts[cells.length], (name) => ids.has(name)))]
    tasks[firstRow + offset].needs = names.flatMap((name) => ids.get(name) ?? [])
    tasks[firstRow + offset].unknownNeeds = names.filter((name) => !ids.has(name))
  })
  return {
    spilt: block.flatMap((texts) => texts.slice(cells.length + 1)).filter((text) => text.trim()).length,
    undo,
  }
}
