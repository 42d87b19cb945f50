<script setup lang="ts">
import { useFormat } from '@renderer/stores/settings'
import type { Plan } from '@shared/model/plan'
import type { Scenario } from '@shared/model/scenario'
import { marginLabel } from '@shared/planning/on-time-wording'
import { hasFailureCost } from '@shared/planning/value'
import { chanceInWords, costAgainstLimit, timeAgainstLimit } from '@shared/planning/wording'
import { computed } from 'vue'
import LimitMeter from './LimitMeter.vue'
import WorkAndRisk from './WorkAndRisk.vue'

/** `now` is what an issued plan gives as things stand, where something has happened since. */
const { scenario, plan, now } = defineProps<{ scenario: Scenario; plan: Plan; now?: number }>()
const format = useFormat()
const limits = computed(() => scenario.limits)
const chance = computed(() => {
  const [present, issued] = format.chances([now ?? plan.reliability, plan.reliability])
  return present === issued || scenario.fleet
    ? chanceInWords(plan, format, scenario.fleet)
    : [present, `chance to finish the next mission, ${issued} when issued`]
})

const today = computed(() =>
  now === undefined || scenario.failureCost === undefined
    ? plan
    : { ...plan, expectedCost: plan.cost + scenario.failureCost * (1 - now) },
)
</script>

<template>
  <div class="headline" role="group" aria-label="Headline">
    <div class="chance">
      <p class="lead">
        <strong class="figure">{{ chance[0] }}</strong>
        {{ ' ' }}<span>{{ chance[1] }}</span>
      </p>
      <p v-if="limits.reliability" class="muted small tabular">
        Floor {{ format.percent(limits.reliability) }}
      </p>
    </div>
    <dl class="meters" :class="{ wide: scenario.margin }">
      <LimitMeter
        label="Cost"
        :text="costAgainstLimit(plan, limits, format)"
        :used="plan.cost"
        :limit="limits.cost"
      />
      <LimitMeter
        label="Elapsed time"
        :text="timeAgainstLimit(plan, limits, format)"
        :used="plan.time"
        :limit="limits.time"
        :kept="scenario.margin"
        :note="marginLabel(scenario, format)"
      />
    </dl>
    <WorkAndRisk v-if="hasFailureCost(scenario)" class="value" :plan="today" />
  </div>
</template>

<style scoped>
.headline {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: var(--space-2) var(--space-5);
}
.chance {
  flex: 2 1 270px;
  min-width: 0;
}
.lead {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 0 var(--space-3);
  line-height: 1.3;
}
.lead span {
  flex: 1 1 120px;
  max-width: 230px;
}
.figure {
  font-size: var(--text-3xl);
}
.meters {
  display: grid;
  flex: 1 1 190px;
  gap: var(--space-1);
}
.meters.wide {
  flex-basis: 270px;
}
.value {
  flex-basis: 100%;
}
</style>
