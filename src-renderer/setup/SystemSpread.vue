<script setup lang="ts">
// How much the hours of all work vary. It is one quiet offer until it is asked for.
import { Timer } from '@lucide/vue'
import { useFormat } from '@renderer/stores/settings'
import { Reader } from '@renderer/ui/reader'
import TextField from '@renderer/ui/TextField.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import { computed, useTemplateRef } from 'vue'
import { useAskedFor } from './asked-for'
import { readSpread } from './draft-values'
import { useEditor } from './editor'

defineProps<{ error?: string }>()
const format = useFormat()
const { draft, spelling } = useEditor()
const { shown, ask } = useAskedFor(() => draft.value.timeSpread !== '', useTemplateRef('root'))

const EXAMPLE = { hours: 4, spread: 0.3 }
/** Past this, durations are too lopsided for a range about the mean to describe them. */
const MOST_EVEN = 0.6

const meaning = computed(() => {
  const spread = readSpread(new Reader(spelling.value), '', draft.value.timeSpread) || EXAMPLE.spread
  const job = `At ${format.percent(spread)}, a job of ${format.hours(EXAMPLE.hours)}`
  const [least, most] = [1 - spread, 1 + spread].map((share) => format.hours(EXAMPLE.hours * share))
  return spread > MOST_EVEN
    ? `${job} is mostly done sooner, and now and then takes over ${most}.`
    : `${job} takes between ${least} and ${most} about two times in three.`
})
</script>

<template>
  <div ref="root" class="spread">
    <template v-if="shown">
      <TextField
        v-model="draft.timeSpread"
        class="field"
        label="All hours vary by"
        term="spread"
        unit="%"
        placeholder="0"
        :error="error"
        numeric
      />
      <p class="grow muted small">
        {{ meaning }} With it, a plan gives its chance of ending on time. An action or a task may have its
        own.
      </p>
    </template>
    <UiButton v-else variant="ghost" :icon="Timer" @click="ask">Allow for work that runs late</UiButton>
  </div>
</template>

<style scoped>
.spread {
  display: flex;
  align-items: flex-start;
  gap: var(--space-4);
  padding-top: var(--space-2);
  border-top: 1px solid var(--border);
}
.field {
  flex: 0 0 150px;
}
p {
  align-self: flex-end;
}
</style>
