<script setup lang="ts">
import { useFormat } from '@renderer/stores/settings'
import type { Limits } from '@shared/model/goal'
import type { Plan } from '@shared/model/plan'
import {
  chanceCaption,
  costAgainstLimit,
  reliabilityInFull,
  timeAgainstLimit,
} from '@shared/planning/wording'
import LimitMeter from './LimitMeter.vue'

defineProps<{ plan: Plan; limits: Limits }>()
const format = useFormat()
</script>

<template>
  <div class="headline" role="group" aria-label="Headline">
    <div class="chance">
      <p class="lead">
        <strong class="figure">{{ format.chance(plan.reliability) }}</strong>
        {{ ' ' }}<span>{{ chanceCaption(plan, format) }}</span>
      </p>
      <p class="muted small tabular">
        Reliability {{ reliabilityInFull(plan.reliability, format)
        }}<template v-if="limits.reliability">, floor {{ format.chance(limits.reliability) }}</template>
      </p>
    </div>
    <dl class="meters">
      <LimitMeter
        label="Cost"
        :text="costAgainstLimit(plan, limits, format)"
        :used="plan.cost"
        :limit="limits.cost"
      />
      <LimitMeter
        label="Time"
        :text="timeAgainstLimit(plan, limits, format)"
        :used="plan.time"
        :limit="limits.time"
      />
    </dl>
  </div>
</template>

<style scoped>
.headline {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: var(--space-3) var(--space-5);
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
  flex: 1 1 150px;
  gap: var(--space-1);
}
</style>
