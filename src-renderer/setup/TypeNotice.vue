<script setup lang="ts">
// Says how far a change to this set-up reaches.
import { Pencil, Unlink } from '@lucide/vue'
import { call } from '@renderer/core'
import { useAnswer } from '@renderer/search/following'
import { useFormat } from '@renderer/stores/settings'
import { machineTypeWith } from '@renderer/systems/grouping/machine-type'
import { confirm } from '@renderer/ui/confirm'
import { attempt } from '@renderer/ui/errors'
import { toast } from '@renderer/ui/toast'
import UiButton from '@renderer/ui/UiButton.vue'
import UiNotice from '@renderer/ui/UiNotice.vue'
import type { SystemDetail } from '@shared/api/systems'
import { someOf } from '@shared/text/lists'
import { computed, ref } from 'vue'
import RenameEverywhere from './RenameEverywhere.vue'

const { system, type } = defineProps<{ system: SystemDetail; type: { id: number; name: string } }>()
const emit = defineEmits<{ changed: [] }>()
const format = useFormat()

const detail = useAnswer(
  () => type,
  ({ id }) => machineTypeWith(id),
)
const names = computed(
  () => detail.output?.machines.map(({ name, archived }) => (archived ? `${name} (archived)` : name)) ?? [],
)
const reach = computed(() => {
  const { length } = names.value
  return length === 2 ? 'both' : length > 2 ? `all ${format.number(length)}` : 'all'
})
const renaming = ref(false)

async function rename(name: string): Promise<void> {
  await call('machineTypes.rename', { id: type.id, name })
  emit('changed')
}

async function leave(): Promise<void> {
  const { id, setup } = system
  const { name } = type
  const ends = names.value.length === 2 ? ' The type ends, since only one machine is left in it.' : ''
  const agrees = await confirm({
    title: `Take ${setup.name} out of the type “${name}”?`,
    message: `It keeps this set-up as its own, and its history and fleet. Changes no longer pass between it and the others, and its lives are estimated from its history alone.${ends}`,
    action: 'Leave this type',
  })
  if (!agrees) return
  await call('machineTypes.leave', { systemId: id })
  emit('changed')
  toast(`${setup.name} has left the type “${name}”`)
}
</script>

<template>
  <UiNotice :title="`A change here reaches ${reach} machines of the type “${type.name}”`">
    <p class="small">
      <template v-if="names.length > 0">{{ someOf(names, format) }}. </template>Each keeps its own name,
      description, ages, failures and history.
    </p>
    <RenameEverywhere
      v-if="renaming"
      :name="type.name"
      description="Its machines keep their own names."
      @rename="attempt(() => rename($event))"
      @close="renaming = false"
    />
    <template #actions>
      <UiButton variant="ghost" :icon="Pencil" @click="renaming = true">Rename the type</UiButton>
      <UiButton :icon="Unlink" @click="attempt(leave)">Leave this type</UiButton>
    </template>
  </UiNotice>
</template>
