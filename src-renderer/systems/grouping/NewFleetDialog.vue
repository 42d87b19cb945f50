<script setup lang="ts">
import { call } from '@renderer/core'
import ErrorNotice from '@renderer/ui/ErrorNotice.vue'
import { useTask } from '@renderer/ui/errors'
import TextField from '@renderer/ui/TextField.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import UiDialog from '@renderer/ui/UiDialog.vue'
import type { SystemSummary } from '@shared/api/systems'
import { computed, ref } from 'vue'
import SystemPicker from './SystemPicker.vue'

/** Those that are in no fleet. */
defineProps<{ systems: SystemSummary[] }>()
const emit = defineEmits<{ done: [fleetId: number]; close: [] }>()

const name = ref('')
const chosen = ref<number[]>([])
const { busy, error, run } = useTask()
const fault = computed(() => error.value?.faults.find(({ path }) => path[0] === 'name')?.cause)

const create = (): Promise<void> =>
  run(async () => {
    const { id } = await call('fleets.create', { name: name.value.trim(), systemIds: chosen.value })
    emit('done', id)
  })
</script>

<template>
  <UiDialog
    title="New fleet"
    description="A fleet is planned in one break, with one budget and one set of crews. Its machines need not be alike."
    size="medium"
    @submit="create"
    @update:open="emit('close')"
  >
    <TextField v-model="name" label="Name of the fleet" :error="fault" />
    <SystemPicker v-model="chosen" label="Its machines" :systems="systems" />
    <ErrorNotice v-if="!fault" title="The fleet was not made" :error="error" />
    <template #actions>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton type="submit" variant="primary" :disabled="chosen.length === 0" :busy="busy"
        >Make the fleet</UiButton
      >
    </template>
  </UiDialog>
</template>
