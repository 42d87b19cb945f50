<script setup lang="ts">
import { faultSentence } from '@renderer/ui/field'
import CheckField from '@renderer/ui/CheckField.vue'
import FieldError from '@renderer/ui/FieldError.vue'
import GridCell from '@renderer/ui/GridCell.vue'
import type { MenuItem } from '@renderer/ui/menu'
import UiMenu from '@renderer/ui/UiMenu.vue'
import { computed, toRef, useId } from 'vue'
import { useConnecting } from './blocks/connecting'
import { CELLS_AFTER_LIFE, CELLS_BEFORE_LIFE, cellsOf, hasMore, LAWS, lifeCells, type Cell } from './cells'
import { fittedIn } from './components'
import DetailsButton from './DetailsButton.vue'
import { isBlank, type SubsystemDraft } from './draft'
import { useEditor, useShownFaults } from './editor'
import NewStockField from './NewStockField.vue'

const props = defineProps<{ row: SubsystemDraft; number: number; commands: MenuItem[]; found?: boolean }>()
defineEmits<{ details: [] }>()

const { faultsOf, partsNewIn, isPlaced, holderOf } = useEditor()
const { ticked } = useConnecting()
const faults = useShownFaults(() => faultsOf(props.row))
const life = toRef(() => props.row.life)
const id = useId()

const [NAME, COUNT, NEEDED] = CELLS_BEFORE_LIFE

const TAGS_SHOWN = 6
const tags = computed(() =>
  (isBlank(props.row) ? [] : fittedIn(props.row).slice(0, TAGS_SHOWN)).map(({ tag }) => tag).join(', '),
)

const cellFaults = computed(() =>
  cellsOf(props.row).flatMap((cell) => {
    const cause = faults.value.get(cell.path(props.row))
    return cause ? [{ id: `${id}-${cell.key}`, text: faultSentence(cell.label, cause) }] : []
  }),
)
const foldedFault = computed(() => {
  const inCells = new Set(cellsOf(props.row).map((cell) => cell.path(props.row)))
  return [...faults.value].find(([path]) => !inCells.has(path))?.[1]
})

const cellProps = (
  cell: Cell,
): InstanceType<typeof GridCell>['$props'] & Pick<Cell, 'list' | 'placeholder'> => ({
  column: cell.key,
  label: cell.label,
  rowNumber: props.number,
  numeric: cell.numeric,
  list: cell.list,
  placeholder: cell.placeholder,
  modelValue: cell.get(props.row),
  'onUpdate:modelValue': (text) => cell.set(props.row, text),
  faultId: faults.value.has(cell.path(props.row)) ? `${id}-${cell.key}` : undefined,
})
</script>

<template>
  <div class="subsystem" :class="{ found }">
    <div class="cells">
      <div class="name">
        <CheckField
          v-if="ticked"
          :model-value="ticked.has(row.id)"
          :label="`Tick ${row.name.trim() || `row ${number}`}`"
          :disabled="isBlank(row) || holderOf(row) !== undefined"
          hide-label
          @update:model-value="$event ? ticked.add(row.id) : ticked.delete(row.id)"
        />
        <GridCell v-bind="cellProps(NAME)" />
      </div>
      <GridCell v-bind="cellProps(COUNT)" />
      <GridCell
        v-if="isPlaced(row)"
        class="by-block"
        :column="NEEDED.key"
        :label="NEEDED.label"
        :row-number="number"
        model-value="by block"
        :title="`“${holderOf(row)?.name}” says how many are needed`"
        numeric
        readonly
      />
      <GridCell v-else v-bind="cellProps(NEEDED)" />
      <div class="life">
        <select v-model="life.law" data-cell="law" :aria-label="`Life given as, row ${number}`">
          <option v-for="law in LAWS" :key="law.value" :value="law.value">{{ law.label }}</option>
        </select>
        <GridCell v-for="cell in lifeCells(row)" :key="cell.key" v-bind="cellProps(cell)" />
      </div>
      <GridCell v-for="cell in CELLS_AFTER_LIFE" :key="cell.key" v-bind="cellProps(cell)" />
      <button
        type="button"
        class="tags truncate"
        :aria-label="`Tags of row ${number}: ${tags}`"
        :title="tags"
        @click="$emit('details')"
      >
        {{ tags }}
      </button>
      <div class="buttons">
        <DetailsButton :of="`row ${number}`" :more="hasMore(row)" @click="$emit('details')" />
        <UiMenu :label="`More for row ${number}`" :items="commands" />
      </div>
    </div>
    <NewStockField
      v-for="(part, index) in partsNewIn(row)"
      :key="index"
      class="stock"
      :part="part"
      @paste.stop
    />
    <div v-if="faults.size > 0" class="faults row">
      <FieldError v-for="fault in cellFaults" :id="fault.id" :key="fault.id" :cause="fault.text" />
      <FieldError v-if="foldedFault" :cause="`In the details: ${foldedFault}`" />
    </div>
  </div>
</template>

<style scoped>
.subsystem {
  border-bottom: 1px solid var(--border);
}
.cells {
  display: grid;
  grid-template-columns: var(--cells);
}
.found {
  outline: 2px solid var(--accent);
  outline-offset: -2px;
}
.tags {
  padding: 0 var(--space-2);
  border: 0;
  background: none;
  color: var(--accent);
  font-size: var(--text-sm);
  text-align: left;
  cursor: pointer;
  outline-offset: -2px;
}
.tags:hover {
  background: var(--hover);
}
.stock {
  padding: var(--space-1) var(--space-4);
  background: var(--accent-soft);
}
.name > * + .cell {
  padding-left: 0;
}
.cells > .by-block {
  background: var(--surface-sunken);
  color: var(--text-muted);
  font-size: var(--text-sm);
}
.name,
.life,
.buttons {
  display: flex;
  min-width: 0;
}
.life > [data-cell='shape'] {
  flex: 0 0 58px;
}
select {
  flex: none;
  width: 86px;
  padding-left: var(--space-1);
  border: 0;
  background: var(--surface);
  color: var(--text-muted);
  cursor: pointer;
}
select:focus-visible,
.buttons :deep(:focus-visible) {
  outline-offset: -2px;
}
.buttons {
  justify-content: center;
}
.faults {
  gap: var(--space-1) var(--space-5);
  padding: var(--space-2) var(--space-4);
  border-top: 1px solid var(--border);
}
</style>
