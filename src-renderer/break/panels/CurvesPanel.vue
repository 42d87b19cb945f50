<script setup lang="ts">
import SegmentedField from '@renderer/ui/SegmentedField.vue'
import type { CurveKind } from '@shared/model/plan'
import { ref } from 'vue'
import TradeOffCurve from './TradeOffCurve.vue'

const CURVES = [
  { value: 'cost', label: 'Against budget' },
  { value: 'time', label: 'Against hours' },
  { value: 'front', label: 'Cost against time' },
] as const

const over = ref<CurveKind>('cost')
</script>

<template>
  <div class="stack curves">
    <SegmentedField v-model="over" label="Curve" hide-label :options="CURVES" />
    <TradeOffCurve :key="over" :over="over" />
  </div>
</template>

<style scoped>
.curves {
  --gap: var(--space-2);
}
</style>
