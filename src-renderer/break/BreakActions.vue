<script setup lang="ts">
// The main button follows the loop: it issues the plan, and then closes its order out.
import { CheckCheck, Printer, Save } from '@lucide/vue'
import { useCommand } from '@renderer/core'
import TitleBarActions from '@renderer/frame/TitleBarActions.vue'
import CloseOutDialog from '@renderer/orders/CloseOutDialog.vue'
import ExportMenu from '@renderer/plan/ExportMenu.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import { localNow } from '@shared/model/clock'
import { startOfWork } from '@shared/orders/times'
import { computed, ref, watch } from 'vue'
import SaveScenarioDialog from './SaveScenarioDialog.vue'
import { catchUp } from './state/changes'
import { useBreak } from './state/context'
import { useIssuing } from './state/issuing'

const { system, scenario, live, openOrder, held, shown, change } = useBreak()
const { possible, busy, issueAndPrint } = useIssuing()
const saving = ref(false)
const closing = ref(false)
watch(openOrder, (order) => order || (closing.value = false))

const result = computed(() => (!held.value && live.outdated.value ? undefined : shown.value?.result))
const canIssue = computed(() => !held.value && possible.value)

async function closeOut(): Promise<void> {
  await change(catchUp)
  closing.value = openOrder.value !== undefined
}

/** One button whose work changes, so that the keyboard keeps its place. */
const main = computed(() => {
  if (held.value?.state === 'open')
    return { label: 'Close out', icon: CheckCheck, run: closeOut, enabled: true }
  const label = openOrder.value ? 'Revise and print' : 'Issue and print'
  return { label, icon: Printer, run: issueAndPrint, enabled: canIssue.value }
})

useCommand('issue-order', issueAndPrint, canIssue)
useCommand('work-done', closeOut, () => openOrder.value !== undefined)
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
      :scenario="held?.scenario ?? (result && shown ? shown.scenario : scenario)"
      :result="held?.plan ?? result"
      :order="held"
      :starts-at="startOfWork(system, localNow())"
      :settled="live.settled"
    />
    <UiButton
      class="main"
      variant="primary"
      :icon="main.icon"
      :disabled="!main.enabled"
      :busy="busy"
      @click="main.run()"
      >{{ main.label }}</UiButton
    >
  </TitleBarActions>
  <SaveScenarioDialog v-if="saving" @close="saving = false" />
  <CloseOutDialog v-if="closing && openOrder" :system="system" :order="openOrder" @close="closing = false" />
</template>

<style scoped>
.main.button {
  min-width: 164px;
}
</style>
