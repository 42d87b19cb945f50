<script setup lang="ts">
// The plan's title row: how sure the plan is, or how far the work has got, and the one thing to do about that.
import { CircleCheck, ListChecks, LoaderCircle } from '@lucide/vue'
import ProofBadge from '@renderer/plan/ProofBadge.vue'
import { useFormat } from '@renderer/stores/settings'
import UiBadge from '@renderer/ui/UiBadge.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import { withPlanPutDown } from '@shared/planning/break-changes'
import { idOfTask } from '@shared/planning/in-hand'
import { tasksOf } from '@shared/planning/jobs'
import { counted } from '@shared/planning/wording'
import { computed } from 'vue'
import { useBreak } from './state/context'

const { system, live, inHand, shown, planned, edit } = useBreak()
const format = useFormat()

const progress = computed(() => {
  if (!inHand.value) return undefined
  const { plan, done } = inHand.value
  const jobs = tasksOf(plan).filter(({ job }) => job)
  const ticked = jobs.filter((job) => done.has(idOfTask(system.value.setup, job)))
  return `${format.number(ticked.length)} of ${counted(jobs.length, 'job', format)} done`
})

const title = computed(() => {
  const workBefore = inHand.value?.workBefore ?? system.value.workThisBreak
  return workBefore.length > 0 ? 'Plan for the rest' : 'Plan'
})

/** One button whose work changes, so that the keyboard keeps its place. */
const action = computed(() => {
  if (inHand.value) {
    const label = inHand.value.finished ? 'Plan more work' : 'Plan the rest'
    return { label, run: () => edit(withPlanPutDown) }
  }
  if (live.slow.value) return { label: 'Stop', run: live.stop }
  const status = shown.value?.result.status
  return status === 'feasible' || status === 'unknown'
    ? { label: 'Search longer', run: live.searchLonger }
    : undefined
})
</script>

<template>
  <div class="status row">
    <h2 id="plan-title">{{ title }}</h2>
    <UiBadge v-if="inHand?.finished" tone="good" :icon="CircleCheck">All the work is done</UiBadge>
    <UiBadge v-else-if="progress" tone="info" :icon="ListChecks">{{ progress }}</UiBadge>
    <ProofBadge v-else-if="planned && !live.outdated.value" :plan="planned.plan" />
    <span v-if="live.slow.value" class="row muted small"
      ><LoaderCircle class="spin" :size="15" />Searching…</span
    >
    <UiButton v-if="action" class="push" variant="ghost" @click="action.run()">{{ action.label }}</UiButton>
  </div>
</template>

<style scoped>
.status {
  flex: none;
  min-height: calc(var(--target) + var(--space-1));
  padding: var(--space-1) var(--space-1) 0 var(--space-4);
}
</style>
