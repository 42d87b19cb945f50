<script setup lang="ts">
import { ChartSpline, Hourglass } from '@lucide/vue'
import { call } from '@renderer/core'
import TitleBarActions from '@renderer/frame/TitleBarActions.vue'
import { useAnswer } from '@renderer/search/following'
import { useFormat } from '@renderer/stores/settings'
import { useCurrentSystem, useSystemStore } from '@renderer/stores/system'
import { machineTypeWith } from '@renderer/systems/grouping/machine-type'
import EmptyState from '@renderer/ui/EmptyState.vue'
import ErrorNotice from '@renderer/ui/ErrorNotice.vue'
import { attempt } from '@renderer/ui/errors'
import SearchableList from '@renderer/ui/SearchableList.vue'
import TermHint from '@renderer/ui/TermHint.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import type { Life } from '@shared/model/equipment'
import type { LifeReview } from '@shared/model/estimate'
import { counted } from '@shared/planning/wording'
import { computed, reactive, ref, watch } from 'vue'
import { adopt, groupName } from './adopt'
import LifeCard from './LifeCard.vue'

const system = useCurrentSystem()
const store = useSystemStore()
const format = useFormat()
const review = useAnswer(
  () => system.value,
  ({ id }, options) => call('lives.review', { systemId: id }, options),
)

const type = useAnswer(() => system.value.type?.id, machineTypeWith)
const withHistory = computed(() => type.output?.machines.filter(({ missions }) => missions > 0).length ?? 0)
const isEmpty = computed(
  () => !system.value.lastMission && (!system.value.type || (!type.stale && withHistory.value === 0)),
)
const source = computed(() => {
  if (!type.output) return 'this system’s history'
  const { name, machines } = type.output
  const some = withHistory.value < machines.length ? `${format.number(withHistory.value)} of the ` : ''
  return `the history of ${some}${counted(machines.length, 'machine', format)} of the type “${name}”`
})

const keyOf = ({ components }: LifeReview): string => components[0].id
const opened = reactive(new Set<string>())
/** Those contradicted on arrival. They go first, and stay there once put right, so that no button moves under the hand. */
const urgent = ref(new Set<string>())
watch(
  () => review.output,
  (lives = []) => {
    urgent.value = new Set(lives.filter(({ contradiction }) => contradiction).map(keyOf))
    const first = sorted.value.find(({ contradiction, estimates }) => contradiction ?? estimates.length > 0)
    if (first) opened.add(keyOf(first))
  },
  { once: true },
)
const sorted = computed(() =>
  (review.output ?? []).toSorted(
    (a, b) => Number(urgent.value.has(keyOf(b))) - Number(urgent.value.has(keyOf(a))),
  ),
)

const saving = ref(false)
async function use(group: LifeReview, life: Life): Promise<void> {
  if (saving.value || review.stale) return
  saving.value = true
  await attempt(() => adopt(system.value, group, life, format), store.reload)
  saving.value = false
}
</script>

<template>
  <div class="page lives" :aria-busy="review.stale && !review.error">
    <TitleBarActions>
      <p v-if="review.slow && review.output" class="muted small" role="status">Estimating again…</p>
      <UiButton :icon="ChartSpline" to="/studies/life-data">Fit outside life data</UiButton>
    </TitleBarActions>
    <ErrorNotice
      title="The lives could not be estimated"
      :error="review.error ?? type.error"
      :retry="review.again"
    />
    <EmptyState
      v-if="isEmpty"
      class="card"
      :icon="Hourglass"
      title="Nothing to learn from yet"
      text="Once missions are logged, each subsystem’s life is estimated here from its failures, beside the value that plans use."
    >
      <UiButton variant="primary" :to="`/systems/${system.id}/history`">Log or import missions</UiButton>
    </EmptyState>
    <template v-else-if="review.output && !type.stale">
      <p class="muted">
        How long components last <TermHint term="life" /> by {{ source }}, with confidence intervals
        <TermHint term="interval" />. Plans change only when you use an estimate{{
          type.output ? ', which goes to all of them' : ''
        }}.
      </p>
      <SearchableList
        v-slot="{ shown }"
        :items="sorted"
        :text-of="(life) => groupName(life, format)"
        label="Search subsystems"
      >
        <LifeCard
          v-for="life in shown"
          :key="keyOf(life)"
          :review="life"
          :open="opened.has(keyOf(life))"
          @update:open="$event ? opened.add(keyOf(life)) : opened.delete(keyOf(life))"
          @use="use(life, $event)"
        />
      </SearchableList>
    </template>
    <p v-else-if="review.slow" class="card muted" role="status">Estimating lives from the history…</p>
  </div>
</template>

<style scoped>
.lives {
  gap: var(--space-3);
  padding: var(--space-3) var(--space-4) var(--space-5);
}
</style>
