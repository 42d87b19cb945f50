// What can be done to a system from the list.
import { Archive, ArchiveRestore, Copy, Pencil, Trash } from '@lucide/vue'
import { call } from '@renderer/core'
import { confirm } from '@renderer/ui/confirm'
import type { MenuItem } from '@renderer/ui/menu'
import { toast } from '@renderer/ui/toast'
import type { SystemSummary } from '@shared/api/systems'
import { useRouter } from 'vue-router'

type Commands = (system: SystemSummary) => MenuItem[]

/** `more` are for a system that is not archived. */
export function useSystemCommands(refresh: () => Promise<void>, more: Commands): Commands {
  const router = useRouter()

  async function copy({ id }: SystemSummary): Promise<void> {
    const { setup } = await call('systems.copy', { id })
    await refresh()
    toast(`Made “${setup.name}”`)
  }

  async function moveToOrFromArchive({ id, name, archived }: SystemSummary): Promise<void> {
    const set = (to: boolean): Promise<void> => call('systems.archive', { id, archived: to }).then(refresh)
    await set(!archived)
    toast(`${archived ? 'Restored' : 'Archived'} “${name}”`, { undo: () => set(archived) })
  }

  async function remove({ id, name, type }: SystemSummary): Promise<void> {
    const pooled = type ? ` The lives of the type “${type.name}” are then estimated without its history.` : ''
    const message = `Its set-up, history, work orders and scenarios go with it, and so do parts that came with an example and that nothing else uses.${pooled} This cannot be undone.`
    if (!(await confirm({ title: `Delete “${name}”?`, message, action: 'Delete', danger: true }))) return
    await call('systems.delete', { id })
    await refresh()
    toast(`Deleted “${name}”`)
  }

  return (system) => {
    const move = (): Promise<void> => moveToOrFromArchive(system)
    if (system.archived) {
      return [
        { label: 'Restore', icon: ArchiveRestore, run: move },
        { label: 'Delete', icon: Trash, danger: true, run: () => remove(system) },
      ]
    }
    return [
      { label: 'Edit set-up', icon: Pencil, run: () => router.push(`/systems/${system.id}/setup`) },
      ...more(system),
      { label: 'Copy', icon: Copy, run: () => copy(system) },
      { label: 'Archive', icon: Archive, run: move },
    ]
  }
}
