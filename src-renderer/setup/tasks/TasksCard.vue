<script setup lang="ts">
// The table of tasks, which is one quiet offer until it has a row.
import { ArrowDown, ArrowUp, Copy, Plus, Trash } from '@lucide/vue'
import { useFormat } from '@renderer/stores/settings'
import { useGrid } from '@renderer/ui/grid'
import GridHeader from '@renderer/ui/GridHeader.vue'
import type { MenuItem } from '@renderer/ui/menu'
import { takePastedRows } from '@renderer/ui/pasted-cells'
import UiButton from '@renderer/ui/UiButton.vue'
import VirtualList from '@renderer/ui/VirtualList.vue'
import { MAX } from '@shared/model/limits'
import { someOf } from '@shared/text/lists'
import { computed, nextTick, shallowRef, useTemplateRef } from 'vue'
import { removeTask } from '../carry-through'
import { copyOf } from '../draft-values'
import { useEditor } from '../editor'
import { pasteTasks, TASK_HEADINGS } from './cells'
import { blankTask, isBlankTask, type TaskDraft } from './task-draft'
import TaskDialog from './TaskDialog.vue'
import TaskRow from './TaskRow.vue'

const format = useFormat()
const { draft, tasks, nameOfTask, namesOfNeeds, needersOf, faultsOfTask, offerUndo } = useEditor()
const rows = computed(() => draft.value.tasks)
const isFull = computed(() => rows.value.length >= MAX.tasks)
const card = useTemplateRef('card')
const list = useTemplateRef('list')
const opened = shallowRef<TaskDraft>()

const { focusIn, focusCell, insert, move, onKey } = useGrid({
  rows: () => rows.value,
  blank: blankTask,
  isBlank: isBlankTask,
  root: card,
  reveal: (index) => list.value?.reveal(index),
})

/** The first row brings the table with it, which draws its rows once it knows its own size. */
async function add(): Promise<void> {
  const index = rows.value.push(blankTask()) - 1
  await nextTick()
  await focusCell(index)
}

function whatFollows(task: TaskDraft): string {
  if (needersOf(task).length === 0) return ''
  const inherited = namesOfNeeds(task.needs)
  return inherited.length > 0
    ? `. What needed it still needs ${someOf(inherited, format)}`
    : ', and every need of it'
}

async function remove(task: TaskDraft, index: number): Promise<void> {
  const message = tasks.value.includes(task) && `Removed “${nameOfTask(task)}”${whatFollows(task)}`
  const undo = removeTask(draft.value, task)
  if (message) offerUndo(message, undo)
  if (rows.value.length > 0) await focusCell(Math.min(index, rows.value.length - 1))
  else card.value?.querySelector<HTMLElement>('.add')?.focus()
}

const commands = (task: TaskDraft, index: number): MenuItem[] => [
  {
    label: 'Duplicate',
    icon: Copy,
    disabled: isFull.value,
    run: () => insert(index + 1, copyOf(task, new Set(rows.value.map(({ name }) => name)))),
  },
  { label: 'Move up', icon: ArrowUp, disabled: index === 0, run: () => move(index, index - 1) },
  {
    label: 'Move down',
    icon: ArrowDown,
    disabled: index === rows.value.length - 1,
    run: () => move(index, index + 1),
  },
  { label: 'Remove', icon: Trash, danger: true, run: () => remove(task, index) },
]

function onPaste(event: ClipboardEvent, index: number): void {
  const pasted = takePastedRows(event, index, { whole: 'system', most: MAX.tasks, row: 'task' }, format)
  if (!pasted) return
  const { key, block, report } = pasted
  const { spilt, undo } = pasteTasks(rows.value, index, key, block)
  offerUndo(report(spilt, format), undo)
}

async function goToFault(): Promise<void> {
  const index = rows.value.findIndex((task) => faultsOfTask(task).size > 0)
  if (index >= 0) await focusIn(index, '[aria-invalid="true"]', '.at-fault', '.details')
}

defineExpose({ goToFault })
</script>

<template>
  <section ref="card" :class="rows.length > 0 ? 'card flush' : 'offer'" aria-label="Tasks">
    <VirtualList
      v-if="rows.length > 0"
      ref="list"
      class="list"
      label="Tasks"
      :items="rows"
      :row-height="45"
      :key-of="(task) => task.id"
    >
      <template #header><GridHeader :groups="TASK_HEADINGS" /></template>
      <template #default="{ item, index }">
        <TaskRow
          :model-value="item"
          :number="index + 1"
          :commands="commands(item, index)"
          @details="opened = item"
          @keydown="onKey($event, index)"
          @paste="onPaste($event, index)"
        />
      </template>
    </VirtualList>
    <div class="foot row">
      <UiButton class="add" variant="ghost" :icon="Plus" :disabled="isFull" @click="add">Add a task</UiButton>
      <p v-if="rows.length > 0" class="push muted small">
        A task is opened before all that needs it, closed afterwards, and paid for once.
      </p>
      <p v-else class="muted small">
        Isolating, draining or scaffolding that jobs share, or an inspection that falls due.
      </p>
    </div>
    <TaskDialog v-if="opened" :model-value="opened" @close="opened = undefined" />
  </section>
</template>

<style scoped>
.list {
  --cells: minmax(180px, 3fr) minmax(110px, 1.5fr) 66px 80px 108px 80px minmax(150px, 2.5fr)
    minmax(180px, 3fr) 92px;
  --least-width: 1046px;
  max-height: 420px;
  scroll-padding-top: 64px;
}
.offer {
  margin-block: calc(-1 * var(--space-2));
}
.foot {
  padding: var(--space-1) var(--space-4) var(--space-1) var(--space-1);
}
</style>
