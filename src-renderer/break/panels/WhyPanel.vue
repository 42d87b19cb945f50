<script setup lang="ts">
import { call } from '@renderer/core'
import PlanLines from '@renderer/plan/PlanLines.vue'
import PlanSection from '@renderer/plan/PlanSection.vue'
import StaysFailed from '@renderer/plan/StaysFailed.vue'
import { useFormat } from '@renderer/stores/settings'
import UiBadge from '@renderer/ui/UiBadge.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import type { Explanation, Step } from '@shared/model/plan'
import { figuresInWords, LIMIT_NAMES, notBinding, stepInWords } from '@shared/planning/explaining'
import { remedyLabel } from '@shared/planning/wording'
import { computed } from 'vue'
import { useBreak } from '../state/context'
import { useSideSearch } from '../state/side-search'
import SearchState from './SearchState.vue'
import WeakestSubsystems from './WeakestSubsystems.vue'
import WhatIf from './WhatIf.vue'

const { scenario, live, planned, apply } = useBreak()
const format = useFormat()

const search = useSideSearch<Explanation>((asked, options) =>
  call('plan.explain', { scenario: asked }, options),
)
/** A step is worded against the plan, so both must answer the same question. */
const explanation = computed(() => (search.stale.value || live.stale.value ? undefined : search.output.value))

const labelOf = ({ change }: Step): string => remedyLabel({ changes: [change] }, format)
</script>

<template>
  <div v-if="planned" class="stack">
    <PlanSection
      title="What holds the plan back"
      note="The smallest step that buys something, for each limit that binds."
    >
      <template v-if="explanation">
        <PlanLines v-if="explanation.steps.length > 0" v-slot="{ item }" :items="explanation.steps">
          <span class="limit"
            ><UiBadge tone="warning">{{ LIMIT_NAMES[item.change.of] }}</UiBadge></span
          >
          <div class="grow step">
            <strong>{{ stepInWords(item, planned.plan, format) }}</strong>
            <p class="muted small">
              Then {{ figuresInWords(item.plan, format) }}{{ item.proved ? '' : ' (best found, not proved)' }}
            </p>
          </div>
          <UiButton
            variant="ghost"
            :title="labelOf(item)"
            @click="apply([item.change], `Applied: ${labelOf(item)}`)"
          >
            Apply<span class="visually-hidden">: {{ labelOf(item) }}</span>
          </UiButton>
        </PlanLines>
        <p v-else-if="explanation.complete">No single limit does.</p>
        <PlanLines v-slot="{ item }" :items="notBinding(explanation, scenario)"
          ><span class="muted">{{ item }}</span></PlanLines
        >
      </template>
      <SearchState
        :search="search"
        :cut-short="explanation?.complete === false ? 'Not every limit was tried.' : undefined"
      />
    </PlanSection>
    <WeakestSubsystems :plan="planned.plan" />
    <StaysFailed v-slot="{ left }" :plan="planned.plan"><WhatIf :left="left" /></StaysFailed>
  </div>
  <p v-else class="muted">With no plan, there is nothing more to explain.</p>
</template>

<style scoped>
.limit {
  min-width: 64px;
}
.step {
  padding-block: var(--space-1);
}
</style>
