<script setup lang="ts">
import { call } from '@renderer/core'
import SearchState from '@renderer/search/SearchState.vue'
import { useFormat } from '@renderer/stores/settings'
import UiBadge from '@renderer/ui/UiBadge.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import UiTable from '@renderer/ui/UiTable.vue'
import { ALL_GOALS, goalKey, type Goal } from '@shared/model/goal'
import { isPlan, type GoalResult, type PlanResult } from '@shared/model/plan'
import { withSettings } from '@shared/planning/break-changes'
import { proofLabel } from '@shared/planning/wording'
import { goalTitle } from '@shared/text/goals'
import { computed } from 'vue'
import { useBreak } from '../state/context'
import { useSideSearch } from '../state/side-search'
import JobsSideBySide from './JobsSideBySide.vue'

const { scenario, adopt } = useBreak()
const format = useFormat()
const search = useSideSearch<GoalResult[]>((asked, options) =>
  call('plan.compare', { scenario: asked }, options),
)
const answers = computed(() => search.output.value ?? [])

/** Most goals fail for the same reason, which is given once. */
function noteOn(result: PlanResult): string | false {
  if (isPlan(result)) return result.status !== 'optimal' && proofLabel(result, format)
  const first = answers.value.find(
    (answer) => !isPlan(answer.result) && answer.result.reason === result.reason,
  )
  return first?.result === result && result.reason
}

/** Every goal has its row from the start, so that no button moves as the answers come in. */
const rows = computed(() =>
  ALL_GOALS.map((standard, index) => {
    const answer = answers.value.find(({ goal }) => goalKey(goal) === goalKey(standard))
    const { goal = standard, result } = answer ?? {}
    const plan = result && isPlan(result) ? result : undefined
    const note = result && noteOn(result)
    const inUse = goalKey(goal) === goalKey(scenario.value.goal)
    const letter = String.fromCharCode('A'.charCodeAt(0) + index)
    return { goal, letter, title: goalTitle(goal), inUse, answered: result !== undefined, plan, note }
  }),
)

const choose = (goal: Goal): unknown => adopt(withSettings({ goal }), `Adopted: ${goalTitle(goal)}`)
</script>

<template>
  <div
    class="stack"
    :class="{ outdated: search.stale.value }"
    :aria-busy="search.stale.value || search.running.value"
  >
    <UiTable class="compare" label="Every goal’s plan for this break">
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
        <tr v-for="{ goal, letter, title, inUse, answered, plan, note } in rows" :key="letter">
          <th scope="row">
            <div class="goal">
              <span class="letter muted">{{ letter }}</span>
              <div>
                {{ title }}
                <p v-if="note" class="muted note">{{ note }}</p>
              </div>
            </div>
          </th>
          <template v-if="plan">
            <td class="number">
              <strong>{{ format.chance(plan.reliability) }}</strong>
            </td>
            <td class="number">{{ format.money(plan.cost) }}</td>
            <td class="number">{{ format.hours(plan.time) }}</td>
          </template>
          <td v-else colspan="3" class="number muted">{{ answered ? 'No plan' : '…' }}</td>
          <td class="actions">
            <UiBadge v-if="inUse" tone="info">In use</UiBadge>
            <UiButton v-else-if="plan" variant="ghost" :label="`Adopt ${title}`" @click="choose(goal)"
              >Adopt</UiButton
            >
          </td>
        </tr>
      </tbody>
    </UiTable>
    <SearchState
      :search="search"
      :cut-short="answers.length < ALL_GOALS.length ? 'Not every goal was tried.' : undefined"
    />
    <p v-if="!scenario.limits.reliability" class="muted small">
      With no reliability floor, the goals that save cost or time do no more than get the system running.
    </p>
    <JobsSideBySide :columns="rows" />
  </div>
</template>

<style scoped>
.compare {
  margin: calc(-1 * var(--space-3)) calc(-1 * var(--space-4)) 0;
}
.compare tbody :is(th, td) {
  padding-block: 0;
}
.compare .number {
  padding-inline: var(--space-2);
}
.compare .actions {
  padding-inline: 0 var(--space-2);
  text-align: center;
}
tbody tr {
  height: calc(var(--target) + 1px);
}
.goal {
  display: flex;
  gap: var(--space-2);
  padding-block: 2px;
  font-size: var(--text-sm);
}
.letter {
  flex: none;
  width: 12px;
  font-weight: 600;
}
.note {
  font-size: var(--text-xs);
  font-weight: 400;
}
</style>
