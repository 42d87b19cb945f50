<script setup lang="ts">
import { Check, OctagonX, TriangleAlert } from '@lucide/vue'
import { useFormat } from '@renderer/stores/settings'
import type { MenuItem } from '@renderer/ui/menu'
import UiBadge from '@renderer/ui/UiBadge.vue'
import UiMenu from '@renderer/ui/UiMenu.vue'
import type { SystemSummary } from '@shared/api/systems'
import { counted } from '@shared/planning/wording'
import { someOf } from '@shared/text/lists'
import { RouterLink } from 'vue-router'
import DueList from './DueList.vue'

defineProps<{ system: SystemSummary; commands: MenuItem[]; underFleet?: boolean }>()
const format = useFormat()
</script>

<template>
  <tr class="opens" :class="{ machine: underFleet }">
    <th scope="row">
      <RouterLink :to="`/systems/${system.id}/break`">{{ system.name }}</RouterLink>
      <p v-if="system.type" class="muted small">Type: {{ system.type.name }}</p>
      <p v-else class="muted small">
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
      <UiBadge v-else tone="warning" :icon="TriangleAlert">{{ format.number(system.failed) }} failed</UiBadge>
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
    <td class="actions"><UiMenu :label="`More for ${system.name}`" :items="commands" /></td>
  </tr>
</template>

<style scoped>
th {
  width: 42%;
}
.opens.machine > th:first-child {
  padding-block: var(--space-2);
  padding-left: var(--space-7);
}
.opens.machine > th > a {
  font-size: var(--text-md);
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
