<script setup lang="ts">
import { faultSentence } from '@renderer/ui/field'
import FieldError from '@renderer/ui/FieldError.vue'
import GridCell from '@renderer/ui/GridCell.vue'
import type { MenuItem } from '@renderer/ui/menu'
import type { Faults } from '@renderer/ui/reader'
import UiMenu from '@renderer/ui/UiMenu.vue'
import { computed } from 'vue'
import { COLUMNS, isOfSubsystem, type Column } from './columns'
import type { CellKey, Row } from './draft'

const props = defineProps<{
  row: Row
  number: number
  /** Which make of its subsystem it is, from 0. None for a blank row. */
  place?: number
  faults: Faults
  commands: MenuItem[]
}>()
defineEmits<{ type: [key: CellKey, text: string] }>()

const pathOf = ({ key }: Column): string => `${props.row.id}.${key}`
const faulty = computed(() => COLUMNS.filter((column) => props.faults.has(pathOf(column))))

function placeholderOf({ key, placeholder }: Column): string | undefined {
  if (props.place === undefined) return undefined
  if (key === 'make') return `Make ${props.place + 1}`
  return key === 'name' && props.place > 0 ? 'another make' : placeholder
}
</script>

<template>
  <div class="make">
    <div class="cells">
      <template v-for="column in COLUMNS" :key="column.key">
        <span v-if="place && isOfSubsystem(column)" class="unused" />
        <GridCell
          v-else
          :column="column.key"
          :label="column.label"
          :row-number="number"
          :numeric="column.numeric"
          :placeholder="placeholderOf(column)"
          :fault-id="faulty.includes(column) ? pathOf(column) : undefined"
          :model-value="row[column.key]"
          @update:model-value="$emit('type', column.key, $event)"
        />
      </template>
      <UiMenu :label="`More for row ${number}`" :items="commands" />
    </div>
    <div v-if="faulty.length > 0" class="faults row">
      <FieldError
        v-for="column in faulty"
        :id="pathOf(column)"
        :key="column.key"
        :cause="faultSentence(column.label, faults.get(pathOf(column)) ?? '')"
      />
    </div>
  </div>
</template>

<style scoped>
.make {
  border-bottom: 1px solid var(--border);
}
.cells {
  display: grid;
  grid-template-columns: var(--cells);
}
.cells :deep(:focus-visible) {
  outline-offset: -2px;
}
.unused {
  border-right: 1px solid var(--border);
  background: var(--bg);
}
.faults {
  gap: var(--space-1) var(--space-5);
  padding: var(--space-2) var(--space-4);
  border-top: 1px solid var(--border);
}
</style>
