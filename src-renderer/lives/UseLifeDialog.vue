<script setup lang="ts">
// Gives a life that was fitted to outside data to one subsystem.
import { call } from '@renderer/core'
import { useAnswer } from '@renderer/search/following'
import { useFormat, useSettingsStore } from '@renderer/stores/settings'
import ErrorNotice from '@renderer/ui/ErrorNotice.vue'
import { useTask } from '@renderer/ui/errors'
import SelectField from '@renderer/ui/SelectField.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import UiDialog from '@renderer/ui/UiDialog.vue'
import UiNotice from '@renderer/ui/UiNotice.vue'
import { lifeGroupsOf } from '@shared/history/life-groups'
import type { Life } from '@shared/model/equipment'
import { lifeInUnit, lifeText } from '@shared/text/estimates'
import { computed, ref, watch } from 'vue'
import { adopt, groupName } from './adopt'

const props = defineProps<{ life: Life; unit: string }>()
const emit = defineEmits<{ close: [] }>()

const { settings } = useSettingsStore()
const format = useFormat()
const converted = lifeInUnit(props.life, props.unit, settings.usageUnit)

const systems = useAnswer(
  () => null,
  async () => (await call('systems.list', {})).filter(({ archived }) => !archived),
)
const [systemIndex, groupIndex] = [ref(0), ref(0)]
watch(systemIndex, () => (groupIndex.value = 0))
const system = useAnswer(
  () => systems.output?.at(systemIndex.value)?.id,
  async (id) => (id === undefined ? undefined : call('systems.get', { id })),
)
const groups = computed(() => (system.output ? lifeGroupsOf(system.output.setup) : []))
const group = computed(() => (system.stale ? undefined : groups.value.at(groupIndex.value)))

const { busy, error, run } = useTask()
const save = (): Promise<void> =>
  run(async () => {
    if (!system.output || !group.value || !converted) return
    await adopt(system.output, group.value, converted, format)
    emit('close')
  })
</script>

<template>
  <UiDialog title="Use this life in a system" @update:open="emit('close')" @submit="save">
    <UiNotice v-if="!converted" tone="warning">
      The table is in {{ unit }} and your systems are in {{ settings.usageUnit }}, and one cannot be turned
      into the other. Convert the table’s times first.
    </UiNotice>
    <UiNotice v-else-if="systems.output?.length === 0"
      >There is no system yet. Make one under Systems.</UiNotice
    >
    <template v-else-if="systems.output">
      <SelectField
        v-model="systemIndex"
        label="System"
        :options="systems.output.map(({ name }, value) => ({ value, label: name }))"
      />
      <SelectField
        v-model="groupIndex"
        label="Subsystem"
        :options="groups.map((each, value) => ({ value, label: groupName(each, format) }))"
      />
      <p v-if="group" role="status">
        Its life changes from {{ lifeText(group.inUse, format) }} to
        <strong>{{ lifeText(converted, format) }}</strong>.
        <template v-if="system.output?.type"
          >So does that of every machine of the type “{{ system.output.type.name }}”.</template
        >
      </p>
    </template>
    <ErrorNotice :error="error ?? system.error ?? systems.error" :reload="system.again" />
    <template #actions>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton type="submit" variant="primary" :disabled="!group || !converted" :busy="busy"
        >Use this life</UiButton
      >
    </template>
  </UiDialog>
</template>
