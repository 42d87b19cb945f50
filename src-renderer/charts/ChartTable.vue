<script setup lang="ts">
import PagedItems from '@renderer/ui/PagedItems.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import UiTable from '@renderer/ui/UiTable.vue'

defineProps<{ label: string; columns: string[]; rows: string[][]; pickLabel?: string }>()
defineEmits<{ pick: [index: number] }>()
</script>

<template>
  <PagedItems v-slot="{ shown }" :items="rows">
    <UiTable :label="label">
      <thead>
        <tr>
          <th v-for="(column, at) in columns" :key="at" scope="col" :class="{ number: at > 0 }">
            {{ column }}
          </th>
          <td v-if="pickLabel" />
        </tr>
      </thead>
      <tbody>
        <tr v-for="([name, ...cells], index) in shown" :key="index">
          <th scope="row" class="tabular">{{ name }}</th>
          <td v-for="(cell, at) in cells" :key="at" class="number">{{ cell }}</td>
          <td v-if="pickLabel" class="actions">
            <UiButton variant="ghost" @click="$emit('pick', index)">
              {{ pickLabel }}<span class="visually-hidden"> {{ name }}</span>
            </UiButton>
          </td>
        </tr>
      </tbody>
    </UiTable>
  </PagedItems>
</template>
