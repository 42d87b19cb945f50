<script setup lang="ts">
import { call } from '@renderer/core'
import { addressOf } from '@renderer/frame/address'
import { ownerOf } from '@renderer/scenarios/owner'
import { useFormat } from '@renderer/stores/settings'
import ErrorNotice from '@renderer/ui/ErrorNotice.vue'
import { useTask } from '@renderer/ui/errors'
import TextField from '@renderer/ui/TextField.vue'
import { toast } from '@renderer/ui/toast'
import UiButton from '@renderer/ui/UiButton.vue'
import UiDialog from '@renderer/ui/UiDialog.vue'
import { localNow } from '@shared/model/clock'
import { name as nameSchema } from '@shared/model/fields'
import { check } from '@shared/model/validate'
import { goalName } from '@shared/text/goals'
import { ref } from 'vue'
import { useRouter } from 'vue-router'
import { useBreak } from './state/context'

const emit = defineEmits<{ close: [] }>()
const { system, live, shown } = useBreak()
const router = useRouter()
const { busy, error, run } = useTask()

const name = ref(`${goalName(system.value.break.goal)}, ${useFormat().dateTime(localNow())}`)
const fault = ref<string>()

async function save(): Promise<void> {
  const checked = check(nameSchema, name.value.trim())
  fault.value = checked.ok ? undefined : checked.faults[0].cause
  if (!checked.ok || busy.value) return
  const saved = await run(async () => {
    await live.settled()
    return (
      shown.value && call('scenarios.save', { ...ownerOf(system.value), name: checked.value, ...shown.value })
    )
  })
  if (!saved) return
  const action = { label: 'Open', run: () => router.push(`${addressOf(system.value)}/scenarios/${saved.id}`) }
  toast(`Saved “${saved.name}”`, { action })
  emit('close')
}
</script>

<template>
  <UiDialog
    title="Save as a scenario"
    description="It keeps this plan with all that it was made from."
    @update:open="emit('close')"
    @submit="save"
  >
    <TextField v-model="name" label="Name" :error="fault" />
    <ErrorNotice :error="error" />
    <template #actions>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton type="submit" variant="primary" :busy="busy">Save</UiButton>
    </template>
  </UiDialog>
</template>
