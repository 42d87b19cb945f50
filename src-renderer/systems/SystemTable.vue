<script setup lang="ts">
import { Archive, ArchiveRestore, Check, Copy, OctagonX, Pencil, Trash, TriangleAlert } from '@lucide/vue'
import { call } from '@renderer/core'
import { useFormat } from '@renderer/stores/settings'
import { confirm } from '@renderer/ui/confirm'
import type { MenuItem } from '@renderer/ui/menu'
import TermHint from '@renderer/ui/TermHint.vue'
import { toast } from '@renderer/ui/toast'
import UiBadge from '@renderer/ui/UiBadge.vue'
import UiMenu from '@renderer/ui/UiMenu.vue'
import UiTable from '@renderer/ui/UiTable.vue'
import type { SystemSummary } from '@shared/api/systems'
import { counted } from '@shared/planning/wording'
import { someOf } from '@shared/text/lists'
import { RouterLink, useRouter } from 'vue-router'
import DueList from './DueList.vue'

const { refresh } = defineProps<{ label: string; systems: SystemSummary[]; refresh: () => Promise<void> }>()
const format = useFormat()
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

async function remove({ id, name }: SystemSummary): Promise<void> {
  const message =
    'Its set-up, history, work orders and scenarios go with it, and so do parts that came with an example and that nothing else uses. This cannot be undone.'
  if (!(await confirm({ title: `Delete “${name}”?`, message, action: 'Delete', danger: true }))) return
  await call('systems.delete', { id })
  await refresh()
  toast(`Deleted “${name}”`)
}

function commands(system: SystemSummary): MenuItem[] {
  const move = (): Promise<void> => moveToOrFromArchive(system)
  if (system.archived) {
    return [
      { label: 'Restore', icon: ArchiveRestore, run: move },
      { label: 'Delete', icon: Trash, danger: true, run: () => remove(system) },
    ]
  }
  return [
    { label: 'Edit set-up', icon: Pencil, run: () => router.push(`/systems/${system.id}/setup`) },
    { label: 'Copy', icon: Copy, run: () => copy(system) },
    { label: 'Archive', icon: Archive, run: move },
  ]
}
</script>

<template>
  <UiTable class="card" :label="label">
    <thead>
      <tr>
        <th>System</th>
        <th>Condition</th>
        <th class="number">Chance of finishing the next mission <TermHint term="reliability" /></th>
        <th>Last mission</th>
        <th><span class="visually-hidden">Commands</span></th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="system in systems" :key="system.id" class="opens">
        <th scope="row">
          <RouterLink :to="`/systems/${system.id}/break`">{{ system.name }}</RouterLink>
          <p class="muted small">
            {{ counted(system.subsystems, 'subsystem', format) }},
            {{ counted(system.components, 'component', format) }}
          </p>
          <DueList v-if="system.due" :standings="system.due" />
        </th>
        <td>
          <UiBadge v-if="system.failed === 0" tone="good" :icon="Check">None failed</UiBadge>
          <UiBadge v-else-if="system.reliability === 0" tone="danger" :icon="OctagonX"
            >{{ format.number(system.failed) }} failed, cannot run</UiBadge
          >
          <UiBadge v-else tone="warning" :icon="TriangleAlert"
            >{{ format.number(system.failed) }} failed</UiBadge
          >
          <p v-if="system.openOrder" class="muted small">Work order {{ system.openOrder }} is open</p>
          <p v-if="system.stillOpen" class="still-open small">
            Still open: {{ someOf(system.stillOpen, format) }}
          </p>
        </td>
        <td class="number">
          <div class="chance">
            <strong>{{ format.chance(system.reliability) }}</strong>
            <span class="meter"><span :style="{ width: `${system.reliability * 100}%` }" /></span>
          </div>
        </td>
        <td class="date muted">
          {{ system.lastMissionAt ? format.date(system.lastMissionAt) : 'None yet' }}
        </td>
        <td class="actions"><UiMenu :label="`More for ${system.name}`" :items="commands(system)" /></td>
      </tr>
    </tbody>
  </UiTable>
</template>

<style scoped>
tbody th {
  width: 42%;
}
thead .number {
  min-width: 116px;
}
.still-open {
  color: var(--warning);
  font-weight: 600;
  overflow-wrap: anywhere;
}
.date {
  white-space: nowrap;
}
.chance {
  display: flex;
  align-items: center;
  justify-content: flex-end;
  gap: var(--space-3);
  font-size: var(--text-lg);
}
.meter {
  display: flex;
  width: 120px;
  height: 6px;
  margin-right: var(--space-1);
  overflow: hidden;
  border-radius: 3px;
  background: var(--border);
}
.meter > span {
  background: var(--accent);
}
@media (max-width: 1000px) {
  .meter {
    display: none;
  }
}
</style>
