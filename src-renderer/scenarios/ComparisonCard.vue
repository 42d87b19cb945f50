<script setup lang="ts">
import PagedItems from '@renderer/ui/PagedItems.vue'
import UiCard from '@renderer/ui/UiCard.vue'
import UiTable from '@renderer/ui/UiTable.vue'
import type { Line, Pair } from './lines'

defineProps<{ title: string; description?: string; names: Pair<string>; lines: Line[] }>()
</script>

<template>
  <UiCard :title="title" :description="description" :flush="lines.length > 0">
    <PagedItems v-if="lines.length > 0" v-slot="{ shown }" :items="lines">
      <UiTable :label="title">
        <thead>
          <tr>
            <th><span class="visually-hidden">What</span></th>
            <th v-for="(name, side) in names" :key="side" class="number">{{ name }}</th>
            <th class="number">Difference</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(line, index) in shown" :key="index" :class="{ same: !line.difference }">
            <th scope="row">{{ line.label }}</th>
            <td v-for="(value, side) in line.values" :key="side" class="number">{{ value }}</td>
            <td class="number difference">{{ line.difference || 'Same' }}</td>
          </tr>
        </tbody>
      </UiTable>
    </PagedItems>
  </UiCard>
</template>

<style scoped>
:deep(.table) {
  table-layout: fixed;
}
thead th:first-child {
  width: 30%;
}
thead th:last-child {
  width: 140px;
}
.table td.number {
  white-space: normal;
}
.difference {
  font-weight: 600;
}
.same td {
  color: var(--text-muted);
  font-weight: 400;
}
</style>
