<script setup lang="ts">
import { useFormat } from '@renderer/stores/settings'
import type { Plan } from '@shared/model/plan'
import { THREATS_TITLE, threatsIn } from '@shared/planning/on-time-wording'
import { computed } from 'vue'
import PlanLines from './PlanLines.vue'
import PlanSection from './PlanSection.vue'

const props = defineProps<{ plan: Plan }>()
const format = useFormat()
const threats = computed(() => threatsIn(props.plan, format))
</script>

<template>
  <PlanSection v-if="threats.length > 0" :title="THREATS_TITLE">
    <PlanLines v-slot="{ item }" :items="threats">
      <span class="grow">{{ item.name }}</span>
      <span class="muted small"
        ><strong class="tabular">{{ item.onTime }}</strong> on time if it keeps to its hours</span
      >
    </PlanLines>
  </PlanSection>
</template>
