<script setup lang="ts">
import { Plus, Trash } from '@lucide/vue'
import { useSettingsStore } from '@renderer/stores/settings'
import SelectField from '@renderer/ui/SelectField.vue'
import TextField from '@renderer/ui/TextField.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import UiNotice from '@renderer/ui/UiNotice.vue'
import { MAX } from '@shared/model/limits'
import { computed } from 'vue'
import { PARTS_LIST } from './cells'
import { newAction, type ActionDraft, type Law } from './draft'
import { useEditor } from './editor'
import NewStockField from './NewStockField.vue'
import type { Faults } from '@renderer/ui/reader'

/** `at` is the path under which these actions' faults are filed. */
const props = defineProps<{ faults: Faults; at: string; law: Law }>()
const actions = defineModel<ActionDraft[]>({ required: true })
const store = useSettingsStore()
const { offerUndo, inStock } = useEditor()

const KINDS = [
  { value: 'repair', label: 'Repair' },
  { value: 'replace', label: 'Replace' },
] as const
const STATES = [
  { value: 'failed', label: 'Failed' },
  { value: 'working', label: 'Working' },
  { value: 'any', label: 'Either' },
] as const
const PRESETS: { label: string; fields: Partial<ActionDraft> }[] = [
  { label: 'Repair', fields: { kind: 'repair' } },
  { label: 'Replacement', fields: { kind: 'replace' } },
  { label: 'Service', fields: { kind: 'repair', name: 'service', on: 'working', ageFactor: '50' } },
  { label: 'Preventive replacement', fields: { kind: 'replace', on: 'working' } },
]

function add(fields: Partial<ActionDraft>): void {
  // Replacing early most likely takes the same part, money and hours as replacing after a failure.
  const like = fields.kind === 'replace' ? actions.value.find(({ kind }) => kind === 'replace') : undefined
  actions.value.push(
    newAction({ ...(like && { cost: like.cost, time: like.time, part: like.part }), ...fields }),
  )
}

function remove(index: number): void {
  const list = actions.value
  const [action] = list.splice(index, 1)
  offerUndo(`Removed the action “${action.name || action.kind}”`, () => list.splice(index, 0, action))
}

const fault = (index: number, field: string): string | undefined =>
  props.faults.get(`${props.at}.${index}.${field}`)
const isFirstToNameNewPart = ({ part }: ActionDraft, index: number): boolean =>
  part.trim() !== '' &&
  !inStock.value.has(part.trim()) &&
  actions.value.findIndex((other) => other.part.trim() === part.trim()) === index
const preventsInVain = computed(
  () => props.law !== 'weibull' && actions.value.some(({ on }) => on !== 'failed'),
)
</script>

<template>
  <div class="stack">
    <p v-if="actions.length === 0" class="muted">No action yet, so a failed component would stay failed.</p>
    <div
      v-for="(action, index) in actions"
      :key="index"
      class="action"
      role="group"
      :aria-label="`Action ${index + 1}`"
    >
      <SelectField v-model="action.kind" label="Action" :options="KINDS" />
      <TextField
        v-model="action.name"
        class="words"
        label="Name"
        :placeholder="action.kind"
        :error="fault(index, 'name')"
      />
      <SelectField v-model="action.on" label="For components" :options="STATES" />
      <TextField
        v-if="action.kind === 'repair'"
        v-model="action.ageFactor"
        label="Age kept"
        term="ageFactor"
        unit="%"
        placeholder="100"
        :error="fault(index, 'ageFactor')"
        numeric
      />
      <TextField v-else model-value="0" label="Age kept" unit="%" numeric disabled />
      <TextField
        v-model="action.cost"
        label="Cost"
        :unit="store.currency"
        placeholder="0"
        :error="fault(index, 'cost')"
        numeric
      />
      <TextField
        v-model="action.time"
        label="Hours"
        unit="h"
        placeholder="0"
        :error="fault(index, 'time')"
        numeric
      />
      <TextField
        v-model="action.part"
        class="words"
        label="Spare part"
        :list="PARTS_LIST"
        placeholder="None"
        :error="fault(index, 'part')"
      />
      <UiButton
        class="remove"
        variant="ghost"
        :icon="Trash"
        :label="`Remove action ${index + 1}`"
        @click="remove(index)"
      />
      <NewStockField v-if="isFirstToNameNewPart(action, index)" class="whole" :part="action.part.trim()" />
      <TextField
        v-model="action.instructions"
        class="whole"
        label="Instructions"
        hide-label
        placeholder="Instructions to print on the work order (optional)"
        multiline
        :rows="Math.min(6, action.instructions.split('\n').length)"
        :error="fault(index, 'instructions')"
      />
    </div>
    <UiNotice v-if="preventsInVain"
      >Work on a working component gains nothing unless it wears with age. Give it a Weibull life for
      that.</UiNotice
    >
    <div class="row" role="group" aria-label="Add an action">
      <UiButton
        v-for="preset in PRESETS"
        :key="preset.label"
        :icon="Plus"
        :disabled="actions.length >= MAX.actions"
        @click="add(preset.fields)"
        >{{ preset.label }}</UiButton
      >
    </div>
  </div>
</template>

<style scoped>
.action {
  display: flex;
  flex-wrap: wrap;
  align-items: flex-start;
  gap: var(--space-2);
  padding-bottom: var(--space-3);
  border-bottom: 1px solid var(--border);
}
.action > * {
  flex: 1 1 104px;
}
.action > .words {
  flex: 3 1 110px;
}
.action > .whole {
  flex: 1 0 100%;
}
.action > .remove {
  flex: none;
  margin-top: 23px;
}
</style>
