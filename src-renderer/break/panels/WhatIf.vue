<script setup lang="ts">
import { componentName } from '@renderer/plan/job-rows'
import UiBadge from '@renderer/ui/UiBadge.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import { appliesTo } from '@shared/model/equipment'
import { own } from '@shared/model/fields'
import { componentsOf } from '@shared/model/scenario'
import { partsToDraw, type LeftFailed } from '@shared/planning/jobs'
import { inWords } from '@shared/text/lists'
import { computed, ref } from 'vue'
import { useBreak } from '../state/context'
import WhatIfAnswer from './WhatIfAnswer.vue'

const { left } = defineProps<{ left: LeftFailed }>()
const { scenario, planned } = useBreak()
const open = ref(false)

const remedies = computed(
  () =>
    componentsOf(scenario.value.subsystems[left.subsystem])
      .find(({ tag }) => tag === left.component)
      ?.actions.filter((action) => appliesTo(action, true)) ?? [],
)

/** The parts that it waits for, if every action needs one of which the plan leaves none. */
const lacking = computed(() => {
  const drawn = planned.value ? partsToDraw(planned.value.scenario, planned.value.plan) : []
  const isOut = (part: string): boolean =>
    (own(scenario.value.stock, part) ?? 0) <= (drawn.find((each) => each.part === part)?.quantity ?? 0)
  const parts = remedies.value.flatMap(({ part }) => (part !== undefined && isOut(part) ? part : []))
  return parts.length === remedies.value.length ? inWords([...new Set(parts)], 'or') : ''
})
</script>

<template>
  <template v-if="remedies.length > 0">
    <UiBadge v-if="lacking" tone="warning">No {{ lacking }} left</UiBadge>
    <UiButton variant="ghost" :aria-expanded="open" @click="open = !open">
      What if we fix it?<span class="visually-hidden">
        {{ componentName(left.component, left.subsystemName) }}</span
      >
    </UiButton>
    <WhatIfAnswer v-if="open" :left="left" />
  </template>
  <span v-else class="muted small">No action mends it</span>
</template>
