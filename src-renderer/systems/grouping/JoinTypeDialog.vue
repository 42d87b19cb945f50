<script setup lang="ts">
// Gives other systems the set-up of `system`, once it has shown what that changes in each.
import { call } from '@renderer/core'
import { useAnswer } from '@renderer/search/following'
import { useFormat, useSettingsStore } from '@renderer/stores/settings'
import ErrorNotice from '@renderer/ui/ErrorNotice.vue'
import { useTask } from '@renderer/ui/errors'
import SelectField from '@renderer/ui/SelectField.vue'
import TextField from '@renderer/ui/TextField.vue'
import { toast } from '@renderer/ui/toast'
import UiButton from '@renderer/ui/UiButton.vue'
import UiDialog from '@renderer/ui/UiDialog.vue'
import type { SystemSummary } from '@shared/api/systems'
import { counted } from '@shared/planning/wording'
import { computed, ref } from 'vue'
import JoinChanges from './JoinChanges.vue'
import { kindOf } from './proposed-names'
import SystemPicker from './SystemPicker.vue'

const { system, systems } = defineProps<{ system: SystemSummary; systems: SystemSummary[] }>()
const emit = defineEmits<{ done: []; close: [] }>()
const format = useFormat()
const settings = useSettingsStore()

const offered = computed(() => systems.filter(({ archived }) => !archived))
const chosenIds = ref([system.id])
const chosen = computed(() => offered.value.filter(({ id }) => chosenIds.value.includes(id)))
const pickedId = ref<number>()
/** Until the user says otherwise, a type that exists keeps its set-up. */
const model = computed(() => {
  const withId = (wanted?: number): SystemSummary | undefined => chosen.value.find(({ id }) => id === wanted)
  const typed = [withId(system.id), ...chosen.value].find((each) => each?.type)
  return withId(pickedId.value) ?? typed ?? withId(system.id) ?? chosen.value.at(0)
})
const typeName = ref(kindOf(system.name))

const preview = useAnswer(
  () => (model.value ? [...new Set([model.value.id, ...chosenIds.value])] : []),
  async (systemIds) =>
    systemIds.length < 2 ? [] : call('machineTypes.previewJoin', { systemIds, locale: settings.locale }),
)
const joining = computed(() => (preview.stale ? [] : (preview.output ?? [])))

const { busy, error, run } = useTask()
const fault = computed(() => error.value?.faults.find(({ path }) => path[0] === 'typeName')?.cause)

const join = (): Promise<void> =>
  run(async () => {
    const { name, machines } = await call('machineTypes.join', {
      systems: joining.value.map(({ id, revision }) => ({ id, revision })),
      ...(!model.value?.type && { typeName: typeName.value }),
    })
    toast(`${counted(machines.length, 'machine', format)} now share the set-up of the type “${name}”`)
    emit('done')
  })

function previewAgain(): void {
  error.value = undefined
  preview.again()
}
</script>

<template>
  <UiDialog
    title="Join into a type"
    description="Machines of a type share one set-up. Each keeps its name, tags, ages, history and work orders."
    size="medium"
    @submit="join"
    @update:open="emit('close')"
  >
    <SystemPicker
      v-model="chosenIds"
      label="Machines that are alike"
      :systems="offered"
      :note-on="({ type }) => type && `type ${type.name}`"
    />
    <template v-if="model && chosen.length > 1">
      <div class="columns">
        <SelectField
          :model-value="model.id"
          label="All take the set-up of"
          :options="chosen.map(({ id, name }) => ({ value: id, label: name }))"
          :hint="model.type && `They join its type, ${model.type.name}.`"
          @update:model-value="pickedId = $event"
        />
        <TextField v-if="!model.type" v-model="typeName" label="Name of the type" :error="fault" />
      </div>
      <JoinChanges v-if="joining.length > 0" :model="model.name" :machines="joining.slice(1)" />
    </template>
    <ErrorNotice
      v-if="!fault"
      title="Nothing was joined"
      :error="error ?? preview.error"
      :reload="previewAgain"
    />
    <template #actions>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton
        type="submit"
        :variant="joining.some(({ loses }) => loses) ? 'danger' : 'primary'"
        :disabled="joining.length === 0"
        :busy="busy"
        >Join</UiButton
      >
    </template>
  </UiDialog>
</template>
