<script setup lang="ts">
// Offered while the plan is too often late, and while a margin is in force, which may have become more than is needed.
import UiButton from '@renderer/ui/UiButton.vue'
import { ON_TIME_WANTED } from '@shared/model/plan'
import { ref } from 'vue'
import { useBreak } from '../state/context'
import MarginDialog from './MarginDialog.vue'

const { scenario, planned } = useBreak()
const open = ref(false)
</script>

<template>
  <UiButton
    v-if="scenario.margin || (planned?.plan.onTime ?? 1) < ON_TIME_WANTED"
    variant="ghost"
    @click="open = true"
  >
    {{ scenario.margin ? 'Check the margin' : 'Leave a margin' }}
  </UiButton>
  <MarginDialog v-if="open" @close="open = false" />
</template>
