// What saving must know about the other machines of a system's type.
import { call } from '@renderer/core'
import { machineTypeWith } from '@renderer/systems/grouping/machine-type'
import { choose } from '@renderer/ui/confirm'
import type { SystemDetail } from '@shared/api/systems'
import { hasClosing } from '@shared/history/open-tasks'
import type { Setup, TaskSetup } from '@shared/model/system'
import { tasksLost } from '@shared/planning/tasks-at-break'
import { counterpartsInType } from '@shared/setup/counterparts'
import type { Format } from '@shared/text/format'
import { someOf } from '@shared/text/lists'

const tagsIn = ({ subsystems }: Setup): [id: string, tag: string][] =>
  subsystems.flatMap(({ components }) => components.map(({ id, tag }): [string, string] => [id, tag]))

/** A tag may name a place, as "Front left" does, or one machine's own pump. Nothing if the user goes back. */
export async function askWhoseTags(
  { type, setup: was }: SystemDetail,
  setup: Setup,
  format: Format,
): Promise<string | undefined> {
  const before = new Map(tagsIn(was))
  const changes = tagsIn(setup).flatMap(([id, tag]) =>
    (before.get(id) ?? tag) === tag ? [] : `${before.get(id)} is now ${tag}`,
  )
  if (!type || changes.length === 0) return 'all'
  return choose({
    title: 'Change the tags of the other machines too?',
    message: `${someOf(changes, format)}. Machines of the type “${type.name}” that have the old tag can follow, or keep it.`,
    answers: [
      { value: 'own', label: 'Only on this machine' },
      { value: 'all', label: 'On all of them' },
    ],
    cancel: 'Keep editing',
  })
}

/** "Isolate on Truck 3", for each task that is open on another machine of the type, and that these would not close. */
export async function lostOnSiblings(system: SystemDetail, tasks: readonly TaskSetup[]): Promise<string[]> {
  const closing = (all: readonly TaskSetup[] = []): string[] => all.filter(hasClosing).map(({ id }) => id)
  if (closing(system.setup.tasks).every((id) => closing(tasks).includes(id))) return []
  const others = (await machineTypeWith(system.type?.id))?.machines.filter(({ id }) => id !== system.id) ?? []
  const siblings = await Promise.all(others.map(({ id }) => call('systems.get', { id })))
  return siblings.flatMap((sibling) => {
    const ids = counterpartsInType(system.setup, sibling.setup)
    const its = tasks.map((task) => ({ ...task, id: ids.get(task.id) ?? '' }))
    return tasksLost(sibling, its).map((name) => `${name} on ${sibling.setup.name}`)
  })
}
