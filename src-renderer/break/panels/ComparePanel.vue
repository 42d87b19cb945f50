<script setup lang="ts">
import { call } from '@renderer/core'
import { jobName } from '@renderer/plan/job-rows'
import { useFormat } from '@renderer/stores/settings'
import UiBadge from '@renderer/ui/UiBadge.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import UiTable from '@renderer/ui/UiTable.vue'
import { ALL_GOALS, goalKey, type Goal } from '@shared/model/goal'
import { isPlan, type GoalResult, type Plan } from '@shared/model/plan'
import { withSettings } from '@shared/planning/break-changes'
import { proofLabel } from '@shared/planning/wording'
import { goalTitle } from '@shared/text/goals'
import { computed } from 'vue'
import { useBreak } from '../state/context'
import { useSideSearch } from '../state/side-search'
import SearchState from './SearchState.vue'
import { someOf } from './some-of'

const { scenario, planned, adopt } = useBreak()
const format = useFormat()
const search = useSideSearch<GoalResult[]>((asked, options) =>
  call('plan.compare', { scenario: asked }, options),
)

const jobsIn = (plan?: Plan): Set<string> =>
  new Set(plan?.subsystems.flatMap(({ name, jobs }) => jobs.map((job) => jobName(job, name))))
const present = computed(() => jobsIn(planned.value?.plan))

function differences(plan: Plan): string[] {
  const jobs = jobsIn(plan)
  const added = [...jobs].filter((job) => !present.value.has(job))
  const dropped = [...present.value].filter((job) => !jobs.has(job))
  if (added.length + dropped.length === 0) return [jobs.size > 0 ? 'The same jobs as now.' : 'No jobs.']
  return [
    ...(added.length > 0 ? [`Adds ${someOf(added, format)}.`] : []),
    ...(dropped.length > 0 ? [`Drops ${someOf(dropped, format)}.`] : []),
  ]
}

const rows = computed(() =>
  (search.output.value ?? []).map(({ goal, result }) => {
    const inUse = goalKey(goal) === goalKey(scenario.value.goal)
    if (!isPlan(result)) return { goal, inUse, notes: [result.reason] }
    const unproved = result.status === 'optimal' ? [] : [`${proofLabel(result, format)}.`]
    return { goal, inUse, plan: result, notes: inUse ? unproved : [...differences(result), ...unproved] }
  }),
)

const choose = (goal: Goal): unknown => adopt(withSettings({ goal }), `Adopted: ${goalTitle(goal)}`)
</script>

<template>
  <UiTable
    class="compare"
    label="Every goal’s plan for this break"
    :aria-busy="search.stale.value || search.running.value"
  >
    <thead>
      <tr>
        <th scope="col">Goal</th>
        <th v-for="title in ['Chance', 'Cost', 'Time']" :key="title" scope="col" class="number">
          {{ title }}
        </th>
        <td />
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ goal, inUse, plan, notes } in rows" :key="goalKey(goal)">
        <th scope="row">
          {{ goalTitle(goal) }}
          <p class="muted notes" :title="notes.join(' ')">{{ notes.join(' ') }}</p>
        </th>
        <template v-if="plan">
          <td class="number">
            <strong>{{ format.chance(plan.reliability) }}</strong>
          </td>
          <td class="number">{{ format.money(plan.cost) }}</td>
          <td class="number">{{ format.hours(plan.time) }}</td>
        </template>
        <td v-else colspan="3" class="number muted">No plan</td>
        <td class="actions">
          <UiBadge v-if="inUse" tone="info">In use</UiBadge>
          <UiButton v-else-if="plan" variant="ghost" @click="choose(goal)"
            >Adopt<span class="visually-hidden"> {{ goalTitle(goal) }}</span></UiButton
          >
        </td>
      </tr>
    </tbody>
  </UiTable>
  <SearchState
    :search="search"
    :cut-short="rows.length < ALL_GOALS.length ? 'Not every goal was tried.' : undefined"
  />
</template>

<style scoped>
.compare {
  margin: calc(-1 * var(--space-3)) calc(-1 * var(--space-4)) 0;
}
.compare :is(th, td) {
  padding-block: var(--space-1);
}
.compare .number {
  padding-inline: var(--space-2);
}
tbody tr {
  height: var(--target);
}
.notes {
  display: -webkit-box;
  overflow: hidden;
  font-size: var(--text-xs);
  font-weight: 400;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}
</style>
