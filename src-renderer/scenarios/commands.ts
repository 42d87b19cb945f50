// What can be done to a saved scenario, from the list and from its own screen.
import { Factory, Pencil, Trash } from '@lucide/vue'
import { call } from '@renderer/core'
import { addressOf } from '@renderer/frame/address'
import { seenAsSystem, useCurrentSystem, useSystemStore } from '@renderer/stores/system'
import { addSystemFrom } from '@renderer/systems/import-scenario'
import { confirm } from '@renderer/ui/confirm'
import type { MenuItem } from '@renderer/ui/menu'
import { toast } from '@renderer/ui/toast'
import type { BreakSettings } from '@shared/model/system'
import { shallowRef, type Ref } from 'vue'
import { useRouter } from 'vue-router'
import { breakLike, failureCostNote } from './plan-again'

export interface Named {
  id: number
  name: string
}

interface ScenarioCommands {
  renaming: Ref<Named | undefined>
  planAgain(saved: Named): Promise<void>
  menu(saved: Named): MenuItem[]
}

export function useScenarioCommands(afterDelete: () => unknown): ScenarioCommands {
  const router = useRouter()
  const store = useSystemStore()
  const system = useCurrentSystem()
  const kind = system.value.machines ? 'fleet' : 'system'
  const renaming = shallowRef<Named>()

  async function planAgain({ id, name }: Named): Promise<void> {
    const { id: ownId, machines } = system.value
    const [{ scenario }, detail] = await Promise.all([
      call('scenarios.get', { id }),
      call(machines ? 'fleets.get' : 'systems.get', { id: ownId }),
    ])
    const now = seenAsSystem(detail)
    const setBreak = async (settings: BreakSettings, revision: number): Promise<number> => {
      const { breakRevision } = await call(machines ? 'fleets.setBreak' : 'systems.setBreak', {
        id: ownId,
        revision,
        break: settings,
      })
      await store.reload()
      return breakRevision
    }
    const revision = await setBreak(breakLike(scenario, now), now.breakRevision)
    await router.push(`${addressOf(now)}/break`)
    toast(
      `Planning for today’s condition with the limits and goal of “${name}”${failureCostNote(scenario, now)}`,
      {
        undo: () => setBreak(now.break, revision),
      },
    )
  }

  async function makeSystem({ id, name }: Named): Promise<void> {
    const { scenario } = await call('scenarios.get', { id })
    const made = await addSystemFrom({ ...scenario, name })
    await router.push(`${addressOf(made)}/break`)
  }

  async function remove({ id, name }: Named): Promise<void> {
    const message = `The saved plan goes for good. The ${kind} and its history stay as they are.`
    if (!(await confirm({ title: `Delete “${name}”?`, message, action: 'Delete', danger: true }))) return
    await call('scenarios.delete', { id })
    toast(`Deleted “${name}”`)
    await afterDelete()
  }

  const menu = (saved: Named): MenuItem[] => [
    { label: 'Rename', icon: Pencil, run: () => (renaming.value = saved) },
    { label: `Make a ${kind} of it`, icon: Factory, run: () => makeSystem(saved) },
    { label: 'Delete', icon: Trash, danger: true, run: () => remove(saved) },
  ]

  return { renaming, planAgain, menu }
}
