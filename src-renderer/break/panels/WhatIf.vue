<script setup lang="ts">
import UiBadge from '@renderer/ui/UiBadge.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import { appliesTo, partsTakenBy } from '@shared/model/equipment'
import { own } from '@shared/model/fields'
import { componentsOf } from '@shared/model/scenario'
import { componentName, partsToDraw, type LeftFailed } from '@shared/planning/jobs'
import { inWords } from '@shared/text/lists'
import { computed, ref } from 'vue'
import { useBreak } from '../state/context'
import WhatIfAnswer from './WhatIfAnswer.vue'

const { left } = defineProps<{ left: LeftFailed }>()
const { system, scenario, planned } = useBreak()
const open = ref(false)

const remedies = computed(
  () =>
    componentsOf(scenario.value.subsystems[left.subsystem])
      .find(({ tag }) => tag === left.component)
      ?.actions.filter((action) => appliesTo(action, true)) ?? [],
)

/** Names the parts that it waits for, if every action needs some of which the plan leaves too few. */
const lacking = computed(() => {
  const drawn = planned.value ? partsToDraw(planned.value.scenario, planned.value.plan) : []
  const spare = (part: string): number =>
    (own(scenario.value.stock, part) ?? 0) - (drawn.find((each) => each.part === part)?.quantity ?? 0)
  const parts = remedies.value.flatMap(
    (action) => partsTakenBy(action).find(([part, quantity]) => spare(part) < quantity)?.[0] ?? [],
  )
  if (parts.length < remedies.value.length) return ''
  const lack = parts.some((part) => spare(part) > 0) ? 'Not enough' : 'No'
  const [held] = parts.flatMap((part) => own(system.value.reservedElsewhere, part) ?? [])
  return `${lack} ${inWords([...new Set(parts)], 'or')} ${held ? `free: work order ${held.order} has it` : 'left'}`
})
</script>

<template>
  <template v-if="remedies.length > 0">
    <UiBadge v-if="lacking" tone="warning">{{ lacking }}</UiBadge>
    <UiButton variant="ghost" :aria-expanded="open" @click="open = !open">
      What if we fix it?<span class="visually-hidden">
        {{ componentName(left.component, left.subsystemName) }}</span
      >
    </UiButton>
    <WhatIfAnswer v-if="open" :left="left" />
  </template>
  <span v-else class="muted small">No action mends it</span>
</template>
