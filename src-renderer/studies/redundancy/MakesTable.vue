<script setup lang="ts">
import { CornerDownRight, Plus, Trash } from '@lucide/vue'
import { useFormat } from '@renderer/stores/settings'
import FieldError from '@renderer/ui/FieldError.vue'
import { useGrid } from '@renderer/ui/grid'
import GridHeader from '@renderer/ui/GridHeader.vue'
import type { MenuItem } from '@renderer/ui/menu'
import { takePastedRows } from '@renderer/ui/pasted-cells'
import type { Faults } from '@renderer/ui/reader'
import UiButton from '@renderer/ui/UiButton.vue'
import VirtualList from '@renderer/ui/VirtualList.vue'
import { MAX } from '@shared/model/limits'
import { counted } from '@shared/planning/wording'
import { computed, useTemplateRef } from 'vue'
import { GROUPS, pasteBlock } from './columns'
import { blankRow, groupsOf, isBlank, removeRow, type Row } from './draft'
import MakeRow from './MakeRow.vue'

const props = defineProps<{
  faults: Faults
  /** Makes a change to the rows, and offers to undo it with the message that it answers. */
  undoably: (change: () => string) => void
}>()
const rows = defineModel<Row[]>({ required: true })

const MOST_ROWS = MAX.studySubsystems * MAX.studyMakes

const format = useFormat()
const list = useTemplateRef('list')
const card = useTemplateRef('card')
const { focusIn, focusCell, insert, onKey } = useGrid({
  rows: () => rows.value,
  blank: blankRow,
  isBlank,
  root: card,
  reveal: (index) => list.value?.reveal(index),
})

const groups = computed(() => groupsOf(rows.value))
const places = computed(() => new Map(groups.value.flatMap((group) => group.map((row, at) => [row, at]))))

function addMake(index: number): void {
  const place = places.value.get(rows.value[index]) ?? 0
  rows.value.splice(index + 1, 0, { ...blankRow(), make: `Make ${place + 2}` })
  void focusCell(index + 1, 'make')
}

function remove(index: number): void {
  if (isBlank(rows.value[index])) removeRow(rows.value, index)
  else {
    props.undoably(() => {
      removeRow(rows.value, index)
      return `Removed row ${format.number(index + 1)}`
    })
  }
  void focusCell(Math.min(index, rows.value.length - 1))
}

const commands = (row: Row, index: number): MenuItem[] => [
  { label: 'Add another make', icon: CornerDownRight, disabled: isBlank(row), run: () => addMake(index) },
  { label: 'Insert a row below', icon: Plus, run: () => insert(index + 1) },
  { label: 'Remove', icon: Trash, danger: true, run: () => remove(index) },
]

function onPaste(event: ClipboardEvent, index: number): void {
  const pasted = takePastedRows(event, index, { whole: 'study', most: MOST_ROWS, row: 'row' }, format)
  if (!pasted) return
  props.undoably(() => pasted.report(pasteBlock(rows.value, index, pasted.key, pasted.block), format))
}

async function goToFault(): Promise<void> {
  const faulty = new Set([...props.faults.keys()].map((path) => path.split('.')[0]))
  const index = rows.value.findIndex(({ id }) => faulty.has(id))
  if (index >= 0) await focusIn(index, '[aria-invalid="true"]')
}

defineExpose({ goToFault })
</script>

<template>
  <section ref="card" class="card flush" aria-label="Subsystems and makes">
    <VirtualList
      ref="list"
      class="list"
      label="Makes"
      :items="rows"
      :row-height="45"
      :key-of="(row) => row.id"
    >
      <template #header><GridHeader :groups="GROUPS" /></template>
      <template #default="{ item, index }">
        <MakeRow
          :row="item"
          :number="index + 1"
          :place="places.get(item)"
          :faults="faults"
          :commands="commands(item, index)"
          @type="(key, text) => (item[key] = text)"
          @keydown="onKey($event, index)"
          @paste="onPaste($event, index)"
        />
      </template>
    </VirtualList>
    <div class="foot row">
      <UiButton variant="ghost" :icon="Plus" @click="insert(rows.length)">Add a row</UiButton>
      <FieldError
        v-if="groups.length > MAX.studySubsystems"
        class="push"
        :cause="`A study can have ${counted(MAX.studySubsystems, 'subsystem', format)} at most`"
      />
      <p v-else class="push muted small">
        Type, or paste cells from a spreadsheet. A row with no subsystem is another make for the one above.
      </p>
    </div>
  </section>
</template>

<style scoped>
.list {
  --cells: minmax(140px, 3fr) minmax(100px, 2fr) 76px 74px 84px 80px 64px 66px 70px 64px 58px 76px 56px 84px
    46px;
  --least-width: 1138px;
  max-height: max(280px, 100vh - 340px);
  scroll-padding-top: 72px;
}
.foot {
  padding: var(--space-1) var(--space-4) var(--space-1) var(--space-1);
}
</style>
