<script setup lang="ts">
import SystemPicker from '@renderer/systems/grouping/SystemPicker.vue'
import ErrorNotice from '@renderer/ui/ErrorNotice.vue'
import { useTask } from '@renderer/ui/errors'
import UiButton from '@renderer/ui/UiButton.vue'
import UiDialog from '@renderer/ui/UiDialog.vue'
import type { SystemSummary } from '@shared/api/systems'
import { ref } from 'vue'

const { add } = defineProps<{
  systems: SystemSummary[]
  add: (systemIds: number[]) => Promise<void>
  reload: () => Promise<void>
}>()
const emit = defineEmits<{ close: [] }>()

const chosen = ref<number[]>([])
const { busy, error, run } = useTask()

const submit = (): Promise<void> =>
  run(async () => {
    await add(chosen.value)
    emit('close')
  })
</script>

<template>
  <UiDialog
    title="Add systems to the fleet"
    description="A system is in one fleet at most."
    size="medium"
    @submit="submit"
    @update:open="emit('close')"
  >
    <SystemPicker
      v-model="chosen"
      label="Systems"
      :systems="systems"
      :note-on="({ fleet }) => fleet && `leaves ${fleet.name}`"
    />
    <ErrorNotice title="Nothing was added" :error="error" :reload="() => run(reload)" />
    <template #actions>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton type="submit" variant="primary" :disabled="chosen.length === 0" :busy="busy">Add</UiButton>
    </template>
  </UiDialog>
</template>
