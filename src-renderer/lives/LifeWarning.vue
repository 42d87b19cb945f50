<script setup lang="ts">
// One line for the Break screen, there only while the history contradicts a life that the plan relies on.
import { TriangleAlert } from '@lucide/vue'
import { call } from '@renderer/core'
import { useAnswer } from '@renderer/search/following'
import { useFormat } from '@renderer/stores/settings'
import { useCurrentSystem } from '@renderer/stores/system'
import UiButton from '@renderer/ui/UiButton.vue'
import type { SystemDetail } from '@shared/api/systems'
import { computed } from 'vue'
import { groupName } from './adopt'

/** A tap's plan comes first. */
const PAUSE_MS = 800

/** `system` is for a machine in a fleet's screen. */
const props = defineProps<{ system?: SystemDetail }>()
const current = useCurrentSystem()
const shown = computed(() => props.system ?? current.value)
const format = useFormat()
const warnings = useAnswer(
  () => shown.value,
  async ({ id, lastMission, type }, options) =>
    lastMission || type ? call('lives.warnings', { systemId: id }, options) : [],
  PAUSE_MS,
)

const text = computed(() => {
  const [first, ...others] = warnings.output ?? []
  if (!first) return undefined
  const more = others.length > 0 ? ` and ${format.number(others.length)} more` : ''
  return `The history contradicts the life in use for ${groupName(first, format)}${more}.`
})
</script>

<template>
  <div v-if="text" class="warning small" role="status">
    <TriangleAlert :size="16" />
    <p class="grow">{{ text }}</p>
    <UiButton variant="ghost" :to="`/systems/${shown.id}/lives`">Review lives</UiButton>
  </div>
</template>

<style scoped>
.warning {
  display: flex;
  flex: none;
  align-items: center;
  gap: var(--space-2);
  padding-left: var(--space-4);
  background: var(--warning-soft);
  overflow-wrap: anywhere;
}
.warning > svg {
  color: var(--warning);
}
</style>
