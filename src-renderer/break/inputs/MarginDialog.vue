<script setup lang="ts">
import { call } from '@renderer/core'
import TimeThreats from '@renderer/plan/TimeThreats.vue'
import SearchState from '@renderer/search/SearchState.vue'
import { useFormat } from '@renderer/stores/settings'
import UiButton from '@renderer/ui/UiButton.vue'
import UiDialog from '@renderer/ui/UiDialog.vue'
import UiNotice from '@renderer/ui/UiNotice.vue'
import type { Margin } from '@shared/model/plan'
import { marginInWords, marginJobsInWords } from '@shared/planning/on-time-wording'
import { computed, ref } from 'vue'
import { useBreak } from '../state/context'
import { useSideSearch } from '../state/side-search'

const emit = defineEmits<{ close: [] }>()
const { scenario, planned, apply } = useBreak()
const format = useFormat()

const stopped = ref(false)
const search = useSideSearch<Margin | null>(async (asked, { signal }) => {
  const margin = await call('plan.margin', { scenario: asked }, { signal })
  stopped.value = signal.aborted
  return margin
})
const found = computed(() => (search.stale.value ? undefined : search.output.value))
const words = computed(() =>
  found.value
    ? [
        ...marginInWords(found.value, format, scenario.value.fleet),
        ...marginJobsInWords(found.value, scenario.value, format),
      ]
    : [],
)

const cutShort = computed(() => {
  if (stopped.value) return 'The search was stopped before it had tried every margin.'
  return found.value === null ? 'No plan was found to leave a margin in.' : undefined
})

const offer = computed(() => {
  const margin = found.value?.margin
  if (margin === undefined || margin === (scenario.value.margin ?? 0)) return undefined
  return { margin, label: margin > 0 ? `Leave ${format.hours(margin)} free` : 'Leave no margin' }
})

function accept(): void {
  if (offer.value) void apply([{ of: 'margin', value: offer.value.margin }], `Applied: ${offer.value.label}`)
  emit('close')
}
</script>

<template>
  <UiDialog
    title="Leave a margin"
    description="Plans the work into fewer hours, so that it ends on time 9 times in 10 even though some of it runs late."
    size="medium"
    @update:open="emit('close')"
    @submit="accept"
  >
    <div class="stack answer" aria-live="polite">
      <SearchState :search="search" :cut-short="cutShort" />
      <UiNotice v-if="found" :tone="found.enough ? 'info' : 'warning'" :title="words[0]">
        <p v-for="sentence in words.slice(1)" :key="sentence">{{ sentence }}</p>
        <p v-if="scenario.margin && !offer">That is the margin in force.</p>
        <p v-if="!found.enough && !stopped">Allow more hours, and look again.</p>
      </UiNotice>
    </div>
    <TimeThreats v-if="planned" :plan="planned.plan" />
    <template #actions>
      <UiButton @click="emit('close')">{{ offer ? 'Keep the plan' : 'Back to the plan' }}</UiButton>
      <UiButton v-if="offer" type="submit" variant="primary">{{ offer.label }}</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.answer {
  min-height: 72px;
}
</style>
