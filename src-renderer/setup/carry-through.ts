// Edits that reach all that names a task, a crew or a part. Each answers with its undo.
import { MAIN_CREW } from '@shared/model/equipment'
import type { ActionDraft } from './action-draft'
import { isBlank, type SetupDraft } from './draft'
import { crewOf, crewText } from './draft-values'
import { isBlankTask, type TaskDraft } from './tasks/task-draft'

type Undo = () => void
type Change = <Holder, Key extends keyof Holder>(holder: Holder, key: Key, value: Holder[Key]) => void

function undoable(edit: (change: Change) => void): Undo {
  const steps: Undo[] = []
  edit((holder, key, value) => {
    const was = holder[key]
    steps.push(() => (holder[key] = was))
    holder[key] = value
  })
  return () => steps.toReversed().forEach((step) => step())
}

/** Those of components that wait beyond the count too, since they may come back. */
const everyAction = ({ subsystems }: SetupDraft): ActionDraft[] =>
  subsystems.flatMap((row) => [row, ...row.components]).flatMap(({ actions = [] }) => actions)

/** What needed the task takes over its needs: with the draining gone, a job still waits for the isolation. */
export function removeTask(draft: SetupDraft, task: TaskDraft): Undo {
  const index = draft.tasks.indexOf(task)
  draft.tasks.splice(index, 1)
  const restoreNeeds = undoable((change) => {
    for (const needer of [...draft.subsystems, ...everyAction(draft), ...draft.tasks]) {
      if (!needer.needs.includes(task.id)) continue
      const needs = new Set([...needer.needs, ...task.needs])
      needs.delete(task.id)
      if ('id' in needer) needs.delete(needer.id)
      change(needer, 'needs', [...needs])
    }
  })
  return () => {
    draft.tasks.splice(index, 0, task)
    restoreNeeds()
  }
}

/** Moves what was typed for one name to another, or with no `to` drops it. */
function moved<Value>(typed: Map<string, Value>, from: string, to?: string): Map<string, Value> {
  const [next, value] = [new Map(typed), typed.get(from)]
  next.delete(from)
  if (to !== undefined && value !== undefined) next.set(to, value)
  return next
}

/**
 * Gives a crew's work to another name. With `joins`, that is a crew already, and keeps its own people. With no name,
 * the work goes to the main crew, and an action's to the crew of its subsystem.
 */
export const renameCrew = (draft: SetupDraft, from: string, to?: string, joins = false): Undo =>
  undoable((change) => {
    const rows = draft.subsystems.filter((row) => !isBlank(row))
    for (const row of [...rows, ...draft.tasks.filter((task) => !isBlankTask(task))])
      if (crewOf(row) === from) change(row, 'crew', crewText(to ?? MAIN_CREW))
    for (const action of everyAction(draft)) if (action.crew.trim() === from) change(action, 'crew', to ?? '')
    change(draft, 'crews', moved(draft.crews, from, joins ? undefined : to))
  })

/** Has every action take another part in its place, or with no name, none. With `joins`, that has its own stock. */
export const renamePart = (draft: SetupDraft, from: string, to?: string, joins = false): Undo =>
  undoable((change) => {
    for (const action of everyAction(draft)) {
      if (action.part.trim() === from) change(action, 'part', to ?? '')
      if (!action.parts.some(({ name }) => name.trim() === from)) continue
      const parts = action.parts.map((part) =>
        part.name.trim() === from ? { ...part, name: to ?? '' } : part,
      )
      change(
        action,
        'parts',
        parts.filter(({ name }) => name !== ''),
      )
    }
    change(draft, 'stock', moved(draft.stock, from, joins ? undefined : to))
  })
