<script setup lang="ts">
import { componentName } from '@renderer/plan/job-rows'
import UiButton from '@renderer/ui/UiButton.vue'
import { appliesTo } from '@shared/model/equipment'
import { componentsOf } from '@shared/model/scenario'
import type { LeftFailed } from '@shared/planning/jobs'
import { computed, ref } from 'vue'
import { useBreak } from '../state/context'
import WhatIfAnswer from './WhatIfAnswer.vue'

const { left } = defineProps<{ left: LeftFailed }>()
const { scenario } = useBreak()
const open = ref(false)

const mendable = computed(() =>
  componentsOf(scenario.value.subsystems[left.subsystem]).some(
    ({ tag, actions }) => tag === left.component && actions.some((action) => appliesTo(action, true)),
  ),
)
</script>

<template>
  <template v-if="mendable">
    <UiButton variant="ghost" :aria-expanded="open" @click="open = !open">
      What if we fix it?<span class="visually-hidden">
        {{ componentName(left.component, left.subsystemName) }}</span
      >
    </UiButton>
    <WhatIfAnswer v-if="open" :left="left" />
  </template>
  <span v-else class="muted small">No action mends it</span>
</template>
