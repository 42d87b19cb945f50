<script setup lang="ts">
// When the work is to begin, from which the order's clock times follow.
import { Clock } from '@lucide/vue'
import { useFormat } from '@renderer/stores/settings'
import DateTimeField from '@renderer/ui/DateTimeField.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import UiDialog from '@renderer/ui/UiDialog.vue'
import { localNow } from '@shared/model/clock'
import { startOfWork } from '@shared/orders/times'
import { withSettings } from '@shared/planning/break-changes'
import { computed, onUnmounted, ref } from 'vue'
import { useBreak } from '../state/context'

const TICK_MS = 15_000

const { system, edit } = useBreak()
const format = useFormat()
const now = ref(localNow())
const ticking = window.setInterval(() => (now.value = localNow()), TICK_MS)
onUnmounted(() => window.clearInterval(ticking))

const start = computed(() => startOfWork(system.value, now.value))
const label = computed(() => {
  if (start.value === now.value) return 'now'
  return start.value.slice(0, 10) === now.value.slice(0, 10)
    ? format.clock(start.value)
    : format.dateTime(start.value)
})
const typed = ref<{ at?: string }>()

function set(startsAt: string | undefined): void {
  edit(withSettings({ startsAt }))
  typed.value = undefined
}
</script>

<template>
  <UiButton variant="ghost" :icon="Clock" @click="typed = { at: start }">Starts {{ label }}</UiButton>
  <UiDialog
    v-if="typed"
    title="When does the work start?"
    description="The work order gives its clock times from then."
    @update:open="typed = undefined"
    @submit="set(typed.at)"
  >
    <DateTimeField
      v-model="typed.at"
      label="Starts"
      hint="Left empty: when the mission ended, or now if that is long past."
    />
    <template #actions>
      <UiButton @click="typed = undefined">Cancel</UiButton>
      <UiButton type="submit" variant="primary">Set the start</UiButton>
    </template>
  </UiDialog>
</template>
