// What saving must know about the other machines of a system's type.
import { call } from '@renderer/core'
import { machineTypeWith } from '@renderer/systems/grouping/machine-type'
import { choose } from '@renderer/ui/confirm'
import type { SystemDetail } from '@shared/api/systems'
import type { Setup, TaskSetup } from '@shared/model/system'
import { tasksToClose } from '@shared/planning/tasks-at-break'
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

/** "Isolate on Truck 3", for each of these tasks that is open on another machine of the type. */
export async function openOnSiblings(system: SystemDetail, tasks: readonly TaskSetup[]): Promise<string[]> {
  const type = tasks.length > 0 ? await machineTypeWith(system.type?.id) : undefined
  const others = type?.machines.filter(({ id }) => id !== system.id) ?? []
  const siblings = await Promise.all(others.map(({ id }) => call('systems.get', { id })))
  const names = new Set(tasks.map(({ name }) => name))
  return siblings.flatMap((sibling) =>
    tasksToClose(sibling).flatMap(({ name }) => (names.has(name) ? `${name} on ${sibling.setup.name}` : [])),
  )
}
