<script setup lang="ts">
import { CircleX } from '@lucide/vue'
import type { Plan } from '@shared/model/plan'
import { componentLabel, isBareTag, lastName, leftFailed } from '@shared/planning/jobs'
import { computed } from 'vue'
import PlanLines from './PlanLines.vue'
import PlanSection from './PlanSection.vue'

const props = defineProps<{ plan: Plan }>()
const failed = computed(() => leftFailed(props.plan))
</script>

<template>
  <PlanSection v-if="failed.length > 0" title="Stays failed">
    <PlanLines v-slot="{ item }" :items="failed" :key-of="(left) => `${left.subsystem} ${left.component}`">
      <CircleX :size="15" class="cross" />
      <span class="grow"
        ><strong>{{ componentLabel(item.component, item.subsystemName) }}</strong>
        <span v-if="!isBareTag(item.component)" class="muted"
          >{{ ' ' }}in {{ lastName(item.subsystemName) }}</span
        ></span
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
