<script setup lang="ts">
import { Plus } from '@lucide/vue'
import TermHint from '@renderer/ui/TermHint.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import VirtualList from '@renderer/ui/VirtualList.vue'
import { MAX } from '@shared/model/limits'
import { computed, nextTick, onMounted, useTemplateRef } from 'vue'
import ComponentRow from './ComponentRow.vue'
import { addComponent, fittedIn, setComponents, setCount } from './components'
import type { SubsystemDraft } from './draft'
import { clone } from './draft-values'
import { useEditor } from './editor'
import { blockOf } from '@renderer/ui/pasted-cells'
import type { Faults } from '@renderer/ui/reader'

const { row, faults } = defineProps<{ row: SubsystemDraft; faults: Faults }>()
const { condition, offerUndo } = useEditor()
const fitted = computed(() => fittedIn(row))
const list = useTemplateRef('list')

async function add(): Promise<void> {
  addComponent(row)
  await nextTick()
  list.value?.reveal(fitted.value.length - 1)
}

function remove(index: number): void {
  const component = fitted.value[index]
  setComponents(row, fitted.value.toSpliced(index, 1))
  offerUndo(`Removed “${component.tag}”`, () =>
    setComponents(row, fitted.value.toSpliced(index, 0, component)),
  )
}

/** A column of tags fills this row and those below it. A second column is their ages. */
function pasteTags(event: ClipboardEvent, first: number): void {
  const block = blockOf(event.clipboardData?.getData('text/plain') ?? '')
  if (!block || first + block.length > MAX.componentsPerSubsystem) return
  event.preventDefault()
  const before = clone(fitted.value)
  setComponents(row, fitted.value)
  setCount(row, String(Math.max(before.length, first + block.length)))
  block.forEach(([tag, age], offset) => {
    const component = row.components[first + offset]
    component.tag = tag.trim()
    component.age = age?.trim() ?? component.age
  })
  offerUndo('Pasted the tags', () => setComponents(row, before))
}

onMounted(() => {
  const firstFault = [...faults.keys()].find((path) => path.startsWith('components.'))
  if (firstFault) list.value?.reveal(Number(firstFault.split('.')[1]))
})
</script>

<template>
  <div class="stack">
    <VirtualList
      ref="list"
      class="list"
      label="Components"
      :items="fitted"
      :row-height="52"
      :key-of="(component) => component.id"
    >
      <template #header>
        <div class="header caption">
          <span>Tag</span>
          <span>Age at the start <TermHint term="age" /></span>
          <span>At the start</span>
          <span>Differs from the rest</span>
          <span>{{ condition ? 'Now' : '' }}</span>
        </div>
      </template>
      <template #default="{ item, index }">
        <ComponentRow
          :model-value="item"
          :row="row"
          :index="index"
          :faults="faults"
          :removable="fitted.length > 1"
          @remove="remove(index)"
          @paste-tag="pasteTags($event, index)"
        />
      </template>
    </VirtualList>
    <div class="row">
      <UiButton :icon="Plus" :disabled="fitted.length >= MAX.componentsPerSubsystem" @click="add"
        >Add a component</UiButton
      >
      <p class="push muted small">
        The start is before the first entry in the history. Mark later failures on the Break tab.
      </p>
    </div>
  </div>
</template>

<style scoped>
.list {
  --cells: minmax(140px, 1fr) 150px 100px 230px 150px 44px;
  --least-width: 880px;
  max-height: max(200px, 100vh - 330px);
  scroll-padding-top: 32px;
}
.header {
  position: sticky;
  z-index: 1;
  top: 0;
  display: grid;
  grid-template-columns: var(--cells);
  align-items: center;
  gap: var(--space-3);
  min-width: var(--least-width);
  height: 28px;
  background: var(--surface);
  font-weight: 600;
}
</style>
