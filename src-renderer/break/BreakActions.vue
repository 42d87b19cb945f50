<script setup lang="ts">
import { CheckCheck, Save } from '@lucide/vue'
import { useCommand } from '@renderer/core'
import TitleBarActions from '@renderer/frame/TitleBarActions.vue'
import ExportMenu from '@renderer/plan/ExportMenu.vue'
import { useFormat } from '@renderer/stores/settings'
import { toast } from '@renderer/ui/toast'
import UiButton from '@renderer/ui/UiButton.vue'
import { idOfTask } from '@shared/planning/in-hand'
import { keyOfTask, tasksOf } from '@shared/planning/jobs'
import { counted } from '@shared/planning/wording'
import { computed, ref } from 'vue'
import SaveScenarioDialog from './SaveScenarioDialog.vue'
import { markDone, undoWork } from './state/changes'
import { useBreak } from './state/context'

const { system, scenario, live, inHand, shown, planned, change } = useBreak()
const format = useFormat()
const saving = ref(false)

const { outdated } = live
const result = computed(() => (outdated.value ? undefined : shown.value?.result))

const open = computed(() => {
  const tasks = planned.value && !outdated.value ? tasksOf(planned.value.plan) : []
  const done = inHand.value?.done
  return done ? tasks.filter((task) => !done.has(idOfTask(system.value.setup, task))) : tasks
})

const done = computed(() => {
  const held = inHand.value
  return (
    held &&
    tasksOf(held.plan)
      .filter((task) => held.done.has(idOfTask(system.value.setup, task)))
      .map(keyOfTask)
  )
})

async function markAllDone(): Promise<void> {
  await live.settled()
  if (!planned.value || live.stale.value || open.value.length === 0) return
  const jobs = open.value.filter(({ job }) => job).length
  const message = `${jobs > 0 ? counted(jobs, 'job', format) : 'Overhead'} marked done`
  await change(
    markDone(planned.value, open.value, (ids) => toast(message, { undo: () => change(undoWork(ids)) })),
  )
}

useCommand('work-done', markAllDone, () => open.value.length > 0)
useCommand(
  'save-scenario',
  () => (saving.value = true),
  () => result.value !== undefined,
)
</script>

<template>
  <TitleBarActions>
    <UiButton :icon="Save" :disabled="!result" @click="saving = true">Save scenario</UiButton>
    <ExportMenu
      :scenario="result && shown ? shown.scenario : scenario"
      :result="result"
      :done="done"
      :settled="live.settled"
    />
    <UiButton variant="primary" :icon="CheckCheck" :disabled="open.length === 0" @click="markAllDone"
      >Mark work done</UiButton
    >
  </TitleBarActions>
  <SaveScenarioDialog v-if="saving" @close="saving = false" />
</template>
