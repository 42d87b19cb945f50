<script setup lang="ts">
// Sets components' states or ages outright, or corrects the entry that did. Mount it with `v-if`.
import { useFormat } from '@renderer/stores/settings'
import NumberField from '@renderer/ui/NumberField.vue'
import SelectField from '@renderer/ui/SelectField.vue'
import type { SystemDetail } from '@shared/api/systems'
import { equipmentName } from '@shared/history/names'
import { amount, own } from '@shared/model/fields'
import type { Correction, Entry, Logged } from '@shared/model/log'
import { computed, ref } from 'vue'
import ComponentPicker from './ComponentPicker.vue'
import EntryDialog from './EntryDialog.vue'
import EntryLine from './EntryLine.vue'

const { system, correction } = defineProps<{ system: SystemDetail; correction?: Logged<Correction> }>()
defineEmits<{ close: [] }>()

const STATES = [
  { value: 'same', label: 'As it was', failed: undefined },
  { value: 'failed', label: 'Failed', failed: true },
  { value: 'working', label: 'Working', failed: false },
]

const format = useFormat()
const changes = ref(correction?.changes.map((change) => ({ ...change })) ?? [])

function toggle(id: string): void {
  const others = changes.value.filter(({ componentId }) => componentId !== id)
  changes.value = others.length < changes.value.length ? others : [...others, { componentId: id }]
}

function stateNow(id: string): string | undefined {
  const state = own(system.condition, id)
  return state && `Now ${state.failed ? 'failed' : 'working'}, age ${format.usage(state.age)}`
}

const lacking = computed(() => {
  if (changes.value.length === 0) return 'Tap at least one component.'
  const idle = changes.value.find(({ failed, age }) => failed === undefined && age === undefined)
  return idle && `Give ${equipmentName(system, idle.componentId)} a state or an age.`
})

const entry = (common: Pick<Entry, 'at' | 'note'>): Correction => ({
  kind: 'correction',
  ...common,
  changes: changes.value,
})
</script>

<template>
  <EntryDialog
    :system="system"
    :was="correction"
    :entry="entry"
    title="Correct an age or a state"
    description="For what no mission or job explains, such as an age read from an hour meter."
    time-label="As of"
    action="Log correction"
    :lacking="lacking"
    @close="$emit('close')"
  >
    <ComponentPicker
      :system="system"
      label="Tap what to correct"
      :chosen="changes.map(({ componentId }) => componentId)"
      @toggle="toggle"
    />
    <EntryLine
      v-for="change in changes"
      :key="change.componentId"
      :name="equipmentName(system, change.componentId)"
      :detail="stateNow(change.componentId)"
      @remove="toggle(change.componentId)"
    >
      <SelectField
        :model-value="STATES.find(({ failed }) => failed === change.failed)?.value ?? 'same'"
        label="State"
        :options="STATES"
        @update:model-value="change.failed = STATES.find(({ value }) => value === $event)?.failed"
      />
      <NumberField
        v-model="change.age"
        label="Age"
        placeholder="As it was"
        quantity="usage"
        :schema="amount"
      />
    </EntryLine>
  </EntryDialog>
</template>
