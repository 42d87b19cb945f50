<script setup lang="ts">
// A table whose figures are already spelt. The first cell of a row names it.
import type { Sheet } from '@shared/text/sheet'
import PagedItems from './PagedItems.vue'
import UiTable from './UiTable.vue'

const { sheet } = defineProps<{ label: string; sheet: Sheet }>()
const alignment = (column: number): string => (sheet.alignment[column] === 'r' ? 'number' : 'words')
</script>

<template>
  <PagedItems v-slot="{ shown }" :items="sheet.rows">
    <UiTable :label="label">
      <thead>
        <tr>
          <th v-for="(title, at) in sheet.head" :key="at" scope="col" :class="alignment(at)">{{ title }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="([name, ...cells], index) in shown" :key="index">
          <th scope="row" :class="alignment(0)">{{ name }}</th>
          <td v-for="(cell, at) in cells" :key="at" :class="alignment(at + 1)">{{ cell }}</td>
        </tr>
      </tbody>
    </UiTable>
  </PagedItems>
</template>

<style scoped>
tbody .words {
  min-width: 120px;
  overflow-wrap: anywhere;
}
</style>
