// The commands that make machine types, for any list of systems. `TypeDialogs` shows what they open.
import { CopyPlus, Link } from '@lucide/vue'
import type { MenuItem } from '@renderer/ui/menu'
import type { SystemSummary } from '@shared/api/systems'
import type { Ref } from 'vue'

export interface TypeCommand {
  kind: 'add' | 'join'
  system: SystemSummary
}

export function typeCommands(
  system: SystemSummary,
  systems: readonly SystemSummary[],
  opened: Ref<TypeCommand | undefined>,
): MenuItem[] {
  const canJoin = systems.some(
    ({ id, archived, type }) => id !== system.id && !archived && (!type || type.id !== system.type?.id),
  )
  const open = (kind: TypeCommand['kind']) => (): unknown => (opened.value = { kind, system })
  return [
    { label: 'Add more like this', icon: CopyPlus, run: open('add') },
    ...(canJoin ? [{ label: 'Join into a type', icon: Link, run: open('join') }] : []),
  ]
}
