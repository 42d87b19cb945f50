<script setup lang="ts">
// For each limit that binds, the smallest step that buys something.
import { call } from '@renderer/core'
import PlanLines from '@renderer/plan/PlanLines.vue'
import SearchState from '@renderer/search/SearchState.vue'
import { useFormat } from '@renderer/stores/settings'
import UiBadge from '@renderer/ui/UiBadge.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import type { Explanation, Plan, Step } from '@shared/model/plan'
import {
  afterStepInWords,
  LIMIT_NAMES,
  notBinding,
  stepInWords,
  type Easable,
} from '@shared/planning/explaining'
import { remedyLabel } from '@shared/planning/wording'
import { computed } from 'vue'
import { useBreak } from '../state/context'
import { useSideSearch } from '../state/side-search'

const { only } = defineProps<{ plan: Plan; only?: Easable }>()
const { scenario, live, apply } = useBreak()
const format = useFormat()

const search = useSideSearch<Explanation>((asked, options) =>
  call('plan.explain', { scenario: asked }, options),
)
/** A step is worded against the plan, so both must answer the same question. */
const explanation = computed(() => (search.stale.value || live.stale.value ? undefined : search.output.value))

const isWanted = ({ of }: { of: Easable }): boolean => of === (only ?? of)
const steps = computed(() => explanation.value?.steps.filter(({ change }) => isWanted(change)) ?? [])
const slack = computed(() =>
  explanation.value ? notBinding(explanation.value, scenario.value).filter(isWanted) : [],
)

/** More stock can only be supposed from here. */
const verbOf = ({ change }: Step): string => (change.of === 'stock' ? 'What if' : 'Apply')
const labelOf = ({ change }: Step): string => remedyLabel({ changes: [change] }, format)
</script>

<template>
  <div class="steps" :aria-busy="!explanation || search.running.value">
    <PlanLines v-if="steps.length > 0" v-slot="{ item }" :items="steps">
      <span v-if="!only" class="limit"
        ><UiBadge tone="warning">{{ LIMIT_NAMES[item.change.of] }}</UiBadge></span
      >
      <div class="grow step">
        <strong>{{ stepInWords(item, plan, format, scenario.fleet) }}</strong>
        <p class="muted small">{{ afterStepInWords(item, plan, scenario, format) }}</p>
      </div>
      <UiButton
        :title="labelOf(item)"
        :aria-label="`${verbOf(item)}: ${labelOf(item)}`"
        @click="apply([item.change], `Applied: ${labelOf(item)}`)"
      >
        {{ verbOf(item) }}
      </UiButton>
    </PlanLines>
    <p v-else-if="explanation?.complete && !only">No single limit does.</p>
    <p v-if="slack.length > 0" class="muted small slack">
      {{ slack.map(({ text }) => `${text}.`).join(' ') }}
    </p>
    <SearchState
      :search="search"
      :cut-short="explanation?.complete === false ? 'Not every limit was tried.' : undefined"
    />
  </div>
</template>

<style scoped>
.steps {
  min-height: var(--target);
}
.limit {
  min-width: 64px;
}
.step {
  padding-block: var(--space-1);
}
.slack {
  padding-top: var(--space-1);
}
</style>
