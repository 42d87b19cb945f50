<script setup lang="ts">
import { CircleX } from '@lucide/vue'
import { inMachine } from '@shared/model/fleet'
import type { Plan } from '@shared/model/plan'
import { componentLabel, isBareTag, leftFailed } from '@shared/planning/jobs'
import { splitName } from '@shared/planning/machines'
import { computed } from 'vue'
import PlanLines from './PlanLines.vue'
import PlanSection from './PlanSection.vue'

const props = defineProps<{ plan: Plan }>()
const failed = computed(() =>
  leftFailed(props.plan).map((left) => ({ ...left, ...splitName(left.subsystemName, props.plan.fleet) })),
)
</script>

<template>
  <PlanSection v-if="failed.length > 0" title="Stays failed">
    <PlanLines v-slot="{ item }" :items="failed" :key-of="(left) => `${left.subsystem} ${left.component}`">
      <CircleX :size="15" class="cross" />
      <span class="grow"
        ><strong
          >{{ item.machine && inMachine(item.machine, '')
          }}{{ componentLabel(item.component, item.own) }}</strong
        >
        <span v-if="!isBareTag(item.component)" class="muted">{{ ' ' }}in {{ item.own }}</span></span
      >
      <slot :left="item" />
    </PlanLines>
  </PlanSection>
</template>

<style scoped>
.cross {
  color: var(--danger);
}
</style>
