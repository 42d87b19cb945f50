<script setup lang="ts">
import OrderOutcome from '@renderer/orders/OrderOutcome.vue'
import StillOpen from '@renderer/orders/StillOpen.vue'
import OnTimeLine from '@renderer/plan/OnTimeLine.vue'
import PlanHeadline from '@renderer/plan/PlanHeadline.vue'
import { useFormat } from '@renderer/stores/settings'
import ErrorNotice from '@renderer/ui/ErrorNotice.vue'
import UiTabs from '@renderer/ui/UiTabs.vue'
import { isPlan } from '@shared/model/plan'
import { chanceInWords, headline } from '@shared/planning/wording'
import { computed, defineAsyncComponent, useTemplateRef, watch, watchEffect, type Component } from 'vue'
import DueTasks from './DueTasks.vue'
import MarginButton from './inputs/MarginButton.vue'
import FleetNotes from './FleetNotes.vue'
import JobsPanel from './panels/JobsPanel.vue'
import type { PanelName } from './panels/names'
import RevisionOffer from './RevisionOffer.vue'
import PlanRemedies from './PlanRemedies.vue'
import PlanStatus from './PlanStatus.vue'
import { useBreak } from './state/context'
import SupposedStock from './SupposedStock.vue'

const panel = defineModel<PanelName>('panel', { required: true })
const { system, live, openOrder, held, since, onceDone, shown, planned } = useBreak()
const format = useFormat()

const lazy = defineAsyncComponent
const PANELS: Record<PanelName, { label: string; view: Component }> = {
  jobs: { label: 'Jobs', view: JobsPanel },
  schedule: { label: 'Schedule', view: lazy(() => import('./panels/SchedulePanel.vue')) },
  why: { label: 'Why', view: lazy(() => import('./panels/WhyPanel.vue')) },
  curves: { label: 'Trade-offs', view: lazy(() => import('./panels/CurvesPanel.vue')) },
  compare: { label: 'Compare', view: lazy(() => import('./panels/ComparePanel.vue')) },
  goal: { label: 'Method', view: lazy(() => import('./panels/GoalPanel.vue')) },
}

/** An issued plan is no longer being chosen, so the panels that question it wait for a revision. */
const tabs = computed(() => {
  const choosing: PanelName[] = held.value ? [] : ['why', 'curves', 'compare']
  const compromise: PanelName[] = 'method' in system.value.break.goal ? ['goal'] : []
  const names: PanelName[] = ['jobs', 'schedule', ...choosing, ...compromise]
  return names.map((value) => ({ value, label: PANELS[value].label }))
})
watchEffect(() => {
  if (!tabs.value.some(({ value }) => value === panel.value)) panel.value = 'jobs'
})

const card = useTemplateRef('card')
/** For when the button that had the focus goes or is disabled, as on closing an order out. */
const takeFocus = (): void => card.value?.focus({ preventScroll: true })
watch(
  openOrder,
  (now, was) => {
    const isLost = now && !was && document.activeElement === document.body
    if ((was && !now) || isLost) takeFocus()
  },
  { flush: 'post' },
)

const noPlan = computed(() => (shown.value && !isPlan(shown.value.result) ? shown.value.result : undefined))
const closedWords = computed(() => {
  const plan = onceDone.value
  // With the work done, there is nothing for the chance to be up from.
  return plan ? chanceInWords({ ...plan, before: plan.reliability }, format, held.value?.scenario.fleet) : []
})
const failure = computed(() => (held.value ? undefined : live.error.value))
const announcement = computed(() =>
  planned.value
    ? headline(planned.value.plan, planned.value.scenario.limits, format, planned.value.scenario.fleet)
    : noPlan.value && 'No plan.',
)
</script>

<template>
  <section
    ref="card"
    tabindex="-1"
    class="card flush plan"
    aria-label="Plan"
    :aria-busy="live.stale.value && !live.error.value"
  >
    <PlanStatus />
    <FleetNotes />
    <StillOpen :system="system" @gone="takeFocus" />
    <p class="visually-hidden" role="status">{{ announcement }}</p>
    <div v-if="failure" class="top">
      <ErrorNotice title="The plan could not be worked out" :error="failure" :retry="live.searchLonger" />
    </div>
    <div v-if="held?.state === 'closed'" class="answer" tabindex="0">
      <p class="top closed">
        <strong class="figure">{{ closedWords[0] }}</strong> {{ closedWords[1] }}
      </p>
      <OrderOutcome :system="system" :order="held" />
    </div>
    <div
      v-else-if="shown && !(failure && live.stale.value)"
      class="answer"
      :class="{ outdated: !held && live.outdated.value }"
    >
      <div class="top">
        <PlanHeadline
          v-if="planned"
          :plan="onceDone?.fleet ? onceDone : planned.plan"
          :scenario="planned.scenario"
          :now="held && since?.chance"
        />
        <PlanRemedies v-else-if="noPlan" :result="noPlan" :scenario="shown.scenario" @used="takeFocus" />
        <OnTimeLine v-if="planned" v-bind="planned" :issued="!!held"
          ><MarginButton v-if="!held"
        /></OnTimeLine>
        <DueTasks />
        <SupposedStock />
        <RevisionOffer />
      </div>
      <UiTabs v-model="panel" class="panels" label="About the plan" :tabs="tabs">
        <component :is="PANELS[panel].view" />
      </UiTabs>
    </div>
  </section>
</template>

<style scoped>
.plan,
.answer {
  position: relative;
  display: flex;
  flex-direction: column;
  min-height: 0;
}
.plan:focus {
  outline: none;
}
.answer {
  flex: 1;
  overflow-y: auto;
}
/* Dimmed only after a moment, so that a quick answer causes no flicker. */
.plan :deep(.outdated) {
  opacity: 0.5;
  transition: opacity 0.1s 0.4s;
}
.top > :not(:first-child) {
  margin-top: var(--space-2);
}
.closed .figure {
  margin-right: var(--space-2);
  font-size: var(--text-3xl);
}
.top {
  padding: 0 var(--space-4) var(--space-1);
}
.panels {
  --gap: 0;
  flex: 1;
  min-height: 200px;
}
.panels > :deep(.tabs) {
  padding-inline: var(--space-1);
}
.panels > :deep(.tab-panel) {
  position: relative;
  flex: 1 1 auto;
  padding: var(--space-3) var(--space-4);
  overflow-y: auto;
  outline-offset: -2px;
}
</style>
