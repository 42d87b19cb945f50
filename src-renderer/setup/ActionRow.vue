<script setup lang="ts">
import { SlidersHorizontal, Trash } from '@lucide/vue'
import { useSettingsStore } from '@renderer/stores/settings'
import type { Faults } from '@renderer/ui/reader'
import SelectField from '@renderer/ui/SelectField.vue'
import TextField from '@renderer/ui/TextField.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import { useTemplateRef } from 'vue'
import { hasExtras, type ActionDraft } from './action-draft'
import ActionExtras from './ActionExtras.vue'
import { useAskedFor } from './asked-for'
import { PARTS_LIST } from './cells'
import { useEditor } from './editor'
import NewStockField from './NewStockField.vue'

/** `at` is the path under which its faults are filed, and `crew` is its subsystem's. */
const props = defineProps<{ number: number; faults: Faults; at: string; crew: string; newParts: string[] }>()
defineEmits<{ remove: [] }>()
const action = defineModel<ActionDraft>({ required: true })
const store = useSettingsStore()
const { tasks } = useEditor()
const { shown, ask } = useAskedFor(
  () => hasExtras(action.value) || action.value.parts.length > 0,
  useTemplateRef('extras'),
)

const KINDS = [
  { value: 'repair', label: 'Repair' },
  { value: 'replace', label: 'Replace' },
] as const
const STATES = [
  { value: 'failed', label: 'Failed' },
  { value: 'working', label: 'Working' },
  { value: 'any', label: 'Either' },
] as const

const fault = (field: string): string | undefined => props.faults.get(`${props.at}.${field}`)
</script>

<template>
  <div class="action" role="group" :aria-label="`Action ${number}`">
    <SelectField v-model="action.kind" label="Action" :options="KINDS" />
    <TextField
      v-model="action.name"
      class="words"
      label="Name"
      :placeholder="action.kind"
      :error="fault('name')"
    />
    <SelectField v-model="action.on" label="For components" :options="STATES" />
    <TextField
      v-if="action.kind === 'repair'"
      v-model="action.ageFactor"
      label="Age kept"
      term="ageFactor"
      unit="%"
      placeholder="100"
      :error="fault('ageFactor')"
      numeric
    />
    <TextField v-else model-value="0" label="Age kept" unit="%" numeric disabled />
    <TextField
      v-model="action.cost"
      label="Cost"
      :unit="store.currency"
      placeholder="0"
      :error="fault('cost')"
      numeric
    />
    <TextField v-model="action.time" label="Hours" unit="h" placeholder="0" :error="fault('time')" numeric />
    <TextField
      v-model="action.part"
      class="words"
      label="Spare part"
      :list="PARTS_LIST"
      placeholder="None"
      :error="fault('part')"
    />
    <UiButton
      class="remove"
      variant="ghost"
      :icon="Trash"
      :label="`Remove action ${number}`"
      @click="$emit('remove')"
    />
    <div v-if="shown" ref="extras" class="whole">
      <ActionExtras :model-value="action" :faults="faults" :at="at" :crew="crew" />
    </div>
    <NewStockField v-for="(part, index) in newParts" :key="index" class="whole" :part="part" />
    <div class="whole last">
      <TextField
        v-model="action.instructions"
        class="grow"
        label="Instructions"
        hide-label
        placeholder="Instructions to print on the work order (optional)"
        multiline
        :rows="Math.min(6, action.instructions.split('\n').length)"
        :error="fault('instructions')"
      />
      <UiButton v-if="!shown" variant="ghost" :icon="SlidersHorizontal" @click="ask">{{
        tasks.length > 0 ? 'People, parts and needs' : 'People and parts'
      }}</UiButton>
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
  min-width: 0;
}
.action > .remove {
  flex: none;
  margin-top: 23px;
}
.last {
  display: flex;
  align-items: flex-start;
  gap: var(--space-2);
}
</style>
