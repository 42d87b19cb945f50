import { call } from '@renderer/core'
import { useSystemStore } from '@renderer/stores/system'
import { toast } from '@renderer/ui/toast'
import type { SystemDetail } from '@shared/api/systems'
import { AppError } from '@shared/errors'
import { rounded, withLife } from '@shared/history/life-groups'
import { checkBlocks } from '@shared/model/block-rules'
import type { Life } from '@shared/model/equipment'
import type { LifeGroup } from '@shared/model/estimate'
import { tagLabel } from '@shared/planning/jobs'
import { lifeText } from '@shared/text/estimates'
import type { Format } from '@shared/text/format'
import { someOf } from '@shared/text/lists'

/** "Pumps", or "Pumps P-101C" for components with a life of their own. */
export function groupName({ subsystem, own, components }: LifeGroup, format: Format): string {
  const tags = components.map(({ tag }) => tagLabel(tag))
  return own ? `${subsystem} ${someOf(tags, format)}` : subsystem
}

async function setLife({ id, revision, setup }: SystemDetail, group: LifeGroup, life: Life): Promise<void> {
  useSystemStore().accept(await call('systems.update', { id, revision, setup: withLife(setup, group, life) }))
}

/** The one way in which an estimate reaches a set-up: it says what changed, and offers undo. */
export async function adopt(
  system: SystemDetail,
  group: LifeGroup,
  estimate: Life,
  format: Format,
): Promise<void> {
  const life = rounded(estimate)
  checkBlocks(withLife(system.setup, group, life), (_, cause) => {
    throw new AppError('invalid', `${groupName(group, format)} cannot take this life: ${cause}.`)
  })
  await setLife(system, group, life)
  const reach = system.type ? ` of every “${system.type.name}”` : ''
  toast(
    `${groupName(group, format)}${reach}: now ${lifeText(life, format)}, was ${lifeText(group.inUse, format)}`,
    {
      undo: async () => setLife(await call('systems.get', { id: system.id }), group, group.inUse),
    },
  )
}
