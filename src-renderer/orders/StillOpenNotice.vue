<script setup lang="ts">
// One system's tasks that are still open, with the way to log their closing.
import WorkDialog from '@renderer/history/WorkDialog.vue'
import { useFormat } from '@renderer/stores/settings'
import UiButton from '@renderer/ui/UiButton.vue'
import UiNotice from '@renderer/ui/UiNotice.vue'
import type { SystemDetail } from '@shared/api/systems'
import { doneTaskOf, idOfStep } from '@shared/history/done-work'
import { tasksInWords } from '@shared/orders/wording'
import { tasksToClose } from '@shared/planning/tasks-at-break'
import { computed, nextTick, ref } from 'vue'

/** `machine` is its name in a fleet. */
const { system } = defineProps<{ system: SystemDetail; machine?: string }>()
/** `gone`: the notice has gone, and with it the button that had the focus. */
const emit = defineEmits<{ gone: [] }>()
const format = useFormat()
const open = computed(() => (system.order?.state === 'open' ? [] : tasksToClose(system)))
const names = computed(() => open.value.map(({ name }) => name))
const closings = computed(() => open.value.map((task) => doneTaskOf(task, true)))
const leftBy = computed(() => {
  const ids = new Set(closings.value.map(idOfStep))
  return system.order?.items.some(({ id }) => ids.has(id)) ? system.order.number : undefined
})
const logging = ref(false)

async function endLogging(): Promise<void> {
  logging.value = false
  await nextTick()
  if (open.value.length === 0) emit('gone')
}
</script>

<template>
  <UiNotice v-if="open.length > 0" class="still-open" tone="warning">
    <strong
      >{{ machine && `${machine}: ` }}{{ tasksInWords(names, format) }}
      {{ open.length === 1 ? 'is' : 'are' }} still open.</strong
    >
    <template #actions><UiButton @click="logging = true">Log the closing</UiButton></template>
  </UiNotice>
  <WorkDialog v-if="logging" :system="system" :steps="closings" :order="leftBy" @close="endLogging" />
</template>

<style scoped>
.still-open.notice {
  flex: none;
  margin: 0 var(--space-4) var(--space-2);
  padding-block: var(--space-1);
  overflow-wrap: anywhere;
}
</style>
