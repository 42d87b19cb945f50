<script setup lang="ts">
import { call } from '@renderer/core'
import SearchState from '@renderer/search/SearchState.vue'
import { useFormat } from '@renderer/stores/settings'
import UiBadge from '@renderer/ui/UiBadge.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import UiTable from '@renderer/ui/UiTable.vue'
import { goalKey, goalsFor, type Goal } from '@shared/model/goal'
import { isPlan, type GoalResult, type PlanResult } from '@shared/model/plan'
import { withSettings } from '@shared/planning/break-changes'
import { heldMachines } from '@shared/planning/machines'
import { reasonInWords } from '@shared/planning/no-plan'
import { expectedCostOf, hasFailureCost } from '@shared/planning/value'
import { proofLabel } from '@shared/planning/wording'
import { yardstickOf } from '@shared/planning/yardstick'
import { goalName, goalTitle } from '@shared/text/goals'
import { someOf } from '@shared/text/lists'
import { computed } from 'vue'
import { useBreak } from '../state/context'
import { useSideSearch } from '../state/side-search'
import { foldEqual } from './compared-goals'
import JobsSideBySide from './JobsSideBySide.vue'

const { scenario, adopt } = useBreak()
const format = useFormat()
const search = useSideSearch<GoalResult[]>((asked, options) =>
  call('plan.compare', { scenario: asked }, options),
)
const answers = computed(() => search.output.value ?? [])

const yardstick = computed(() => yardstickOf(scenario.value, format))
const isPriced = computed(() => hasFailureCost(scenario.value))
const titles = computed(() => [
  yardstick.value.brief,
  'Cost',
  'Elapsed',
  ...(isPriced.value ? ['Expected cost'] : []),
])

function heldIn(result: PlanResult): string | false {
  const held = isPlan(result) ? heldMachines(result) : []
  return held.length > 0 && `Holds ${someOf(held, format)}`
}

function noteOn(result: PlanResult): string | false {
  if (!isPlan(result)) return reasonInWords(result, scenario.value, format)
  return result.status !== 'optimal' && proofLabel(result, format)
}

/** Answers come in the goals' order, so a new one joins a row or adds one at the foot. */
const rows = computed(() => {
  const folded = foldEqual(answers.value)
  const { of, spell } = yardstick.value
  const outcomes = spell(folded.map(({ result }) => (isPlan(result) ? of(result) : 0)))
  return folded.map(({ goals, result }, index) => {
    const inUse = goals.find((each) => goalKey(each) === goalKey(scenario.value.goal))
    const goal = inUse ?? goals[0]
    const others = goals.filter((each) => each !== goal).map(goalName)
    return {
      goal,
      letter: String.fromCharCode('A'.charCodeAt(0) + index),
      title: goalTitle(goal),
      inUse: inUse !== undefined,
      plan: isPlan(result) ? result : undefined,
      outcome: outcomes[index],
      notes: [
        others.length > 0 && `The same for: ${others.join('; ')}`,
        heldIn(result),
        noteOn(result),
      ].filter((note) => note !== false),
    }
  })
})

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
          <th v-for="title in titles" :key="title" scope="col" class="number">
            {{ title }}
          </th>
          <td />
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ goal, letter, title, inUse, plan, outcome, notes } in rows" :key="letter">
          <th scope="row">
            <div class="goal">
              <span class="letter muted">{{ letter }}</span>
              <div>
                {{ title }}
                <p v-for="note in notes" :key="note" class="muted note">{{ note }}</p>
              </div>
            </div>
          </th>
          <template v-if="plan">
            <td class="number">
              <strong>{{ outcome }}</strong>
            </td>
            <td class="number">{{ format.money(plan.cost) }}</td>
            <td class="number">{{ format.hours(plan.time) }}</td>
            <td v-if="isPriced" class="number">{{ expectedCostOf(plan, format) }}</td>
          </template>
          <td v-else :colspan="titles.length" class="number muted">No plan</td>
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
      :cut-short="answers.length < goalsFor(scenario).length ? 'Not every goal was tried.' : undefined"
    />
    <p v-if="scenario.fleet?.needed === 0" class="muted small">
      With no machines needed, the goals that save cost or time work only on those that must run.
    </p>
    <p v-else-if="!scenario.fleet && !scenario.limits.reliability" class="muted small">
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
.compare thead .number {
  white-space: normal;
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
  padding-block: var(--space-2);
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
