<script setup lang="ts">
import { useFormat } from '@renderer/stores/settings'
import { briefChance } from '@shared/planning/wording'
import type { Stage } from '@shared/reliability/stages'
import { computed } from 'vue'
import { useBreak } from '../state/context'
import { useDrawn } from './drawn'
import { plannedAs } from './tiles'

const { stage } = defineProps<{ stage: Stage }>()
const { held, since } = useBreak()
const drawn = useDrawn()
const format = useFormat()

const chances = computed(() => {
  const plan = held.value && since.value ? undefined : drawn.plan.value
  if (stage.isBlock) {
    const block = plannedAs(plan?.blocks, stage)
    return block && { ...block, gains: block.reliability !== block.before }
  }
  const subsystem = plannedAs(plan?.subsystems, stage)
  // In an order's plan it may have stood in a block, and had no chance of its own.
  return subsystem && subsystem.block === undefined
    ? { ...subsystem, gains: subsystem.jobs.length > 0 }
    : undefined
})
</script>

<template>
  <span v-if="chances" class="muted" title="Chance of lasting the mission, before and after the plan">
    <template v-if="chances.gains">{{ briefChance(chances.before, format) }} → </template>
    <span :class="{ gain: chances.gains }">{{ briefChance(chances.reliability, format) }}</span>
  </span>
</template>

<style scoped>
.gain {
  color: var(--accent);
  font-weight: 500;
}
</style>
