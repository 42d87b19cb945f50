<script setup lang="ts">
import { useSettingsStore } from '@renderer/stores/settings'
import { addSystemFrom } from '@renderer/systems/import-scenario'
import ErrorNotice from '@renderer/ui/ErrorNotice.vue'
import { useTask } from '@renderer/ui/errors'
import NumberField from '@renderer/ui/NumberField.vue'
import SegmentedField from '@renderer/ui/SegmentedField.vue'
import TextField from '@renderer/ui/TextField.vue'
import { toast } from '@renderer/ui/toast'
import UiButton from '@renderer/ui/UiButton.vue'
import UiDialog from '@renderer/ui/UiDialog.vue'
import UiNotice from '@renderer/ui/UiNotice.vue'
import { missionLengthSchema } from '@shared/model/equipment'
import { name as nameSchema } from '@shared/model/fields'
import { check } from '@shared/model/validate'
import type { Design, RedundancyStudy } from '@shared/studies/redundancy'
import { ownDesign, unitsIn } from '@shared/studies/score-design'
import { scenarioFromDesign } from '@shared/studies/to-system'
import { hoursIn } from '@shared/text/parse-number'
import { ref } from 'vue'
import { useRouter } from 'vue-router'

const { study, best } = defineProps<{ study: RedundancyStudy; best: Design }>()
const emit = defineEmits<{ close: [] }>()

const DESIGNS = [
  { value: 'best', label: 'The best design' },
  { value: 'own', label: 'Your design' },
]

const router = useRouter()
const { usageUnit } = useSettingsStore().settings
const hours = hoursIn(usageUnit)
const { busy, error, run } = useTask()
const name = ref(study.name)
const nameFault = ref<string>()
const missionLength = ref(hours && study.period > 0 ? study.period / hours : undefined)
const which = ref('best')

const own = ownDesign(study)
const ownRuns = own?.subsystems.every((choice, index) => unitsIn(choice) >= study.subsystems[index].needed)
const unitsDiffer = !hours && study.subsystems.some(({ models }) => models.some(({ mtbf }) => mtbf))

async function make(): Promise<void> {
  const named = check(nameSchema, name.value.trim())
  nameFault.value = named.ok ? undefined : named.faults[0].cause
  if (!named.ok || !missionLength.value) return
  const design = which.value === 'own' && own ? own : best
  const scenario = scenarioFromDesign(study, design, {
    name: named.value,
    missionLength: missionLength.value,
    usageUnit,
  })
  const system = await run(() => addSystemFrom(scenario))
  if (!system) return
  emit('close')
  toast(`Made the system “${system.setup.name}”`, {
    action: { label: 'Open its set-up', run: () => router.push(`/systems/${system.id}/setup`) },
  })
}
</script>

<template>
  <UiDialog
    title="Make a system of this design"
    description="Each unit becomes a component, with its make’s life, costs and MTTR. Add tags, spare parts and crews in its set-up."
    @update:open="$emit('close')"
    @submit="make"
  >
    <TextField v-model="name" label="System name" :error="nameFault" />
    <NumberField
      v-model="missionLength"
      label="Mission length"
      term="mission"
      quantity="usage"
      :schema="missionLengthSchema"
      required
    />
    <SegmentedField v-if="ownRuns" v-model="which" label="Design" :options="DESIGNS" />
    <UiNotice v-if="unitsDiffer" tone="warning">
      The study’s MTBFs are hours, but lives are counted in {{ usageUnit }}. Convert them in the set-up.
    </UiNotice>
    <ErrorNotice title="The system was not made" :error="error" />
    <template #actions>
      <UiButton @click="$emit('close')">Cancel</UiButton>
      <UiButton type="submit" variant="primary" :busy="busy">Make the system</UiButton>
    </template>
  </UiDialog>
</template>
