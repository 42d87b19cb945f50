<script setup lang="ts">
import { ArrowDown, ArrowUp, Copy, Plus, Trash } from '@lucide/vue'
import { useFormat } from '@renderer/stores/settings'
import FieldError from '@renderer/ui/FieldError.vue'
import { useGrid } from '@renderer/ui/grid'
import GridHeader from '@renderer/ui/GridHeader.vue'
import type { MenuItem } from '@renderer/ui/menu'
import { takePastedCells } from '@renderer/ui/pasted-cells'
import { toast } from '@renderer/ui/toast'
import UiButton from '@renderer/ui/UiButton.vue'
import VirtualList from '@renderer/ui/VirtualList.vue'
import { MAX } from '@shared/model/limits'
import { counted } from '@shared/planning/wording'
import { computed, shallowRef, useTemplateRef } from 'vue'
import { RouterLink } from 'vue-router'
import { HEADINGS } from './cells'
import { blankSubsystem, duplicateOf, isBlank, type SubsystemDraft } from './draft'
import { useEditor } from './editor'
import { pasteBlock } from './paste'
import SubsystemDialog from './SubsystemDialog.vue'
import SubsystemRow from './SubsystemRow.vue'

const format = useFormat()
const { draft, tried, faultsOf, offerUndo } = useEditor()
const rows = computed(() => draft.value.subsystems)
const list = useTemplateRef('list')
const card = useTemplateRef('card')
const opened = shallowRef<SubsystemDraft>()
const faulty = computed(() => (tried.value ? rows.value.filter((row) => faultsOf(row).size > 0) : []))

const { focusIn, focusCell, insert, move, onKey } = useGrid({
  rows: () => rows.value,
  blank: blankSubsystem,
  isBlank,
  root: card,
  reveal: (index) => list.value?.reveal(index),
  otherwise: '.life input',
})

function remove(index: number): void {
  const [row] = rows.value.splice(index, 1)
  if (rows.value.length === 0) rows.value.push(blankSubsystem())
  void focusCell(Math.min(index, rows.value.length - 1))
  if (isBlank(row)) return
  offerUndo(`Removed ${row.name.trim() ? `“${row.name}”` : 'a subsystem'}`, () =>
    insert(Math.min(index, rows.value.length), row),
  )
}

const commands = (row: SubsystemDraft, index: number): MenuItem[] => [
  {
    label: 'Duplicate',
    icon: Copy,
    run: () => insert(index + 1, duplicateOf(row, new Set(rows.value.map(({ name }) => name)))),
  },
  { label: 'Insert a row below', icon: Plus, run: () => insert(index + 1) },
  { label: 'Move up', icon: ArrowUp, disabled: index === 0, run: () => move(index, index - 1) },
  {
    label: 'Move down',
    icon: ArrowDown,
    disabled: index === rows.value.length - 1,
    run: () => move(index, index + 1),
  },
  { label: 'Remove', icon: Trash, danger: true, run: () => remove(index) },
]

function onPaste(event: ClipboardEvent, index: number): void {
  const pasted = takePastedCells(event)
  if (!pasted) return
  const { key, block, report } = pasted
  if (index + block.length > MAX.subsystems) {
    toast(`Nothing was pasted: a system can have ${counted(MAX.subsystems, 'subsystem', format)} at most.`, {
      tone: 'danger',
    })
    return
  }
  const { spilt, undo } = pasteBlock(rows.value, index, key, block)
  offerUndo(report(spilt, format), undo)
}

async function goToFault(): Promise<void> {
  if (faulty.value.length > 0)
    await focusIn(rows.value.indexOf(faulty.value[0]), '[aria-invalid="true"]', '.details')
}

defineExpose({ goToFault })
</script>

<template>
  <section ref="card" class="card flush" aria-label="Subsystems">
    <VirtualList
      ref="list"
      class="list"
      label="Subsystems"
      :items="rows"
      :row-height="45"
      :key-of="(row) => row.id"
    >
      <template #header><GridHeader :groups="HEADINGS" /></template>
      <template #default="{ item, index }">
        <SubsystemRow
          :row="item"
          :number="index + 1"
          :commands="commands(item, index)"
          @details="opened = item"
          @keydown="onKey($event, index)"
          @paste="onPaste($event, index)"
        />
      </template>
    </VirtualList>
    <div class="foot row">
      <UiButton variant="ghost" :icon="Plus" @click="insert(rows.length)">Add a subsystem</UiButton>
      <template v-if="faulty.length > 0">
        <FieldError class="push" :cause="`${counted(faulty.length, 'subsystem', format)} to put right`" />
        <UiButton variant="ghost" @click="goToFault">Go to the first</UiButton>
      </template>
      <p v-else class="push muted small">
        Paste cells from a spreadsheet, or <RouterLink to="/import">import a whole table</RouterLink>. Leave
        an action’s cells empty if it cannot be done.
      </p>
    </div>
    <SubsystemDialog v-if="opened" :row="opened" @close="opened = undefined" />
  </section>
</template>

<style scoped>
.list {
  --cells: minmax(170px, 3fr) 64px 84px 216px repeat(4, 70px) minmax(110px, 2fr) minmax(104px, 1.3fr) 92px;
  --least-width: 1120px;
  max-height: max(280px, 100vh - 290px);
  scroll-padding-top: 64px;
}
.foot {
  padding: var(--space-1) var(--space-4) var(--space-1) var(--space-1);
}
</style>
