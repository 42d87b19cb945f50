<script setup lang="ts">
import { ArrowDown, ArrowUp, Copy, Plus, Trash } from '@lucide/vue'
import { useFormat } from '@renderer/stores/settings'
import type { MenuItem } from '@renderer/ui/menu'
import { toast } from '@renderer/ui/toast'
import UiButton from '@renderer/ui/UiButton.vue'
import VirtualList from '@renderer/ui/VirtualList.vue'
import { MAX } from '@shared/model/limits'
import { counted } from '@shared/planning/wording'
import { computed, nextTick, shallowRef, useTemplateRef } from 'vue'
import { RouterLink } from 'vue-router'
import { blankSubsystem, duplicateOf, isBlank, type SubsystemDraft } from './draft'
import { useEditor } from './editor'
import { blockOf, hasHeadings, pasteBlock } from './paste'
import SubsystemDialog from './SubsystemDialog.vue'
import SubsystemHeader from './SubsystemHeader.vue'
import SubsystemRow from './SubsystemRow.vue'
import FieldError from '@renderer/ui/FieldError.vue'

const format = useFormat()
const { draft, tried, faultsOf, offerUndo } = useEditor()
const rows = computed(() => draft.value.subsystems)
const list = useTemplateRef('list')
const card = useTemplateRef('card')
const opened = shallowRef<SubsystemDraft>()
const faulty = computed(() => (tried.value ? rows.value.filter((row) => faultsOf(row).size > 0) : []))

/** Focuses the first control in a row that one of the selectors finds. */
async function focusIn(index: number, ...selectors: string[]): Promise<void> {
  list.value?.reveal(index)
  await nextTick()
  const row = card.value?.querySelector(`[data-index="${index}"]`)
  const control = selectors.map((selector) => row?.querySelector<HTMLElement>(selector)).find(Boolean)
  control?.focus()
  if (control instanceof HTMLInputElement) control.select()
}

const focusCell = (index: number, key = 'name'): Promise<void> =>
  focusIn(index, `[data-cell="${key}"]`, '.life input')

function insert(index: number, row = blankSubsystem()): void {
  rows.value.splice(index, 0, row)
  void focusCell(index)
}

function remove(index: number): void {
  const [row] = rows.value.splice(index, 1)
  if (rows.value.length === 0) rows.value.push(blankSubsystem())
  void focusCell(Math.min(index, rows.value.length - 1))
  if (isBlank(row)) return
  offerUndo(`Removed ${row.name.trim() ? `“${row.name}”` : 'a subsystem'}`, () =>
    insert(Math.min(index, rows.value.length), row),
  )
}

function move(index: number, to: number, key?: string): void {
  if (to < 0 || to >= rows.value.length) return
  rows.value.splice(to, 0, ...rows.value.splice(index, 1))
  void focusCell(to, key)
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

const cellKeyOf = ({ target }: Event): string | undefined => (target as HTMLElement).dataset.cell

/** As in a spreadsheet: Enter and the arrows go down and up. With Alt, the arrows take the row along. */
function onKey(event: KeyboardEvent, index: number): void {
  const key = cellKeyOf(event)
  if (!key || event.isComposing || !(event.target instanceof HTMLInputElement)) return
  const isEnter = event.key === 'Enter'
  const step = isEnter ? (event.shiftKey ? -1 : 1) : { ArrowUp: -1, ArrowDown: 1 }[event.key]
  // A list of suggestions has its own use for the arrows.
  if (!step || (!isEnter && event.target.list)) return
  event.preventDefault()
  if (event.altKey) move(index, index + step, key)
  else if (rows.value[index + step]) void focusCell(index + step, key)
  else if (isEnter && step > 0 && !isBlank(rows.value[index])) insert(index + 1)
}

function onPaste(event: ClipboardEvent, index: number): void {
  const key = cellKeyOf(event)
  const copied = blockOf(event.clipboardData?.getData('text/plain') ?? '')
  if (!key || !copied) return
  event.preventDefault()
  const headed = hasHeadings(copied)
  const block = copied.slice(headed ? 1 : 0)
  if (index + block.length > MAX.subsystems) {
    toast(`Nothing was pasted: a system can have ${counted(MAX.subsystems, 'subsystem', format)} at most.`, {
      tone: 'danger',
    })
    return
  }
  const { spilt, undo } = pasteBlock(rows.value, index, key, block)
  const notes = [
    `Pasted ${counted(block.length, 'row', format)}.`,
    headed && 'The headings were skipped: cells are filled by position. To go by headings, import the table.',
    spilt > 0 && `${counted(spilt, 'cell', format)} did not fit.`,
  ]
  offerUndo(notes.filter(Boolean).join(' '), undo)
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
      <template #header><SubsystemHeader /></template>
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
