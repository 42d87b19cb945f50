<script setup lang="ts">
// The expected cost as one bar: what the work costs, and what is risked on the mission.
import { useFormat } from '@renderer/stores/settings'
import TermHint from '@renderer/ui/TermHint.vue'
import type { Figures } from '@shared/model/plan'
import { expectedCostOf, expectedMoney, riskOf } from '@shared/planning/value'

defineProps<{ plan: Figures }>()
const format = useFormat()
</script>

<template>
  <div class="work-and-risk" role="group" aria-label="Work and risk">
    <p class="total">
      <span class="muted">Expected cost</span>{{ ' '
      }}<strong class="tabular">{{ expectedCostOf(plan, format) }}</strong
      ><TermHint term="expectedCost" />
    </p>
    <p class="small tabular"><span class="swatch work" />Work {{ format.money(plan.cost) }}</p>
    <p class="small tabular"><span class="swatch risk" />Risk {{ expectedMoney(riskOf(plan), format) }}</p>
    <div class="track">
      <span
        v-if="plan.cost > 0"
        class="work"
        :style="{ width: `${(100 * plan.cost) / (plan.cost + riskOf(plan))}%` }"
      />
      <span v-if="riskOf(plan) > 0" class="risk grow" />
    </div>
  </div>
</template>

<style scoped>
.work-and-risk {
  display: flex;
  flex-wrap: wrap;
  align-items: baseline;
  gap: 2px var(--space-3);
}
.total {
  display: flex;
  flex: 1 0 auto;
  align-items: center;
  gap: 6px;
}
.track {
  display: flex;
  flex-basis: 100%;
  gap: 2px;
  height: 10px;
}
.track > span {
  min-width: 2px;
  border-radius: 3px;
}
.swatch {
  display: inline-block;
  width: 10px;
  height: 10px;
  margin-right: var(--space-1);
  border-radius: 3px;
}
.work {
  background: var(--accent);
}
.risk {
  background: linear-gradient(
      135deg,
      var(--warning) 12%,
      transparent 0 50%,
      var(--warning) 0 62%,
      transparent 0
    )
    0 0 / 6px 6px var(--warning-soft);
  box-shadow: inset 0 0 0 1px var(--warning);
}
</style>
