<script setup lang="ts">
// The first rows as they were understood, under a choice of field for each column.
import { CircleAlert } from '@lucide/vue'
import { useFormat } from '@renderer/stores/settings'
import SelectField from '@renderer/ui/SelectField.vue'
import UiTable from '@renderer/ui/UiTable.vue'
import { IGNORE, type PreviewCell, type TableChoices, type TablePreview } from '@shared/model/table'
import { computed } from 'vue'

const props = defineProps<{ table: TablePreview }>()
const emit = defineEmits<{ choose: [choice: TableChoices] }>()

const DIGITS = 12
const format = useFormat()

const options = computed(() => [
  { value: IGNORE, label: 'Leave out' },
  ...props.table.fields.map(({ key, label }) => ({ value: key, label })),
])
const labels = computed(() => new Map(options.value.map(({ value, label }) => [value, label])))
const numeric = computed(() =>
  props.table.columns.map((_, column) =>
    props.table.sample.some(({ cells }) => typeof cells[column].value === 'number'),
  ),
)

function shown({ text, value, fault }: PreviewCell): string {
  if (value === undefined || fault) return text
  if (typeof value === 'boolean') return value ? 'Failed' : 'Not failed'
  if (typeof value === 'number') return format.significant(value, DIGITS)
  return value.date.includes('T') ? format.dateTime(value.date) : format.date(`${value.date}T00:00`)
}
</script>

<template>
  <UiTable label="The table as it was understood">
    <thead>
      <tr>
        <th class="row-number" scope="col">Row</th>
        <th v-for="{ letter, header, field } in table.columns" :key="letter" scope="col">
          <div class="heading truncate" :title="header">
            <span class="letter">{{ letter }}</span> {{ header }}
          </div>
          <SelectField
            :model-value="field"
            :options="options"
            :label="`Column ${letter} holds`"
            :style="{ minWidth: `calc(${labels.get(field)?.length}ch + 64px)` }"
            hide-label
            @update:model-value="emit('choose', { columns: { [letter]: $event } })"
          />
        </th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ row, cells } in table.sample" :key="row">
        <th class="row-number" scope="row">{{ row }}</th>
        <td
          v-for="(cell, column) in cells"
          :key="column"
          :class="{ number: numeric[column], bad: cell.fault, muted: table.columns[column].field === IGNORE }"
          :title="cell.fault ?? cell.text"
        >
          <div class="cell truncate">
            <CircleAlert v-if="cell.fault" :size="16" role="img" aria-hidden="false" aria-label="Problem:" />
            {{ shown(cell) }}
          </div>
        </td>
      </tr>
    </tbody>
  </UiTable>
</template>

<style scoped>
.table thead th {
  padding-inline: var(--space-1);
  vertical-align: bottom;
}
.table td {
  padding-block: var(--space-1);
}
.table th.row-number {
  width: 1%;
  padding-block: var(--space-1);
  color: var(--text-muted);
  font-size: var(--text-xs);
  font-variant-numeric: tabular-nums;
}
.heading {
  width: 0;
  min-width: 100%;
  padding: 0 var(--space-1) var(--space-1);
}
.letter {
  color: var(--text);
}
thead :deep(select) {
  font-size: var(--text-sm);
}
.cell {
  max-width: 32ch;
}
.number .cell {
  margin-left: auto;
}
.cell svg {
  display: inline;
  vertical-align: -3px;
}
.bad {
  background: var(--danger-soft);
  color: var(--danger);
}
</style>
