<script setup lang="ts">
import { ArrowDown, ArrowUp, Copy, Plus, Search, Split, Trash } from '@lucide/vue'
import { useFormat } from '@renderer/stores/settings'
import FieldError from '@renderer/ui/FieldError.vue'
import { useGrid } from '@renderer/ui/grid'
import GridHeader from '@renderer/ui/GridHeader.vue'
import type { MenuItem } from '@renderer/ui/menu'
import { takePastedRows } from '@renderer/ui/pasted-cells'
import TextField from '@renderer/ui/TextField.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import VirtualList from '@renderer/ui/VirtualList.vue'
import { MAX } from '@shared/model/limits'
import { counted } from '@shared/planning/wording'
import { computed, nextTick, ref, shallowRef, useTemplateRef, watch } from 'vue'
import { RouterLink } from 'vue-router'
import { useConnecting } from './blocks/connecting'
import TickedActions from './blocks/TickedActions.vue'
import { HEADINGS } from './cells'
import { fittedIn } from './components'
import { blankSubsystem, duplicateOf, isBlank, type SubsystemDraft } from './draft'
import { useEditor } from './editor'
import { pasteBlock } from './paste'
import { readStock } from './read-draft'
import SubsystemDialog from './SubsystemDialog.vue'
import SubsystemRow from './SubsystemRow.vue'

const format = useFormat()
const { draft, spelling, tried, faultsOf, partsNewIn, holderOf, offerUndo } = useEditor()
const { ticked } = useConnecting()
const rows = computed(() => draft.value.subsystems)
const list = useTemplateRef('list')
const card = useTemplateRef('card')
const opened = shallowRef<SubsystemDraft>()
const firstSection = ref<string>()
const isFaulty = (row: SubsystemDraft): boolean =>
  faultsOf(row).size > 0 ||
  partsNewIn(row).some((part) => readStock(draft.value.stock.get(part), spelling.value).faults.size > 0)
const faulty = computed(() => (tried.value ? rows.value.filter(isFaulty) : []))

/** With fewer rows, every tag is found by eye. */
const SEARCH_FROM = 6
const search = ref('')
const found = computed(() => {
  const sought = search.value.trim().toLowerCase()
  const matches = (text: string): boolean => text.toLowerCase().includes(sought)
  return sought
    ? rows.value.findIndex((row) => matches(row.name) || fittedIn(row).some(({ tag }) => matches(tag)))
    : undefined
})
watch(search, () => found.value !== undefined && found.value >= 0 && list.value?.reveal(found.value))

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
  const holder = holderOf(row)
  const more = holder ? `. “${holder.name}” still has a place for it` : ''
  offerUndo(`Removed ${row.name.trim() ? `“${row.name}”` : 'a subsystem'}${more}`, () =>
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
  const pasted = takePastedRows(
    event,
    index,
    { whole: 'system', most: MAX.subsystems, row: 'subsystem' },
    format,
  )
  if (!pasted) return
  const { key, block, report } = pasted
  const { spilt, undo } = pasteBlock(rows.value, index, key, block)
  offerUndo(report(spilt, format), undo)
}

async function startTicking(): Promise<void> {
  ticked.value = new Set()
  await nextTick()
  card.value?.querySelector<HTMLElement>('[type="checkbox"]:enabled, .ticking button:enabled')?.focus()
}

async function stopTicking(): Promise<void> {
  ticked.value = undefined
  await nextTick()
  card.value?.querySelector<HTMLElement>('.connect')?.focus()
}

async function giveStandby(row: SubsystemDraft): Promise<void> {
  await stopTicking()
  row.standby.on = true
  firstSection.value = 'standby'
  opened.value = row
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
          :found="index === found"
          :commands="commands(item, index)"
          @details="opened = item"
          @keydown="onKey($event, index)"
          @paste="onPaste($event, index)"
        />
      </template>
    </VirtualList>
    <TickedActions v-if="ticked" class="ticking" @cancel="stopTicking" @standby="giveStandby" />
    <div class="foot row">
      <UiButton variant="ghost" :icon="Plus" @click="insert(rows.length)">Add a subsystem</UiButton>
      <UiButton v-if="!ticked" class="connect" variant="ghost" :icon="Split" @click="startTicking"
        >Trains and standby</UiButton
      >
      <TextField
        v-if="rows.length >= SEARCH_FROM"
        v-model="search"
        class="search"
        type="search"
        label="Find a tag"
        placeholder="Find a tag"
        hide-label
        :icon="Search"
        :error="found === -1 ? 'No tag or subsystem matches' : undefined"
        @keydown.enter.prevent="opened = rows[found ?? -1]"
      />
      <template v-if="faulty.length > 0">
        <FieldError class="push" :cause="`${counted(faulty.length, 'subsystem', format)} to put right`" />
        <UiButton variant="ghost" @click="goToFault">Go to the first</UiButton>
      </template>
      <p v-else class="push muted small">
        Paste cells from a spreadsheet, or <RouterLink to="/import">import a whole table</RouterLink>. Leave
        an action’s cells empty if it cannot be done.
      </p>
    </div>
    <SubsystemDialog
      v-if="opened"
      :row="opened"
      :first="firstSection"
      @close="opened = firstSection = undefined"
    />
  </section>
</template>

<style scoped>
.list {
  --cells: minmax(156px, 3fr) 58px 84px 206px repeat(4, 66px) minmax(124px, 2fr) minmax(104px, 1.3fr)
    minmax(130px, 2fr) 92px;
  --least-width: 1218px;
  max-height: max(280px, 100vh - 290px);
  scroll-padding-top: 64px;
}
.search {
  width: 200px;
}
.foot {
  padding: var(--space-1) var(--space-4) var(--space-1) var(--space-1);
}
</style>
