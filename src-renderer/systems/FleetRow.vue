<script setup lang="ts">
import { Boxes, Pencil, Trash } from '@lucide/vue'
import { fleetAddress } from '@renderer/frame/address'
import { useFormat } from '@renderer/stores/settings'
import type { MenuItem } from '@renderer/ui/menu'
import UiMenu from '@renderer/ui/UiMenu.vue'
import type { FleetSummary } from '@shared/api/fleets'
import type { SystemSummary } from '@shared/api/systems'
import { counted } from '@shared/planning/wording'
import { computed } from 'vue'
import { RouterLink, useRouter } from 'vue-router'
import { deleteFleet } from './grouping/delete-fleet'

const { fleet, machines } = defineProps<{ fleet: FleetSummary; machines: SystemSummary[] }>()
const emit = defineEmits<{ deleted: [] }>()
const format = useFormat()
const router = useRouter()

const canRun = computed(() => machines.filter(({ reliability }) => reliability > 0).length)
const commands: MenuItem[] = [
  { label: 'Edit the fleet', icon: Pencil, run: () => router.push(`${fleetAddress(fleet.id)}/setup`) },
  {
    label: 'Delete the fleet',
    icon: Trash,
    danger: true,
    run: async () => (await deleteFleet(fleet)) && emit('deleted'),
  },
]
</script>

<template>
  <tr class="opens">
    <th scope="row">
      <RouterLink :to="`${fleetAddress(fleet.id)}/break`">{{ fleet.name }}</RouterLink>
      <p class="kind muted small">
        <Boxes :size="14" />
        {{
          machines.length > 0
            ? `Fleet of ${counted(machines.length, 'machine', format)}`
            : 'Fleet with no machines'
        }}
      </p>
    </th>
    <td colspan="3">
      <p v-if="machines.length > 0">
        {{ format.number(canRun) }} of {{ format.number(machines.length) }} can run now
      </p>
      <p v-if="fleet.openOrder" class="muted small">Fleet order {{ fleet.openOrder }} is open</p>
    </td>
    <td class="actions"><UiMenu :label="`More for ${fleet.name}`" :items="commands" /></td>
  </tr>
</template>

<style scoped>
tr {
  background: var(--surface-sunken);
}
.kind {
  display: flex;
  align-items: center;
  gap: var(--space-1);
}
</style>
