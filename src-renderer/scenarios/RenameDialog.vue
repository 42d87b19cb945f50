<script setup lang="ts">
import { call } from '@renderer/core'
import ErrorNotice from '@renderer/ui/ErrorNotice.vue'
import { useTask } from '@renderer/ui/errors'
import TextField from '@renderer/ui/TextField.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import UiDialog from '@renderer/ui/UiDialog.vue'
import { computed, ref } from 'vue'
import type { Named } from './commands'

const { saved } = defineProps<{ saved: Named }>()
const emit = defineEmits<{ renamed: []; close: [] }>()

const name = ref(saved.name)
const { busy, error, run } = useTask()
const fault = computed(() => error.value?.faults.find(({ path }) => path[0] === 'name')?.cause)

const rename = (): Promise<void> =>
  run(async () => {
    await call('scenarios.rename', { id: saved.id, name: name.value.trim() })
    emit('renamed')
    emit('close')
  })
</script>

<template>
  <UiDialog title="Rename the scenario" @submit="rename" @update:open="$emit('close')">
    <TextField v-model="name" label="Name" :error="fault" />
    <ErrorNotice v-if="!fault" :error="error" />
    <template #actions>
      <UiButton @click="$emit('close')">Cancel</UiButton>
      <UiButton type="submit" variant="primary" :busy="busy">Rename</UiButton>
    </template>
  </UiDialog>
</template>
