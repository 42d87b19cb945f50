<script setup lang="ts">
// Pins any job, also one that the plan does not hold.
import { Ban, Pin } from '@lucide/vue'
import SegmentedField from '@renderer/ui/SegmentedField.vue'
import SelectField from '@renderer/ui/SelectField.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import UiDialog from '@renderer/ui/UiDialog.vue'
import { actionName, appliesTo } from '@shared/model/equipment'
import { ownName, spansOf } from '@shared/model/fleet'
import { componentsOf } from '@shared/model/scenario'
import { withPin, type BreakPin } from '@shared/planning/break-changes'
import { actionLabel } from '@shared/planning/jobs'
import { computed, ref, watch } from 'vue'
import { useBreak } from '../state/context'

const emit = defineEmits<{ close: [] }>()
const { system, scenario, edit } = useBreak()

const RULES = [
  { value: 'do', label: 'Do it whatever happens', icon: Pin },
  { value: 'skip', label: 'Rule it out', icon: Ban },
] as const
const ANY = ''

const machine = ref(0)
const subsystem = ref(0)
const component = ref(0)
const action = ref(ANY)
const rule = ref<BreakPin['rule']>('do')
watch(subsystem, () => (component.value = 0), { flush: 'sync' })
watch([subsystem, component], () => (action.value = ANY))

const machines = computed(() =>
  scenario.value.fleet?.machines.map(({ name }, value) => ({ value, label: name })),
)
const subsystems = computed(() => {
  const { fleet, subsystems: all } = scenario.value
  const options = all.map(({ name }, value) => ({ value, label: name }))
  if (!fleet) return options
  return options
    .slice(...spansOf(fleet)[machine.value].subsystems)
    .map(({ value, label }) => ({ value, label: ownName(fleet.machines[machine.value].name, label) }))
})
watch(machine, () => (subsystem.value = subsystems.value[0].value), { flush: 'sync' })
/** In the set-up's order, which stays as it is when the duty changes. */
const listed = computed(() => system.value.setup.subsystems[subsystem.value].components)
const fitted = computed(() => {
  const places = new Map(listed.value.map(({ tag }, at) => [tag, at]))
  const placeOf = ({ tag }: { tag: string }): number => places.get(tag) ?? 0
  return componentsOf(scenario.value.subsystems[subsystem.value]).sort((a, b) => placeOf(a) - placeOf(b))
})
const components = computed(() =>
  fitted.value.map(({ tag, failed }, value) => ({ value, label: failed ? `${tag} (failed)` : tag })),
)
const actions = computed(() => {
  const { actions: all, failed } = fitted.value[component.value]
  return all
    .filter((each) => appliesTo(each, failed))
    .map((each) => ({ value: actionName(each), label: actionLabel(actionName(each)) }))
})

function pin(): void {
  if (actions.value.length === 0) return
  const componentId = listed.value[component.value].id
  edit(withPin({ componentId, rule: rule.value, action: action.value || undefined }))
  emit('close')
}
</script>

<template>
  <UiDialog
    title="Pin a job"
    description="The rest is planned around it, until the next mission."
    @update:open="emit('close')"
    @submit="pin"
  >
    <SelectField v-if="machines" v-model="machine" label="Machine" :options="machines" />
    <SelectField v-model="subsystem" label="Subsystem" :options="subsystems" />
    <SelectField
      v-model="component"
      label="Component"
      :options="components"
      :hint="actions.length > 0 ? undefined : 'No action applies to this component as it stands.'"
    />
    <SelectField
      v-model="action"
      label="Action"
      :disabled="actions.length === 0"
      :options="[{ value: ANY, label: 'Any action' }, ...actions]"
    />
    <SegmentedField v-model="rule" label="Ruling" :options="RULES" />
    <template #actions>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton type="submit" variant="primary" :disabled="actions.length === 0">Pin</UiButton>
    </template>
  </UiDialog>
</template>
