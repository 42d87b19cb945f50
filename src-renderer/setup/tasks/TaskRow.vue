<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue'
import { useFormat } from '@renderer/stores/settings'
import { faultSentence } from '@renderer/ui/field'
import FieldError from '@renderer/ui/FieldError.vue'
import GridCell from '@renderer/ui/GridCell.vue'
import type { MenuItem } from '@renderer/ui/menu'
import UiMenu from '@renderer/ui/UiMenu.vue'
import { computed, useId } from 'vue'
import DetailsButton from '../DetailsButton.vue'
import { useEditor, useShownFaults } from '../editor'
import { TASK_CELLS } from './cells'
import NeedsMenu from './NeedsMenu.vue'
import { hasDetails, type TaskDraft } from './task-draft'
import { whenDone } from './when-done'

defineProps<{ number: number; commands: MenuItem[] }>()
defineEmits<{ details: [] }>()
const task = defineModel<TaskDraft>({ required: true })

const format = useFormat()
const { spelling, tasks, faultsOfTask, needersOf } = useEditor()
const faults = useShownFaults(() => faultsOfTask(task.value))
const id = useId()

const FIELDS = [...TASK_CELLS, { key: 'needs', label: 'Needs' }]
const faultId = (key: string): string | undefined => (faults.value.has(key) ? `${id}-${key}` : undefined)
const foldedFault = computed(() =>
  [...faults.value].find(([path]) => !FIELDS.some(({ key }) => key === path)),
)

const isTask = computed(() => tasks.value.includes(task.value))
const when = computed(() => whenDone(task.value, needersOf(task.value), spelling.value, format))
const whenText = computed(() => (isTask.value ? (when.value ?? 'Never: nothing needs it') : ''))
</script>

<template>
  <div class="task">
    <div class="cells">
      <GridCell
        v-for="{ key, ...cell } in TASK_CELLS"
        :key="key"
        v-model="task[key]"
        v-bind="cell"
        :column="key"
        :row-number="number"
        :fault-id="faultId(key)"
      />
      <NeedsMenu
        class="picked"
        :class="{ 'at-fault': faults.has('needs') }"
        :model-value="task"
        :label="`Needs, row ${number}`"
        role="group"
        :aria-label="`What task ${number} needs`"
        :aria-describedby="faultId('needs')"
        :tabindex="faults.has('needs') ? -1 : undefined"
      />
      <button
        type="button"
        class="when"
        :class="{ never: !when }"
        :aria-label="`When task ${number} is done: ${whenText}`"
        :title="whenText"
        @click="$emit('details')"
      >
        <TriangleAlert v-if="isTask && !when" :size="14" /><span class="truncate">{{ whenText }}</span>
      </button>
      <div class="buttons">
        <DetailsButton :of="`task ${number}`" :more="hasDetails(task)" @click="$emit('details')" />
        <UiMenu :label="`More for task ${number}`" :items="commands" />
      </div>
    </div>
    <div v-if="faults.size > 0" class="faults row">
      <template v-for="{ key, label } in FIELDS" :key="key">
        <FieldError
          v-if="faults.has(key)"
          :id="faultId(key)"
          :cause="faultSentence(label, faults.get(key) ?? '')"
        />
      </template>
      <FieldError v-if="foldedFault" :cause="`In the details: ${foldedFault[1]}`" />
    </div>
  </div>
</template>

<style scoped>
.task {
  border-bottom: 1px solid var(--border);
}
.cells {
  display: grid;
  grid-template-columns: var(--cells);
}
.cells > .picked {
  border-right: 1px solid var(--border);
  outline-offset: -2px;
}
.cells > .picked > :deep(.button) {
  padding-inline: var(--space-2);
  border: 0;
  border-radius: 0;
  background-color: transparent;
}
.at-fault {
  background: var(--danger-soft);
  box-shadow: inset 0 -2px var(--danger);
}
.when {
  display: flex;
  align-items: center;
  gap: var(--space-1);
  min-width: 0;
  padding: 0 var(--space-2);
  border: 0;
  background: none;
  color: var(--accent);
  font-size: var(--text-sm);
  cursor: pointer;
}
.when:hover {
  background: var(--hover);
}
.never {
  color: var(--warning);
}
.buttons {
  display: flex;
  justify-content: center;
}
.cells :deep(button:focus-visible) {
  outline-offset: -2px;
}
.faults {
  gap: var(--space-1) var(--space-5);
  padding: var(--space-2) var(--space-4);
  border-top: 1px solid var(--border);
}
</style>
