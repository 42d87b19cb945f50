<script setup lang="ts">
import type { MenuItem } from '@renderer/ui/menu'
import TermHint from '@renderer/ui/TermHint.vue'
import UiTable from '@renderer/ui/UiTable.vue'
import type { SystemSummary } from '@shared/api/systems'
import FleetRow from './FleetRow.vue'
import type { Row } from './rows'
import SystemRow from './SystemRow.vue'

defineProps<{ label: string; rows: Row[]; commandsFor: (system: SystemSummary) => MenuItem[] }>()
defineEmits<{ changed: [] }>()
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
      <template v-for="row in rows" :key="'system' in row ? row.system.id : `fleet ${row.fleet.id}`">
        <SystemRow v-if="'system' in row" v-bind="row" :commands="commandsFor(row.system)" />
        <FleetRow v-else v-bind="row" @deleted="$emit('changed')" />
      </template>
    </tbody>
  </UiTable>
</template>

<style scoped>
thead .number {
  min-width: 116px;
}
</style>
